package org.taucheck.internal.evaluator.strips;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.evaluator.state.Callee;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.CodesKey;

/**
 * The strips that a workspace has had from its procedures: for each, one stretch of values along one argument.
 *
 * <p>Strips are only ever a short cut. They report no faults; at the first one they are given up for good, and the
 * entries are evaluated one by one, which finds the fault again and explains it.
 */
public final class StripCache {
    /** A shorter row or column gains too little. */
    public static final int LEAST_ORDER = 24;

    /** Deeper calls are made one by one, where endless recursion is caught. */
    private static final int MOST_DEPTH = 200;

    private final Workspace s;
    private final Map<CodesKey, Stretch> stretches = new HashMap<>();
    private int depth;
    private boolean givenUp;

    /** The values at the integers or indices in [from, to). Lane 0 of the strip is for the one at {@code origin}. */
    private final class Stretch {
        Strip values = Strip.blank(s, 0);
        long origin;
        long from;
        long to;
        boolean busy;

        Stretch(long start) {
            origin = start;
            from = start;
            to = start;
        }

        void add(Strip more, long start) {
            long end = start + more.length();
            if (start < origin || end > origin + values.length()) {
                long slack = from == to ? 0 : (to - from) / 4 + 4;
                long first = start < origin ? start - slack : origin;
                long last = start < origin ? to : end + slack;
                Strip wider = Strip.blank(s, (int) (last - first));
                wider.copy((int) (from - first), values, (int) (from - origin), (int) (to - from));
                values = wider;
                origin = first;
            }
            values.copy((int) (start - origin), more, 0, more.length());
            from = Math.min(from, start);
            to = Math.max(to, end);
        }
    }

    private StripCache(Workspace s) {
        this.s = s;
    }

    /** Returns that of a workspace that {@link Workspace#allowsStrips allows strips}. */
    public static StripCache of(Workspace s) {
        return s.cache(StripCache.class, StripCache::new);
    }

    /** Does some work with strips, and returns its result; or null, if it does not come to its end. */
    public <T> @Nullable T attempt(Supplier<@Nullable T> work) {
        if (givenUp) {
            return null;
        }
        boolean done = false;
        try {
            T result = s.evaluation.calls.restoring(work);
            done = true;
            return result;
        } catch (Fault | ZeroDivisor foundAgainOneByOne) {
            stretches.clear();
            return null;
        } finally {
            givenUp |= !done;
        }
    }

    /**
     * Returns a procedure's values in some lanes, and computes only those that are new. Returns null if they are better
     * had one by one: they depend on their own neighbours, or lie apart from those that are kept.
     */
    public @Nullable Strip along(Callee owner, long[] frame, Lanes lanes, Function<Lanes, Strip> compute) {
        ConsecutiveItems wanted = lanes.items();
        long[] codes = Arrays.copyOf(frame, owner.arity + 1);
        codes[lanes.slot()] = wanted.code(s.interner, 0);
        codes[owner.arity] = lanes.slot();
        Stretch kept = stretches.computeIfAbsent(new CodesKey(owner, codes), absent -> new Stretch(wanted.first()));
        if (wanted.first() < kept.from || wanted.end() > kept.to) {
            if (kept.busy || depth == MOST_DEPTH || wanted.first() > kept.to || wanted.end() < kept.from) {
                return null;
            }
            extend(kept, lanes, compute);
        }
        Strip strip = Strip.blank(s, wanted.count());
        strip.copy(0, kept.values, (int) (wanted.first() - kept.origin), wanted.count());
        return strip;
    }

    private void extend(Stretch kept, Lanes lanes, Function<Lanes, Strip> compute) {
        kept.busy = true;
        depth++;
        if (lanes.items().first() < kept.from) {
            kept.add(
                    compute.apply(lanes.between(lanes.items().first(), kept.from)),
                    lanes.items().first());
        }
        if (lanes.items().end() > kept.to) {
            kept.add(compute.apply(lanes.between(kept.to, lanes.items().end())), kept.to);
        }
        depth--;
        kept.busy = false;
    }
}
