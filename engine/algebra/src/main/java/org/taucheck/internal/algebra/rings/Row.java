package org.taucheck.internal.algebra.rings;

/**
 * A mutable vector over a ring, with the bulk operations that elimination spends its time in. Rows that meet in one
 * operation must come from the same ring.
 *
 * @param <E> the type of the ring's elements
 */
public abstract class Row<E> {
    Row() {}

    /** Returns a row of zeros, stored in the way that is fastest for the ring. */
    public static <E> Row<E> zeros(CommutativeRing<E> ring, int length) {
        Row<E> packed = Capabilities.of(ring).packedRow(length);
        return packed != null ? packed : new ObjectRow<>(ring, length);
    }

    /** Returns a row that is a view of an array. */
    public static <E> Row<E> of(CommutativeRing<E> ring, E[] elements) {
        return new ObjectRow<>(ring, elements);
    }

    /** Returns the cost of so many multiply-adds in rows over the ring, in the steps that a draw counts. */
    public static long steps(CommutativeRing<?> ring, long multiplyAdds) {
        return Capabilities.of(ring).rowSteps(multiplyAdds);
    }

    /** Returns the number of elements. */
    public abstract int length();

    /** Returns element {@code i}. */
    public abstract E get(int i);

    /** Replaces element {@code i}. */
    public abstract void set(int i, E value);

    /** Returns a copy that is cut or padded with zeros to the given length. */
    public abstract Row<E> resized(int length);

    /** Adds {@code a * x + b * y} to the elements in [from, to). Neither x nor y may be this row. */
    public abstract void addMultiples(E a, Row<E> x, E b, Row<E> y, int from, int to);

    /** Sets element {@code i} to element {@code j} of another row. */
    public void copy(int i, Row<E> source, int j) {
        set(i, source.get(j));
    }

    /** Sets {@code count} elements from {@code i} on to those from {@code j} on of another row. */
    public abstract void copy(int i, Row<E> source, int j, int count);

    /** Adds {@code x[j] * y - y[j] * x} to the elements before j: one column's share of a skew update. */
    public void addWedge(Row<E> x, Row<E> y, int j, CommutativeRing<E> ring) {
        E a = x.get(j);
        E b = ring.negate(y.get(j));
        if (!ring.isZero(a) || !ring.isZero(b)) {
            addMultiples(a, y, b, x, 0, j);
        }
    }

    /** Sets the first {@code count} elements to the images of some integers. */
    public void setIntegers(long[] integers, int count, CommutativeRing<E> ring) {
        for (int i = 0; i < count; i++) {
            set(i, ring.of(integers[i]));
        }
    }

    /** Multiplies each of the first {@code count} elements by the same element of a row. */
    public abstract void multiplyBy(Row<E> factors, int count);

    /**
     * Takes two steps of forward substitution in the elements [from, to), where t + 1 &lt; to: adds element t times x to
     * those after t, and then element t + 1 times y to those after t + 1.
     */
    public void substitutePair(int t, Row<E> x, Row<E> y, int from, int to) {
        if (t + 1 >= from) {
            addMultiples(get(t), x, zero(), y, t + 1, t + 2);
        }
        addMultiples(get(t), x, get(t + 1), y, Math.max(from, t + 2), to);
    }

    abstract E zero();

    /** Returns the sum of the products of the first {@code count} elements of the two rows. */
    public abstract E dot(Row<E> other, int count);
}
