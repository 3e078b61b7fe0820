package org.taucheck.pfaffian;

import java.util.HashMap;
import java.util.Map;
import org.taucheck.lattice.Ring;

public final class Determinants {
    private Determinants() {}

    public static <E> E of(Ring<E> r, Matrix<E> m) {
        return go(r, m, (1 << m.a.size()) - 1, new HashMap<>());
    }

    static <E> E go(Ring<E> r, Matrix<E> m, int s, Map<Integer, E> k) {
        if (s == 0) return r.one();
        E v = k.get(s);
        if (v != null) return v;
        int i = m.a.size() - Integer.bitCount(s);
        v = r.zero();
        boolean p = true;
        for (int j = 0; j < m.a.size(); j++)
            if ((s >> j & 1) == 1) {
                E t = r.multiply(m.a.get(i).get(j), go(r, m, s ^ 1 << j, k));
                v = p ? r.add(v, t) : r.subtract(v, t);
                p = !p;
            }
        k.put(s, v);
        return v;
    }
}
