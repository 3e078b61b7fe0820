package org.taucheck.lattice.internal.algebraic;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.internal.arithmetic.Jets;
import org.taucheck.lattice.internal.circuit.Circuit;
import org.taucheck.lattice.internal.circuit.Elementary;
import org.taucheck.lattice.internal.circuit.Gate;
import org.taucheck.lattice.internal.circuit.GateTerms;
import org.taucheck.lattice.internal.circuit.Probes;
import org.taucheck.lattice.internal.circuit.Replay;
import org.taucheck.lattice.internal.term.Terms;

/** Gives the logarithms of independent bases fresh data, and refuses whatever would depend on the choice of a branch. */
final class Logarithms {
    private final SurdValues values;
    private final Surds ring;
    private final Circuit circuit;
    private final Map<BigInteger, Surd> ofIntegers = new HashMap<>();
    private final EqualValues<Surd> logarithms;
    private final EqualValues<Surd> arctangents;

    /** The data whose values depend on a branch, each with its call. */
    private final Map<Gate, Gate> branched = new LinkedHashMap<>();

    /** The norms of the bases that are not rational numbers. */
    private final List<Gate> norms = new ArrayList<>();

    Logarithms(SurdValues values) {
        this.values = values;
        this.ring = values.ring;
        this.circuit = values.circuit;
        this.logarithms = new EqualValues<>(values);
        this.arctangents = new EqualValues<>(values);
    }

    boolean areAny() {
        return !ofIntegers.isEmpty() || !branched.isEmpty();
    }

    /** Returns the logarithm or the arctangent of a pruned value. */
    Surd of(Gate gate, Surd argument) {
        Elementary function = (Elementary) gate.detail;
        boolean arctangent = function == Elementary.ARCTAN;
        BigFraction number = values.number(argument);
        if ((arctangent ? BigFraction.ZERO : BigFraction.ONE).equals(number)) {
            return ring.zero();
        } else if (function == Elementary.LOG) {
            throw isLeft(gate);
        } else if (arctangent) {
            return arctangents.get(argument, () -> arctangent(gate, argument));
        }
        Surd logarithm =
                number != null ? ofNumber(gate, number) : logarithms.get(argument, () -> ofGeneric(gate, argument));
        requireIndependent(gate);
        return logarithm;
    }

    private static InputException isLeft(Gate gate) {
        return gate.error("the value of "
                + (gate.detail == Elementary.ARCTAN ? "this arctangent" : "a logarithm")
                + " is needed here, and that depends on its branch"
                + "\nlog and arctan can stand only where a derivative or a series removes them. Differentiate both sides, or"
                + " write the formula with exp or tan.");
    }

    private Gate branchedDatum(Gate gate) {
        Gate datum = circuit.datum(values.name((Elementary) gate.detail, gate, gate.inputs.get(0)));
        branched.put(datum, gate);
        return datum;
    }

    private Surd ofNumber(Gate gate, BigFraction number) {
        if (number.signum() == 0) {
            throw new DivisionByZeroException("a base is zero in " + GateTerms.placeOf(gate)
                    + ", and a logarithm or a generic power needs it as a divisor");
        }
        Surd sum = number.signum() < 0 ? ofInteger(gate, BigInteger.ONE.negate()) : ring.zero();
        for (Map.Entry<BigInteger, Integer> factor :
                values.lessons.factors(number).entrySet()) {
            sum = ring.add(sum, ring.multiply(ring.of(factor.getValue()), ofInteger(gate, factor.getKey())));
        }
        return sum;
    }

    private Surd ofInteger(Gate gate, BigInteger integer) {
        return ofIntegers.computeIfAbsent(integer, absent -> {
            Gate datum = circuit.datum(values.name(Elementary.LOG, gate, circuit.of(integer)));
            if (integer.signum() < 0) {
                branched.put(datum, gate);
            }
            addBase(datum, ring.of(integer), () -> values.roots.principal(new BigFraction(integer)));
            return ring.of(datum);
        });
    }

    private Surd ofGeneric(Gate gate, Surd base) {
        Gate datum = branchedDatum(gate);
        norms.add(ring.norm(base));
        values.requireNonZero(norms.get(norms.size() - 1));
        addBase(datum, base, () -> values.roots.of(gate, base));
        return ring.of(datum);
    }

    /** If a product of powers of the bases and exponentials is constant, their logarithmic derivatives are dependent. */
    private void requireIndependent(Gate gate) {
        List<Gate> factors = new ArrayList<>(norms);
        Gate.below(norms, part -> false).stream()
                .filter(values.exponentials.data::contains)
                .forEach(factors::add);
        ProbedSpan span = new ProbedSpan();
        for (Gate factor : factors.size() + ofIntegers.size() > 1 ? factors : List.<Gate>of()) {
            if (span.expressOrAdd(point -> Map.of(Radical.ONE, logarithmicDerivative(factor, point))) != null) {
                throw gate.error(
                        "the base here is a product of powers of other bases or of exponentials, so the claim depends on branches of log"
                                + "\nWrite each generic power and logarithm on one set of independent bases: a^x*b^x for (a*b)^x, exp(a*x) for exp(x)^a, and log(a) + log(b) for log(a*b).");
            }
        }
    }

    private static BigInteger logarithmicDerivative(Gate gate, int point) {
        Jets<BigInteger> line = Jets.over(Probes.FIELD, steps -> {}, 1);
        List<Draw<BigInteger>> ends = List.of(Probes.point(2 * point), Probes.point(2 * point + 1));
        Jets.Jet<BigInteger> value = Replay.over(Draw.of(
                        line,
                        (name, arguments) ->
                                line.build(order -> ends.get(order[0]).value(name, arguments))))
                .of(gate);
        return Probes.FIELD.divide(line.derivative(value, 1), line.derivative(value, 0));
    }

    void requireGone(Surd result) {
        branched.forEach((datum, call) -> {
            Replay<Gate> moved = Replay.substituting(
                    circuit,
                    Gate.restingOn(datum::equals),
                    (leaf, replay) -> leaf.equals(datum) ? circuit.add(datum, circuit.one()) : null);
            for (Gate part : result.parts().values()) {
                if (!values.probes.seemsZero(circuit.subtract(part, moved.of(part)))) {
                    throw isLeft(call);
                }
            }
        });
    }

    /** exp(2i arctan(a)) is (1 + ia)/(1 - ia) on every branch. */
    private Surd arctangent(Gate gate, Surd a) {
        Surd angle = ring.of(branchedDatum(gate));
        Surd i = ring.unity(new BigFraction(1, 4));
        Supplier<Surd> base = Suppliers.memoize(() ->
                ring.divide(ring.add(ring.one(), ring.multiply(i, a)), ring.subtract(ring.one(), ring.multiply(i, a))));
        Supplier<Surd> root = Suppliers.memoize(() -> values.roots.unsigned(
                base.get(),
                values.unique(Elementary.EXP.of(
                        Terms.product(List.of(GateTerms.unity(new BigFraction(1, 4)), values.written(gate, gate))))),
                () -> isLeft(gate)));
        values.exponentials.addLogarithm(ring.multiply(ring.add(i, i), angle), (user, share) -> {
            if (!share.multiply(2).isInteger()) {
                throw isLeft(gate);
            }
            return ring.pow(share.isInteger() ? base.get() : root.get(), share.getNumerator());
        });
        return angle;
    }

    /** Says that a datum is the logarithm of a base, whose square root the supplier gives. */
    private void addBase(Gate datum, Surd base, Supplier<Surd> root) {
        values.exponentials.addLogarithm(ring.of(datum), (user, share) -> {
            if (!share.multiply(2).isInteger()) {
                BigInteger order = share.getDenominator();
                throw user.error("this power needs a root of order " + order
                        + ", and only square roots are in reach outside a series"
                        + "\nFor a generic base, give the root a param r and write the base as r^" + order
                        + ". The roots of 1 and -1 are powers of root_of_unity(n).");
            }
            return ring.pow(share.isInteger() ? base : root.get(), share.getNumerator());
        });
    }

    /** Arctangents have linear relations that are not looked for, so no fresh exponential may rest on one. */
    void requireNoArctangent(Surd exponent) {
        branched.forEach((datum, call) -> {
            if (call.detail == Elementary.ARCTAN
                    && exponent.parts().values().stream().anyMatch(Gate.restingOn(datum::equals))) {
                throw isLeft(call);
            }
        });
    }
}
