package org.taucheck.proofs.internal.checker;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/**
 * What a proof takes as non-zero.
 *
 * @param formula in the variables of the claim's loops, or of the call
 * @param call null, or the calls for whose arguments the formula is meant: those that the claim makes, at any depth
 */
public record NonzeroCondition(Term formula, @Nullable Term call) {
    /** The list of a product that is there only to carry a test. */
    static final Term ONCE = Terms.list(List.of(Terms.ONE));

    /** Returns the test, if the formula is one divisor where a test holds, and otherwise 1. */
    public @Nullable Term test() {
        return formula instanceof Term.Comprehension product
                        && product.form() == Term.Comprehension.Form.PRODUCT
                        && product.loops().lists().equals(List.of(ONCE))
                        && product.parts().stream()
                                .noneMatch(part -> Terms.freeVariables(part)
                                        .containsAll(product.loops().variables()))
                ? product.loops().guard()
                : null;
    }

    /** Returns what must not be zero where the {@link #test} holds, or everywhere if there is none. */
    public Term divisor() {
        return test() == null ? formula : formula.part(0);
    }
}
