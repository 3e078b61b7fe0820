package org.taucheck.notation.internal.eval;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled clause. Its arguments lie in the first slots of the frame. */
final class Clause {
    private final Pattern[] patterns;
    private final @Nullable Condition condition;
    final Node body;
    final Place place;
    final int frameSize;

    /** Whether it is known to give opposite values on the two orders of its labels. */
    final boolean skew;

    Clause(List<Pattern> patterns, @Nullable Condition condition, Node body, Place place, int frameSize, boolean skew) {
        this.skew = skew;
        this.patterns = patterns.toArray(new Pattern[0]);
        this.condition = condition;
        this.body = body;
        this.place = place;
        this.frameSize = frameSize;
    }

    boolean applies(Workspace s, long[] frame) {
        for (Pattern pattern : patterns) {
            if (!pattern.matches(s, frame)) {
                return false;
            }
        }
        return condition == null || condition.test(s, frame);
    }
}
