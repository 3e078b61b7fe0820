package org.taucheck.internal.evaluator.runtime;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.value.Interner;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** The variables in sight at some point of a term, and their slots in the frame. Immutable. */
public final class Scope {
    /** The scope with no variable. */
    public static final Scope EMPTY = new Scope(null, Binder.integer(Binder.BLANK), -1);

    /** The slope of a term that is not affine in a variable that it reads. */
    static final long IRREGULAR = Long.MIN_VALUE;

    private final @Nullable Scope outer;
    private final Binder variable;
    private final int slot;

    private Scope(@Nullable Scope outer, Binder variable, int slot) {
        this.outer = outer;
        this.variable = variable;
        this.slot = slot;
    }

    /** Returns this scope with one more variable. */
    public Scope with(Binder inner, int innerSlot) {
        return new Scope(this, inner, innerSlot);
    }

    /** Returns the slot of a variable, or -1 if it is not in sight. */
    public int slotOf(Binder wanted) {
        Scope scope = this;
        while (scope.outer != null && !scope.variable.equals(wanted)) {
            scope = scope.outer;
        }
        return scope.slot;
    }

    /** Returns "n = 1, i = 0", or nothing if there is no variable. */
    String describe(Interner interner, long[] frame) {
        return Names.assignments(values(interner, frame));
    }

    private Map<String, String> values(Interner interner, long[] frame) {
        if (outer == null) {
            return new LinkedHashMap<>();
        }
        Map<String, String> values = outer.values(interner, frame);
        values.put(variable.name(), interner.show(frame[slot]));
        return values;
    }

    /** Returns, by slot, what the term or its label's one index gains when that variable gains 1. */
    long[] slopes(Term term) {
        Affine affine = Affine.of(term.calls(Symbol.Kind.LABEL) && term.parts().size() == 1 ? term.part(0) : term);
        long[] slopes = {};
        for (Binder variable : Terms.freeVariables(term)) {
            int slot = slotOf(variable);
            slopes = Arrays.copyOf(slopes, Math.max(slopes.length, slot + 1));
            slopes[slot] = affine == null ? IRREGULAR : affine.multiples().getOrDefault(variable.term(), IRREGULAR);
        }
        return slopes;
    }

    /** Whether a term keeps its value when one integer variable loses 1, and some others each gain it. */
    boolean cancel(Term term, int losing, int[] gaining) {
        Affine affine = Affine.of(term);
        if (affine == null) {
            return term.parts().stream().allMatch(part -> cancel(part, losing, gaining));
        }
        long change = 0;
        for (Map.Entry<Term, Long> multiple : affine.multiples().entrySet()) {
            int slot = multiple.getKey() instanceof Term.Variable variable ? slotOf(variable.binder()) : -1;
            change += slot == losing ? -multiple.getValue() : Ints.contains(gaining, slot) ? multiple.getValue() : 0;
        }
        return change == 0;
    }
}
