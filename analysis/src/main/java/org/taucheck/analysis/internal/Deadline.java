package org.taucheck.analysis.internal;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.internal.Workers;

/** Runs work for at most some time. The work keeps its partial results where the caller can read them. */
public final class Deadline {
    /** A library call does not notice an interrupt, and is left to finish on its own after this long. */
    private static final long GRACE_MILLIS = 500;

    private Deadline() {}

    /** Runs the work on a deep stack, and returns whether it finished in time. What it throws is thrown again. */
    public static boolean run(Duration limit, Runnable work) {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Thread thread = new Thread(() -> Workers.deep(() -> {
            work.run();
            return true;
        }));
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((unused, thrown) -> failure.set(thrown));
        thread.start();
        try {
            thread.join(Math.max(1, limit.toMillis()));
            if (thread.isAlive()) {
                thread.interrupt();
                thread.join(GRACE_MILLIS);
                return false;
            }
        } catch (InterruptedException e) {
            thread.interrupt();
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        } else if (failure.get() instanceof Error error) {
            throw error;
        }
        return true;
    }

    /** Throws {@link CancellationException} if the time is up. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
