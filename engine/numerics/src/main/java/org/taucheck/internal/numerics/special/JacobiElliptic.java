package org.taucheck.internal.numerics.special;

import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;

/** sn, cn and dn, from Weierstrass's function at half the argument: wp + (1 + m)/3 = 1/sn^2 on the matching curve. */
enum JacobiElliptic {
    SN,
    CN,
    DN;

    Ball[] series(Balls r, Ball u, Ball m, int order) {
        Ball third = r.divide(r.add(m, 1), 3);
        Ball g2 = r.divide(r.add(r.multiply(m, r.add(m, -1)), 1), 3).shift(2);
        Ball g3 = r.divide(r.multiply(third, r.add(m, -2), r.add(m.shift(1), -1)), 9)
                .shift(2);
        Weierstrass half = Weierstrass.at(r, u.shift(-1), g2, g3);
        // sn(u/2)^2 = s/p, and the duplication formulae need no more.
        Ball s = r.square(half.sigma());
        Ball p = r.add(half.x(), r.multiply(third, s));
        Ball quartic = r.multiply(m, s, s);
        Ball sum = r.add(r.square(p), quartic);
        Ball mixed = r.multiply(p, s).shift(1);
        Ball factor = r.inverse(r.subtract(r.square(p), quartic));
        Ball[] sn = Taylor.of(order, r.multiply(half.y(), half.sigma(), factor).negate());
        Ball[] cn = Taylor.of(order, r.multiply(r.subtract(sum, mixed), factor));
        Ball[] dn = Taylor.of(order, r.multiply(r.subtract(sum, r.multiply(m, mixed)), factor));
        for (int k = 0; k < order; k++) {
            sn[k + 1] = r.divide(Taylor.product(r, cn, dn, k), k + 1);
            cn[k + 1] = r.divide(Taylor.product(r, sn, dn, k), -k - 1);
            dn[k + 1] = r.divide(r.multiply(m, Taylor.product(r, sn, cn, k)), -k - 1);
        }
        return this == SN ? sn : this == CN ? cn : dn;
    }
}
