package org.taucheck.lattice.internal.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.Site;

class DeadlineTest {
    private static final Duration AGES = Duration.ofDays(1);

    private static void workForEver() {
        while (true) {
            LockSupport.park();
            Deadline.check();
        }
    }

    @Test
    void saysWhetherTheWorkFinishedAndLeavesNoneRunning() {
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
    void stopsAnEvaluation() {
        Expr endless = Expr.sum(1, 1_000_000, i -> Expr.sum(1, 1_000_000, j -> Expr.generic("a", i, j)));
        assertThat(Deadline.run(
                        Duration.ofMillis(30),
                        () -> endless.over(new SeededData(1, 0, 0).draw()).at(Site.of(0))))
                .isFalse();
    }

    @Test
    void passesOnAFailure() {
        InputException fault = new InputException("a fault");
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
