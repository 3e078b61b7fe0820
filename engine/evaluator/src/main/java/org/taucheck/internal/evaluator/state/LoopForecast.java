package org.taucheck.internal.evaluator.state;

import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Limit;

/**
 * Refuses a loop that plainly cannot finish. Once a loop has run for a while, the cost of its latest turns is taken for
 * that of the turns still to come, in it and in the loops written around it. It goes by steps, and so is the same on
 * every machine.
 */
public final class LoopForecast {
    /** Before this many steps the first turns, which fill the memos, say too little. */
    private static final long LEAST_EVIDENCE = 10_000_000;

    private final Workspace s;
    private final long[] frame;
    private final @Nullable LoopForecast outer;
    private final long started;
    private final boolean guarded;
    private long turnsLeft;
    private long turnStarted;
    private long lastTurn;

    /** Starts a loop of so many turns. If it is guarded, what is inside it may run in only a few of them. */
    public LoopForecast(Workspace s, long[] frame, long turns, boolean guarded) {
        this.s = s;
        this.frame = frame;
        this.outer = s.evaluation.innermostLoop;
        this.guarded = guarded;
        this.turnsLeft = turns;
        this.started = s.evaluation.draw.steps();
        this.turnStarted = started;
        s.evaluation.innermostLoop = this;
    }

    /** Notes the end of a turn. */
    public void turned(Location place) {
        long now = s.evaluation.draw.steps();
        long cost = Math.min(lastTurn, now - turnStarted);
        lastTurn = now - turnStarted;
        turnStarted = now;
        turnsLeft--;
        long limit = s.evaluation.limits.loopSteps();
        if (now - started > Math.min(LEAST_EVIDENCE, limit)) {
            double expected = ((double) (now - started) + (double) cost * (double) turnsLeft) * repeats();
            if (cost > 0 && turnsLeft > 0 && expected > (double) limit) {
                throw place.limit(s, frame, "these loops would take " + steps(expected, limit), Limit.LOOP_STEPS);
            }
        }
    }

    /** Words a forecast that is above the limit. */
    public static String steps(double expected, long limit) {
        return "about 10^" + Math.round(Math.log10(expected)) + " steps, above the limit of " + limit;
    }

    /** A loop in another frame may not come here again, since calls are memoised. */
    private double repeats() {
        return outer == null || outer.frame != frame || outer.guarded ? 1 : (double) outer.turnsLeft * outer.repeats();
    }

    /** Notes the end of the loop, however it came. */
    public void close() {
        s.evaluation.innermostLoop = outer;
    }
}
