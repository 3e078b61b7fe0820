package org.taucheck.lattice.internal.arithmetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.taucheck.lattice.Ring;

/** A row over any ring. */
final class ObjectRow<E> extends Row<E> {
    private final Ring<E> ring;
    private final List<E> elements;

    ObjectRow(Ring<E> ring, int length) {
        this.ring = ring;
        this.elements = new ArrayList<>(Collections.nCopies(length, ring.zero()));
    }

    @Override
    public int length() {
        return elements.size();
    }

    @Override
    public E get(int i) {
        return elements.get(i);
    }

    @Override
    public void set(int i, E value) {
        elements.set(i, value);
    }

    @Override
    public Row<E> resized(int length) {
        ObjectRow<E> copy = new ObjectRow<>(ring, length);
        Collections.copy(copy.elements, elements.subList(0, Math.min(length, length())));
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
