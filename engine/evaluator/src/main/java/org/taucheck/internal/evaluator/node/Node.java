package org.taucheck.internal.evaluator.node;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.strips.ConsecutiveItems;
import org.taucheck.internal.evaluator.strips.Lanes;
import org.taucheck.internal.evaluator.strips.Slopes;
import org.taucheck.internal.evaluator.strips.Strip;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.Interner;
import org.taucheck.internal.evaluator.value.ValueList;

/** A compiled term. A variable is a slot of the frame, which holds the codes of an {@link Interner}. */
public abstract class Node {
    /** The term that this was compiled from. */
    public final Location place;

    /** How that term changes with its variables. */
    public final Slopes slopes;

    /** For a variable plus an integer, as nearly every index is: its slot and that integer. Otherwise the slot is -1. */
    private final int indexSlot;

    private final long indexOffset;

    protected Node(Location place) {
        this(place, -1, 0);
    }

    /** For a node that is another one plus an integer, wherever that other one is an integer. */
    protected Node(Location place, Node base, @Nullable Long offset) {
        this(
                place,
                offset == null || !Interner.fits(base.indexOffset + offset) ? -1 : base.indexSlot,
                offset == null ? 0 : base.indexOffset + offset);
    }

    protected Node(Location place, int indexSlot, long indexOffset) {
        this.place = place;
        this.slopes = new Slopes(place);
        this.indexSlot = indexSlot;
        this.indexOffset = indexOffset;
    }

    /** As {@link #code}, but with no virtual call for a plain index. */
    public final long quickCode(Workspace s, long[] frame) {
        if (indexSlot >= 0) {
            long base = frame[indexSlot];
            if (Interner.isSmall(base) && Interner.fits(base + indexOffset)) {
                return base + indexOffset;
            }
        }
        return code(s, frame);
    }

    /** Returns the integer that this node always gives, if it is a small one. */
    public @Nullable Long smallConstant() {
        return null;
    }

    /** Returns an {@link ExactValue} or an element of the workspace's ring. */
    public abstract Object eval(Workspace s, long[] frame);

    /** Returns the values in some lanes: a {@link Strip}, or what {@link #eval} gives if it is the same in all. */
    public final Object along(Workspace s, long[] frame, Lanes lanes) {
        return slopes.reads(lanes.slot()) ? varying(s, frame, lanes) : eval(s, frame);
    }

    /** As {@link #along}, for a term that reads the variable. A node overrides this only to be faster. */
    protected Object varying(Workspace s, long[] frame, Lanes lanes) {
        return lanes.each(s, frame, lane -> eval(s, lane));
    }

    /** Returns the value's code. Index arithmetic overrides this, and allocates nothing. */
    public long code(Workspace s, long[] frame) {
        return s.interner.of(eval(s, frame));
    }

    /** Returns the code of an item of the list that this node has just given. */
    public long itemCode(Workspace s, long[] frame, ValueList items, long index) {
        return items.code(s.interner, index);
    }

    /** Returns the value as an element of the ring. */
    public final Object element(Workspace s, long[] frame) {
        return place.element(s, frame, eval(s, frame));
    }

    /** Returns the value as an integer; see {@link Location#integer}. */
    public final BigInteger integer(Workspace s, long[] frame, String role) {
        return place.integer(s, frame, eval(s, frame), role);
    }

    /** Returns the value as a list. */
    public final ValueList list(Workspace s, long[] frame) {
        return place.list(s, frame, eval(s, frame));
    }

    /** Writes the codes of some nodes at the start of an array. */
    public static long[] codes(Node[] nodes, Workspace s, long[] frame, int length) {
        long[] codes = new long[length];
        for (int i = 0; i < nodes.length; i++) {
            codes[i] = nodes[i].quickCode(s, frame);
        }
        return codes;
    }

    /** Returns the lanes of a call, if just one of its arguments varies, and keeps step with some lanes; or else null. */
    protected static @Nullable Lanes lanesInCall(Node[] arguments, Workspace s, long[] codes, Lanes lanes) {
        int varying = -1;
        for (int i = 0; i < arguments.length; i++) {
            long slope = arguments[i].slopes.in(lanes.slot());
            if (slope != 0 && (slope != 1 || varying >= 0)) {
                return null;
            }
            varying = slope == 0 ? varying : i;
        }
        ConsecutiveItems argument =
                varying < 0 ? null : ConsecutiveItems.from(s.interner, codes[varying], lanes.count());
        return argument == null ? null : new Lanes(varying, argument);
    }
}
