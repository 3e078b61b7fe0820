package org.taucheck.internal.evaluator.matrices;

import org.taucheck.internal.evaluator.node.LoopNest;
import org.taucheck.internal.evaluator.node.Node;
import org.taucheck.internal.evaluator.operations.MinorValues;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.MatrixValue;

/** {@code matrix(EXPR for i in ROWS, j in COLUMNS)}. */
public final class MatrixRule extends Node {
    private final LoopNest.Level rows;
    private final LoopNest.Level columns;
    private final EntryRule rule;

    public MatrixRule(LoopNest loops, Node entry, Location place) {
        super(place);
        this.rows = loops.levels().get(0);
        this.columns = loops.levels().get(1);
        this.rule = new EntryRule(loops, entry);
    }

    @Override
    public Object eval(Workspace s, long[] frame) {
        long[] row = rows.codes(s, frame);
        boolean vary = columns.reads(rows.slot());
        long[] shared = vary ? new long[0] : columns.codes(s, frame);
        long[][] column = new long[row.length][];
        for (int i = 0; i < row.length; i++) {
            frame[rows.slot()] = row[i];
            column[i] = vary ? columns.codes(s, frame) : shared;
            MinorValues.checkSize(s, frame, row.length, column[i].length, place);
            if (column[i].length != column[0].length) {
                throw place.fault(
                        s,
                        frame,
                        "the rows of this matrix have " + column[0].length + " and " + column[i].length + " entries",
                        "Give every row the same number of columns.");
            }
        }
        MatrixValue cells = new MatrixValue(
                row.length,
                row.length == 0 ? shared.length : column[0].length,
                (i, j) -> rule.value(s, frame, row[i], column[i][j]));
        return Blocks.joined(s, frame, cells, rule.entry().place);
    }
}
