package org.taucheck.lattice.internal.value;

import org.taucheck.lattice.internal.circuit.Gate;

/** The value of {@code O(h^n)}: a line that has it for a summand says nothing from that order on. */
public final class Remainder extends ExactValue {
    /** The datum h, in the recording. */
    public final Gate variable;

    public final int order;

    public Remainder(Gate variable, int order) {
        this.variable = variable;
        this.order = order;
    }

    @Override
    public String toString() {
        return "O(" + ((Gate.Datum) variable.detail).name() + "^" + order + ")";
    }
}
