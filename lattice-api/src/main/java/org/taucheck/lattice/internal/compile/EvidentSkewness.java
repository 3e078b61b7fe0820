package org.taucheck.lattice.internal.compile;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.LimitException;
import org.taucheck.lattice.internal.arithmetic.Factoriser;
import org.taucheck.lattice.internal.arithmetic.RationalFunctions;
import org.taucheck.lattice.internal.term.Atoms;
import org.taucheck.lattice.internal.term.Binder;
import org.taucheck.lattice.internal.term.Clause;
import org.taucheck.lattice.internal.term.Substitution;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.term.Term;

/**
 * Sees from its formula that an element clause such as a Wronski step is skew, which spares evaluating every element
 * in both orders. If it cannot, the elements are compared as they come.
 */
final class EvidentSkewness {
    private static final int MOST_TERMS = 500;

    /** Each claim compiles its own clauses. For a body that was found to be skew, this has the two variables. */
    private static final Map<Term, List<Binder>> FOUND = Collections.synchronizedMap(new WeakHashMap<>());

    private EvidentSkewness() {}

    static boolean of(Clause clause) {
        Term.Call head = clause.head();
        if (!head.calls(Symbol.Kind.FAMILY)
                || !(head.arguments().get(0) instanceof Term.Variable i
                        && head.arguments().get(1) instanceof Term.Variable j)) {
            return false;
        }

        List<Binder> labels = List.of(i.binder(), j.binder());
        if (labels.equals(FOUND.get(clause.body()))) {
            return true;
        }
        boolean skew = areOpposite(
                clause.body(), Substitution.of(labels, List.of(j, i)).in(clause.body()));
        if (skew) {
            FOUND.put(clause.body(), labels);
        }
        return skew;
    }

    private static boolean areOpposite(Term body, Term mirrored) {
        Atoms atoms = new Atoms(new RationalFunctions(MOST_TERMS, Factoriser.NONE));
        try {
            return atoms.ring().isZero(atoms.ring().add(atoms.of(body), atoms.of(mirrored)));
        } catch (LimitException | DivisionByZeroException e) {
            return false;
        }
    }
}
