package org.taucheck.pfaffian.internal;

import org.taucheck.lattice.Draw;
import org.taucheck.pfaffian.Matrix;
import org.taucheck.pfaffian.Pfaffians;

public final class NestedPfaffians<E> {
    final Draw<E> d;

    public NestedPfaffians(Draw<E> d) {
        this.d = d;
    }

    public E pfaffian(long[] l, LabelEntries<E> e) {
        return Pfaffians.of(d.ring(), Matrix.skew(d.ring(), l.length, (i, j) -> e.at(l[i], l[j])));
    }
}
