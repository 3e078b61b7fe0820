package org.taucheck.internal.evaluator.definitions;

import java.util.List;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Constraint;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Terms;

/**
 * The derivatives of generic data. Along a flow they are those of its rate, evaluated one order lower. Along a variable
 * of an arbitrary function they are data of their own, and along any other time they are 0.
 */
final class DatumJets {

    private DatumJets() {}

    /** Returns an entry as an element of a workspace with jets. */
    static Object entry(Workspace s, GenericArray array, long[] indices) {
        FlowCheck.requireCommuting(s, array, indices);
        List<Symbol> variables = array.symbol.variables();
        List<Symbol> times = s.evaluation.times;
        // A derivative is taken along its first time last, so the flow of that time needs no earlier time.
        @Nullable Object[] rates = new Object[s.orders.length];
        Workspace[] below = new Workspace[s.orders.length];
        int[] orders = s.orders.clone();
        for (int time = 0; time < orders.length; time++) {
            FlowRate flow = array.flows.get(time);
            if (orders[time] > 0 && flow != null) {
                orders[time]--;
                below[time] = s.jetWorkspaces.workspace(orders);
                rates[time] = flow.at(below[time], indices);
            }
            orders[time] = variables.contains(times.get(time)) ? orders[time] : 0;
        }
        boolean arbitrary = !variables.isEmpty() || array.symbol.constraint() != null;
        return Objects.requireNonNull(s.jets).build(derivative -> {
            boolean differentiated = false;
            for (int time = 0; time < derivative.length; time++) {
                Object rate = rates[time];
                if (derivative[time] > 0 && rate != null) {
                    derivative[time]--;
                    return below[time].derivative(rate, derivative);
                } else if (derivative[time] > 0 && !variables.contains(times.get(time))) {
                    return arbitrary
                            ? withoutFlows(s, array, array.meaning(s, indices), derivative)
                            : s.ground().ring.zero();
                }
                differentiated |= derivative[time] > 0;
            }
            return differentiated
                    ? withoutFlows(s, array, array.meaning(s, indices), derivative)
                    : array.drawn(s, indices);
        });
    }

    /** Returns a value that a recording has met, perhaps a derivative, as an element of a workspace with jets. */
    static Object recorded(Workspace s, GenericArray array, Indeterminate value) {
        if (value.totalOrder() == 0 && value.atZero().isEmpty()) {
            long[] codes = value.indices().stream()
                    .mapToLong(index -> s.interner.of(ExactValue.of(new BigFraction(index))))
                    .toArray();
            return codes.length == 0 ? array.scalar(s) : array.entry(s, codes);
        } else if (array.flows.isEmpty()) {
            return Objects.requireNonNull(s.jets).build(orders -> withoutFlows(s, array, value, orders));
        }
        int[] orders = new int[s.orders.length];
        for (int i = 0; i < value.orders().size(); i++) {
            orders[s.evaluation.times.indexOf(value.symbol().variables().get(i))] =
                    value.orders().get(i);
        }
        Indeterminate undifferentiated = Indeterminate.of(array.symbol, value.indices());
        return s.jetWorkspaces.derivative(s, orders, above -> recorded(above, array, undifferentiated));
    }

    /** Returns a derivative along times that have no flow, in the ring of the draw itself. */
    private static Object withoutFlows(Workspace s, GenericArray array, Indeterminate value, int[] orders) {
        Indeterminate derived = value;
        for (int index = 0; index < orders.length; index++) {
            Symbol time = s.evaluation.times.get(index);
            if (orders[index] > 0 && !value.dependsOn(time)) {
                requireConstant(array.symbol, time);
                return s.ground().ring.zero();
            }
            derived = orders[index] == 0 ? derived : derived.derivative(time, orders[index]);
        }
        return array.drawn(s, derived);
    }

    private static void requireConstant(Symbol symbol, Symbol time) {
        Constraint constraint = symbol.constraint();
        if (constraint == null) {
            return;
        }
        for (Symbol other : Terms.reachedFrom(constraint.terms())) {
            if (other.movesAlong(time) && !constraint.unknowns().contains(other)) {
                throw Span.errorAt(
                        symbol.span(),
                        symbol + " may change with " + time + ", as its equation does\nDeclare it with 'of " + time
                                + "' to differentiate it.");
            }
        }
    }
}
