package org.taucheck.proofs.internal.forms;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** An integer variable with its range. Each is distinct from every other, so nothing is ever captured. */
public final class Counter extends FormAtom {
    private static final AtomicLong SERIAL = new AtomicLong(1_000_000_000_000L);

    /** The position, from 0, of the first label of a matrix element. */
    public static final Counter ROW = natural();

    /** The position of the second label. */
    public static final Counter COLUMN = natural();

    private final boolean ofTheSite;
    private final boolean natural;
    private final @Nullable AffineIndex limit;

    private Counter(boolean ofTheSite, boolean natural, @Nullable AffineIndex limit) {
        super("#" + SERIAL.incrementAndGet() + ";");
        this.ofTheSite = ofTheSite;
        this.natural = natural;
        this.limit = limit;
    }

    /** Returns a parameter of a claim's region, which runs from 0 up. */
    public static Counter ofTheSite() {
        return new Counter(true, true, null);
    }

    /** Returns one that runs from 0 up. */
    public static Counter natural() {
        return new Counter(false, true, null);
    }

    /** Returns one that runs over all the integers. */
    public static Counter integer() {
        return new Counter(false, false, null);
    }

    /** Returns one that runs from 0 to {@code limit - 1}. */
    public static Counter below(AffineIndex limit) {
        return new Counter(false, true, limit);
    }

    public boolean isOfTheSite() {
        return ofTheSite;
    }

    public boolean isNatural() {
        return natural;
    }

    /** Whether it runs over all the integers from 0 up. */
    public boolean isUnbounded() {
        return natural && limit == null;
    }

    @Nullable
    AffineIndex limit() {
        return limit;
    }

    public AffineIndex index() {
        return new AffineIndex(new TreeMap<>(Map.of(this, 1L)), 0);
    }

    @Override
    public Set<Counter> counters() {
        return Set.of(this);
    }

    @Override
    Value rewritten(Rewrite rewrite) {
        return rewrite.in(index()).value();
    }
}
