package org.taucheck.internal.exact.series;

import com.google.common.math.DoubleMath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Computes series order by order, and gives up if the work on the lower orders shows that it would pass a limit. */
final class SeriesForecast {
    /** A forecast starts from this much work. */
    private static final double LEAST_EVIDENCE = 2e6;

    private record Task(List<Laurent> wanted, long order) {}

    private final LaurentRing ring;
    /** A second attempt would find the lower orders done, and so would have no evidence. */
    private final Map<Task, Double> givenUp = new HashMap<>();

    SeriesForecast(LaurentRing ring) {
        this.ring = ring;
    }

    /** Computes some series up to an order; or returns the work that this would take, if that is above the limit. */
    OptionalDouble computeUpTo(List<Laurent> wanted, long order, long limit) {
        Task task = new Task(wanted, order);
        long first = wanted.stream().mapToLong(Laurent::firstUnknown).min().orElse(order);
        long count =
                Math.min(order, wanted.stream().mapToLong(one -> one.end).max().orElse(order)) - first + 1;
        double started = ring.work();
        double halfway = 0;
        Double expected = givenUp.get(task);
        for (long done = 1; done <= count && (expected == null || expected <= limit); done++) {
            for (Laurent one : wanted) {
                one.at(first + done - 1);
            }
            if (Long.bitCount(done) == 1) {
                double work = ring.work() - started;
                if (work > Math.min(LEAST_EVIDENCE, (double) limit) && halfway > 0) {
                    expected = work * Math.pow(work / halfway, DoubleMath.log2((double) count / (double) done));
                }
                halfway = work;
            }
        }
        if (expected == null || expected <= limit) {
            return OptionalDouble.empty();
        }
        givenUp.put(task, expected);
        return OptionalDouble.of(expected);
    }
}
