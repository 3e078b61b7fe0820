package org.taucheck.pfaffian;

import java.util.List;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.internal.formulae.Formula;

/**
 * Tries a user's rule on both orders of two labels of different series. A family has one clause for such a pair, so
 * the evaluator, which compares the two orders within a series, would never see the other.
 */
final class SkewRules {
    private SkewRules() {}

    /** @throws InputException if on generic elements the rule does not change its sign */
    static void check(String name, Evolution.Rule rule, Label x, Label y) {
        Symbol generic = Symbol.of(Symbol.Kind.FAMILY, "Pf", 2).random(true).build();
        Evolution.Before pf = labels -> Formula.of(generic.call(Labels.terms(List.of(labels))));
        Term sum = Formula.termOf(rule.element(pf, x, y).plus(rule.element(pf, y, x)));
        List<Binder> open = List.copyOf(Terms.freeVariables(sum));
        Term closed = Substitution.of(
                        open,
                        IntStream.range(0, open.size())
                                .mapToObj(i -> Terms.number(2 + 3L * i))
                                .toList())
                .in(sum);
        long residue;
        try {
            residue = Query.of(closed, Loops.NONE, SizeLimits.DEFAULT)
                    .over(new SeededData(0, 0, 0).draw())
                    .at(0)
                    .get(0);
        } catch (InputException | ZeroDivisor noValueHere) {
            return;
        }
        if (residue != 0) {
            throw new InputException("the rule " + name + " is not skew on (" + x + ", " + y
                    + ")\nExchanging the two labels must change its sign.");
        }
    }
}
