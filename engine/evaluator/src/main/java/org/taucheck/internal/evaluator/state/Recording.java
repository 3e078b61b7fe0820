package org.taucheck.internal.evaluator.state;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Domain;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.tree.Symbol;

/** What an evaluation keeps when its ring is a circuit that may hold functions and roots. What those mean is left to a subclass. */
public abstract class Recording {
    public final Circuit circuit;
    private final Map<Symbol, Source> arrays = new HashMap<>();
    /**
     * What {@code subs} or {@code coeff} does. Either map may throw {@link HiddenDependence}.
     *
     * @param ofValue to a value
     * @param ofDomain to its domain
     */
    public record Change(UnaryOperator<Gate> ofValue, UnaryOperator<Domain> ofDomain) {}

    /** A compiled datum. */
    public interface Source {

        /** Returns one of its values as an element of a workspace with jets. */
        Object jet(Workspace s, Indeterminate value);
    }

    protected Recording(SizeLimits limits) {
        this.circuit = circuit(limits);
    }

    /** Returns a draw whose evaluations are recorded here. */
    public DrawnData<Gate> draw() {
        DrawnData<Gate> draw = circuit.recordingDraw();
        draw.shared(Recording.class, () -> Optional.of(this));
        return draw;
    }

    /** Returns a fresh circuit under some limits. */
    public static Circuit circuit(SizeLimits limits) {
        return new Circuit(limits.integerBits(), limits.listSize() / 2, Limit.LIST_SIZE);
    }

    /** Returns the gate of a value of a datum. */
    public Gate datum(Source array, Indeterminate value) {
        arrays.put(value.symbol(), array);
        return circuit.datum(value);
    }

    /** Returns the data met so far that are set to a number, and have yet to be given it. */
    public List<Symbol> dataThatAreSet() {
        return arrays.keySet().stream()
                .filter(Symbol::isSetLast)
                .sorted(Comparator.comparing(Symbol::name))
                .toList();
    }

    /** Returns a value that has been met here as an element of a workspace with jets. */
    public Object jet(Workspace s, Indeterminate value) {
        return Objects.requireNonNull(arrays.get(value.symbol())).jet(s, value);
    }

    /** Returns the change that gives a declared datum a value. */
    public abstract Change substitution(Gate variable, Gate value);

    /** Returns the change that takes a coefficient of the series in a declared datum, for a call at some place. */
    public abstract Change coefficient(Workspace s, long[] frame, Location place, Gate variable, int order);

    /** Whether a gate is zero, as far as a check on the file needs to know. */
    protected abstract boolean vanishes(Gate gate);

    /** Whether a gate is certain to be zero. */
    public abstract boolean isZero(Gate gate);
}
