package org.taucheck.internal.algebra.work;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.DrawnData;

/**
 * Cancels work when its time is up, on every thread that it has started. The work keeps its partial results where the
 * caller can read them.
 */
public final class Deadline {
    /** How long cancelled work is given to stop. */
    private static final long GRACE_MILLIS = 500;

    private Deadline() {}

    /**
     * Runs the work on a deep stack, and returns whether it finished in time. Work that does not stop when it is
     * cancelled, such as a long call of a library, is abandoned: it runs on unseen until its next {@link #check}.
     *
     * @throws CancellationException if the caller is interrupted
     */
    public static boolean run(Duration limit, Runnable work) {
        AtomicBoolean finished = new AtomicBoolean();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable watched = () -> {
            try {
                work.run();
                finished.set(true);
            } catch (CancellationException timeIsUp) {
                finished.set(false);
            } catch (RuntimeException | Error e) {
                failure.set(e);
            }
        };
        long millis = Math.max(1, limit.toMillis());
        DeepThread thread = DeepThread.running(watched, TimeUnit.MILLISECONDS.toNanos(millis));
        try {
            thread.join(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        thread.interrupt();
        Uninterruptibles.joinUninterruptibly(thread, GRACE_MILLIS, TimeUnit.MILLISECONDS);
        thread.abandon();
        check();
        Workers.rethrow(failure.get());
        return finished.get();
    }

    /** Returns the time until the calling thread is cancelled, which is centuries if there is no deadline. */
    public static Duration left() {
        DeepThread thread = DeepThread.current();
        return Duration.ofNanos(thread == null ? Long.MAX_VALUE : thread.nanosLeft());
    }

    /** Throws {@link CancellationException} if nobody waits for the calling thread. All output comes after this. */
    public static void refuseIfAbandoned() {
        DeepThread thread = DeepThread.current();
        if (thread != null && thread.isAbandoned()) {
            throw new CancellationException("abandoned");
        }
    }

    /** Throws {@link CancellationException} if the time is up. Every long loop calls this, or {@link DrawnData#spend}. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
