package org.taucheck.internal.exact.recording;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.circuit.Replay;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Symbol;

/** Gives the variables that are set their numbers. That comes last, when nothing is left that could move them. */
final class Settings {
    private final Circuit circuit;
    private final ExactRecording recording;
    private final Replay<Gate> replay;

    /** Solving may meet a variable that the claim itself does not read, so the recording is asked each time. */
    Settings(ExactRecording recording) {
        this.circuit = recording.circuit;
        this.recording = recording;
        this.replay = Replay.substituting(
                circuit, Gate.restingOn(gate -> valueOf(gate) != null), (datum, again) -> valueOf(datum));
    }

    boolean areAny() {
        return !recording.dataThatAreSet().isEmpty();
    }

    Gate of(Gate gate) {
        return areAny() ? replay.of(gate) : gate;
    }

    /** Where x is set to 0, the value of an arbitrary function at x = 0 is the function's own. */
    private @Nullable Gate valueOf(Gate gate) {
        Indeterminate datum = circuit.meaning(gate);
        if (datum == null) {
            return null;
        }
        BigFraction setting = datum.symbol().setting();
        if (setting != null) {
            return circuit.of(setting);
        }
        Set<Symbol> elsewhere =
                datum.atZero().stream().filter(time -> !isSetToZero(time)).collect(Collectors.toSet());
        return elsewhere.equals(datum.atZero())
                ? null
                : circuit.datum(new Indeterminate(datum.symbol(), datum.indices(), datum.orders(), elsewhere));
    }

    private boolean isSetToZero(Symbol time) {
        return recording.dataThatAreSet().stream()
                .anyMatch(x -> x.name().equals(time.name()) && BigFraction.ZERO.equals(x.setting()));
    }

    /** Returns an error at a variable that is set. */
    Fault error(String message) {
        return Span.errorAt(recording.dataThatAreSet().get(0).span(), message);
    }

    @Override
    public String toString() {
        return recording.dataThatAreSet().stream()
                .map(x -> x.name() + " = " + RationalField.format(Objects.requireNonNull(x.setting())))
                .collect(Collectors.joining(", "));
    }
}
