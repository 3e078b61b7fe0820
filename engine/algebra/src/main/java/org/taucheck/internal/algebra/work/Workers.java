package org.taucheck.internal.algebra.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs work on a bounded number of threads with stacks deep enough for a user's recursion. Calls may nest. Results,
 * and the choice among failures, do not depend on the number of threads.
 */
public final class Workers {
    private final int threads;
    private final Semaphore spare;

    /** Uses at most {@code threads} threads at once. */
    public Workers(int threads) {
        this.threads = threads;
        spare = new Semaphore(threads - 1);
    }

    /** Returns workers for every core. */
    public static Workers allCores() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    /** Runs one task on a deep stack. Interrupting the caller interrupts the task. */
    public static <T> T deep(Supplier<T> task) {
        return Thread.currentThread() instanceof DeepThread
                ? task.get()
                : new Workers(1).map(1, index -> task.get()).get(0);
    }

    /** Returns {@code task(0), ..., task(count - 1)}, or throws what the earliest failing task threw. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        Batch<T> batch = new Batch<>(count, task);
        if (Thread.currentThread() instanceof DeepThread) {
            batch.lead();
        } else {
            join(List.of(DeepThread.running(batch::lead)));
        }
        return batch.results();
    }

    /** Runs every task, and at once hands on the index of each that fails, with what it threw. A cancellation ends all. */
    public void sparing(int count, IntConsumer task, BiConsumer<Integer, Throwable> failed) {
        List<Boolean> ended = map(count, index -> attempt(index, task, failed, threads == 1 || count == 1));
        for (int index = 0; index < count; index++) {
            int crowded = index;
            if (!ended.get(index)) {
                deep(() -> attempt(crowded, task, failed, true));
            }
        }
    }

    /** Returns false for a task that did not fit in memory beside others, and so may fit alone. */
    private static boolean attempt(int index, IntConsumer task, BiConsumer<Integer, Throwable> failed, boolean alone) {
        try {
            task.accept(index);
        } catch (CancellationException stop) {
            throw stop;
        } catch (RuntimeException | VirtualMachineError fault) {
            if (fault instanceof OutOfMemoryError && !alone) {
                return false;
            }
            failed.accept(index, fault);
        }
        return true;
    }

    private static void join(List<Thread> threads) {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    threads.forEach(Thread::interrupt);
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    static void rethrow(@Nullable Throwable failure) {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        } else if (failure instanceof Error error) {
            throw error;
        }
    }

    private final class Batch<T> {
        private final int count;
        private final IntFunction<T> task;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicReferenceArray<T> results;
        private final AtomicReferenceArray<@Nullable Throwable> failures;
        private volatile boolean failed;

        Batch(int count, IntFunction<T> task) {
            this.count = count;
            this.task = task;
            results = new AtomicReferenceArray<>(count);
            failures = new AtomicReferenceArray<>(count);
        }

        void lead() {
            List<Thread> helpers = new ArrayList<>();
            do {
                while (next.get() < count - 1 && helpers.size() < count - 1 && spare.tryAcquire()) {
                    helpers.add(DeepThread.running(this::help));
                }
            } while (runNext());
            if (!helpers.isEmpty()) {
                // While this thread waits, the others may use its core for work of their own.
                spare.release();
                join(helpers);
                spare.acquireUninterruptibly();
                finishAlone();
            }
        }

        private void help() {
            try {
                boolean more = true;
                while (more) {
                    more = runNext();
                }
            } finally {
                spare.release();
            }
        }

        private boolean runNext() {
            if (failed) {
                return false;
            }
            int index = next.getAndIncrement();
            if (index < count) {
                run(index);
            }
            return index < count;
        }

        private void run(int index) {
            try {
                Deadline.check();
                results.set(index, task.apply(index));
                failures.set(index, null);
            } catch (RuntimeException | Error e) {
                failures.set(index, e);
                failed = true;
            }
        }

        /** Tasks that did not fit in memory side by side may fit one at a time. */
        private void finishAlone() {
            for (int index = 0; index < count; index++) {
                if (failures.get(index) instanceof OutOfMemoryError || index >= next.get()) {
                    run(index);
                }
                if (failures.get(index) != null) {
                    return;
                }
            }
        }

        List<T> results() {
            List<T> all = new ArrayList<>(count);
            for (int index = 0; index < count; index++) {
                rethrow(failures.get(index));
                all.add(results.get(index));
            }
            return all;
        }
    }
}
