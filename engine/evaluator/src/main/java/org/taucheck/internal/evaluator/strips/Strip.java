package org.taucheck.internal.evaluator.strips;

import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.Row;
import org.taucheck.internal.evaluator.operations.BinaryOperation;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;

/** The values of a term in some {@link Lanes}. The static methods take plain values and strips alike. */
public abstract sealed class Strip permits ResidueStrip, ValueStrip {
    /** A fault in a strip is never reported: see {@link StripCache#attempt}. */
    public static final Location NOWHERE = Location.of(null);

    public static final long[] NO_FRAME = {};

    final Workspace s;

    Strip(Workspace s) {
        this.s = s;
    }

    /** Returns a strip whose lanes are yet to be set. */
    public static Strip blank(Workspace s, int length) {
        return s.comparesValues ? new ResidueStrip(s, length) : new ValueStrip(s, length);
    }

    /** Returns a value as a strip. */
    public static Strip of(Workspace s, Object value, int length) {
        if (value instanceof Strip strip) {
            return strip;
        }
        Strip strip = blank(s, length);
        strip.fill(value);
        return strip;
    }

    /** As {@link BinaryOperation#apply}, in each lane. An exponent must be a plain integer. */
    public static Object apply(Workspace s, long[] frame, BinaryOperation operation, Object a, Object b) {
        Strip either = a instanceof Strip strip ? strip : b instanceof Strip strip ? strip : null;
        return either == null ? operation.apply(s, frame, a, b) : either.combine(operation, a, b);
    }

    /** As {@link BinaryOperation#negate}, in each lane. */
    public static Object negate(Workspace s, long[] frame, Object value, Location place) {
        return value instanceof Strip strip ? strip.negated() : BinaryOperation.negate(s, frame, value, place);
    }

    /** Whether two values, of which at least one is a strip, agree in every lane. The ring must compare values. */
    public static boolean areEqual(Workspace s, Object a, Object b) {
        return ((ResidueStrip) apply(s, NO_FRAME, new BinaryOperation(BinaryOperation.Kind.MINUS, NOWHERE), a, b))
                .isZero();
    }

    /** As {@link Location#element}, in each lane. */
    public static Object inRing(Workspace s, Object value) {
        return value instanceof Strip strip ? strip.elements() : NOWHERE.element(s, NO_FRAME, value);
    }

    /** Returns a base to the powers {@code first}, {@code first + step}, ..., or null if this ring has no quick way. */
    public static @Nullable Strip powers(Workspace s, Object base, long first, long step, int length) {
        return s.comparesValues ? ResidueStrip.geometric(s, inRing(s, base), first, step, length) : null;
    }

    abstract int length();

    abstract void set(int lane, Object value);

    abstract void fill(Object value);

    /** Sets {@code count} lanes from {@code lane} on to those from {@code from} on of another strip. */
    public abstract void copy(int lane, Strip source, int from, int count);

    /** Returns the result of an operation, at least one of whose operands is a strip of this length. */
    abstract Strip combine(BinaryOperation operation, Object a, Object b);

    /** Returns the negative of each lane. */
    public abstract Strip negated();

    abstract Strip elements();

    /** Returns the lanes as elements of the ring, in a row that must not be changed. */
    public abstract Row<Object> row();
}
