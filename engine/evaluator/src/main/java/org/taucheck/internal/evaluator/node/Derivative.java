package org.taucheck.internal.evaluator.node;

import com.google.common.math.BigIntegerMath;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.evaluator.operations.BinaryOperation;
import org.taucheck.internal.evaluator.state.JetWorkspaces;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.MatrixValue;

/** {@code diff} of one operand, or {@code hirota} of two. They are evaluated over jets of a high enough order. */
public final class Derivative extends Node {
    private final Node[] operands;
    private final List<Order> times;

    /** The index of a time, and how often to differentiate along it. */
    public record Order(int time, Node count) {}

    public Derivative(Node[] operands, List<Order> times, Location place) {
        super(place);
        this.operands = operands;
        this.times = times;
    }

    @Override
    public Object eval(Workspace s, long[] frame) {
        int[] orders = new int[s.orders.length];
        for (Order order : times) {
            BigInteger count = order.count.integer(s, frame, "the order of a derivative");
            if (count.signum() < 0) {
                throw order.count.place.fault(
                        s,
                        frame,
                        "a derivative has the order " + count,
                        "Orders start at 0, and integrals are out of reach. Narrow the range.");
            }
            orders[order.time] = Ints.saturatedCast(
                    orders[order.time] + count.min(BigInteger.valueOf(1 << 20)).longValue());
        }
        int[] raised = s.orders.clone();
        double products = 1;
        for (int time = 0; time < raised.length; time++) {
            raised[time] += orders[time];
            products *= (raised[time] + 1.0) * (raised[time] + 2.0) / 2;
        }
        int limit = s.evaluation.limits.listSize();
        if (products > limit) {
            throw place.limit(
                    s,
                    frame,
                    "a product of derivatives of this order has more than " + limit + " terms",
                    Limit.LIST_SIZE);
        }
        // Each order is built from the one below it.
        if (products * Arrays.stream(raised).asDoubleStream().sum() / 3 > 10.0 * limit) {
            throw place.limit(
                    s,
                    frame,
                    "a derivative of this order takes more than " + 10L * limit + " products",
                    Limit.LIST_SIZE);
        }
        Workspace above = s.jetWorkspaces.workspace(raised);
        Function<int[], Object> f = derivatives(operands[0], above, frame, s);
        return operands.length == 1
                ? f.apply(orders)
                : hirota(s, frame, f, derivatives(operands[1], above, frame, s), orders, new int[orders.length], 0);
    }

    /** D^m f.g is the sum over k of (-1)^(m-k) C(m, k) f^(k) g^(m-k), for one time after another. */
    private Object hirota(
            Workspace s,
            long[] frame,
            Function<int[], Object> f,
            Function<int[], Object> g,
            int[] orders,
            int[] onF,
            int time) {
        BinaryOperation times = new BinaryOperation(BinaryOperation.Kind.TIMES, place);
        if (time == orders.length) {
            int[] onG = new int[orders.length];
            Arrays.setAll(onG, t -> orders[t] - onF[t]);
            return times.apply(s, frame, f.apply(onF), g.apply(onG));
        }
        int m = orders[time];
        Object sum = s.ring.zero();
        for (int k = 0; k <= m; k++) {
            onF[time] = k;
            Object term = times.apply(
                    s, frame, s.ring.of(BigIntegerMath.binomial(m, k)), hirota(s, frame, f, g, orders, onF, time + 1));
            sum = new BinaryOperation((m - k) % 2 == 0 ? BinaryOperation.Kind.PLUS : BinaryOperation.Kind.MINUS, place)
                    .apply(s, frame, k == 0 && term instanceof MatrixValue ? ExactValue.Int.ZERO : sum, term);
        }
        return sum;
    }

    /** Returns the derivatives of an operand, which is evaluated in a workspace of higher orders. */
    private static Function<int[], Object> derivatives(Node operand, Workspace above, long[] frame, Workspace s) {
        Object value = operand.eval(above, frame);
        return orders -> {
            UnaryOperator<Object> derivative =
                    entry -> JetWorkspaces.derivative(above, operand.place.element(above, frame, entry), orders, s);
            return value instanceof MatrixValue matrix ? matrix.map(derivative) : derivative.apply(value);
        };
    }
}
