package org.taucheck.lattice.internal.runtime;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.Ring;
import org.taucheck.lattice.internal.term.Symbol;

/** Refuses flows that do not commute on a datum that is differentiated. */
final class FlowCheck {
    private final Evaluation evaluation;
    private final Set<String> checked = new HashSet<>();
    private @Nullable JetWorkspaces workspaces;

    FlowCheck(Evaluation evaluation) {
        this.evaluation = evaluation;
    }

    void requireCommuting(GenericArray array, long[] indices) {
        String datum = array.fullName(evaluation.interner, indices);
        if (checked.contains(datum)) {
            return;
        }
        List<Symbol> times = evaluation.times;
        Ring<Object> ring = evaluation.draw.ring();
        for (Map.Entry<Integer, FlowRate> flow : array.flows.entrySet()) {
            int t = flow.getKey();
            for (int u = 0; u < times.size(); u++) {
                boolean seen = u == t || (u < t && array.flows.containsKey(u));
                if (!seen
                        && !array.symbol.variables().contains(times.get(u))
                        && !evaluation.vanishes(
                                ring.subtract(second(array, indices, t, u), second(array, indices, u, t)))) {
                    throw flow.getValue()
                            .place
                            .error("the flows " + times.get(t) + " and " + times.get(u) + " do not commute on " + datum
                                    + "\nDifferentiating " + datum + " by one and then by the other depends on the"
                                    + " order. Mend a flow, or add the one that is missing (it is 0 where not given).");
                }
            }
        }
        checked.add(datum);
    }

    private Object second(GenericArray array, long[] indices, int first, int then) {
        FlowRate flow = array.flows.get(first);
        if (flow == null) {
            return evaluation.draw.ring().zero();
        }
        if (workspaces == null) {
            workspaces = new JetWorkspaces(evaluation, true);
        }
        int[] orders = new int[evaluation.times.size()];
        orders[then] = 1;
        Workspace s = workspaces.workspace(orders);
        return JetWorkspaces.coefficient(s, flow.at(s, indices), orders);
    }
}
