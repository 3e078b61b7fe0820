package org.taucheck.pfaffian.internal;

import org.taucheck.lattice.Draw;
import org.taucheck.pfaffian.Determinants;
import org.taucheck.pfaffian.Matrix;

public final class NestedMinors<E> {
    final Draw<E> d;

    public NestedMinors(Draw<E> d) {
        this.d = d;
    }

    public E determinant(long[] l, long[] c, LabelEntries<E> e) {
        return Determinants.of(d.ring(), Matrix.of(l.length, (i, j) -> e.at(l[i], c[j])));
    }
}
