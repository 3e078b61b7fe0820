package org.taucheck.internal.evaluator.matrices;

import org.taucheck.internal.evaluator.node.LoopNest;
import org.taucheck.internal.evaluator.node.Node;
import org.taucheck.internal.evaluator.state.Workspace;

/**
 * The entries of a matrix, as a term in the variables of two loops.
 *
 * @param rowSlot the slot of the first variable
 * @param columnSlot the slot of the second
 * @param entry the term
 */
record EntryRule(int rowSlot, int columnSlot, Node entry) {

    EntryRule(LoopNest loops, Node entry) {
        this(loops.levels().get(0).slot(), loops.levels().get(1).slot(), entry);
    }

    /** Returns the entry at the codes of a row and a column. */
    Object value(Workspace s, long[] frame, long x, long y) {
        frame[rowSlot] = x;
        frame[columnSlot] = y;
        s.evaluation.draw.spend(1);
        return entry.eval(s, frame);
    }

    /** As {@link #value}, as an element of the ring. */
    Object element(Workspace s, long[] frame, long x, long y) {
        return entry.place.element(s, frame, value(s, frame, x, y));
    }
}
