package org.taucheck.notation.internal.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives every value a {@code long}, so that variables and memo keys need no boxing. An integer below 2^62 in size is
 * its own code; any other value gets the next free code above that when it is first seen.
 */
final class Codes {
    private static final long FIRST = 1L << 62;

    private final @Nullable Codes parent;
    private final long start;
    private final Map<Object, Long> codes = new HashMap<>();
    private final List<Object> values = new ArrayList<>();

    /** Extends a table that will not change again, and so may be shared between threads. */
    Codes(@Nullable Codes parent) {
        this.parent = parent;
        this.start = parent == null ? FIRST : parent.start + parent.values.size();
    }

    /** Whether an integer is its own code. */
    static boolean fits(long integer) {
        return integer < FIRST && integer > -FIRST;
    }

    /** Whether a code is the integer it stands for. */
    static boolean isSmall(long code) {
        return code < FIRST;
    }

    long of(Object value) {
        if (value instanceof Plain.Int small) {
            return small.value;
        }
        for (Codes table = this; table != null; table = table.parent) {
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

    /** Returns what a code stands for, which may be a {@link Deferred}. */
    Object value(long code) {
        if (isSmall(code)) {
            return new Plain.Int(code);
        }
        return code < start && parent != null ? parent.value(code) : values.get((int) (code - start));
    }

    /** Whether a code stands for something that depends on the ring, so that equal codes prove nothing. */
    boolean isGeneric(long code) {
        return !isSmall(code) && Plain.isGeneric(value(code));
    }

    String show(long code) {
        return Plain.show(value(code));
    }
}
