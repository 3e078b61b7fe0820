package org.taucheck.lattice;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A point of a lattice of any dimension, or the offset between two points. Sites are ordered lexicographically. */
public final class Site implements Comparable<Site> {
    private final int[] coordinates;

    private Site(int[] coordinates) {
        this.coordinates = coordinates;
    }

    /** Returns the site with these coordinates, such as {@code Site.of(n, k, l)}. */
    public static Site of(int... coordinates) {
        return new Site(coordinates.clone());
    }

    /** Returns the number of coordinates. */
    public int dimension() {
        return coordinates.length;
    }

    /** Returns the coordinate on an axis, counted from 0. */
    public int get(int axis) {
        return coordinates[axis];
    }

    /** Returns this site with one coordinate replaced. */
    public Site with(int axis, int coordinate) {
        int[] changed = coordinates.clone();
        changed[axis] = coordinate;
        return new Site(changed);
    }

    /**
     * Returns this site moved by an offset.
     *
     * @throws IllegalArgumentException if the dimensions differ
     */
    public Site plus(Site offset) {
        return moved(offset, 1);
    }

    /**
     * Returns this site moved back by an offset.
     *
     * @throws IllegalArgumentException if the dimensions differ
     */
    public Site minus(Site offset) {
        return moved(offset, -1);
    }

    private Site moved(Site offset, int direction) {
        if (offset.dimension() != dimension()) {
            throw new IllegalArgumentException("cannot move " + this + " by " + offset);
        }
        int[] moved = new int[coordinates.length];
        for (int axis = 0; axis < moved.length; axis++) {
            moved[axis] = Math.addExact(coordinates[axis], direction * offset.coordinates[axis]);
        }
        return new Site(moved);
    }

    @Override
    public int compareTo(Site other) {
        return Arrays.compare(coordinates, other.coordinates);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Site site && Arrays.equals(coordinates, site.coordinates);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int coordinate : coordinates) {
            hash = (hash + coordinate) * 0x9E3779B1;
        }
        return hash;
    }

    @Override
    public String toString() {
        return Arrays.toString(coordinates).replace('[', '(').replace(']', ')');
    }
}
