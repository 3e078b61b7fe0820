package org.taucheck.internal.evaluator.circuit;

import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/**
 * One value of a declared datum, or of a derivative of an arbitrary function.
 *
 * @param symbol the datum
 * @param indices its arguments
 * @param orders how often it is differentiated along each of the symbol's variables
 * @param atZero those of the variables that have then been set to 0
 */
public record Indeterminate(Symbol symbol, List<BigInteger> indices, List<Integer> orders, Set<Symbol> atZero) {
    /** Returns a value that is not differentiated. */
    public static Indeterminate of(Symbol symbol, List<BigInteger> indices) {
        return new Indeterminate(
                symbol, indices, Collections.nCopies(symbol.variables().size(), 0), Set.of());
    }

    /** Whether it is an arbitrary function of a time. */
    public boolean dependsOn(Symbol time) {
        return symbol.variables().contains(time) && !atZero.contains(time);
    }

    /** Returns a derivative along a time on which it depends. */
    public Indeterminate derivative(Symbol time, int order) {
        List<Integer> raised = new ArrayList<>(orders);
        int position = symbol.variables().indexOf(time);
        raised.set(position, orders.get(position) + order);
        return new Indeterminate(symbol, indices, raised, atZero);
    }

    /** Returns its value where a time on which it depends is 0. */
    public Indeterminate whereZero(Symbol time) {
        return new Indeterminate(
                symbol, indices, orders, Sets.union(atZero, Set.of(time)).immutableCopy());
    }

    /** Returns the sum of the orders. */
    public int totalOrder() {
        return orders.stream().mapToInt(order -> order).sum();
    }

    /** Whether a draw knows it by its symbol's name and its indices. Any other it knows by its term's text. */
    boolean isPlain() {
        return totalOrder() == 0
                && atZero.isEmpty()
                && indices.stream().allMatch(index -> index.abs().bitLength() <= 62);
    }

    /** Returns it in the notation. */
    public Term term() {
        return term(indices.stream()
                .map(index -> Terms.number(new BigFraction(index)))
                .toList());
    }

    /** Returns it in the notation, with other indices. */
    public Term term(List<Term> arguments) {
        List<Term> parts = new ArrayList<>(List.of(symbol.call(arguments)));
        for (int i = 0; i < orders.size(); i++) {
            if (orders.get(i) > 0) {
                parts.add(Terms.power(symbol.variables().get(i).call(), orders.get(i)));
            }
        }
        Term term = parts.size() == 1 ? parts.get(0) : new Term.Operation(Origin.NONE, Operator.DIFF, parts);
        for (Symbol time : symbol.variables()) {
            term = atZero.contains(time) ? GateTerms.call("subs", term, time.call(), Terms.ZERO) : term;
        }
        return term;
    }
}
