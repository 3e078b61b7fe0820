package org.taucheck.internal.exact.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Domain;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.HiddenDependence;
import org.taucheck.internal.exact.roots.Factors;

/**
 * Sees to it that a value has one series in several small variables, whichever is expanded first. That is so if it is a
 * power series over a monomial; x/(x + y), whose poles run through the origin, is not.
 */
public final class JointSeries {
    private static final int MOST_GRAPHS = 12;

    private final Circuit circuit;
    private final List<Variation> variables;

    /** For two or more variables. */
    public JointSeries(Circuit circuit, List<Variation> variables) {
        this.circuit = circuit;
        this.variables = variables;
    }

    /** Refuses a value whose series may depend on the order of the variables. */
    public void require(Gate value) {
        List<Gate> steps =
                Gate.below(List.of(value), gate -> variables.stream().noneMatch(x -> x.varies(gate))).stream()
                        .filter(gate -> gate.kind == Gate.Kind.INVERSE || gate.kind == Gate.Kind.FUNCTION)
                        .toList();
        Map<Gate, Gate> throughOrigin = new LinkedHashMap<>();
        for (Gate step : steps) {
            variables.forEach(x -> x.series(step));
            Gate singular = step.detail == Elementary.SQRT ? step.inputs.get(0) : Domain.divisorOf(circuit, step);
            for (Gate factor : singular == null ? Set.<Gate>of() : Factors.of(circuit, singular)) {
                if (!isMonomialTimesUnit(factor)) {
                    throughOrigin.merge(factor, step, (old, other) -> old.kind == Gate.Kind.INVERSE ? other : old);
                }
            }
        }
        if (throughOrigin.isEmpty() || variables.get(0).isZero(value)) {
            return;
        }
        List<Gate> expanded = new ArrayList<>(List.of(value));
        steps.forEach(step -> expanded.add(step.inputs.get(0)));
        throughOrigin.forEach((factor, step) -> {
            if (step.kind != Gate.Kind.INVERSE || !cancels(factor, expanded, MOST_GRAPHS)) {
                throw step.error(
                        "this is singular along a curve through the origin, so its series depends on which variable is expanded first"
                                + "\nMultiply the claim by it; or fix the order with coeff(coeff(E, x, m), y, n); or scale all variables by one small h.");
            }
        });
    }

    /** It is so exactly if the first term of its iterated series has the least order in each variable. */
    private boolean isMonomialTimesUnit(Gate value) {
        Gate coefficient = value;
        for (Variation x : variables) {
            Laurent leading = x.trimmedSeries(coefficient);
            if (leading.start != x.trimmedSeries(value).start) {
                return false;
            }
            coefficient = leading.at(leading.start);
        }
        return true;
    }

    /** Whether a factor vanishes only on graphs x = r through the origin, on which none of some values has a pole. */
    private boolean cancels(Gate factor, List<Gate> values, int graphsLeft) {
        for (Variation x : graphsLeft == 0 ? List.<Variation>of() : variables) {
            for (Gate root : possibleRoots(factor, x)) {
                try {
                    UnaryOperator<Gate> nearRoot = x.at(circuit.add(x.variable, root));
                    long multiplicity = x.trimmedSeries(nearRoot.apply(factor)).start;
                    if (multiplicity > 0) {
                        Gate rest =
                                circuit.divide(factor, circuit.pow(circuit.subtract(x.variable, root), multiplicity));
                        return values.stream().map(nearRoot).allMatch(value -> hasNoPole(value, x))
                                && (isMonomialTimesUnit(rest) || cancels(rest, values, graphsLeft - 1));
                    }
                } catch (HiddenDependence | Fault noSeriesThere) {
                    return false;
                }
            }
        }
        return false;
    }

    /** Returns the root of a factor that is linear in a variable; and otherwise the other variables, with either sign. */
    private List<Gate> possibleRoots(Gate factor, Variation x) {
        Laurent line = x.series(factor);
        if (line.start >= 0 && line.end == 1 && !x.isZero(line.at(1)) && isMonomialTimesUnit(line.at(1))) {
            return List.of(circuit.negate(circuit.divide(line.at(0), line.at(1))));
        }
        return variables.stream()
                .filter(y -> !y.equals(x))
                .flatMap(y -> Stream.of(y.variable, circuit.negate(y.variable)))
                .toList();
    }

    private static boolean hasNoPole(Gate value, Variation x) {
        Laurent series = x.series(value);
        return LongStream.range(series.start, 0).allMatch(order -> x.isZero(series.at(order)));
    }
}
