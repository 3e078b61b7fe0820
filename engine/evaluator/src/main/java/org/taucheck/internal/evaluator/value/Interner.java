package org.taucheck.internal.evaluator.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives every value a {@code long}, so that variables and memo keys need no boxing. An integer below 2^62 in size is
 * its own code; any other value gets the next free code above that when it is first seen.
 */
public final class Interner {
    private static final long FIRST = 1L << 62;

    private final @Nullable Interner parent;
    private final long start;
    private final Map<Object, Long> codes = new HashMap<>();
    private final List<Object> values = new ArrayList<>();

    /** Extends a table that will not change again, and so may be shared between threads. */
    public Interner(@Nullable Interner parent) {
        this.parent = parent;
        this.start = parent == null ? FIRST : parent.start + parent.values.size();
    }

    /** Whether an integer is its own code. */
    public static boolean fits(long integer) {
        return integer < FIRST && integer > -FIRST;
    }

    /** Whether a code is the integer it stands for. */
    public static boolean isSmall(long code) {
        return code < FIRST;
    }

    public long of(Object value) {
        if (value instanceof ExactValue.Int small) {
            return small.value;
        }
        for (Interner table = this; table != null; table = table.parent) {
            Long code = table.codes.get(value);
            if (code != null) {
                return code;
            }
        }
        long code = start + values.size();
        values.add(value);
        codes.put(value, code);
        return code;
    }

    /** Returns what a code stands for. */
    public Object value(long code) {
        if (isSmall(code)) {
            return new ExactValue.Int(code);
        }
        return code < start && parent != null ? parent.value(code) : values.get((int) (code - start));
    }

    /** Whether a code stands for something that depends on the ring, so that equal codes prove nothing. */
    public boolean isGeneric(long code) {
        return !isSmall(code) && ExactValue.isGeneric(value(code));
    }

    public String show(long code) {
        return ExactValue.show(value(code));
    }
}
