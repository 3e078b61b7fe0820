package org.taucheck.internal.numerics.quadrature;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.Mag;
import org.taucheck.internal.numerics.balls.Undecided;

/**
 * Judges the far terms of a sum by a few at each power of 2. A term that is undecided, or cannot be told from 0, says
 * nothing.
 */
final class Lookahead {
    /** Several neighbours are taken, as every other term may be 0. */
    private static final int WIDTH = 3;

    private static final int LEAST_REACH = 1024;
    private static final int EXTRAPOLATION_REACH = 1 << 15;

    /** The error in an exponent that is taken in doubles. */
    private static final double NOISE = 1e-10;

    /** Terms must fall faster than 1/k by this much in the exponent; or, if they turn, faster than a constant. */
    private static final double MARGIN = 0.03;

    private final Balls ring;
    private final Summation.Terms terms;
    private final Map<Integer, List<List<Ball>>> samples = new HashMap<>();

    Lookahead(Balls ring, Summation.Terms terms) {
        this.ring = ring;
        this.terms = terms;
    }

    private List<List<Ball>> sample(int at) {
        return samples.computeIfAbsent(at, key -> {
            try {
                return IntStream.range(at, at + WIDTH)
                        .mapToObj(k -> terms.at(ring, k))
                        .toList();
            } catch (Undecided undecided) {
                return List.of();
            }
        });
    }

    /** Returns the size of the terms about an index, or 0 if they say nothing. */
    private Mag size(int component, int at) {
        return sample(at).stream()
                .map(term -> term.get(component))
                .filter(Ball::excludesZero)
                .map(Ball::upper)
                .reduce(Mag.ZERO, Mag::max);
    }

    /** Returns the p for which the terms fall like k^-p from half an index to it, or NaN if they say nothing. */
    private double exponent(int component, int at) {
        Mag near = size(component, at / 2);
        Mag far = size(component, at);
        return far.isZero() ? Double.NaN : near.log2() - far.log2();
    }

    /** Returns an estimate of the sum of the terms from an index on, or null if they look set to diverge. */
    @Nullable
    Mag tail(int component, int from) {
        int first = 2 * Integer.highestOneBit(from);
        int last = Math.max(LEAST_REACH, 8 * first);
        Mag tail = Mag.ZERO;
        for (int at = first; at <= last; at *= 2) {
            tail = tail.plus(size(component, at).times(at));
        }
        // The logarithm of the ratio of k! z^k rises by as much at each doubling of k; in a convergent sum it levels
        // off.
        double early = -exponent(component, last / 4) / (last / 8.0);
        double middle = -exponent(component, last / 2) / (last / 4.0);
        double late = -exponent(component, last) / (last / 2.0);
        boolean factorial = late - middle > 0.02 && late - middle > 0.85 * (middle - early);
        return factorial || exponent(component, last) < 1 + MARGIN ? null : tail;
    }

    /** Whether the terms at an index look set to diverge, or are not negligible beside a scale and the samples before. */
    boolean isHopeless(int component, Mag scale, int limit) {
        Mag largest = scale;
        for (int at = LEAST_REACH; at < limit; at *= 2) {
            largest = largest.max(size(component, at).times(at));
        }
        return tail(component, limit / 16) == null || !size(component, limit).atMost(largest.shift(-ring.bits()));
    }

    /** Whether the far terms alternate, or otherwise turn about 0. */
    boolean turns(int component) {
        List<List<Ball>> far = sample(EXTRAPOLATION_REACH);
        if (far.isEmpty()) {
            return false;
        }
        Ball term = far.get(0).get(component);
        return !ring.subtract(far.get(1).get(component), term)
                .lower()
                .atMost(term.upper().times(0.1));
    }

    /** Whether no sample from an index on says anything. */
    boolean isSilent(int component, int from) {
        return IntStream.iterate(from, at -> at <= EXTRAPOLATION_REACH, at -> 2 * at)
                .allMatch(at -> size(component, at).isZero());
    }

    /** Whether the terms from an index on follow one law, under which their sum converges. */
    boolean converges(int component, int from) {
        double[] p = IntStream.iterate(2 * from, at -> at <= EXTRAPOLATION_REACH, at -> 2 * at)
                .mapToDouble(at -> exponent(component, at))
                .toArray();
        boolean power = p.length > 2;
        boolean geometric = power;
        double change = 0;
        for (int j = 2; j < p.length; j++) {
            // The exponent of a power levels off, but not at a stroke. That of a geometric term doubles with k.
            double before = p[j - 1] - p[j - 2];
            change = p[j] - p[j - 1];
            power &= Math.abs(change) <= 0.75 * Math.abs(before) + NOISE
                    && Math.abs(before) <= 20 * Math.abs(change) + NOISE;
            geometric &= before > 0 && change > 1.2 * before;
        }
        return (power || (geometric && tail(component, EXTRAPOLATION_REACH / 16) != null))
                && p[p.length - 1] + 4 * Math.min(0, change) > (turns(component) ? 0 : 1) + MARGIN;
    }
}
