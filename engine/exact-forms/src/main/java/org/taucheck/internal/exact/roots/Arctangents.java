package org.taucheck.internal.exact.roots;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateTerms;
import org.taucheck.internal.evaluator.circuit.Probes;
import org.taucheck.internal.terms.tree.Terms;

/**
 * Gives each arctangent a fresh datum. Arctangents have relations that are not looked for, such as arctan(-a) =
 * -arctan(a), so nothing may be concluded from a value with such data being other than zero, unless there is no relation.
 */
final class Arctangents {
    private static final BigFraction QUARTER = new BigFraction(1, 4);

    private final SurdValues values;
    private final Surds ring;
    private final EqualValues<Surd> byArgument;
    /** The fresh data, each with its call. */
    private final Map<Gate, Gate> calls = new LinkedHashMap<>();

    private final List<Surd> arguments = new ArrayList<>();
    /** The first divisor, radicand or base that has an arctangent in it. */
    private @Nullable Gate reliant;

    Arctangents(SurdValues values) {
        this.values = values;
        this.ring = values.ring;
        this.byArgument = new EqualValues<>(values);
    }

    boolean areAny() {
        return !calls.isEmpty();
    }

    /** Returns the arctangent of a pruned value. */
    Surd of(Gate gate, Surd argument) {
        return ring.isZero(argument) ? argument : byArgument.get(argument, () -> fresh(gate, argument));
    }

    /** exp(2i arctan(a)) is (1 + ia)/(1 - ia) on every branch. */
    private Surd fresh(Gate gate, Surd a) {
        Gate datum = values.fresh(values.name(Elementary.ARCTAN, gate, gate.inputs.get(0)), Elementary.ARCTAN, a, gate);
        values.logarithms.dependsOnBranch(datum, gate);
        calls.put(datum, gate);
        arguments.add(a);
        requireIndependentIfReliedOn();
        Surd angle = ring.of(datum);
        Surd i = ring.unity(QUARTER);
        Supplier<Surd> base = Suppliers.memoize(() ->
                ring.divide(ring.add(ring.one(), ring.multiply(i, a)), ring.subtract(ring.one(), ring.multiply(i, a))));
        Supplier<Surd> root = Suppliers.memoize(() -> values.roots.unsigned(
                base.get(),
                values.unique(Elementary.EXP.of(
                        Terms.product(List.of(GateTerms.unity(QUARTER), values.written(gate, gate))))),
                () -> Logarithms.isLeft(gate)));
        values.exponentials.addLogarithm(ring.multiply(ring.add(i, i), angle), (user, share) -> {
            if (!share.multiply(2).isInteger()) {
                throw Logarithms.isLeft(gate);
            }
            return ring.pow(share.isInteger() ? base.get() : root.get(), share.getNumerator());
        });
        return angle;
    }

    /** Refuses a fresh exponential that would rest on an arctangent. */
    void requireNoneIn(Surd exponent) {
        calls.forEach((datum, call) -> {
            if (exponent.restsOn(datum::equals)) {
                throw Logarithms.isLeft(call);
            }
        });
    }

    /** Notes that a gate takes a value as other than zero, or as different from other values. */
    void relyOn(Surd value, Gate user) {
        if (reliant == null && areAny() && value.restsOn(calls::containsKey)) {
            reliant = user;
            requireIndependentIfReliedOn();
        }
    }

    /**
     * Integrals of rational functions are algebraically independent unless a combination of them with constant
     * coefficients is rational (Ostrowski). For arctangents, whose derivatives have only simple poles, it is then constant.
     */
    void requireIndependentIfReliedOn() {
        if (reliant == null) {
            return;
        }
        ProbedSpan span = new ProbedSpan();
        for (Surd argument : arguments) {
            Gate a = ring.part(argument, Radical.ONE);
            if (!argument.isRational()
                    || argument.restsOn(values.transcendentals()::containsKey)
                    || values.logarithms.haveGenericBase()
                    || span.expressOrAdd(point -> Map.of(Radical.ONE, derivative(a, point))) != null) {
                throw reliant.error(
                        "it cannot be told whether this is zero, because relations between arctangents are not looked for"
                                + "\nMultiply the claim out so that no divisor, radicand or base has a sum with an arctangent in it.");
            }
        }
    }

    private static BigInteger derivative(Gate argument, int point) {
        List<BigInteger> a = Probes.valueAndSlope(argument, point);
        return Probes.FIELD.divide(
                a.get(1), Probes.FIELD.add(BigInteger.ONE, Probes.FIELD.multiply(a.get(0), a.get(0))));
    }
}
