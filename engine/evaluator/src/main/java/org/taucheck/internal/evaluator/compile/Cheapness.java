package org.taucheck.internal.evaluator.compile;

import java.util.List;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** Recognises a function that only picks and combines a few values, like an entry of a bordered matrix. */
final class Cheapness {
    private static final int MOST_TERMS = 20;

    private Cheapness() {}

    /** Each clause makes at most one further call, in its body, and none leads back: with no memo no work multiplies. */
    static boolean of(Symbol function) {
        for (Clause clause : function.clauses()) {
            List<Term> parts = Terms.within(clause.terms());
            int calls = 0;
            for (Term part : parts) {
                if (isCostly(part)) {
                    return false;
                }
                calls += part.calls(Symbol.Kind.FUNCTION) ? 1 : 0;
            }
            if (parts.size() > MOST_TERMS
                    || calls > 1
                    || (clause.guard() != null && Terms.mentions(clause.guard(), Symbol.Kind.FUNCTION))
                    || (calls > 0 && Terms.reachedFrom(clause.terms()).contains(function))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isCostly(Term part) {
        if (part instanceof Term.Call call) {
            Symbol.Kind kind = call.symbol().kind();
            return kind != Symbol.Kind.FUNCTION && kind != Symbol.Kind.DATUM && kind != Symbol.Kind.LABEL;
        } else if (part instanceof Term.Product product) {
            for (int i = 1; i < product.parts().size(); i++) {
                if (product.isInverted(i)) {
                    return true;
                }
            }
        }
        return part instanceof Term.Comprehension
                || part.is(Operator.POWER)
                || part.is(Operator.LIST)
                || part.is(Operator.EVEN)
                || part.is(Operator.ODD);
    }
}
