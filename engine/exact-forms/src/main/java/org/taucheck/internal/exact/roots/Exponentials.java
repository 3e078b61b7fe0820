package org.taucheck.internal.exact.roots;

import com.google.common.base.Verify;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.rings.ChineseRemainder;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateTerms;
import org.taucheck.internal.evaluator.circuit.Probes;
import org.taucheck.internal.terms.tree.Term;

/**
 * Writes each exponential as a product of powers of fresh data, one for each member of a basis of the arguments over
 * the rationals. By the theorems of Ax and of Lindemann and Weierstrass, those satisfy no further relation.
 */
final class Exponentials {
    private static final Set<String> CIRCULAR = Set.of("sin", "cos", "tan");
    private static final Set<String> HYPERBOLIC = Set.of("sinh", "cosh", "tanh", "sech");

    /** The fresh data. */
    final Set<Gate> data = new LinkedHashSet<>();

    private final SurdValues values;
    private final Surds ring;
    private final ProbedSpan span = new ProbedSpan();
    private final List<Member> basis = new ArrayList<>();

    private BigInteger rootsInArguments = BigInteger.ZERO;

    /** A member of the basis, and how to take the exponential of a multiple of it for some gate. */
    private record Member(Surd argument, BiFunction<Gate, BigFraction, Surd> power) {}

    Exponentials(SurdValues values) {
        this.values = values;
        this.ring = values.ring;
    }

    /** Returns the exponential of a pruned value. */
    Surd of(Gate gate, Surd argument) {
        requireIndependentRoots(gate, argument);
        List<BigInteger> residues = span.expressOrAdd(sampled(argument));
        if (residues == null) {
            return founded(gate, argument);
        }
        Surd rest = argument;
        List<BigFraction> shares = new ArrayList<>();
        for (int i = 0; i < residues.size(); i++) {
            shares.add(ChineseRemainder.of(residues.get(i), Probes.FIELD.modulus())
                    .smallFraction()
                    .orElse(BigFraction.ZERO));
            rest = ring.subtract(rest, ring.multiply(ring.of(shares.get(i)), basis.get(i).argument));
        }
        if (!ring.isZero(values.pruned(rest))) {
            throw gate.error(
                    "this exponent is a multiple of others with a factor of more than 60 digits, which is out of reach");
        }
        Surd product = ring.one();
        for (int i = 0; i < shares.size(); i++) {
            product = shares.get(i).signum() == 0
                    ? product
                    : ring.multiply(product, basis.get(i).power.apply(gate, shares.get(i)));
        }
        return product;
    }

    private void requireIndependentRoots(Gate gate, Surd argument) {

        BigInteger roots = rootsInArguments.or(argument.roots());
        if (!roots.equals(rootsInArguments) && !values.roots.areIndependent(roots)) {
            throw gate.error(
                    "the roots in this exponent are nested, or a product of them is a square, which is out of reach\nGive the root a param of its own, and write the radicand as its square.");
        }
        rootsInArguments = roots;
    }

    private ProbedSpan.Sampled sampled(Surd argument) {
        return point -> Maps.transformValues(argument.parts(), part -> values.probes.at(part, point));
    }

    private Surd founded(Gate gate, Surd argument) {
        values.arctangents.requireNoneIn(argument);
        Circuit circuit = values.circuit;
        BigInteger denominator = values.generators.denominators.getOrDefault(gate, BigInteger.ONE);
        Gate part = circuit.divide(circuit.original(gate).inputs.get(0), circuit.of(denominator));
        String written = gate.place instanceof Term.Call call && values.generators.keepsSines
                ? call.symbol().name()
                : "";
        Surd unit = CIRCULAR.contains(written) || HYPERBOLIC.contains(written)
                ? fromSines(gate, part, CIRCULAR.contains(written))
                : ring.of(nonZero(values.fresh(
                        values.name(Elementary.EXP, gate, part),
                        Elementary.EXP,
                        ring.multiply(argument, ring.of(new BigFraction(BigInteger.ONE, denominator))),
                        gate)));
        basis.add(new Member(argument, (user, share) -> {
            BigFraction exponent = share.multiply(denominator);
            if (!exponent.isInteger()) {
                values.generators.denominators.put(gate, denominator.multiply(exponent.getDenominator()));
                throw new KnownGenerators.Changed();
            }
            return ring.pow(unit, exponent.getNumerator());
        }));
        return ring.pow(unit, denominator);
    }

    private Gate nonZero(Gate datum) {
        data.add(datum);
        values.requireNonZero(datum);
        return datum;
    }

    /** exp(u) is cosh(u) + sinh(u), and exp(iu) is cos(u) + i sin(u). The first is free, and the second is a root. */
    private Surd fromSines(Gate gate, Gate exponent, boolean circular) {
        Circuit circuit = values.circuit;
        Surd i = ring.unity(new BigFraction(1, 4));
        Surd angle = values.pruned(circular ? ring.divide(values.of(exponent), i) : values.of(exponent));
        Term inside = ring.spelling(angle, coefficient -> values.written(coefficient, gate));
        Gate even = nonZero(circuit.datum(values.unique(GateTerms.call(circular ? "cos" : "cosh", inside))));
        Gate square = circuit.subtract(circuit.pow(even, 2), circuit.one());
        Surd odd = ring.adjoin(new Surds.Root(
                ring.of(circular ? circuit.negate(square) : square),
                GateTerms.call(circular ? "sin" : "sinh", inside),
                true));
        return ring.add(ring.of(even), circular ? ring.multiply(i, odd) : odd);
    }

    /** Adds a fresh logarithm to the basis, with how to take the exponential of a multiple of it for some gate. */
    void addLogarithm(Surd logarithm, BiFunction<Gate, BigFraction, Surd> power) {
        Verify.verify(span.expressOrAdd(sampled(logarithm)) == null);
        basis.add(new Member(logarithm, power));
    }
}
