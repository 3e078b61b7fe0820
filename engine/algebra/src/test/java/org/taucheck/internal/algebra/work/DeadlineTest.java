package org.taucheck.internal.algebra.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.Fault;

class DeadlineTest {
    private static final Duration AGES = Duration.ofDays(1);

    private static void workForEver() {
        while (true) {
            LockSupport.park();
            Deadline.check();
        }
    }

    @Test
    void saysWhetherTheWorkFinishedAndStopsIt() {
        List<String> events = new ArrayList<>();
        assertThat(Deadline.run(AGES, () -> events.add("finished"))).isTrue();
        assertThat(Deadline.run(Duration.ZERO, () -> {
                    try {
                        workForEver();
                    } finally {
                        events.add("stopped");
                    }
                }))
                .isFalse();
        assertThat(events).containsExactly("finished", "stopped");
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void reachesEveryThreadOfTheWork() throws InterruptedException {
        CountDownLatch begun = new CountDownLatch(4);
        CountDownLatch stopped = new CountDownLatch(4);
        Workers workers = new Workers(4);
        Thread caller = new Thread(() -> assertThatThrownBy(() -> Deadline.run(
                AGES,
                () -> workers.map(
                        2,
                        i -> workers.map(2, j -> {
                            begun.countDown();
                            try {
                                workForEver();
                            } finally {
                                // Each waits for the others, as threads do that share a lock.
                                stopped.countDown();
                                Uninterruptibles.awaitUninterruptibly(stopped);
                            }
                            return j;
                        })))));
        caller.start();
        begun.await();
        caller.interrupt();
        assertThat(stopped.await(2, TimeUnit.MINUTES)).isTrue();
    }

    @Test
    void abandonsWorkThatNeverLooksAndRefusesItsOutput() throws Exception {
        CountDownLatch released = new CountDownLatch(1);
        CompletableFuture<Throwable> refusal = new CompletableFuture<>();
        assertThat(Deadline.run(Duration.ofMillis(10), () -> {
                    Uninterruptibles.awaitUninterruptibly(released);
                    Thread.interrupted();
                    refusal.complete(catchThrowable(Deadline::refuseIfAbandoned));
                }))
                .isFalse();
        released.countDown();
        assertThat(refusal.get()).isInstanceOf(CancellationException.class);
        assertThat(Deadline.run(AGES, Deadline::refuseIfAbandoned)).isTrue();
    }

    @Test
    void aSwallowedInterruptStillCancels() throws Exception {
        CompletableFuture<Throwable> cancelled = new CompletableFuture<>();
        Deadline.run(Duration.ofMillis(10), () -> {
            assertThatThrownBy(() -> Thread.sleep(AGES.toMillis())).isInstanceOf(InterruptedException.class);
            cancelled.complete(catchThrowable(Deadline::check));
        });
        assertThat(cancelled.get()).isInstanceOf(CancellationException.class);
    }

    @Test
    void theTimeLeftIsThatOfTheNearestDeadline() {
        List<Duration> left = new ArrayList<>();
        Deadline.run(
                AGES,
                () -> Deadline.run(
                        AGES.multipliedBy(9),
                        () -> left.add(Workers.deep(() -> Deadline.current().left()))));
        assertThat(left.get(0)).isBetween(AGES.dividedBy(2), AGES);
        assertThat(Deadline.current().left()).isGreaterThan(AGES.multipliedBy(9));
    }

    @Test
    void aSpanMayBeOfAnyLength() {
        Duration forever = ChronoUnit.FOREVER.getDuration();
        assertThat(Deadline.run(forever, () -> Deadline.run(forever, Deadline::check)))
                .isTrue();
        assertThat(Deadline.after(forever).left().multipliedBy(1000)).isGreaterThan(AGES);
        Duration never = Duration.ofSeconds(Long.MIN_VALUE);
        assertThat(Deadline.after(never).left()).isZero();
        assertThat(Deadline.run(never, DeadlineTest::workForEver)).isFalse();
    }

    @Test
    void passesOnAFailure() {
        Fault fault = Fault.of("a fault");
        assertThatThrownBy(() -> Deadline.run(AGES, () -> {
                    throw fault;
                }))
                .isSameAs(fault);
    }

    @Test
    void anInterruptedCallerCancelsTheWorkAndStaysInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Deadline.run(AGES, DeadlineTest::workForEver))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
