package org.taucheck.internal.algebra.minors;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.CommutativeRing;

/** A few chains over one entry function, and the choice of which to use, extend or branch for each minor. */
final class ChainPool<E> {
    private static final int MAX_CHAINS = 64;

    private final Shape shape;
    private final CommutativeRing<E> ring;
    private final Effort effort;

    /** The most recently used comes first. */
    private final Deque<Chain<E>> chains = new ArrayDeque<>();

    ChainPool(Shape shape, CommutativeRing<E> ring, Effort effort) {
        this.shape = shape;
        this.ring = ring;
        this.effort = effort;
    }

    /** Returns the value with the labels ascending, or null for a zero that was found without reading every entry. */
    @Nullable
    E value(Minor minor, LabelEntries<E> entries) {
        Chain<E> best = null;
        int shared = 0;
        for (Chain<E> chain : chains) {
            int inside = chain.sizeInside(minor);
            if (inside > shared || (inside == shared && best != null && chain.size() < best.size())) {
                best = chain;
                shared = inside;
            }
        }
        int missing = minor.rows().size() - shared;
        Minor dropped = missing > Chain.FEW ? dropped(minor) : Minor.EMPTY;
        if (best == null) {
            best = new Chain<>(shape, ring, effort);
        } else if (missing > Chain.FEW && best.size() - shared > Chain.FEW) {
            best = best.copy(shared);
        }
        use(best);
        if (missing == 0 || best.size() - shared > Chain.FEW) {
            return best.value(minor, shared, entries);
        }
        best.truncate(shared);
        return best.extend(minor, dropped, entries) ? best.value(minor, best.size(), entries) : null;
    }

    private void use(Chain<E> chain) {
        chains.remove(chain);
        chains.addFirst(chain);
        if (chains.size() > MAX_CHAINS) {
            chains.removeLast();
        }
    }

    /**
     * A minor that is a little smaller than some chain, and yet shares no long start with it, shows that the orders are
     * falling and that the chain took the wrong labels first. Returns the labels that were dropped, if so. Of several
     * such chains the one that dropped the highest labels counts, since lists most often shrink at the top.
     */
    private Minor dropped(Minor minor) {
        Minor best = Minor.EMPTY;
        for (Chain<E> chain : chains) {
            int excess = chain.size() - minor.rows().size();
            if (excess > 0 && excess <= Chain.FEW) {
                Minor dropped = chain.labels().without(minor);
                if (dropped.size() == 2 * excess && (best.size() == 0 || height(dropped) > height(best))) {
                    best = dropped;
                }
            }
        }
        return best;
    }

    private static double height(Minor labels) {
        return (double) labels.rows().get(0) + (double) labels.columns().get(0);
    }
}
