package org.taucheck.pfaffian;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sequence of Pfaffian labels: the integers, or an indexed label such as star(j). */
public final class Series {
    /** The labels ..., 0, 1, 2, ... */
    public static final Series INTEGERS = new Series("", true);

    private final String name;
    private final boolean indexed;

    Series(String name, boolean indexed) {
        this.name = name;
        this.indexed = indexed;
    }

    /** Returns the labels name(j), for all integers j. */
    public static Series named(String name) {
        return new Series(name, true);
    }

    /** Returns one label. */
    public Label at(int index) {
        return new Label(this, index);
    }

    /** Returns the labels from {@code first} to {@code last}, both included; none if {@code last < first}. */
    public List<Label> range(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(this::at).toList();
    }

    /** Writes the label whose index reads as given. */
    String describe(String index) {
        return !indexed ? name : name.isEmpty() ? index : name + "(" + index + ")";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series series && indexed == series.indexed && name.equals(series.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return describe("i");
    }
}
