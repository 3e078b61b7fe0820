package org.taucheck.pfaffian;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.lattice.Ring;

public final class Matrix<E> {
    public interface Entries<E> {
        E at(int i, int j);
    }

    final List<List<E>> a = new ArrayList<>();

    public static <E> Matrix<E> of(int n, Entries<E> e) {
        Matrix<E> m = new Matrix<>();
        for (int i = 0; i < n; i++) {
            m.a.add(new ArrayList<>());
            for (int j = 0; j < n; j++) m.a.get(i).add(e.at(i, j));
        }
        return m;
    }

    public static <E> Matrix<E> skew(Ring<E> r, int n, Entries<E> e) {
        return of(n, (i, j) -> i < j ? e.at(i, j) : i == j ? r.zero() : r.negate(e.at(j, i)));
    }
}
