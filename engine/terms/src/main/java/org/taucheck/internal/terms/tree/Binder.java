package org.taucheck.internal.terms.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;

/**
 * A variable of a pattern, a loop or a hole. Two are the same only if they are one object, whatever their names, so
 * no substitution can confuse them. The coordinates of the site, which Java formulae use, are equal by their axis.
 */
public final class Binder {
    /** The name of a pattern that matches anything, and of a hole. */
    public static final String BLANK = "_";

    private static final List<String> AXES = List.of("n", "k", "l");

    private final String name;
    private final Sort sort;
    private final @Nullable Span span;
    private final @Nullable Integer axis;

    /** A fresh variable, declared at a place if it is in a text. */
    public Binder(String name, Sort sort, @Nullable Span span) {
        this(name, sort, span, null);
    }

    private Binder(String name, Sort sort, @Nullable Span span, @Nullable Integer axis) {
        this.name = name;
        this.sort = sort;
        this.span = span;
        this.axis = axis;
    }

    /** Returns a fresh variable that holds integers. */
    public static Binder integer(String name) {
        return new Binder(name, Sort.INTEGER, null);
    }

    /** Returns the site's coordinate on an axis. */
    public static Binder coordinate(int axis) {
        return new Binder(axis >= 0 && axis < AXES.size() ? AXES.get(axis) : "x" + axis, Sort.INTEGER, null, axis);
    }

    /** Returns the coordinates of a site with so many axes. */
    public static List<Binder> coordinates(int dimension) {
        List<Binder> coordinates = new ArrayList<>();
        for (int axis = 0; axis < dimension; axis++) {
            coordinates.add(coordinate(axis));
        }
        return coordinates;
    }

    /** Returns its name. */
    public String name() {
        return name;
    }

    /** Returns what it holds. */
    public Sort sort() {
        return sort;
    }

    /** Returns where it is declared. */
    public @Nullable Span span() {
        return span;
    }

    /** Returns the axis, if it is a coordinate. */
    public @Nullable Integer axis() {
        return axis;
    }

    /** Returns a use of it. */
    public Term.Variable term() {
        return new Term.Variable(Origin.NONE, this);
    }

    Binder fresh() {
        return new Binder(name, sort, span);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (axis != null && other instanceof Binder that && axis.equals(that.axis));
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
