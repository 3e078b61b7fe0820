package org.taucheck.internal.evaluator.operations;

import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.Jets;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Domain;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.circuit.Replay;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Recording;
import org.taucheck.internal.evaluator.state.VariableSlots;
import org.taucheck.internal.evaluator.state.Workspace;

/** Roots, exponentials, logarithms and arctangents of the elements of a workspace. Only a recording can take them. */
public final class RecordedFunctions {
    private final Workspace s;
    private final Recording recording;
    private @Nullable Replay<Object> lifts;

    private RecordedFunctions(Workspace s, Recording recording) {
        this.s = s;
        this.recording = recording;
    }

    /**
     * Returns those of a workspace, for the term at a place.
     *
     * @throws RecordingNeeded if the evaluation is no recording
     */
    public static RecordedFunctions in(Workspace s, Location place) {
        Recording recording = s.evaluation.recording(place);
        return s.cache(RecordedFunctions.class, workspace -> new RecordedFunctions(workspace, recording));
    }

    /** Returns a function of an element, and narrows the domain to where it has a value. */
    public Object apply(Elementary function, Object element, Location place) {
        Object value = applyAnywhere(function, element, place);
        recording.circuit.assume(Domain.ofStep(undifferentiated(value)));
        return value;
    }

    /** Returns exp(exponent * log(base)). It is the power that must have a value: the exponent may yet become an integer. */
    Object power(Object base, Object exponent, Location place) {
        return apply(Elementary.EXP, s.ring.multiply(exponent, applyAnywhere(Elementary.LOG, base, place)), place);
    }

    private Gate undifferentiated(Object element) {
        return (Gate) s.derivative(element, new int[s.orders.length]);
    }

    @SuppressWarnings("unchecked") // Every element of a workspace with jets is one.
    private Object applyAnywhere(Elementary function, Object element, Location place) {
        Jets<Object> jets = s.jets;
        if (jets != null && function == Elementary.SQRT && recording.isZero(undifferentiated(element))) {
            // Data are generic here, so it is zero all along; and the derivative of its root would divide by it.
            return s.ring.zero();
        }
        Circuit circuit = recording.circuit.at(place.term());
        UnaryOperator<Object> onValue = gate -> circuit.apply(function, (Gate) gate);
        try {
            return jets == null ? onValue.apply(element) : function.of(jets, (Jets.Jet<Object>) element, onValue);
        } catch (ZeroDivisor e) {
            throw e.orDescribedAs(() -> "a divisor in the derivative of " + place.text() + " is zero");
        }
    }

    /** Returns a gate of the recording as an element of the workspace, with its derivatives. */
    public Object lifted(Gate root) {
        Jets<Object> jets = s.jets;
        if (jets == null) {
            return root;
        } else if (lifts == null) {
            lifts = new Replay<>(s.ring, recording.circuit, (gate, replay) -> {
                Indeterminate datum = recording.circuit.meaning(gate);
                if (datum != null) {
                    return recording.jet(s, datum);
                } else if (gate.detail instanceof Elementary function) {
                    return applyAnywhere(
                            function,
                            replay.of(gate.inputs.get(0)),
                            new Location(Objects.requireNonNull(gate.place), VariableSlots.EMPTY));
                }
                return gate.isArithmetic() ? null : jets.constant(gate);
            });
        }
        return lifts.of(root);
    }
}
