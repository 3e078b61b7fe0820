package org.taucheck.internal.algebra.work;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A thread with a stack deep enough for a user's recursion. An interrupt is final for it, and reaches every thread
 * that it has started or goes on to start.
 */
final class DeepThread extends Thread {
    /** Address space only: pages are used when a recursion reaches them. */
    private static final long STACK_BYTES = 4L << 30;

    private static final long LEAST_STACK_BYTES = 16L << 20;

    private final Runnable work;
    private final @Nullable DeepThread parent = current();
    private final Set<DeepThread> children = ConcurrentHashMap.newKeySet();
    private final Deadline deadline;
    private volatile boolean cancelled;
    private volatile boolean abandoned;

    private DeepThread(Runnable work, long stack, Deadline deadline) {
        super(null, null, "taucheck-worker", stack);
        this.work = work;
        this.deadline = deadline;
        setDaemon(true);
    }

    /** Returns the calling thread, if it is one of these. */
    static @Nullable DeepThread current() {
        return Thread.currentThread() instanceof DeepThread deep ? deep : null;
    }

    /** Starts work that has no limit on its time but the caller's. */
    static DeepThread running(Runnable work) {
        return running(work, Deadline.current());
    }

    /** Starts work that the caller will cancel at a deadline. */
    static DeepThread running(Runnable work, Deadline deadline) {
        for (long stack = STACK_BYTES; ; stack /= 4) {
            try {
                DeepThread thread = new DeepThread(work, stack, deadline);
                thread.start();
                return thread;
            } catch (OutOfMemoryError refused) {
                if (stack <= LEAST_STACK_BYTES) {
                    throw refused;
                }
            }
        }
    }

    @Override
    public void run() {
        if (parent == null) {
            work.run();
            return;
        }
        parent.children.add(this);
        try {
            if (parent.cancelled) {
                interrupt();
            }
            work.run();
        } finally {
            parent.children.remove(this);
        }
    }

    @Override
    public void interrupt() {
        cancelled = true;
        super.interrupt();
        children.forEach(DeepThread::interrupt);
    }

    /** A wait clears the usual flag, and so does a user's code that catches {@link InterruptedException}. */
    @Override
    public boolean isInterrupted() {
        return cancelled;
    }

    /** Notes that nobody waits for this thread, or for those that it has started. */
    void abandon() {
        abandoned = true;
    }

    boolean isAbandoned() {
        return abandoned || (parent != null && parent.isAbandoned());
    }

    Deadline deadline() {
        return deadline;
    }
}
