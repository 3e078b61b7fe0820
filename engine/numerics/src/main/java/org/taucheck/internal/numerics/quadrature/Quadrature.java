package org.taucheck.internal.numerics.quadrature;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.Mag;
import org.taucheck.internal.numerics.balls.OutOfDomain;
import org.taucheck.internal.numerics.balls.Undecided;

/**
 * Integrates over a real interval by the trapezoidal rule after a doubly exponential substitution. A coarse walk to
 * each end finds where the terms die out. The step is then halved until two sums agree to the full precision, and their
 * difference is the estimate of the error. The integrand may be singular at an end, but must be smooth inside.
 */
public final class Quadrature {
    private static final double FIRST_STEP = 0.25;
    private static final int MIN_HALVINGS = 2;
    private static final int NODES_PER_BIT = 100;

    /** A function with several components, such as the derivatives in a jet or the moments of a weight. */
    public interface Integrand {
        /**
         * Returns the components at a point, which may have more bits than the ring. The ring is the quadrature's own,
         * unless that gave too wide a result near an end; it then has a few times as many bits.
         */
        List<Ball> at(Balls ring, Ball x);
    }

    private final Balls ring;
    private final Balls wide;
    private final int size;
    private final End from;
    private final End to;
    private final Integrand integrand;
    private final IntervalMap substitution;
    private final Map<Balls, List<Ball>> ends = new HashMap<>();
    private final Scale scale;

    /** For each component, the estimate of what lies beyond a walk that was cut short. */
    private final Scale beyond;

    /** For each component, whether any term was told from 0. */
    private final boolean[] seen;

    private List<Ball> sum;

    private Quadrature(Balls ring, End from, End to, int size, Integrand integrand) {
        this.ring = ring;
        this.wide = ring.plus(24);
        this.size = size;
        this.from = from;
        this.to = to;
        this.integrand = integrand;
        this.substitution = to.infinity() == 0
                ? IntervalMap.TANH_SINH
                : from.infinity() == 0 ? IntervalMap.EXP_SINH : IntervalMap.SINH_SINH;
        this.scale = new Scale(size, Mag.ZERO);
        this.beyond = new Scale(size, Mag.ZERO);
        this.seen = new boolean[size];
        this.sum = Collections.nCopies(size, Ball.ZERO);
    }

    /**
     * Returns the integral of each of so many components, to about the ring's precision less 16 bits, beside the
     * integral of its size. The ends may be in either order. What the integrand throws inside the interval passes through.
     *
     * @throws Unsettled if an integral diverges, oscillates without end, or has a kink or a singularity inside
     * @throws OutOfDomain if an end is not real, or both are the same infinity
     * @throws Undecided if the integrand's values are too wide
     */
    public static Estimate integrate(Balls ring, End from, End to, int size, Integrand integrand) {
        if (from.infinity() != 0 && from.infinity() == to.infinity()) {
            throw new OutOfDomain("both ends of an integral are the same infinity");
        } else if (from.infinity() != 0 && to.infinity() == 0) {
            return new Estimate(integrate(ring, to, from, size, integrand).values().stream()
                    .map(Ball::negate)
                    .toList());
        }
        return new Quadrature(ring, from, to, size, integrand).run();
    }

    private Estimate run() {
        List<Ball> both = ends(ring);
        if (to.infinity() == 0 && ring.subtract(both.get(0), both.get(1)).isZero()) {
            return new Estimate(sum);
        }
        List<List<Ball>> right = walk(1);
        List<List<Ball>> left = walk(-1);
        int first = -1 - reach(left);
        int last = reach(right);
        List<Ball> before = sum;
        for (int level = 1; (long) (last - first) << level <= (long) NODES_PER_BIT * ring.bits(); level++) {
            for (long k = ((long) first << level) + 1; k < (long) last << level; k += 2) {
                include(term(IntervalMap.SKEW + Math.scalb(k * FIRST_STEP, -level), true));
            }
            Estimate estimate = level < MIN_HALVINGS ? null : compare(before, level);
            if (estimate != null) {
                return estimate;
            }
            before = sum;
        }
        throw new Unsettled(
                "an integral did not settle: the integrand oscillates, or is not smooth inside the interval");
    }

    private void include(List<Ball> term) {
        sum = Scale.sum(wide, sum, term);
        scale.add(term);
        for (int i = 0; i < size; i++) {
            seen[i] = seen[i] || term.get(i).excludesZero();
        }
    }

    /** Returns the integrals if the last halving changed none of them. */
    private @Nullable Estimate compare(List<Ball> before, int level) {
        List<Ball> values = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Ball change = wide.subtract(sum.get(i), before.get(i).shift(1));
            Mag floor = scale.get(i).shift(8 - ring.bits()).plus(beyond.get(i).shift(level + 2));
            if (!change.lower().atMost(floor)) {
                return null;
            } else if (seen[i] && !change.radius().atMost(scale.get(i).shift(-ring.bits() / 4))) {
                throw new Undecided("an integrand loses too many digits");
            }
            Ball value =
                    sum.get(i).widen(change.upper().shift(2).plus(floor), true).shift(-level);
            values.add(ring.multiply(value, Ball.ofDouble(FIRST_STEP)));
        }
        return new Estimate(values);
    }

    /** Returns the place in a walk after which nothing matters. If every term was 0, nothing is ruled out. */
    private int reach(List<List<Ball>> walk) {
        int reach = walk.size() - 1;
        boolean blank = IntStream.range(0, size).allMatch(i -> scale.get(i).isZero());
        while (!blank && reach > 1 && isNegligible(walk.get(reach)) && isNegligible(walk.get(reach - 1))) {
            reach--;
        }
        return reach;
    }

    private boolean isNegligible(List<Ball> term) {
        return scale.dwarfs(term, ring.bits() + 8);
    }

    /** Walks far past where the terms first look negligible, since those of a divergent integral come back. */
    private List<List<Ball>> walk(int direction) {
        List<List<Ball>> terms = new ArrayList<>();
        int quiet = 0;
        for (int k = direction > 0 ? 0 : -1; ; k += direction) {
            double t = IntervalMap.SKEW + k * FIRST_STEP;
            double depth = substitution.node(ring, t).depth();
            List<Ball> term;
            try {
                term = term(t, quiet < 2);
            } catch (Undecided undecided) {
                if (terms.size() < 3) {
                    throw undecided;
                }
                return cutShort(terms, quiet);
            }
            if (quiet >= 2 && isDrowned(term)) {
                return cutShort(terms, quiet);
            }
            include(term);
            terms.add(term);
            quiet = isNegligible(term) ? quiet + 1 : 0;
            if (depth > 2 * ring.bits() && terms.size() > 2) {
                if (!isFalling(terms, 0) || depth > 200 * ring.bits()) {
                    throw diverges();
                } else if (quiet >= 2) {
                    return terms;
                }
            }
        }
    }

    /** Whether a term matters only by its radius. */
    private boolean isDrowned(List<Ball> term) {
        return !isNegligible(term)
                && isNegligible(term.stream().map(x -> Ball.of(x.lower())).toList());
    }

    /** Whether each component of the last term may be so many bits below the one before. */
    private boolean isFalling(List<List<Ball>> terms, int bits) {
        List<Ball> last = terms.get(terms.size() - 1);
        List<Ball> before = terms.get(terms.size() - 2);
        return IntStream.range(0, size)
                .allMatch(i ->
                        last.get(i).lower().shift(bits).atMost(before.get(i).upper()));
    }

    /** Ends a walk whose next term cannot be had. The last must be small and falling fast, and bounds the rest. */
    private List<List<Ball>> cutShort(List<List<Ball>> terms, int quiet) {
        List<Ball> last = terms.get(terms.size() - 1);
        if (!isFalling(terms, quiet > 0 ? 0 : 4) || !scale.dwarfs(last, ring.bits() / 4)) {
            throw diverges();
        }
        beyond.add(last);
        return terms;
    }

    private static Unsettled diverges() {
        return new Unsettled("an integral did not settle: the integrand does not die out towards an end");
    }

    /** Returns a term of the rule. Near an end, where 1 - x^2 cancels, it raises the precision if it is to insist. */
    private List<Ball> term(double t, boolean insist) {
        Deadline.check();
        IntervalMap.Node node = substitution.node(ring, t);
        double depth = node.depth();
        List<Ball> best = null;
        for (int extra = 0; ; extra = Math.max(ring.bits(), 2 * extra)) {
            boolean last = !insist || depth < 8 || extra > 3 * depth || extra >= 32 * ring.bits();
            try {
                List<Ball> term = evaluate(ring.plus(extra), t, node);
                if (last || isSharp(term, best)) {
                    return term;
                }
                best = term;
            } catch (Undecided undecided) {
                if (last) {
                    throw undecided;
                }
            }
        }
    }

    /** Whether each component is narrow enough, or gained nothing by the last rise in precision. */
    private boolean isSharp(List<Ball> term, @Nullable List<Ball> before) {
        for (int i = 0; i < size; i++) {
            Mag radius = term.get(i).radius();
            boolean narrow = radius.atMost(scale.get(i).max(term.get(i).lower()).shift(8 - ring.bits()));
            if (!narrow && (before == null || !before.get(i).radius().atMost(radius.shift(8)))) {
                return false;
            }
        }
        return true;
    }

    private List<Ball> evaluate(Balls r, double t, IntervalMap.Node node) {
        List<Ball> both = ends(r);
        Ball length = to.infinity() == 0 ? r.subtract(both.get(1), both.get(0)) : Ball.of(to.infinity());
        Ball offset = r.multiply(length, node.offset());
        boolean fromTheRight = to.infinity() == 0 && t > 0;
        Ball end = both.get(fromTheRight ? 1 : 0);
        // The sum has room for all the bits of the offset.
        Balls exact = r.plus(end.upper().log2() - offset.upper().log2());
        Ball x = exact.add(end, fromTheRight ? offset.negate() : offset);
        Ball weight = wide.multiply(length, node.weight());
        return integrand.at(r, x).stream()
                .map(value -> wide.multiply(value, weight))
                .toList();
    }

    private List<Ball> ends(Balls r) {
        return ends.computeIfAbsent(
                r,
                key -> List.of(
                        r.requireReal(from.value().apply(r)),
                        r.requireReal(to.value().apply(r))));
    }
}
