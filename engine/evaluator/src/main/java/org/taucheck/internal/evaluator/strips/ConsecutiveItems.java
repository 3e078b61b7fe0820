package org.taucheck.internal.evaluator.strips;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.Interner;

/**
 * Consecutive integers, or labels of one name with consecutive indices.
 *
 * @param label the labels' name, or null for integers
 * @param first the first integer or index
 * @param count how many there are
 */
public record ConsecutiveItems(@Nullable String label, long first, int count) {
    /** Keeps every item its own code, and all arithmetic on items far from overflow. */
    private static final long LIMIT = 1L << 40;

    /** Returns the progression that starts at a code, or null if nothing follows that value. */
    public static @Nullable ConsecutiveItems from(Interner interner, long code, int count) {
        if (Interner.isSmall(code)) {
            return isModest(code) ? new ConsecutiveItems(null, code, count) : null;
        }
        return interner.value(code) instanceof ExactValue.Label label
                        && label.indices.length == 1
                        && isModest(label.indices[0])
                ? new ConsecutiveItems(label.name, label.indices[0], count)
                : null;
    }

    private static boolean isModest(long integer) {
        return integer < LIMIT && integer > -LIMIT;
    }

    /** Returns the integer or index after the last. */
    public long end() {
        return first + count;
    }

    /** Returns the items with the integers or indices in [from, to), whether or not this has them. */
    public ConsecutiveItems between(long from, long to) {
        return new ConsecutiveItems(label, from, (int) (to - from));
    }

    /** Returns the code of the item with some integer or index. */
    public long code(Interner interner, long index) {
        return label == null ? index : interner.of(new ExactValue.Label(label, index));
    }

    /** Whether both are of integers, or of labels of one name. */
    public boolean isLike(ConsecutiveItems other) {
        return Objects.equals(label, other.label);
    }
}
