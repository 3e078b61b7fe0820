package org.taucheck.internal.exact.factoring;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.work.Deadline;

/** Finds the integer roots of a polynomial in one variable, by bisection on the stretches where it is monotone. */
public final class IntegerRoots {
    private IntegerRoots() {}

    /** Returns the coefficients, from the constant up, of a polynomial that has no other variable than one. */
    public static List<BigInteger> coefficients(Polynomial polynomial, int variable) {
        List<BigInteger> coefficients =
                new ArrayList<>(Collections.nCopies(polynomial.degreeIn(variable) + 1, BigInteger.ZERO));
        for (int term = 0; term < polynomial.size(); term++) {
            coefficients.set(polynomial.exponent(term, variable), polynomial.coefficient(term));
        }
        return coefficients;
    }

    /** Returns the roots in rising order, given the coefficients from the constant up. The last is not 0. */
    public static List<BigInteger> of(List<BigInteger> coefficients) {
        // Fujiwara's bound, with each ratio of coefficients rounded up to a power of 2.
        int degree = coefficients.size() - 1;
        int bits = IntStream.range(0, degree)
                .map(power -> (coefficients.get(power).bitLength()
                                        - coefficients.get(degree).bitLength()
                                        + 2)
                                / (degree - power)
                        + 1)
                .reduce(0, Math::max);
        return marks(coefficients, BigInteger.TWO.shiftLeft(bits)).stream()
                .filter(mark -> sign(coefficients, mark) == 0)
                .toList();
    }

    /** Returns integers from -bound to bound, such that no real root lies between two that are more than 1 apart. */
    private static SortedSet<BigInteger> marks(List<BigInteger> coefficients, BigInteger bound) {
        if (coefficients.size() == 1) {
            return new TreeSet<>(List.of(bound.negate(), bound));
        }
        SortedSet<BigInteger> marks = marks(
                IntStream.range(1, coefficients.size())
                        .mapToObj(power -> coefficients.get(power).multiply(BigInteger.valueOf(power)))
                        .toList(),
                bound);
        List<BigInteger> ends = List.copyOf(marks);
        for (int i = 1; i < ends.size(); i++) {
            BigInteger low = ends.get(i - 1);
            BigInteger high = ends.get(i);
            int before = sign(coefficients, low);
            if (before * sign(coefficients, high) < 0) {
                while (high.subtract(low).bitLength() > 1) {
                    Deadline.check();
                    BigInteger middle = low.add(high).shiftRight(1);
                    if (sign(coefficients, middle) == before) {
                        low = middle;
                    } else {
                        high = middle;
                    }
                }
                Collections.addAll(marks, low, high);
            }
        }
        return marks;
    }

    private static int sign(List<BigInteger> coefficients, BigInteger at) {
        BigInteger value = BigInteger.ZERO;
        for (BigInteger coefficient : Lists.reverse(coefficients)) {
            value = value.multiply(at).add(coefficient);
        }
        return value.signum();
    }
}
