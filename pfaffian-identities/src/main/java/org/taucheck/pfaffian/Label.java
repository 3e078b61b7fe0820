package org.taucheck.pfaffian;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row and column of a Pfaffian: an integer, a name such as d, or a member of a {@link Series}. */
public final class Label {
    private final Series series;
    private final int index;

    Label(Series series, int index) {
        this.series = series;
        this.index = index;
    }

    /** Returns an integer label. */
    public static Label of(int integer) {
        return Series.INTEGERS.at(integer);
    }

    /** Returns a label without an index. */
    public static Label named(String name) {
        return new Label(new Series(name, false), 0);
    }

    /** Returns some labels followed by a list of others. */
    public static List<Label> join(List<Label> first, List<Label> rest) {
        return Stream.concat(first.stream(), rest.stream()).toList();
    }

    Series series() {
        return series;
    }

    int index() {
        return index;
    }

    Label next() {
        return new Label(series, Math.incrementExact(index));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Label label && index == label.index && series.equals(label.series);
    }

    @Override
    public int hashCode() {
        return 1021 * series.hashCode() + index;
    }

    @Override
    public String toString() {
        return series.describe(Integer.toString(index));
    }
}
