package org.taucheck.internal.evaluator.value;

import org.taucheck.internal.evaluator.circuit.Gate;

/** The value of {@code O(h^n)}: a line that has it for a summand says nothing from that order on. */
public final class Remainder extends ExactValue {
    /** The datum h, in the recording. */
    public final Gate variable;

    public final int order;

    /** Whether it is {@code O(1/h^n)}, for a variable that goes to infinity. */
    public final boolean atInfinity;

    public Remainder(Gate variable, int order, boolean atInfinity) {
        this.atInfinity = atInfinity;
        this.variable = variable;
        this.order = order;
    }

    @Override
    public String toString() {
        return (atInfinity ? "O(1/" : "O(") + ((Gate.Datum) variable.detail).name() + "^" + order + ")";
    }
}
