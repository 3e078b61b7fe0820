package org.taucheck.internal.exact.roots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateTerms;
import org.taucheck.internal.evaluator.circuit.Probes;
import org.taucheck.internal.evaluator.circuit.Replay;

/** Gives the logarithms of independent bases fresh data, and refuses whatever would depend on the choice of a branch. */
final class Logarithms {
    private final SurdValues values;
    private final Surds ring;
    private final Circuit circuit;
    private final Map<BigInteger, Surd> ofIntegers = new HashMap<>();
    private final EqualValues<Surd> logarithms;

    /** The data whose values depend on a branch, each with its call. */
    private final Map<Gate, Gate> branched = new LinkedHashMap<>();

    /** The norms of the bases that are not rational numbers. */
    private final List<Gate> norms = new ArrayList<>();

    /** The bases that are no rational numbers, by their calls. */
    private final Map<Gate, Surd> genericBases = new LinkedHashMap<>();

    Logarithms(SurdValues values) {
        this.values = values;
        this.ring = values.ring;
        this.circuit = values.circuit;
        this.logarithms = new EqualValues<>(values);
    }

    /** Whether some base is no rational number. */
    boolean haveGenericBase() {
        return !norms.isEmpty();
    }

    /** Returns the logarithm of a pruned value. */
    Surd of(Gate gate, Surd argument) {
        BigFraction number = values.number(argument);
        if (BigFraction.ONE.equals(number)) {
            return ring.zero();
        }
        Surd logarithm =
                number != null ? ofNumber(gate, number) : logarithms.get(argument, () -> ofGeneric(gate, argument));
        requireIndependent(gate);
        return logarithm;
    }

    static Fault isLeft(Gate gate) {
        return gate.error("the value of "
                + (gate.detail == Elementary.ARCTAN ? "this arctangent" : "a logarithm")
                + " is needed here, and that depends on its branch"
                + "\nOnly the logarithm of a positive rational number has a value here. Differentiate both sides, or"
                + " write the formula with exp or tan.");
    }

    /** Says that no result may have a datum left in it. */
    void dependsOnBranch(Gate datum, Gate call) {
        branched.put(datum, call);
    }

    private Surd ofNumber(Gate gate, BigFraction number) {
        if (number.signum() == 0) {
            throw ZeroDivisor.of("a base is zero in " + GateTerms.placeOf(gate)
                    + ", and a logarithm or a generic power needs it as a divisor");
        }
        Surd sum = number.signum() < 0 ? ofInteger(gate, BigInteger.ONE.negate()) : ring.zero();
        for (Map.Entry<BigInteger, Integer> factor :
                values.generators.factors(number).entrySet()) {
            sum = ring.add(sum, ring.multiply(ring.of(factor.getValue()), ofInteger(gate, factor.getKey())));
        }
        return sum;
    }

    private Surd ofInteger(Gate gate, BigInteger integer) {
        return ofIntegers.computeIfAbsent(integer, absent -> {
            Gate datum = values.fresh(
                    values.name(Elementary.LOG, gate, circuit.of(integer)), Elementary.LOG, ring.of(integer), gate);
            if (integer.signum() < 0) {
                branched.put(datum, gate);
            }
            addBase(datum, ring.of(integer), () -> values.roots.principal(new BigFraction(integer)));
            return ring.of(datum);
        });
    }

    private Surd ofGeneric(Gate gate, Surd base) {
        Gate datum = values.fresh(values.name(Elementary.LOG, gate, gate.inputs.get(0)), Elementary.LOG, base, gate);
        dependsOnBranch(datum, gate);
        genericBases.put(gate, base);
        norms.add(ring.norm(base));
        values.arctangents.relyOn(base, gate);
        values.arctangents.requireIndependentIfReliedOn();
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
        List<BigInteger> value = Probes.valueAndSlope(gate, point);
        return Probes.FIELD.divide(value.get(1), value.get(0));
    }

    /** For some signs of its roots a base may equal another, or a number; its logarithm is then no fresh datum. */
    void requirePlainBases() {
        genericBases.forEach((call, base) -> {
            values.signs.requireNoneIn(base);
            if (!values.roots.areIndependent(base.roots()) && values.probes.constant(ring.norm(base)) != null) {
                throw call.error(
                        "the base here may be a constant for some signs of the roots in it, which is out of reach"
                                + "\nGive the root a param of its own, and write the radicand as its square.");
            }
        });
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
}
