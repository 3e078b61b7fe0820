package org.taucheck.equations;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.PrimeField;
import org.taucheck.lattice.internal.Workers;
import org.taucheck.pfaffian.Matrix;
import org.taucheck.pfaffian.internal.ChineseRemaindering;

/** A rational condensation done modulo enough primes, which avoids the growth of fractions. */
final class Remainders {
    private static final int BITS_OF_A_PRIME = 49;

    private Remainders() {}

    static BigFraction value(Scheme scheme, Problem<BigFraction> problem) {
        int order = problem.order();
        Matrix<BigFraction> matrix = problem.matrix();
        // With row i scaled by its common denominator, Hadamard's inequality bounds the determinant. For a Pfaffian
        // the columns are scaled too, and the bound's square root is taken.
        BigInteger scale = BigInteger.ONE;
        double bits = 0;
        for (int i = 0; i < order; i++) {
            BigInteger denominator = BigInteger.ONE;
            BigInteger squares = BigInteger.ZERO;
            for (int j = 0; j < order; j++) {
                BigInteger next = matrix.get(i, j).getDenominator();
                denominator = denominator.multiply(next.divide(denominator.gcd(next)));
                squares = squares.add(matrix.get(i, j)
                        .getNumerator()
                        .abs()
                        .add(next)
                        .subtract(BigInteger.ONE)
                        .divide(next)
                        .pow(2));
            }
            scale = scale.multiply(denominator);
            bits += squares.bitLength() / (scheme.isPfaffian() ? 4.0 : 2.0);
        }
        List<PrimeField> fields = primes(problem, scale, (int) ((bits + scale.bitLength() + 1) / BITS_OF_A_PRIME) + 1);
        BigInteger multiplier = scale;
        List<Long> residues = Workers.allCores().map(fields.size(), index -> {
            PrimeField field = fields.get(index);
            long value = Congruences.value(scheme, problem.map(field, field::of), Trace.silent());
            return field.multiply(value, field.of(multiplier));
        });
        return new BigFraction(ChineseRemaindering.leastInteger(fields, residues, steps -> {}), scale);
    }

    /** Returns primes modulo which all the data exist, and the relaxation factor is not 0. */
    private static List<PrimeField> primes(Problem<BigFraction> problem, BigInteger scale, int count) {
        List<BigInteger> units = new ArrayList<>(
                List.of(scale, problem.lam().getNumerator(), problem.lam().getDenominator()));
        problem.alpha().forEach(value -> units.add(value.getDenominator()));
        return LongStream.iterate((1L << BITS_OF_A_PRIME) + 1, odd -> odd + 2)
                .filter(LongMath::isPrime)
                .mapToObj(PrimeField::modulo)
                .filter(field -> units.stream().allMatch(unit -> field.of(unit) != 0))
                .limit(count)
                .toList();
    }
}
