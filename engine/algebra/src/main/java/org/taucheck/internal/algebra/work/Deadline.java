package org.taucheck.internal.algebra.work;

import com.google.common.collect.Comparators;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The one budget of time: a moment at which work is cancelled, on every thread that it has started. The work keeps its
 * partial results where the caller can read them. Immutable.
 */
public final class Deadline {
    /** How long cancelled work is given to stop. */
    private static final long GRACE_MILLIS = 500;

    /** Any longer span counts as this, so that arithmetic on what is left cannot overflow. */
    private static final Duration CENTURY = ChronoUnit.CENTURIES.getDuration();

    private final long end;

    private Deadline(Duration span) {
        end = System.nanoTime()
                + Comparators.max(Duration.ZERO, Comparators.min(span, CENTURY)).toNanos();
    }

    /** Returns the moment that comes so long from now. The span may be of any length, or negative. */
    public static Deadline after(Duration span) {
        return new Deadline(span);
    }

    /** Returns the moment at which the calling thread is cancelled, which is a century off if there is none. */
    public static Deadline current() {
        DeepThread thread = DeepThread.current();
        return thread == null ? after(CENTURY) : thread.deadline();
    }

    /** Returns the time until this moment, or zero once it has passed. */
    public Duration left() {
        return Duration.ofNanos(Math.max(0, end - System.nanoTime()));
    }

    /**
     * Runs the work on a deep stack, and returns whether it finished in time. Work that does not stop when it is
     * cancelled, such as a long call of a library, is abandoned: it runs on unseen until its next {@link #check}. So the
     * caller copies whatever the work writes to.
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
        Deadline own = after(limit);
        Deadline outer = current();
        DeepThread thread = DeepThread.running(watched, own.end - outer.end < 0 ? own : outer);
        try {
            thread.join(own.left().toMillis() + 1);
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

    /** Throws {@link CancellationException} if nobody waits for the calling thread. All output comes after this. */
    public static void refuseIfAbandoned() {
        DeepThread thread = DeepThread.current();
        if (thread != null && thread.isAbandoned()) {
            throw new CancellationException("abandoned");
        }
    }

    /** Throws {@link CancellationException} if the time is up. Every long loop comes here. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
