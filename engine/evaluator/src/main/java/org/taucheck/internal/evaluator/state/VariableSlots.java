package org.taucheck.internal.evaluator.state;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.value.Interner;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.tree.Binder;

/** The variables in sight at some point of a term, and their slots in the frame. Immutable. */
public final class VariableSlots {
    /** The scope with no variable. */
    public static final VariableSlots EMPTY = new VariableSlots(null, Binder.integer(Binder.BLANK), -1);

    private final @Nullable VariableSlots outer;
    private final Binder variable;
    private final int slot;

    private VariableSlots(@Nullable VariableSlots outer, Binder variable, int slot) {
        this.outer = outer;
        this.variable = variable;
        this.slot = slot;
    }

    /** Returns this scope with one more variable. */
    public VariableSlots with(Binder inner, int innerSlot) {
        return new VariableSlots(this, inner, innerSlot);
    }

    /** Returns the slot of a variable, or -1 if it is not in sight. */
    public int slotOf(Binder wanted) {
        VariableSlots scope = this;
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
}
