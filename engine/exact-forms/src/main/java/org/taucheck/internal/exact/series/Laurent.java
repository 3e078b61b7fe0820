package org.taucheck.internal.exact.series;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.circuit.Gate;

/** A Laurent series whose coefficients are gates. Each is computed when it is first asked for, so no precision is lost. */
public final class Laurent {
    /** In place of the last order, for a series that is no polynomial. */
    static final long ENDLESS = Long.MAX_VALUE / 4;

    private static final long HIGHEST = 1L << 40;

    /** Every coefficient below this order is zero; this one may be too. */
    public final long start;

    /** Every coefficient above this order is zero. */
    final long end;

    private final Gate zero;
    private final BiFunction<Laurent, Long, Gate> rule;
    private final List<Gate> known = new ArrayList<>();

    /** The rule is asked for the orders in turn, and may read the earlier ones. */
    Laurent(Gate zero, long start, long end, BiFunction<Laurent, Long, Gate> rule) {
        if (Math.abs(start) > HIGHEST) {
            throw Fault.limit("a series starts beyond the order 2^40");
        }
        this.zero = zero;
        this.start = start;
        this.end = end > HIGHEST ? ENDLESS : end;
        this.rule = rule;
    }

    /** Returns the lowest order that has not been computed. */
    long firstUnknown() {
        return start + known.size();
    }

    /** Returns a coefficient. */
    public Gate at(long order) {
        if (order < start || order > end) {
            return zero;
        }
        while (known.size() <= order - start) {
            Deadline.check();
            known.add(rule.apply(this, start + known.size()));
        }
        return known.get((int) (order - start));
    }
}
