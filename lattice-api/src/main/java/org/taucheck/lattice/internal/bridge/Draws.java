package org.taucheck.lattice.internal.bridge;

import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.lattice.Draw;

/** Between the public {@link Draw} and the engine's. Each has one of the other, and they share their steps and tables. */
public final class Draws {
    /** Keys that no user's code can have. */
    private enum Key {
        PUBLIC,
        ENGINE
    }

    private Draws() {}

    /** Says that a new public draw wraps one of the engine's. */
    public static <E> void pair(Draw<E> draw, DrawnData<E> data) {
        data.shared(Key.PUBLIC, () -> draw);
        data.shared(Key.ENGINE, () -> data);
    }

    /**
     * The source that tells {@link Draw#of} to wrap a draw of the engine's, and not to start another.
     *
     * @param <E> the type of the ring's elements
     */
    public record Existing<E>(DrawnData<E> data) implements Draw.Source<E> {
        @Override
        public E value(String name, long[] arguments) {
            return data.value(name, arguments);
        }
    }

    /** Returns a draw as users' code takes it. */
    public static <E> Draw<E> forUsers(DrawnData<E> data) {
        return data.shared(Key.PUBLIC, () -> Draw.of(PublicRing.of(data.ring()), new Existing<>(data)));
    }

    /** Returns a draw as the engine takes it. */
    public static <E> DrawnData<E> forEngine(Draw<E> draw) {
        return draw.<DrawnData<E>>shared(Key.ENGINE, () -> {
            throw new AssertionError("every draw keeps its data under this key");
        });
    }
}
