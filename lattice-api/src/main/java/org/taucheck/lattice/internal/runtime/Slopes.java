package org.taucheck.lattice.internal.runtime;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Map;
import org.taucheck.lattice.internal.term.Affine;
import org.taucheck.lattice.internal.term.Binder;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.term.Terms;

/** How terms change with the variables in some slots. */
final class Slopes {
    /** The slope of a term that is not affine in a variable that it reads. */
    static final long IRREGULAR = Long.MIN_VALUE;

    private Slopes() {}

    /** Returns, by slot, what the term or its label's one index gains when that variable gains 1. */
    static long[] of(Term term, Scope scope) {
        Affine affine = Affine.of(term.calls(Symbol.Kind.LABEL) && term.parts().size() == 1 ? term.part(0) : term);
        long[] slopes = {};
        for (Binder variable : Terms.freeVariables(term)) {
            int slot = scope.slotOf(variable);
            slopes = Arrays.copyOf(slopes, Math.max(slopes.length, slot + 1));
            slopes[slot] = affine == null ? IRREGULAR : affine.multiples().getOrDefault(variable.term(), IRREGULAR);
        }
        return slopes;
    }

    /** Whether a term keeps its value when one integer variable loses 1, and some others each gain it. */
    static boolean cancel(Term term, Scope scope, int losing, int[] gaining) {
        Affine affine = Affine.of(term);
        if (affine == null) {
            return term.parts().stream().allMatch(part -> cancel(part, scope, losing, gaining));
        }
        long change = 0;
        for (Map.Entry<Term, Long> multiple : affine.multiples().entrySet()) {
            int slot = multiple.getKey() instanceof Term.Variable variable ? scope.slotOf(variable.binder()) : -1;
            change += slot == losing ? -multiple.getValue() : Ints.contains(gaining, slot) ? multiple.getValue() : 0;
        }
        return change == 0;
    }
}
