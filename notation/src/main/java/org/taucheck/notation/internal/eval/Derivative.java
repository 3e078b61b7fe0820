package org.taucheck.notation.internal.eval;

import com.google.common.math.BigIntegerMath;
import java.util.Arrays;

/** {@code diff} of one operand, or {@code hirota} of two. They are evaluated over jets of a high enough order. */
final class Derivative extends Node {
    private final Node[] operands;
    private final Place[] places;
    private final int[] orders;
    private final Place place;

    Derivative(Node[] operands, Place[] places, int[] orders, Place place) {
        this.operands = operands;
        this.places = places;
        this.orders = orders;
        this.place = place;
    }

    @Override
    Object eval(Workspace s, long[] frame) {
        int[] raised = s.orders.clone();
        double products = 1;
        for (int time = 0; time < raised.length; time++) {
            raised[time] += orders[time];
            products *= (raised[time] + 1.0) * (raised[time] + 2.0) / 2;
        }
        if (products > s.run.limits.listSize()) {
            throw place.limit(
                    s,
                    frame,
                    "a product of derivatives of this order has more than " + s.run.limits.listSize() + " terms",
                    "--max-list");
        }
        Workspace above = s.tower.workspace(raised);
        Object f = places[0].element(above, frame, operands[0].eval(above, frame));
        if (operands.length == 1) {
            return Tower.derivative(above, f, orders, s);
        }
        Object g = places[1].element(above, frame, operands[1].eval(above, frame));
        return hirota(s, above, f, g, new int[orders.length], 0);
    }

    /** D^m f.g is the sum over k of (-1)^(m-k) C(m, k) f^(k) g^(m-k), for one time after another. */
    private Object hirota(Workspace s, Workspace above, Object f, Object g, int[] onF, int time) {
        if (time == orders.length) {
            int[] onG = new int[orders.length];
            Arrays.setAll(onG, t -> orders[t] - onF[t]);
            return s.ring.multiply(Tower.derivative(above, f, onF, s), Tower.derivative(above, g, onG, s));
        }
        int m = orders[time];
        Object sum = s.ring.zero();
        for (int k = 0; k <= m; k++) {
            onF[time] = k;
            Object term =
                    s.ring.multiply(s.ring.of(BigIntegerMath.binomial(m, k)), hirota(s, above, f, g, onF, time + 1));
            sum = (m - k) % 2 == 0 ? s.ring.add(sum, term) : s.ring.subtract(sum, term);
        }
        return sum;
    }
}
