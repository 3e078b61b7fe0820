package org.taucheck.internal.algebra.rings;

import java.util.IdentityHashMap;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.work.Deadline;

/**
 * One choice of ring and of generic data in it: random residues for a check, small integers for a counterexample,
 * variables for a proof. A draw belongs to one thread at a time. The public {@code Draw} wraps this.
 *
 * @param <E> the type of the ring's elements
 */
public final class DrawnData<E> {
    private static final long STEPS_BETWEEN_CHECKS = 1 << 14;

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

    private final CommutativeRing<E> ring;
    private final Source<E> source;
    private final long maxSteps;
    private final IdentityHashMap<Object, Object> shared = new IdentityHashMap<>();
    private long steps;
    private long nextCheck;

    private DrawnData(CommutativeRing<E> ring, Source<E> source, long maxSteps) {
        this.ring = ring;
        this.source = source;
        this.maxSteps = maxSteps;
    }

    /** Returns the draw that takes its data from {@code source}. */
    public static <E> DrawnData<E> of(CommutativeRing<E> ring, Source<E> source) {
        return new DrawnData<>(ring, source, Long.MAX_VALUE);
    }

    /** Returns a fresh draw of the same data, on which no more than {@code limit} steps may be spent. */
    public DrawnData<E> limitedTo(long limit) {
        return new DrawnData<>(ring, source, limit);
    }

    /** Returns the ring. */
    public CommutativeRing<E> ring() {
        return ring;
    }

    /** Returns a generic datum, such as {@code value("lam")} or {@code value("a", i, j)}. */
    public E value(String name, long... arguments) {
        return source.value(name, arguments);
    }

    /**
     * Returns the one object kept under {@code key} (by identity), making it on first use. Lattice functions that
     * rest on the same elements share their tables this way. A key must always be used with the same type.
     */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <T> T shared(Object key, Supplier<T> factory) {
        Object kept = shared.get(key);
        if (kept == null) {
            kept = factory.get();
            shared.put(key, kept);
        }
        return (T) kept;
    }

    /**
     * Counts work, in steps of roughly one function call. Budgets are counted and not timed, so that results do not
     * depend on the machine.
     *
     * @throws Fault if the steps pass this draw's limit
     * @throws CancellationException as {@link Deadline#check} does
     */
    public void spend(long work) {
        steps += work;
        if (steps > nextCheck) {
            if (steps > maxSteps) {
                throw Fault.limit("the evaluation takes more than " + maxSteps + " steps");
            }
            Deadline.check();
            nextCheck = Math.min(maxSteps, steps + STEPS_BETWEEN_CHECKS);
        }
    }

    /** Returns the steps spent so far. */
    public long steps() {
        return steps;
    }
}
