package org.taucheck.verification;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;

/** Turns the sites done for several claims into one fraction, in which each claim weighs the same. */
final class ProgressShares {
    private static final int TICKS = 1000;

    private final long total;
    private final DoubleConsumer listener;
    private final AtomicLong done = new AtomicLong();

    ProgressShares(int claims, DoubleConsumer listener) {
        this.total = (long) claims * TICKS;
        this.listener = listener;
    }

    Share next() {
        return new Share();
    }

    /** One claim's part. Running it counts a site. */
    final class Share implements Runnable {
        private long expected = 1;
        private long sites;
        private long ticks;

        synchronized void expect(long siteEvaluations) {
            expected = Math.max(1, siteEvaluations);
        }

        @Override
        public synchronized void run() {
            moveTo(Math.min(TICKS - 1, ++sites * TICKS / expected));
        }

        synchronized void finish() {
            moveTo(TICKS);
        }

        private void moveTo(long target) {
            if (target > ticks) {
                listener.accept((double) done.addAndGet(target - ticks) / (double) total);
                ticks = target;
            }
        }
    }
}
