package org.taucheck.internal.evaluator.matrices;

import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.strips.ConsecutiveItems;
import org.taucheck.internal.evaluator.strips.Lanes;
import org.taucheck.internal.evaluator.strips.Strip;

/** The entries that a rule gives, by labels that exceed its variables by some shifts. */
final class RuleEntries extends BulkEntries {
    private final EntryRule rule;
    private final long[] frame;
    private final long down;
    private final long across;

    /** Whether the labels ascend, and an entry below the diagonal is minus its mirror image. */
    private final boolean mirrored;

    /** For labels that are the variables' own values. */
    RuleEntries(EntryRule rule, Workspace s, long[] frame, int order, boolean mirrored) {
        this(rule, s, frame, order, mirrored, 0, 0);
    }

    RuleEntries(EntryRule rule, Workspace s, long[] frame, int order, boolean mirrored, long down, long across) {
        super(s, order);
        this.rule = rule;
        this.frame = frame;
        this.down = down;
        this.across = across;
        this.mirrored = mirrored;
    }

    @Override
    public Object at(long x, long y) {
        return mirrored && x > y ? s.ring.negate(at(y, x)) : rule.element(s, frame, x - down, y - across);
    }

    @Override
    @Nullable
    Object along(long label, boolean isRow, ConsecutiveItems others) {
        if (!mirrored) {
            return asWritten(label, isRow, others);
        }
        boolean after = label < others.first();
        if (others.label() != null || !(after || label >= others.end())) {
            return null;
        }
        Object above = asWritten(label, after, others);
        return after == isRow ? above : Strip.negate(s, frame, Strip.inRing(s, above), rule.entry().place);
    }

    private Object asWritten(long label, boolean isRow, ConsecutiveItems others) {
        long first = others.first() - (isRow ? across : down);
        Lanes lanes =
                new Lanes(isRow ? rule.columnSlot() : rule.rowSlot(), others.between(first, first + others.count()));
        frame[isRow ? rule.rowSlot() : rule.columnSlot()] = label - (isRow ? down : across);
        lanes.select(s, frame, 0);
        return rule.entry().along(s, frame, lanes);
    }
}
