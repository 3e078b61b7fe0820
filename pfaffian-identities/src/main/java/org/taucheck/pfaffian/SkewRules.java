package org.taucheck.pfaffian;

import java.util.List;
import java.util.stream.IntStream;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.internal.arithmetic.SeededData;
import org.taucheck.lattice.internal.shared.Formula;
import org.taucheck.lattice.internal.shared.Query;
import org.taucheck.lattice.internal.term.Binder;
import org.taucheck.lattice.internal.term.Loops;
import org.taucheck.lattice.internal.term.SizeLimits;
import org.taucheck.lattice.internal.term.Substitution;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.term.Terms;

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
        } catch (InputException | DivisionByZeroException noValueHere) {
            return;
        }
        if (residue != 0) {
            throw new InputException("the rule " + name + " is not skew on (" + x + ", " + y
                    + ")\nExchanging the two labels must change its sign.");
        }
    }
}
