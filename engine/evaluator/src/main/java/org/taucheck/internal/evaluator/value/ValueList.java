package org.taucheck.internal.evaluator.value;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A list. A range is not written out, so its length costs nothing until its items are used. */
public final class ValueList extends ExactValue {
    private static final int MOST_SHOWN = 1000;

    private final Object @Nullable [] values;
    private final long first;
    private final long step;
    private final long size;

    public ValueList(List<Object> values) {
        this.values = values.toArray();
        this.first = 0;
        this.step = 0;
        this.size = values.size();
    }

    /** A range, all of whose items must be their own codes. */
    public ValueList(long first, long step, long size) {
        this.values = null;
        this.first = first;
        this.step = step;
        this.size = size;
    }

    public long size() {
        return size;
    }

    public Object get(long index) {
        return values == null ? new Int(first + index * step) : values[(int) index];
    }

    /** Returns the code of an item. */
    public long code(Interner interner, long index) {
        return values == null ? first + index * step : interner.of(values[(int) index]);
    }

    /** If this is a range, writes the codes of its items into an array from some place on. Returns whether it is. */
    public boolean writeRange(long[] codes, int from) {
        for (int i = 0; values == null && i < size; i++) {
            codes[from + i] = first + i * step;
        }
        return values == null;
    }

    public boolean contains(Object value) {
        if (values != null) {
            return Arrays.asList(values).contains(value);
        }
        if (!(value instanceof Int small)) {
            return false;
        }
        long distance = small.value - first;
        return distance % step == 0 && distance / step >= 0 && distance / step < size;
    }

    public boolean holdsGeneric() {
        for (int i = 0; values != null && i < values.length; i++) {
            if (isGeneric(values[i])) {
                return true;
            }
        }
        return false;
    }

    /** Writes every item, leaving the elements of the ring to the given writer. */
    public String write(Function<Object, String> element) {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (long i = 0; i < size; i++) {
            Object item = get(i);
            text.add(
                    item instanceof ValueList items
                            ? items.write(element)
                            : item instanceof ExactValue ? item.toString() : element.apply(item));
        }
        return text.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof ValueList that) || size != that.size) {
            return false;
        }
        // Two ranges of one length agree if their first two items do.
        long compared = values == null && that.values == null ? Math.min(size, 2) : size;
        for (long i = 0; i < compared; i++) {
            if (!get(i).equals(that.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** Samples at most 128 items, evenly spread, so that a long range hashes quickly. */
    @Override
    public int hashCode() {
        int hash = Long.hashCode(size);
        for (long i = size - 1; i >= 0; i -= Math.max(1, size / 64)) {
            hash = (hash + get(i).hashCode()) * 0x9E3779B1;
        }
        return hash;
    }

    @Override
    public String toString() {
        return size > MOST_SHOWN ? "[" + show(get(0)) + ", ..., " + show(get(size - 1)) + "]" : write(ExactValue::show);
    }
}
