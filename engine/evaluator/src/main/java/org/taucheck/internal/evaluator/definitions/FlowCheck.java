package org.taucheck.internal.evaluator.definitions;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.evaluator.state.Evaluation;
import org.taucheck.internal.evaluator.state.JetWorkspaces;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.terms.tree.Symbol;

/** Refuses flows that do not commute on a datum that is differentiated. */
final class FlowCheck {
    private final Workspace ground;
    private final Evaluation evaluation;
    private final Set<String> checked = new HashSet<>();
    private @Nullable JetWorkspaces workspaces;

    private FlowCheck(Workspace ground) {
        this.ground = ground;
        this.evaluation = ground.evaluation;
    }

    /** Checks an entry. Those that the check itself reads are left alone, or it would never end. */
    static void requireCommuting(Workspace s, GenericArray array, long[] indices) {
        if (!s.jetWorkspaces.forCheck && s.ground().comparesValues) {
            s.ground().cache(FlowCheck.class, FlowCheck::new).check(array, indices);
        }
    }

    /** Returns the value of a param that is set and has a flow. Flows must commute near that point, not just at it. */
    static Object startingPoint(Workspace s, Symbol param, BigFraction setting) {
        CommutativeRing<Object> ring = s.ground().ring;
        if (!s.jetWorkspaces.forCheck) {
            return ring.of(setting);
        }
        return ring.of(new SeededData(Capabilities.of(ring).characteristic().orElse(0), 0, 0)
                .value(param.name(), new long[0]));
    }

    private void check(GenericArray array, long[] indices) {
        String datum = array.fullName(ground.interner, indices);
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
        Supplier<Boolean> test =
                () -> ground.vanishes(ground.ring.subtract(second(array, indices, t, u), second(array, indices, u, t)));
        return evaluation.recording == null ? test.get() : evaluation.recording.circuit.aside(test);
    }

    private Object second(GenericArray array, long[] indices, int first, int then) {
        FlowRate flow = array.flows.get(first);
        if (flow == null) {
            return ground.ring.zero();
        }
        if (workspaces == null) {
            workspaces = new JetWorkspaces(evaluation, true);
        }
        int[] orders = new int[evaluation.times.size()];
        orders[then] = 1;
        Workspace s = workspaces.workspace(orders);
        return s.derivative(flow.at(s, indices), orders);
    }
}
