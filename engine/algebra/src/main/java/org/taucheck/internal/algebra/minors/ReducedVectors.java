package org.taucheck.internal.algebra.minors;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.Row;

/**
 * The rows of a {@link Chain}, or its columns: the labels that are pivots, in order, and the reduced vectors of labels
 * that were recently outside them. Element j of a label's reduced vector is its entry with pivot label j of the
 * opposite side, once the earlier pivots are eliminated.
 */
final class ReducedVectors<E> {
    /** The latest pivots are often undone, so their vectors are kept. */
    private static final int KEPT_PIVOTS = 12;

    private final CommutativeRing<E> ring;
    private final Triangle<E> multipliers;
    private final Map<Long, Reduced<E>> reduced = new HashMap<>();
    private long[] pivots;

    private static final class Reduced<E> {
        Row<E> vector;
        int known;

        Reduced(Row<E> vector) {
            this.vector = vector;
        }
    }

    ReducedVectors(CommutativeRing<E> ring) {
        this(ring, new Triangle<>(ring), new long[0]);
    }

    private ReducedVectors(CommutativeRing<E> ring, Triangle<E> multipliers, long[] pivots) {
        this.ring = ring;
        this.multipliers = multipliers;
        this.pivots = pivots;
    }

    ReducedVectors<E> copy(int size) {
        return new ReducedVectors<>(ring, multipliers.copy(size), Arrays.copyOf(pivots, size));
    }

    long pivot(int index) {
        return pivots[index];
    }

    /** Returns the first {@code size} pivots and then the other labels. */
    long[] pivotsThen(int size, LabelSet others) {
        long[] labels = Arrays.copyOf(pivots, size + others.size());
        for (int i = 0; i < others.size(); i++) {
            labels[size + i] = others.get(i);
        }
        return labels;
    }

    /** Returns the labels that are not among the first {@code size} pivots. */
    LabelSet outside(LabelSet labels, int size) {
        return labels.without(pivots, size);
    }

    /** Makes a label pivot number {@code index}, with its multipliers for the {@code count} pivots eliminated before. */
    void setPivot(int index, long label, Row<E> labelMultipliers, int count) {
        if (index == pivots.length) {
            pivots = Arrays.copyOf(pivots, 2 * index + 2);
        }
        pivots[index] = label;
        multipliers.setRow(index, labelMultipliers, count);
        if (index >= KEPT_PIVOTS) {
            reduced.remove(pivots[index - KEPT_PIVOTS]);
        }
    }

    /** Forgets what depends on the pivots from {@code size} on. */
    void truncate(int size) {
        for (Reduced<E> label : reduced.values()) {
            label.known = Math.min(label.known, size);
        }
    }

    /** Forgets the reduced vectors, if there are more than {@code limit}. */
    void keepAtMost(int limit) {
        if (reduced.size() > limit) {
            reduced.clear();
        }
    }

    /** Forgets the reduced vectors of the labels from {@code label} up. */
    void forgetFrom(long label) {
        reduced.keySet().removeIf(kept -> kept >= label);
    }

    /**
     * Returns a label's reduced vector, right in its first {@code size} elements. The entries take the opposite pivot
     * first and the label second. If one of them throws, nothing is recorded.
     */
    Row<E> reduce(long label, ReducedVectors<E> opposite, int size, LabelEntries<E> entries, Effort effort) {
        Reduced<E> state = reduced.get(label);
        if (state == null) {
            state = new Reduced<>(Row.zeros(ring, size));
            reduced.put(label, state);
        }
        if (state.known < size) {
            effort.spend(Row.steps(ring, (long) (size - state.known) * (size + state.known) / 2));
            if (state.vector.length() < size) {
                state.vector = state.vector.resized(size + size / 2);
            }
            if (!entries.fillColumn(label, opposite.pivots, state.known, size, state.vector)) {
                for (int j = state.known; j < size; j++) {
                    state.vector.set(j, entries.at(opposite.pivots[j], label));
                }
            }
            opposite.multipliers.solve(state.vector, state.known, size);
            state.known = size;
        }
        return state.vector;
    }
}
