package org.taucheck.internal.evaluator.runtime;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.Jets;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.evaluator.circuit.Indeterminate;

/**
 * The workspaces of one evaluation, one for each choice of orders of derivative. A datum's jet comes from its flows,
 * evaluated one order lower.
 */
public final class JetWorkspaces {
    private final Evaluation evaluation;
    final Workspace ground;
    private final Map<List<Integer>, Workspace> workspaces = new HashMap<>();

    /** Null in the workspaces that the check itself uses: checking the data that it reads would never end. */
    private final @Nullable FlowCheck check;

    JetWorkspaces(Evaluation evaluation, boolean forCheck) {
        this.evaluation = evaluation;
        this.ground = new Workspace(evaluation, this, new int[evaluation.times.size()], null);
        this.check = forCheck ? null : new FlowCheck(evaluation);
    }

    /** Returns the workspace in which each time can be differentiated so often. */
    public Workspace workspace(int[] orders) {
        if (Arrays.equals(orders, ground.orders)) {
            return ground;
        }
        return workspaces.computeIfAbsent(
                Arrays.stream(orders).boxed().toList(),
                key -> new Workspace(
                        evaluation, this, orders.clone(), Jets.over(ground.ring, evaluation.draw::spend, orders)));
    }

    /** Returns the value of a param that is set and has a flow. Flows must commute near that point, not just at it. */
    Object startingPoint(String param, BigFraction setting) {
        if (check != null) {
            return ground.ring.of(setting);
        }
        return ground.ring.of(
                new SeededData(ground.capabilities.characteristic().orElse(0), 0, 0).value(param, new long[0]));
    }

    Jets.Jet<Object> jet(Workspace s, Jets<Object> jets, GenericArray array, long[] indices) {
        if (check != null && ground.comparesValues) {
            check.requireCommuting(array, indices);
        }
        // A derivative is taken along its first time last, so the flow of that time needs no earlier time.
        @Nullable Object[] rates = new Object[s.orders.length];
        Workspace[] below = new Workspace[s.orders.length];
        int[] orders = s.orders.clone();
        for (int time = 0; time < orders.length; time++) {
            FlowRate flow = array.flows.get(time);
            if (orders[time] > 0 && flow != null) {
                orders[time]--;
                below[time] = workspace(orders);
                rates[time] = flow.at(below[time], indices);
            }
            orders[time] = array.symbol.variables().contains(evaluation.times.get(time)) ? orders[time] : 0;
        }
        boolean arbitrary = !array.symbol.variables().isEmpty() || array.symbol.constraint() != null;
        return jets.build(derivative -> {
            boolean differentiated = false;
            for (int time = 0; time < derivative.length; time++) {
                Object rate = rates[time];
                if (derivative[time] > 0 && rate != null) {
                    derivative[time]--;
                    return coefficient(below[time], rate, derivative);
                } else if (derivative[time] > 0 && !array.symbol.variables().contains(evaluation.times.get(time))) {
                    return arbitrary ? array.derivative(s, array.meaning(s, indices), derivative) : ground.ring.zero();
                }
                differentiated |= derivative[time] > 0;
            }
            return differentiated
                    ? array.derivative(s, array.meaning(s, indices), derivative)
                    : array.drawn(s, indices);
        });
    }

    /** Returns, in a workspace, the derivative of some element that has the orders of a datum's. */
    Object derivative(Workspace s, Indeterminate datum, Function<Workspace, Object> element) {
        int[] orders = new int[s.orders.length];
        for (int i = 0; i < datum.orders().size(); i++) {
            orders[evaluation.times.indexOf(datum.symbol().variables().get(i))] =
                    datum.orders().get(i);
        }
        return derivative(s, orders, element);
    }

    /** Returns, in a workspace, a derivative of the element that a function gives in one of high enough orders. */
    public Object derivative(Workspace s, int[] orders, Function<Workspace, Object> element) {
        int[] raised = s.orders.clone();
        Arrays.setAll(raised, time -> raised[time] + orders[time]);
        Workspace above = workspace(raised);
        return derivative(above, element.apply(above), orders, s);
    }

    /** Returns, as an element of a workspace with lower orders, a derivative of an element of this one. */
    public static Object derivative(Workspace from, Object element, int[] derivative, Workspace to) {
        if (to.jets == null) {
            return coefficient(from, element, derivative);
        }
        return to.jets.build(further -> {
            for (int time = 0; time < further.length; time++) {
                further[time] += derivative[time];
            }
            return coefficient(from, element, further);
        });
    }

    @SuppressWarnings("unchecked") // Every element of a workspace with jets is one.
    static Object coefficient(Workspace s, Object element, int[] derivative) {
        return s.jets == null ? element : s.jets.derivative((Jets.Jet<Object>) element, derivative);
    }
}
