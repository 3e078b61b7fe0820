package org.taucheck.internal.exact.series;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Domain;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateTerms;
import org.taucheck.internal.evaluator.circuit.HiddenDependence;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.circuit.Probes;
import org.taucheck.internal.evaluator.circuit.Replay;
import org.taucheck.internal.exact.roots.Lowering;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Terms;

/** What becomes of a circuit's gates when one datum, a variable or a param, is set or expanded about 0. */
public final class Variation {
    final Gate variable;

    private final Circuit circuit;
    private final List<Symbol> times;
    private final Predicate<Gate> varies;
    private final UnaryOperator<Gate> onSolutions;
    private final Lowering zeros;
    private final LaurentRing ring;
    private final SeriesForecast forecast;
    private final Replay<Laurent> series;
    /** What the series of each quotient and function takes as non-zero. */
    private final Map<Gate, Domain> domains = new HashMap<>();

    /** The variable must be a declared datum. The operator puts in the values that equations give. */
    public Variation(Circuit circuit, Gate variable, UnaryOperator<Gate> onSolutions) {
        this.onSolutions = onSolutions;
        this.circuit = circuit;
        this.variable = variable;
        this.times = Objects.requireNonNull(circuit.meaning(variable)).symbol().flows().stream()
                .map(Symbol.Flow::time)
                .toList();
        this.varies = Gate.restingOn(gate -> gate.equals(variable) || isTied(gate));
        this.zeros = new Lowering(circuit, new Probes(circuit));
        this.ring = new LaurentRing(circuit, this::isZero);
        this.forecast = new SeriesForecast(ring);
        this.series = new Replay<>(ring, circuit, this::expanded);
    }

    boolean varies(Gate gate) {
        return varies.test(gate);
    }

    boolean isZero(Gate gate) {
        return circuit.aside(() -> zeros.isZero(onSolutions.apply(gate)));
    }

    /** Whether a datum moves along a time with the variable, or solves an equation in which that stands. */
    private boolean isTied(Gate gate) {
        Indeterminate datum = circuit.meaning(gate);
        if (datum == null || gate.equals(variable)) {
            return false;
        }
        return times.stream()
                        .anyMatch(time -> datum.symbol().movesAlong(time)
                                && !datum.atZero().contains(time))
                || ((datum.symbol().constraint() != null
                                || !datum.symbol().flows().isEmpty())
                        && Terms.reachedFrom(List.of(datum.term()))
                                .contains(Objects.requireNonNull(circuit.meaning(variable))
                                        .symbol()));
    }

    private HiddenDependence tie(Gate gate) {
        Symbol symbol = Objects.requireNonNull(circuit.meaning(gate)).symbol();
        String name = GateTerms.datum(circuit, variable).toString();
        return new HiddenDependence(
                symbol.constraint() != null
                        ? symbol + " is a general solution, whose dependence on " + name + " is not known"
                        : symbol.flows().isEmpty()
                                ? symbol + " is an arbitrary function of " + name
                                : symbol + " changes with " + name + " by a flow");
    }

    /** Returns the map that gives the variable a value in a gate. */
    public UnaryOperator<Gate> at(Gate value) {
        return substitution(value, datum -> {
            throw tie(datum);
        });
    }

    /** Returns a domain with a value for the variable. A function that is tied to it is as generic there as elsewhere. */
    public Domain at(Gate value, Domain domain) {
        return domain.image(substitution(value, circuit::copy));
    }

    private UnaryOperator<Gate> substitution(Gate value, UnaryOperator<Gate> ofTied) {
        return Replay.substituting(circuit, varies, (datum, replay) -> {
            if (!isTied(datum)) {
                return datum.equals(variable) ? value : null;
            }
            return circuit.isZero(value) && hasTaylorSeries(datum)
                    ? taylor(datum).at(0)
                    : ofTied.apply(datum);
        })::of;
    }

    /** Returns a gate's series about 0. */
    public Laurent series(Gate gate) {
        return circuit.aside(() -> series.of(gate));
    }

    /** Returns the series of a gate that is not zero, from its leading coefficient on. */
    Laurent trimmedSeries(Gate gate) {
        return ring.trimmed(series(gate), Laurent.ENDLESS);
    }

    /** Returns the domain of the coefficients of a value that has a given domain: each series must start where it did. */
    public Domain ofCoefficients(Domain domain) {
        return Domain.all(domain.gates().stream().map(this::ofCoefficients).toList());
    }

    private Domain ofCoefficients(Gate step) {
        if (!varies.test(step)) {
            return Domain.ofStep(step);
        }
        try {
            series(step);
        } catch (Fault | HiddenDependence noSeries) {
            // The step has dropped out of the value, or this would have been met there. It need only exist.
            return at(circuit.copy(variable), Domain.ofStep(step));
        }
        Gate logarithm = step.isGenericPower() ? step.inputs.get(0).inputs.get(1) : step;
        return Domain.all(Stream.of(step, logarithm)
                .map(gate -> domains.getOrDefault(gate, Domain.EVERYWHERE))
                .toList());
    }

    /**
     * Computes some series up to an order, unless the work on the lower orders shows that it would pass a limit.
     *
     * @return the work that is then expected
     */
    public OptionalDouble computeUpTo(List<Laurent> wanted, long order, long limit) {
        return forecast.computeUpTo(wanted, order, limit);
    }

    private @Nullable Laurent expanded(Gate gate, Replay<Laurent> replay) {
        if (!varies.test(gate)) {
            return ring.monomial(gate, 0);
        } else if (gate.kind == Gate.Kind.DATUM) {
            return gate.equals(variable) ? ring.monomial(circuit.one(), 1) : taylor(gate);
        }
        if (gate.isArithmetic() && gate.kind != Gate.Kind.INVERSE) {
            return null;
        }
        Laurent argument = gate.detail != Elementary.EXP && isPlainlyZero(gate.inputs.get(0))
                ? ring.zero()
                : replay.of(gate.inputs.get(0));
        try {
            requireOneLeadingOrder(gate, argument);
            circuit.at(gate.place);
            Domain.Defined<Laurent> result =
                    circuit.withDomain(() -> gate.isArithmetic() ? ring.inverse(argument) : ring.apply(gate, argument));
            domains.put(gate, result.domain());
            return result.value();
        } catch (Fault e) {
            e.rethrowUnlessLimit();
            throw gate.placed(e);
        }
    }

    private void requireOneLeadingOrder(Gate step, Laurent argument) {
        if (step.detail == Elementary.EXP || step.detail == Elementary.ARCTAN) {
            return;
        }
        Laurent trimmed = ring.trimmed(argument, Laurent.ENDLESS);
        if (circuit.aside(() -> zeros.seemsZeroForSomeSigns(onSolutions.apply(trimmed.at(trimmed.start))))) {
            throw step.error(
                    "the series of this starts at different orders for the two signs of a root, or for two solutions"
                            + "\nWrite the root out with the sign that you mean, or multiply the claim by the divisor.");
        }
    }

    /** The search for a leading coefficient would not end on an argument that is zero. */
    private boolean isPlainlyZero(Gate divisor) {
        Laurent expanded = series.of(divisor);
        return zeros.seemsZero(onSolutions.apply(expanded.at(expanded.start)))
                && Lowering.seemsZeroIfKnown(circuit, new Probes(circuit), onSolutions.apply(divisor))
                && isZero(divisor);
    }

    /** Whether a datum that is tied to the variable is just an arbitrary function of it. */
    private boolean hasTaylorSeries(Gate gate) {
        Symbol function = Objects.requireNonNull(circuit.meaning(gate)).symbol();
        Symbol own = Objects.requireNonNull(circuit.meaning(variable)).symbol();
        boolean isTime = times.size() == 1
                && times.get(0).name().equals(own.name())
                && own.flows().get(0).clauses().get(0).body().equals(Terms.ONE);
        return isTime && function.flows().isEmpty() && function.constraint() == null;
    }

    private Laurent taylor(Gate gate) {
        if (!hasTaylorSeries(gate)) {
            throw tie(gate);
        }
        Indeterminate function = Objects.requireNonNull(circuit.meaning(gate));
        Symbol time = times.get(0);
        return ring.series(
                0,
                Laurent.ENDLESS,
                (self, n) -> circuit.multiply(
                        circuit.datum(
                                function.derivative(time, Math.toIntExact(n)).whereZero(time)),
                        circuit.of(new BigFraction(BigInteger.ONE, BigIntegerMath.factorial(Math.toIntExact(n))))));
    }
}
