package org.taucheck.internal.exact.solving;

import java.util.List;
import java.util.Map;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.terms.tree.Constraint;
import org.taucheck.internal.terms.tree.Symbol;

/** Records the lines of equations, on data that are wholly generic. */
public interface LineSource {
    /** Returns a line's residual at a site: one gate, or one for each entry of a matrix. */
    List<Gate> residuals(Constraint.Line line, List<Long> site);

    /** Returns a gate's derivative, given its order along some times. */
    Gate derivative(Gate gate, Map<Symbol, Integer> orders);

    /** Returns a gate with their numbers for the variables that are set. */
    Gate atSettings(Gate gate);

    /** Returns one of the generic data that only serve to combine values, and that no report lists. */
    Gate weight(String name);
}
