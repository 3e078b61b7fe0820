package org.taucheck.internal.numerics.quadrature;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.Mag;

/**
 * Infinite sums and products, from k = 0. Terms are taken until a stretch of them is negligible and a {@link Lookahead}
 * finds that they stay so. Terms that fall only like a power of k go to {@link Levin}.
 */
public final class Summation {
    private static final int MAX_TERMS = 1 << 16;
    private static final int TERMS_BEFORE_EXTRAPOLATION = 256;

    /** A run of exact zeros is believed only when it reaches this far, and 16 times as far as the last other term. */
    private static final int TERMS_OF_ZEROS = 1024;

    /** Terms with several components, such as the derivatives in a jet. */
    public interface Terms {
        /**
         * Returns term k. Terms are asked for in any order, and beyond the last that is used. For an extrapolation the
         * ring has about three times the bits, and the terms must have them too.
         */
        List<Ball> at(Balls ring, int k);
    }

    /** How two lists of components multiply. The unit is 1 followed by zeros. */
    public interface Multiplication {
        List<Ball> apply(Balls ring, List<Ball> a, List<Ball> b);
    }

    private final Balls ring;
    private final int size;
    private final Terms terms;
    private final boolean isProduct;
    private final Multiplication operation;
    private final List<Ball> unit;
    private final Scale scale;

    private Summation(Balls ring, int size, Terms terms, boolean isProduct, Multiplication operation) {
        this.ring = ring;
        this.size = size;
        this.terms = terms;
        this.isProduct = isProduct;
        this.operation = operation;
        this.unit = IntStream.range(0, size)
                .mapToObj(i -> isProduct && i == 0 ? Ball.ONE : Ball.ZERO)
                .toList();
        this.scale = new Scale(size, isProduct ? Mag.ONE : Mag.ZERO);
    }

    /**
     * Returns the sum of each of so many components, to about the ring's precision less 16 bits, beside the sum of the
     * terms' sizes. A sum over all integers is two of these. What a term throws passes through.
     *
     * @throws Unsettled if a sum diverges, or its tail cannot be estimated
     */
    public static Estimate sum(Balls ring, int size, Terms terms) {
        return new Summation(ring, size, terms, false, Scale::sum).run();
    }

    /** As {@link #sum}, for a product. Its factors must tend to 1. */
    public static Estimate product(Balls ring, int size, Terms factors, Multiplication multiplication) {
        return new Summation(ring, size, factors, true, multiplication).run();
    }

    /** Returns what must tend to 0. */
    private List<Ball> excess(Balls r, List<Ball> term) {
        return isProduct ? Scale.sum(r, term, unit.stream().map(Ball::negate).toList()) : term;
    }

    private Estimate run() {
        Lookahead ahead = new Lookahead(ring, (r, k) -> excess(r, terms.at(r, k)));
        Balls wide = ring.plus(16);
        List<Ball> total = unit;
        int lastNonzero = -1;
        for (int from = 0, to = 24; to <= MAX_TERMS; from = to, to += to / 3) {
            List<List<Ball>> stretch = new ArrayList<>();
            for (int k = from; k < to; k++) {
                Deadline.check();
                List<Ball> term = terms.at(ring, k);
                List<Ball> excess = excess(ring, term);
                scale.add(excess);
                total = operation.apply(wide, total, term);
                stretch.add(excess);
                lastNonzero = excess.stream().allMatch(Ball::isZero) ? lastNonzero : k;
            }
            boolean inRunOfZeros = lastNonzero < from && to < Math.max(TERMS_OF_ZEROS, 16 * lastNonzero);
            List<Ball> tail = inRunOfZeros ? null : tail(stretch, to, ahead);
            if (tail != null) {
                return new Estimate(operation.apply(ring, total, Scale.sum(wide, unit, tail)));
            } else if (to >= TERMS_BEFORE_EXTRAPOLATION && from < TERMS_BEFORE_EXTRAPOLATION) {
                Estimate limit = extrapolate();
                if (limit != null) {
                    return limit;
                }
            } else if (to >= TERMS_OF_ZEROS
                    && IntStream.range(0, size).anyMatch(i -> ahead.isHopeless(i, scale.get(i), MAX_TERMS))) {
                break;
            }
        }
        throw new Unsettled("an infinite " + (isProduct ? "product" : "sum") + " did not settle");
    }

    /** Returns balls about 0 for all that follows a stretch, or null if that is not negligible. */
    private @Nullable List<Ball> tail(List<List<Ball>> stretch, int count, Lookahead ahead) {
        List<Ball> tail = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Mag goal = scale.get(i).shift(4 - ring.bits());
            Mag largest = Mag.ZERO;
            boolean real = true;
            for (List<Ball> term : stretch) {
                Ball part = term.get(i);
                // A term that is lost in its own rounding, as a factor less 1 is, can fall no further.
                if (!part.upper().times(count).atMost(part.excludesZero() ? goal : goal.shift(ring.bits() / 2))) {
                    return null;
                }
                largest = largest.max(part.upper());
                real &= part.isReal();
            }
            Mag later = ahead.tail(i, count);
            if (later == null || !later.atMost(goal)) {
                return null;
            }
            tail.add(Ball.ZERO.widen(largest.times(count).plus(later), real));
        }
        return tail;
    }

    private @Nullable Estimate extrapolate() {
        Levin levin = new Levin(ring);
        Balls r = levin.ring();
        Lookahead ahead = new Lookahead(r, (any, k) -> excess(r, terms.at(r, k)));
        IntPredicate silent = i -> ahead.isSilent(i, Levin.FAR_START);
        if (IntStream.range(0, size).allMatch(silent)
                || !IntStream.range(0, size).allMatch(silent.or(i -> ahead.converges(i, Levin.FAR_START)))) {
            return null;
        }
        List<List<Ball>> totals = new ArrayList<>();
        List<List<Ball>> excesses = new ArrayList<>();
        List<Ball> total = unit;
        for (int k = 0; k < levin.count(); k++) {
            Deadline.check();
            List<Ball> term = terms.at(r, k);
            total = operation.apply(r, total, term);
            totals.add(total);
            excesses.add(excess(r, term));
        }
        List<Ball> limits = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Ball limit = levin.limit(component(totals, i));
            // The transformation also gives a value to 1 - 1 + 1 - ..., so terms that turn must be seen to tend to 0.
            if (limit == null || (ahead.turns(i) && !levin.tendsToZero(component(excesses, i)))) {
                return null;
            }
            limits.add(limit);
        }
        return new Estimate(limits);
    }

    private static List<Ball> component(List<List<Ball>> sequence, int i) {
        return sequence.stream().map(parts -> parts.get(i)).toList();
    }
}
