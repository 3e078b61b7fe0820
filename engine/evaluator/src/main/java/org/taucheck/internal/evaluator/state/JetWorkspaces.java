package org.taucheck.internal.evaluator.state;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.taucheck.internal.algebra.rings.Jets;

/** The workspaces of one evaluation, one for each choice of orders of derivative. */
public final class JetWorkspaces {
    private final Evaluation evaluation;
    final Workspace ground;
    private final Map<List<Integer>, Workspace> workspaces = new HashMap<>();

    /** Whether these are the workspaces in which flows are checked, and not those of the evaluation proper. */
    public final boolean forCheck;

    public JetWorkspaces(Evaluation evaluation, boolean forCheck) {
        this.evaluation = evaluation;
        this.ground = new Workspace(evaluation, this, new int[evaluation.times.size()], null);
        this.forCheck = forCheck;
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
            return from.derivative(element, derivative);
        }
        return to.jets.build(further -> {
            for (int time = 0; time < further.length; time++) {
                further[time] += derivative[time];
            }
            return from.derivative(element, further);
        });
    }
}
