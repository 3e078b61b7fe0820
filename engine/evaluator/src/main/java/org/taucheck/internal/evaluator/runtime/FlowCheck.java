package org.taucheck.internal.evaluator.runtime;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.tree.Symbol;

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
        for (Map.Entry<Integer, FlowRate> flow : array.flows.entrySet()) {
            int t = flow.getKey();
            for (int u = 0; u < times.size(); u++) {
                boolean seen = u == t || (u < t && array.flows.containsKey(u));
                if (!seen && !array.symbol.variables().contains(times.get(u)) && !commute(array, indices, t, u)) {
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

    private boolean commute(GenericArray array, long[] indices, int t, int u) {
        Supplier<Boolean> test = () -> evaluation.vanishes(
                evaluation.draw.ring().subtract(second(array, indices, t, u), second(array, indices, u, t)));
        return evaluation.recording == null ? test.get() : evaluation.recording.circuit.aside(test);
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
