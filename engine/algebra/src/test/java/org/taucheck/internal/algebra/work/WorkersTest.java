package org.taucheck.internal.algebra.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.internal.algebra.faults.Fault;

class WorkersTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void nestedWorkKeepsItsOrderAndItsNumberOfThreads(int threads) {
        Workers workers = new Workers(threads);
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        List<List<Integer>> table = workers.map(
                6,
                i -> workers.map(5, j -> {
                    most.accumulateAndGet(running.incrementAndGet(), Math::max);
                    int value = BigInteger.valueOf(7).pow(20_000).signum() * (10 * i + j);
                    running.decrementAndGet();
                    return value;
                }));
        assertThat(table.get(4)).containsExactly(40, 41, 42, 43, 44);
        assertThat(most.get()).isBetween(1, threads);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void theEarliestFailureIsTheOneThrown(int threads) {
        assertThatThrownBy(() -> new Workers(threads).map(50, i -> {
                    if (i >= 17) {
                        throw Fault.of("task " + i);
                    }
                    return i;
                }))
                .hasMessage("task 17");
    }

    @Test
    void aTaskThatRanOutOfMemoryBesideOthersRunsAgainAlone() {
        AtomicInteger attempts = new AtomicInteger();
        List<Integer> values = new Workers(2).map(40, i -> {
            if (i == 1 && attempts.incrementAndGet() == 1) {
                throw new OutOfMemoryError();
            }
            return i;
        });
        assertThat(values).isEqualTo(IntStream.range(0, 40).boxed().toList());
    }

    @Test
    void aTaskThatNeverFitsStillFails() {
        assertThatThrownBy(() -> new Workers(2).map(2, i -> {
                    throw new OutOfMemoryError();
                }))
                .isInstanceOf(OutOfMemoryError.class);
    }

    @Test
    void theStackHoldsHalfAMillionCalls() {
        assertThat(Workers.deep(() -> depth(500_000))).isEqualTo(500_000);
    }

    private static int depth(int n) {
        return n == 0 ? 0 : 1 + depth(n - 1);
    }

    @Test
    void aFailureSparesTheOtherTasksAndALackOfMemoryIsTriedAgain() {
        Set<Integer> begun = ConcurrentHashMap.newKeySet();
        Map<Integer, Throwable> failures = new ConcurrentHashMap<>();
        new Workers(2)
                .sparing(
                        5,
                        index -> {
                            boolean first = begun.add(index);
                            if (index == 0) {
                                throw new IllegalStateException();
                            } else if (index == 1 || (index == 2 && first)) {
                                throw new OutOfMemoryError();
                            }
                        },
                        failures::put);
        assertThat(begun).hasSize(5);
        assertThat(failures).containsOnlyKeys(0, 1);
        assertThatThrownBy(() -> new Workers(2)
                        .sparing(
                                2,
                                index -> {
                                    throw new CancellationException();
                                },
                                failures::put))
                .isInstanceOf(CancellationException.class);
    }
}
