package org.taucheck.lattice.internal.arithmetic;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.Draw;

/** Cancels work when its time is up. The work keeps its partial results where the caller can read them. */
public final class Deadline {
    private Deadline() {}

    /**
     * Runs the work on a deep stack, and returns whether it finished in time. The work has stopped when this returns.
     *
     * @throws CancellationException if the caller is interrupted
     */
    public static boolean run(Duration limit, Runnable work) {
        AtomicBoolean finished = new AtomicBoolean();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Thread thread = Workers.start(() -> {
            try {
                work.run();
                finished.set(true);
            } catch (CancellationException timeIsUp) {
                finished.set(false);
            } catch (RuntimeException | Error e) {
                failure.set(e);
            }
        });
        try {
            thread.join(Math.max(1, limit.toMillis()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        thread.interrupt();
        Workers.join(List.of(thread));
        check();
        Workers.rethrow(failure.get());
        return finished.get();
    }

    /** Throws {@link CancellationException} if the time is up. Every long loop calls this, or {@link Draw#spend}. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
