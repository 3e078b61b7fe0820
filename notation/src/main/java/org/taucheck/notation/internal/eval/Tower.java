package org.taucheck.notation.internal.eval;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.internal.Jets;

/**
 * The workspaces of one evaluation, one for each choice of orders of derivative. A datum's jet comes from its flows,
 * evaluated one order lower.
 */
final class Tower {
    private final Run run;
    private final Workspace ground;
    private final boolean checksFlows;
    private final Map<List<Integer>, Workspace> workspaces = new HashMap<>();
    private final Set<String> checked = new HashSet<>();

    /** Checking a datum reads further data. Checking those in turn would never end, so it has a tower of its own. */
    private @Nullable Tower unchecked;

    private Tower(Run run, boolean checksFlows) {
        this.run = run;
        this.ground = new Workspace(run, this, new int[run.symbols.times().size()], null);
        this.checksFlows = checksFlows && ground.hasValues;
    }

    /** Returns a fresh workspace in the ring of the draw itself. */
    static Workspace ground(Run run) {
        return new Tower(run, true).ground;
    }

    Workspace workspace(int[] orders) {
        if (Arrays.equals(orders, ground.orders)) {
            return ground;
        }
        return workspaces.computeIfAbsent(
                Arrays.stream(orders).boxed().toList(),
                key -> new Workspace(run, this, orders.clone(), Jets.over(ground.ring, run.draw::spend, orders)));
    }

    Jets.Jet<Object> jet(Workspace s, Jets<Object> jets, GenericArray array, long[] indices) {
        if (checksFlows && checked.add(array.fullName(run.codes, indices))) {
            checkCommuting(array, indices);
        }
        // A derivative is taken along its first time last, so the flow of that time needs no earlier time.
        @Nullable Object[] rates = new Object[s.orders.length];
        Workspace[] below = new Workspace[s.orders.length];
        int[] orders = s.orders.clone();
        for (int time = 0; time < orders.length; time++) {
            if (orders[time] > 0 && array.flows().containsKey(time)) {
                orders[time]--;
                below[time] = workspace(orders);
                rates[time] = rate(below[time], array, time, indices);
            }
            orders[time] = 0;
        }
        return jets.build(derivative -> {
            for (int time = 0; time < derivative.length; time++) {
                if (derivative[time] > 0) {
                    derivative[time]--;
                    Object rate = rates[time];
                    return rate == null ? ground.ring.zero() : coefficient(below[time], rate, derivative);
                }
            }
            return array.drawn(run, indices);
        });
    }

    /** Returns, as an element of a workspace with lower orders, a derivative of an element of this one. */
    static Object derivative(Workspace from, Object element, int[] derivative, Workspace to) {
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
    private static Object coefficient(Workspace s, Object element, int[] derivative) {
        return s.jets == null ? element : s.jets.derivative((Jets.Jet<Object>) element, derivative);
    }

    private static Object rate(Workspace s, GenericArray array, int time, long[] indices) {
        GenericArray.Flow flow = array.flows().get(time);
        if (flow == null) {
            return s.ring.zero();
        }
        Place place = new Place(flow.span, Scope.EMPTY);
        long[] frame = Arrays.copyOf(indices, flow.frameSize());
        return place.element(s, frame, flow.call(s, frame, place, frame));
    }

    private void checkCommuting(GenericArray array, long[] indices) {
        if (unchecked == null) {
            unchecked = new Tower(run, false);
        }
        List<String> times = run.symbols.times();
        for (Map.Entry<Integer, GenericArray.Flow> flow : array.flows().entrySet()) {
            int t = flow.getKey();
            for (int u = 0; u < times.size(); u++) {
                if (u == t || (u < t && array.flows().containsKey(u))) {
                    continue;
                }
                Object difference = ground.ring.subtract(
                        unchecked.second(array, indices, t, u), unchecked.second(array, indices, u, t));
                if (!ground.ring.isZero(difference)) {
                    String datum = array.fullName(run.codes, indices);
                    throw flow.getValue()
                            .span
                            .error("the flows " + times.get(t) + " and " + times.get(u) + " do not commute on " + datum
                                    + "\nDifferentiating " + datum + " by one and then by the other depends on the"
                                    + " order. Mend a flow, or add the one that is missing (it is 0 where not given).");
                }
            }
        }
    }

    private Object second(GenericArray array, long[] indices, int first, int then) {
        int[] orders = new int[ground.orders.length];
        orders[then] = 1;
        Workspace s = workspace(orders);
        return coefficient(s, rate(s, array, first, indices), orders);
    }
}
