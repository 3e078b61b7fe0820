package org.taucheck.internal.evaluator.circuit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.Jets;
import org.taucheck.internal.algebra.rings.LargePrimeField;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.algebra.rings.SeededData;

/**
 * Asks about {@link Gate#rational} gates as rational functions. Their values at fixed points of a large prime field
 * show for certain that something is not zero, and suggest what is; an expansion then decides.
 */
public final class Probes {
    /** The field of the points. */
    public static final LargePrimeField FIELD =
            LargePrimeField.modulo(BigInteger.ONE.shiftLeft(255).subtract(BigInteger.valueOf(19)));

    private static final int MAX_TERMS = 200_000;

    private final Circuit circuit;
    private final List<Replay<BigInteger>> points = new ArrayList<>();
    private final GateExpansion expansions;

    /** Probes the gates of a circuit. */
    public Probes(Circuit circuit) {
        this.circuit = circuit;
        this.expansions = new GateExpansion(MAX_TERMS, gate -> false);
    }

    /** Returns the data of the point with some number, from 0. */
    public static DrawnData<BigInteger> point(int number) {
        SeededData data = new SeededData(-1, number, 0);
        return DrawnData.of(FIELD, (name, arguments) -> BigInteger.valueOf(data.value(name, arguments)));
    }

    /** Returns a gate's value at a point. */
    public BigInteger at(Gate gate, int point) {
        while (points.size() <= point) {
            points.add(Replay.over(point(points.size())));
        }
        return points.get(point).of(gate);
    }

    /** Returns a gate's value at a point, and its derivative there along a fixed direction. */
    public static List<BigInteger> valueAndSlope(Gate gate, int point) {
        Jets<BigInteger> line = Jets.over(FIELD, steps -> {}, 1);
        List<DrawnData<BigInteger>> ends = List.of(point(2 * point), point(2 * point + 1));
        return line.coefficients(Replay.over(DrawnData.of(
                        line,
                        (name, arguments) ->
                                line.build(order -> ends.get(order[0]).value(name, arguments))))
                .of(gate));
    }

    /** Returns false only if a gate is not zero, and true for one that is not by a chance of its degree in 2^49. */
    public boolean seemsZero(Gate gate) {
        return gate.kind == Gate.Kind.NUMBER
                ? circuit.isZero(gate)
                : at(gate, 0).signum() == 0;
    }

    /**
     * Decides whether a gate is zero.
     *
     * @throws Fault if it seems so, but is too large to expand
     */
    public boolean isZero(Gate gate) {
        try {
            return circuit.isZero(gate) || (seemsZero(gate) && expansions.ring.isZero(expansions.of(gate)));
        } catch (Fault e) {
            e.rethrowUnlessLimit();
            throw e.notice().isPresent()
                    ? e
                    : Fault.limit(
                            "two radicands, exponents or terms of a series seem to cancel, but to confirm it takes more than "
                                    + MAX_TERMS
                                    + " terms\nDefine the quantity once and use its name in both places, or lower the order.");
        }
    }

    /** Returns the number that a gate equals, or null if it depends on the data. */
    public @Nullable BigFraction constant(Gate gate) {
        if (gate.kind == Gate.Kind.NUMBER || !at(gate, 0).equals(at(gate, 1))) {
            return gate.number();
        }
        DrawnData<BigInteger> point = point(0);
        BigFraction value = Replay.over(DrawnData.of(
                        RationalField.FIELD, (name, arguments) -> new BigFraction(point.value(name, arguments))))
                .of(gate);
        return isZero(circuit.subtract(gate, circuit.of(value))) ? value : null;
    }
}
