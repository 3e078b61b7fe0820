package org.taucheck.lattice;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.lattice.internal.bridge.Draws;

/**
 * One choice of ring and of generic data in it: random residues for a check, small integers for a counterexample,
 * variables for a proof. A draw belongs to one thread at a time.
 *
 * @param <E> the type of the ring's elements
 */
public final class Draw<E> {
    /**
     * Gives each generic datum its value, which must depend on the name and the arguments alone.
     *
     * @param <E> the type of the ring's elements
     */
    @FunctionalInterface
    public interface Source<E> {
        /** Returns the datum's value. The array is the caller's, and may change after the call. */
        E value(String name, long[] arguments);
    }

    private final Ring<E> ring;
    private final DrawnData<E> data;

    private Draw(Ring<E> ring, DrawnData<E> data) {
        this.ring = ring;
        this.data = data;
        Draws.pair(this, data);
    }

    /** Returns the draw that takes its data from {@code source}. */
    public static <E> Draw<E> of(Ring<E> ring, Source<E> source) {
        return new Draw<>(
                ring,
                source instanceof Draws.Existing<E> existing ? existing.data() : DrawnData.of(ring, source::value));
    }

    /** Returns a fresh draw of the same data, on which no more than {@code limit} steps may be spent. */
    public Draw<E> limitedTo(long limit) {
        return new Draw<>(ring, data.limitedTo(limit));
    }

    /** Returns the ring. */
    public Ring<E> ring() {
        return ring;
    }

    /** Returns a generic datum, such as {@code value("lam")} or {@code value("a", i, j)}. */
    public E value(String name, long... arguments) {
        return data.value(name, arguments);
    }

    /**
     * Returns the one object kept under {@code key} (by identity), making it on first use. Lattice functions that
     * rest on the same elements share their tables this way. A key must always be used with the same type.
     */
    public <T> T shared(Object key, Supplier<T> factory) {
        return data.shared(key, factory);
    }

    /**
     * Counts work, in steps of roughly one function call. Budgets are counted and not timed, so that results do not
     * depend on the machine.
     *
     * @throws LimitException if the steps pass this draw's limit
     * @throws CancellationException if the thread has been interrupted
     */
    public void spend(long work) {
        data.spend(work);
    }

    /** Returns the steps spent so far. */
    public long steps() {
        return data.steps();
    }
}
