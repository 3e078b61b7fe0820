package org.taucheck.internal.algebra.minors;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.algebra.work.Workers;

/** Where a kernel accounts for its work, and on which threads it may run. */
public interface Effort {
    /** No budget and one thread. The work stops if the thread is interrupted. */
    Effort UNLIMITED = new Effort() {};

    /** Returns the effort that is charged to a draw. */
    static Effort of(DrawnData<?> draw) {
        return new Effort() {
            @Override
            public void spend(long steps) {
                draw.spend(steps);
            }
        };
    }

    /** Returns an effort with no budget that runs its tasks on the workers, and reports the share that is done. */
    static Effort parallel(Workers workers, DoubleConsumer progress) {
        return new Effort() {
            @Override
            public <T> List<T> map(int count, IntFunction<T> task) {
                int[] done = {0};
                return workers.map(count, index -> {
                    T result = task.apply(index);
                    synchronized (done) {
                        done[0]++;
                        progress.accept((double) done[0] / count);
                    }
                    return result;
                });
            }
        };
    }

    /** Counts steps as {@link DrawnData#spend} does, and throws to stop the work. */
    default void spend(long steps) {
        Deadline.check();
    }

    /** Returns the results of independent tasks, in order. */
    default <T> List<T> map(int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            results.add(task.apply(index));
        }
        return results;
    }
}
