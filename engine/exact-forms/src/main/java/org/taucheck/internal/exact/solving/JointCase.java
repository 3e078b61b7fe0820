package org.taucheck.internal.exact.solving;

import java.util.List;
import java.util.stream.Stream;
import org.taucheck.internal.evaluator.circuit.Gate;

/**
 * One case of each of some systems that share no unknown.
 *
 * @param cases in the order of the systems
 */
record JointCase(List<Triangulation> cases) {
    static final JointCase NONE = new JointCase(List.of());

    JointCase with(Triangulation next) {
        return new JointCase(Stream.concat(cases.stream(), Stream.of(next)).toList());
    }

    /** Returns a gate in the free data. */
    Gate of(Gate gate) {
        Gate result = gate;
        for (Triangulation each : cases) {
            result = each.rules.of(result);
        }
        return result;
    }

    boolean isSpecial() {
        return cases.stream().anyMatch(Triangulation::isSpecial);
    }

    /** Whether some relation factored on the way to it. */
    boolean isOneOfSeveral() {
        return cases.stream().anyMatch(each -> !each.choices.isEmpty());
    }

    /** Returns every case but the special ones, unless there are no others. */
    static List<JointCase> general(List<JointCase> all) {
        List<JointCase> general = all.stream().filter(each -> !each.isSpecial()).toList();
        return general.isEmpty() ? all : general;
    }
}
