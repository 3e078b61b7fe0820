package org.taucheck.internal.exact.roots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Probes;
import org.taucheck.internal.terms.tree.Term;

/** The principal root of a rational number, and for any other radicand one adjoined root that has either sign. */
final class SquareRoots {
    private static final BigFraction QUARTER = new BigFraction(1, 4);
    private static final int SPARE_POINTS = 40;

    private final SurdValues values;
    private final Surds ring;
    private final EqualValues<Surd> adjoined;

    SquareRoots(SurdValues values) {
        this.values = values;
        this.ring = values.ring;
        this.adjoined = new EqualValues<>(values);
    }

    /** Returns the root of a pruned value, which is the input of a gate. */
    Surd of(Gate gate, Surd radicand) {
        BigFraction number = values.number(radicand);
        return number != null ? principal(number) : adjoined.get(radicand, () -> adjoin(gate, radicand, false));
    }

    Surd branch(Gate gate, Surd radicand) {
        return ring.isZero(radicand) ? radicand : adjoin(gate, radicand, true);
    }

    private Surd adjoin(Gate gate, Surd radicand, boolean branch) {
        Gate norm = ring.norm(radicand);
        if (values.probes.seemsZero(norm)) {
            throw gate.error(
                    "this radicand is zero for some signs of the roots inside it, and not for others\nWrite the case that you mean without the outer root.");
        }
        values.requireNonZero(norm);
        values.arctangents.relyOn(radicand, gate);
        if (!branch) {
            values.signs.inNextRootIfConstant(gate);
        }
        return ring.adjoin(new Surds.Root(
                radicand,
                values.name(
                        Elementary.SQRT,
                        gate,
                        values.circuit.original(gate).inputs.get(0)),
                branch));
    }

    /** Adjoins a root whose sign no claim may turn on. */
    Surd unsigned(Surd radicand, Term name, Supplier<Fault> error) {
        values.signs.inNextRoot(error);
        return ring.adjoin(new Surds.Root(radicand, name, false));
    }

    Surd principal(BigFraction number) {
        if (number.signum() == 0) {
            return ring.zero();
        }
        Surd root = number.signum() < 0 ? ring.unity(QUARTER) : ring.one();
        for (Map.Entry<BigInteger, Integer> factor :
                values.generators.factors(number).entrySet()) {
            root = ring.multiply(root, ring.pow(ring.of(factor.getKey()), Math.floorDiv(factor.getValue(), 2)));
            root = factor.getValue() % 2 == 0 ? root : ring.multiply(root, ofMember(factor.getKey()));
        }
        return root;
    }

    /** The root of a prime that divides the order of a root of unity is no new number, but a Gauss sum. */
    private Surd ofMember(BigInteger member) {
        boolean two = member.equals(BigInteger.TWO);
        if (BigInteger.valueOf(values.generators.unityOrder())
                        .mod(two ? BigInteger.valueOf(8) : member)
                        .signum()
                != 0) {
            return ring.term(new Radical(BigFraction.ZERO, member, BigInteger.ZERO), values.circuit.one());
        } else if (two) {
            return ring.add(ring.unity(new BigFraction(1, 8)), ring.unity(new BigFraction(-1, 8)));
        }
        long p = member.longValueExact();
        Surd sum = ring.zero();
        for (long a = 0; a < p; a++) {
            sum = ring.add(
                    sum, ring.unity(new BigFraction(a * a % p, p).subtract(p % 4 == 1 ? BigFraction.ZERO : QUARTER)));
        }
        return sum;
    }

    /**
     * Whether some adjoined roots are known to generate a field: their radicands have no roots, and no product of them is
     * a constant times a square. Such a product would be a square at all points or at none.
     */
    boolean areIndependent(BigInteger bits) {
        int points = bits.bitCount() + SPARE_POINTS;
        BigInteger half = Probes.FIELD.modulus().shiftRight(1);
        List<BigInteger> characters =
                new ArrayList<>(List.of(BigInteger.ZERO.setBit(points).subtract(BigInteger.ONE)));
        for (int root = 0; root < bits.bitLength(); root++) {
            Surd radicand = ring.roots().get(root).radicand();
            if (bits.testBit(root)) {
                BigInteger character = BigInteger.ZERO;
                for (int point = 0; point < points && radicand.isRational(); point++) {
                    BigInteger euler = values.probes
                            .at(ring.part(radicand, Radical.ONE), point)
                            .modPow(half, Probes.FIELD.modulus());
                    character = euler.equals(BigInteger.ONE) ? character : character.setBit(point);
                }
                for (BigInteger earlier : characters) {
                    character = character.min(character.xor(earlier));
                }
                if (character.signum() == 0) {
                    return false;
                }
                characters.add(character);
            }
        }
        return true;
    }
}
