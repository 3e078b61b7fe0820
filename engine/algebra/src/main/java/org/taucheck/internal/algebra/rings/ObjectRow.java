package org.taucheck.internal.algebra.rings;

import java.util.Arrays;

/** A row over any ring. */
final class ObjectRow<E> extends Row<E> {
    private final CommutativeRing<E> ring;
    private final E[] elements;

    @SuppressWarnings("unchecked") // The array never leaves this class.
    ObjectRow(CommutativeRing<E> ring, int length) {
        this(ring, (E[]) new Object[length]);
        Arrays.fill(elements, ring.zero());
    }

    ObjectRow(CommutativeRing<E> ring, E[] elements) {
        this.ring = ring;
        this.elements = elements;
    }

    @Override
    public int length() {
        return elements.length;
    }

    @Override
    public E get(int i) {
        return elements[i];
    }

    @Override
    public void set(int i, E value) {
        elements[i] = value;
    }

    @Override
    public void copy(int i, Row<E> source, int j, int count) {
        System.arraycopy(((ObjectRow<E>) source).elements, j, elements, i, count);
    }

    @Override
    public Row<E> resized(int length) {
        ObjectRow<E> copy = new ObjectRow<>(ring, length);
        copy.copy(0, this, 0, Math.min(length, length()));
        return copy;
    }

    @Override
    public void addMultiples(E a, Row<E> x, E b, Row<E> y, int from, int to) {
        addMultiple(a, x, from, to);
        addMultiple(b, y, from, to);
    }

    private void addMultiple(E a, Row<E> x, int from, int to) {
        if (!ring.isZero(a)) {
            for (int i = from; i < to; i++) {
                set(i, ring.add(get(i), ring.multiply(a, x.get(i))));
            }
        }
    }

    @Override
    public void multiplyBy(Row<E> factors, int count) {
        for (int i = 0; i < count; i++) {
            set(i, ring.multiply(get(i), factors.get(i)));
        }
    }

    @Override
    public E dot(Row<E> other, int count) {
        E sum = ring.zero();
        for (int i = 0; i < count; i++) {
            sum = ring.add(sum, ring.multiply(get(i), other.get(i)));
        }
        return sum;
    }

    @Override
    E zero() {
        return ring.zero();
    }
}
