package org.taucheck.analysis.internal.growth;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/**
 * Finds a rational generating function that a sequence of integers obeys, with terms to spare.
 *
 * @param denominator its coefficients from the constant one up, which is 1
 * @param spare how many terms were not needed to find it, and confirm it
 */
record GeneratingFunction(List<BigInteger> denominator, int spare) {
    private static final int LEAST_TERMS = 6;
    private static final int LEAST_SPARE = 2;
    private static final int MOST_DIFFERENCES = 4;

    /** Returns the best confirmed fit. Up to a third of the terms may come before the law sets in. */
    static Optional<GeneratingFunction> fit(List<Integer> sequence) {
        // A run of equal terms at the start is the initial data, which confirms nothing.
        int run = (int) sequence.stream()
                .takeWhile(term -> term.equals(sequence.get(0)))
                .count();
        List<Integer> terms = sequence.subList(run == sequence.size() ? 0 : Math.max(0, run - 2), sequence.size());
        List<GeneratingFunction> fits = new ArrayList<>();
        for (int skipped = 0; terms.size() >= LEAST_TERMS && skipped <= terms.size() / 3; skipped++) {
            List<BigFraction> tail = terms.subList(skipped, terms.size()).stream()
                    .map(BigFraction::new)
                    .toList();
            shortestRecurrence(tail).ifPresent(fits::add);
            fits.addAll(periodicDifferences(tail));
        }
        return fits.stream().max(Comparator.comparingInt(GeneratingFunction::spare));
    }

    /** The Berlekamp-Massey algorithm. A recurrence of length L takes 2L terms to find. */
    private static Optional<GeneratingFunction> shortestRecurrence(List<BigFraction> terms) {
        BigFraction[] current = new BigFraction[terms.size() + 1];
        Arrays.fill(current, BigFraction.ZERO);
        current[0] = BigFraction.ONE;
        BigFraction[] previous = current.clone();
        BigFraction previousError = BigFraction.ONE;
        int length = 0;
        int gap = 1;
        for (int n = 0; n < terms.size(); n++, gap++) {
            BigFraction error = BigFraction.ZERO;
            for (int i = 0; i <= length; i++) {
                error = error.add(current[i].multiply(terms.get(n - i)));
            }
            if (error.signum() == 0) {
                continue;
            }
            BigFraction[] before = current.clone();
            for (int i = gap; i < current.length; i++) {
                current[i] =
                        current[i].subtract(previous[i - gap].multiply(error).divide(previousError));
            }
            if (2 * length <= n) {
                length = n + 1 - length;
                previous = before;
                previousError = error;
                gap = 0;
            }
        }
        // A sequence of integers that is rational at all has a denominator with integer coefficients (Fatou).
        List<BigFraction> found = List.of(current).subList(0, length + 1);
        int spare = terms.size() - 2 * length;
        return spare >= LEAST_SPARE
                        && found.stream().allMatch(c -> c.getDenominator().equals(BigInteger.ONE))
                ? Optional.of(new GeneratingFunction(
                        found.stream().map(BigFraction::getNumerator).toList(), spare))
                : Optional.empty();
    }

    /**
     * Integrable equations usually give a polynomial plus a periodic part, so that some difference of the sequence is
     * periodic. That takes half as many terms to see as a general recurrence of the same length.
     */
    private static List<GeneratingFunction> periodicDifferences(List<BigFraction> terms) {
        List<GeneratingFunction> fits = new ArrayList<>();
        List<BigFraction> differences = terms;
        List<BigInteger> denominator = List.of(BigInteger.ONE);
        for (int order = 0; order <= MOST_DIFFERENCES && differences.size() > 1; order++) {
            for (int period = 2; period < differences.size(); period++) {
                int spare = differences.size() - period;
                if (spare > Math.max(LEAST_SPARE, period / 2)
                        && differences.subList(0, spare).equals(differences.subList(period, differences.size()))) {
                    fits.add(new GeneratingFunction(timesOneMinusPower(denominator, period), spare));
                }
            }
            List<BigFraction> last = differences;
            differences = IntStream.range(1, last.size())
                    .mapToObj(i -> last.get(i).subtract(last.get(i - 1)))
                    .toList();
            denominator = timesOneMinusPower(denominator, 1);
        }
        return fits;
    }

    private static List<BigInteger> timesOneMinusPower(List<BigInteger> polynomial, int exponent) {
        List<BigInteger> product = new ArrayList<>(polynomial);
        product.addAll(Collections.nCopies(exponent, BigInteger.ZERO));
        for (int i = 0; i < polynomial.size(); i++) {
            product.set(i + exponent, product.get(i + exponent).subtract(polynomial.get(i)));
        }
        return product;
    }
}
