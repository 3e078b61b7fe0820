package org.taucheck.internal.exact.recording;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Replay;
import org.taucheck.internal.exact.lines.ClaimLayout;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.internal.exact.roots.Radical;
import org.taucheck.internal.exact.roots.Surd;
import org.taucheck.internal.exact.roots.SurdValues;
import org.taucheck.internal.exact.roots.Surds;
import org.taucheck.internal.exact.roots.Transcendental;
import org.taucheck.internal.terms.tree.Terms;

/** A claim at one site, as rational gates that any ring can replay. It does not change once it is shared. */
public final class RecordedSite {
    /** The equations before their roots are split off. */
    final List<ScalarEquation<Surd>> equations = new ArrayList<>();

    /** The values of the unknowns that were solved for, by name. */
    final Map<String, Surd> solved = new LinkedHashMap<>();

    /** What no term divides by any more, and an example must still keep from zero. Its roots are not split off. */
    final List<Gate> droppedDivisors = new ArrayList<>();

    final List<Surds.Root> roots;
    final Map<Gate, Transcendental> transcendentals;
    final boolean upToSigns;
    private final List<ScalarEquation<Gate>> scalars = new ArrayList<>();
    private final List<Gate> nonZero;

    RecordedSite(
            Circuit circuit,
            SurdValues values,
            List<ScalarEquation<Gate>> recorded,
            Map<String, Gate> shown,
            ClaimLayout layout) {
        Surds ring = values.ring;
        upToSigns = layout.purpose() == ClaimLayout.Purpose.HOLD_UP_TO_SIGNS;
        for (ScalarEquation<Gate> scalar : recorded) {
            equations.add(scalar.map(values::of));
        }
        shown.forEach((name, gate) -> solved.put(name, values.of(gate)));
        roots = List.copyOf(ring.roots());
        boolean weaker = upToSigns && hasSigns();
        for (ScalarEquation<Surd> equation : equations) {
            values.requireNoBranch(equation.residual());
            if (equation.cut() == ScalarEquation.Cut.NONE) {
                equation.terms().forEach(values::requireNoBranch);
            }
            if (layout.purpose() == ClaimLayout.Purpose.HOLD) {
                values.requireNoHiddenSign(equation.residual());
            }
            if (layout.purpose() != ClaimLayout.Purpose.SAMPLE) {
                values.requirePlainBases(equation.residual());
            }
            for (Radical radical : radicals(equation)) {
                scalars.add(new ScalarEquation<>(
                        equation.line(),
                        radical.equals(Radical.ONE)
                                ? equation.where()
                                : ImmutableList.<String>builder()
                                        .addAll(equation.where())
                                        .add("in the coefficient of " + ring.spelling(radical))
                                        .build(),
                        equation.terms().stream()
                                .map(term -> ring.part(term, radical))
                                .toList(),
                        weaker ? circuit.zero() : ring.part(equation.residual(), radical),
                        equation.cut(),
                        radical.equals(Radical.ONE) ? null : ring.spelling(radical)));
            }
        }
        if (weaker) {
            addSomeSigns(circuit, ring);
        }
        nonZero = List.copyOf(values.nonZero());
        transcendentals = new LinkedHashMap<>(values.transcendentals());
    }

    /** Returns the gates that a replay evaluates. */
    List<Gate> replayed() {
        List<Gate> outputs = new ArrayList<>(nonZero);
        for (ScalarEquation<Gate> scalar : scalars) {
            outputs.addAll(scalar.terms());
            outputs.add(scalar.residual());
        }
        return Gate.below(outputs, gate -> false);
    }

    /** Returns the data on which all else depends: those of a replay and of the domain, without exponentials but with what is in them. */
    public List<Gate.Datum> freeData() {
        List<Gate> gates = replayed();
        gates.addAll(droppedDivisors);
        transcendentals
                .values()
                .forEach(datum -> gates.addAll(datum.argument().parts().values()));
        return Gate.below(gates, gate -> false).stream()
                .filter(gate -> gate.kind == Gate.Kind.DATUM && !transcendentals.containsKey(gate))
                .map(gate -> (Gate.Datum) gate.detail)
                .toList();
    }

    private static Set<Radical> radicals(ScalarEquation<Surd> equation) {
        Set<Radical> radicals = new LinkedHashSet<>(List.of(Radical.ONE));
        equation.terms().forEach(term -> radicals.addAll(term.parts().keySet()));
        radicals.addAll(equation.residual().parts().keySet());
        return radicals;
    }

    /** Some signs make all the residuals zero exactly if some make a generic combination of them zero. */
    private void addSomeSigns(Circuit circuit, Surds ring) {
        for (Surds.Root root : roots) {
            BigInteger inside = root.radicand().roots();
            if (root.branch()
                    && IntStream.range(0, roots.size())
                            .anyMatch(bit ->
                                    inside.testBit(bit) && !roots.get(bit).branch())) {
                throw Fault.of(
                        "'up to signs' is out of reach where a quadratic equation after 'solving' has roots in its coefficients");
            }
        }
        Surd combination = ring.zero();
        for (int i = 0; i < equations.size(); i++) {
            Gate weight = i == 0 ? circuit.one() : circuit.datum(Terms.datum(WEIGHT + i, List.of()));
            combination = ring.add(
                    combination, ring.multiply(ring.of(weight), equations.get(i).residual()));
        }
        for (Gate part : ring.productOverSigns(combination).parts().values()) {
            scalars.add(new ScalarEquation<>(
                    0, List.of("in the product over all signs"), List.of(), part, ScalarEquation.Cut.NONE));
        }
    }

    /** The start of the names of the data that only combine equations, and that no counterexample lists. */
    public static final String WEIGHT = "weight #";

    /** Whether a root in a formula here has either sign. */
    public boolean hasSigns() {
        return roots.stream().anyMatch(root -> !root.branch());
    }

    /** Whether some datum stands for an exponential or a logarithm. */
    public boolean hasTranscendentals() {
        return !transcendentals.isEmpty();
    }

    /**
     * Returns the equations in the ring of a replay.
     *
     * @throws ZeroDivisor if a divisor, a radicand or an exponential is zero there
     */
    public <E> List<ScalarEquation<E>> in(CommutativeRing<E> ring, Replay<E> replay) {
        for (Gate gate : nonZero) {
            ring.inverse(replay.of(gate));
        }
        List<ScalarEquation<E>> values = new ArrayList<>();
        for (ScalarEquation<Gate> scalar : scalars) {
            values.add(scalar.map(replay::of));
        }
        return values;
    }
}
