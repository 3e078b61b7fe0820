package org.taucheck.lattice.internal.series;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.LimitException;
import org.taucheck.lattice.internal.algebraic.Lowering;
import org.taucheck.lattice.internal.circuit.Circuit;
import org.taucheck.lattice.internal.circuit.Elementary;
import org.taucheck.lattice.internal.circuit.Gate;
import org.taucheck.lattice.internal.circuit.GateTerms;
import org.taucheck.lattice.internal.circuit.Indeterminate;
import org.taucheck.lattice.internal.circuit.Probes;
import org.taucheck.lattice.internal.circuit.Replay;
import org.taucheck.lattice.internal.term.Span;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.term.Terms;

/** What becomes of a circuit's gates when one datum, a variable or a param, is set or expanded about 0. */
public final class Variation {
    private final Circuit circuit;
    private final Gate variable;
    private final List<Symbol> times;
    private final Predicate<Gate> varies;
    private final UnaryOperator<Gate> onSolutions;
    private final Lowering zeros;
    private final LaurentRing ring;
    private final Replay<Laurent> series;

    /** Something else than the variable changes with it, in a way that the circuit does not know. */
    public static final class HiddenDependence extends RuntimeException {
        private static final long serialVersionUID = 1;

        /** What a user can do about it. */
        public static final String ADVICE =
                "Write the function out, with exp for a flow, or give a second solution the other value. For a shifted argument"
                        + " use the Taylor sum, sum(diff(f, x^k)*h^k/factorial(k) for k in 0..n).";

        HiddenDependence(String cause) {
            super(cause, null, false, false);
        }
    }

    /** The variable must be a declared datum. The operator puts in the values that equations give. */
    public Variation(Circuit circuit, Gate variable, UnaryOperator<Gate> onSolutions) {
        this.onSolutions = onSolutions;
        this.circuit = circuit;
        this.variable = variable;
        this.times = Objects.requireNonNull(circuit.meaning(variable)).symbol().flows().stream()
                .map(Symbol.Flow::time)
                .toList();
        this.varies = Gate.restingOn(gate -> gate.equals(variable) || isTied(gate) || gate.detail == Elementary.LOG);
        Lowering lowering = new Lowering(circuit, new Probes(circuit));
        this.zeros = lowering;
        this.ring = new LaurentRing(circuit, gate -> lowering.isZero(onSolutions.apply(gate)));
        this.series = new Replay<>(ring, circuit, this::expanded);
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

    /** Returns a gate with a value for the variable. */
    public Gate substituted(Gate gate, Gate value) {
        return Replay.substituting(circuit, varies, (datum, replay) -> {
                    if (isTied(datum)) {
                        throw tie(datum);
                    }
                    return datum.equals(variable) ? value : null;
                })
                .of(gate);
    }

    /** Returns a gate's series about 0. */
    public Laurent series(Gate gate) {
        return series.of(gate);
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
        circuit.at(gate.place);
        try {
            return gate.isArithmetic() ? ring.inverse(argument) : ring.apply(gate, argument);
        } catch (LimitException e) {
            throw e.diagnostic().isPresent() || gate.place == null
                    ? e
                    : Span.limitAt(gate.place.origin().span(), String.valueOf(e.getMessage()));
        }
    }

    /** The search for a leading coefficient would not end on an argument that is zero. */
    private boolean isPlainlyZero(Gate divisor) {
        Laurent expanded = series.of(divisor);
        return zeros.seemsZero(onSolutions.apply(expanded.at(expanded.start)))
                && Lowering.seemsZeroIfKnown(circuit, new Probes(circuit), onSolutions.apply(divisor))
                && zeros.isZero(onSolutions.apply(divisor));
    }

    private Laurent taylor(Gate gate) {
        Indeterminate function = Objects.requireNonNull(circuit.meaning(gate));
        Symbol own = Objects.requireNonNull(circuit.meaning(variable)).symbol();
        boolean isTime = times.size() == 1
                && times.get(0).name().equals(own.name())
                && own.flows().get(0).clauses().get(0).body().equals(Terms.ONE);
        if (!isTime || !function.symbol().flows().isEmpty() || function.symbol().constraint() != null) {
            throw tie(gate);
        }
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
