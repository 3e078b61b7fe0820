package org.taucheck.proofs.internal.scheduling;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.analysis.Proof;
import org.taucheck.analysis.Prover;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.verification.Claim;

/** Divides one span of time among several tasks, so that a hard one does not starve the rest. */
public final class FairShares {
    /** The first round, which only clears the easy tasks away, gets this part of the time. */
    private static final int FIRST_ROUND = 4;

    private FairShares() {}

    /**
     * Returns the last result of each task. After a short first round, those that ran out of time start again with equal
     * shares of what is left, for as long as a share is twice what they had.
     */
    public static <T, R> List<R> of(
            List<? extends T> tasks, Duration time, BiFunction<T, Duration, R> attempt, Predicate<R> ranOutOfTime) {
        Deadline end = Deadline.after(time);
        List<Duration> had = new ArrayList<>(Collections.nCopies(
                tasks.size(), time.dividedBy(tasks.size() > 1 ? (long) FIRST_ROUND * tasks.size() : 1)));
        List<R> results = new ArrayList<>();
        for (int i = 0; i < tasks.size(); i++) {
            results.add(attempt.apply(tasks.get(i), had.get(i)));
        }
        for (boolean tried = true; tried; ) {
            tried = false;
            int[] waiting = IntStream.range(0, tasks.size())
                    .filter(i -> ranOutOfTime.test(results.get(i)))
                    .toArray();
            for (int place = 0; place < waiting.length; place++) {
                int task = waiting[place];
                Duration share = end.left().dividedBy(waiting.length - place);
                if (share.dividedBy(2).compareTo(had.get(task)) > 0) {
                    had.set(task, share);
                    results.set(task, attempt.apply(tasks.get(task), share));
                    tried = true;
                }
            }
        }
        return results;
    }

    /**
     * As {@link #of}, but a task that throws is handed to {@code refused}, and has no result. A cancellation still ends
     * them all.
     */
    public static <T, R> List<R> sparing(
            List<? extends T> tasks,
            Duration time,
            BiFunction<T, Duration, R> attempt,
            Predicate<R> ranOutOfTime,
            BiConsumer<T, Throwable> refused) {
        return FairShares.<T, Optional<R>>of(
                        tasks,
                        time,
                        (task, share) -> tried(() -> attempt.apply(task, share), fault -> refused.accept(task, fault)),
                        result -> result.filter(ranOutOfTime).isPresent())
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    /** Returns the result of some work, or hands on what it throws, unless that is a cancellation. */
    public static <R> Optional<R> tried(Supplier<R> work, Consumer<Throwable> refused) {
        try {
            return Optional.of(work.get());
        } catch (CancellationException stop) {
            throw stop;
        } catch (RuntimeException | VirtualMachineError fault) {
            refused.accept(fault);
            return Optional.empty();
        }
    }

    /**
     * Proves claims at their listed sites. They first work together, which lets them share expansions, and those that
     * are then out of time get their shares. If one has an error, each works alone.
     *
     * @param refused takes each claim that has an error, and so no proof
     */
    public static List<Proof> atListedSites(
            List<? extends Claim> claims,
            Duration time,
            Function<Duration, Prover> prover,
            BiConsumer<Claim, Throwable> refused) {
        Deadline end = Deadline.after(time);
        Map<Claim, Proof> best = new HashMap<>();
        if (claims.size() > 1) {
            tried(() -> prover.apply(time.dividedBy(FIRST_ROUND)).proveAll(claims), fault -> {})
                    .ifPresent(together -> together.forEach(proof -> best.put(proof.claim(), proof)));
        }
        FairShares.<Claim, Proof>sparing(
                claims.stream()
                        .filter(claim -> !best.containsKey(claim) || stoppedByTime(best.get(claim)))
                        .toList(),
                end.left(),
                (claim, share) -> best.merge(claim, prover.apply(share).prove(claim), FairShares::further),
                FairShares::stoppedByTime,
                (claim, fault) -> {
                    best.remove(claim);
                    refused.accept(claim, fault);
                });
        return claims.stream()
                .flatMap(claim -> Stream.ofNullable(best.get(claim)))
                .toList();
    }

    private static Proof further(Proof earlier, Proof later) {
        return stoppedByTime(later)
                        && later.provedSites().cardinality()
                                < earlier.provedSites().cardinality()
                ? earlier
                : later;
    }

    /** Whether more time might finish a proof. */
    public static boolean stoppedByTime(Proof proof) {
        return Limit.thatStopped(proof).equals(Optional.of(Limit.TIME));
    }
}
