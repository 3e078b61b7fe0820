package org.taucheck.lattice.internal.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled clause. Its arguments lie in the first slots of the frame. */
public final class CompiledClause {
    private final Pattern[] patterns;
    private final @Nullable Condition guard;
    final Node body;
    final int frameSize;

    /** Whether it is known to give opposite values on the two orders of its labels. */
    final boolean skew;

    public CompiledClause(List<Pattern> patterns, @Nullable Condition guard, Node body, int frameSize, boolean skew) {
        this.patterns = patterns.toArray(new Pattern[0]);
        this.guard = guard;
        this.body = body;
        this.frameSize = frameSize;
        this.skew = skew;
    }

    boolean applies(Workspace s, long[] frame) {
        for (Pattern pattern : patterns) {
            if (!pattern.matches(s, frame)) {
                return false;
            }
        }
        return guard == null || guard.test(s, frame);
    }
}
