package org.taucheck.internal.evaluator.compile;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.polynomials.Factoriser;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.terms.polynomials.TermExpansion;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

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

        try {
            return new TermExpansion(new RationalFunctions(MOST_TERMS, Factoriser.NONE))
                    .isZero(Terms.sum(List.of(body, mirrored)));
        } catch (Fault | ZeroDivisor e) {
            return false;
        }
    }
}
