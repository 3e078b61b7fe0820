package org.taucheck.internal.evaluator.matrices;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.taucheck.internal.evaluator.operations.MinorValues;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.MatrixValue;

/** Makes one matrix of a table whose cells are scalars or matrices. Among matrices, 0 is a block of any shape. */
public final class Blocks {
    private Blocks() {}

    /** Returns the matrix, or an error at a place if the blocks do not fit. */
    public static MatrixValue joined(Workspace s, long[] frame, MatrixValue cells, Location place) {
        int[] heights = new int[cells.rows];
        int[] widths = new int[cells.columns];
        Arrays.fill(heights, -1);
        Arrays.fill(widths, -1);
        for (int i = 0; i < cells.rows; i++) {
            for (int j = 0; j < cells.columns; j++) {
                Object cell = cells.at(i, j);
                if (cell instanceof MatrixValue || !place.scalar(s, frame, cell).equals(ExactValue.Int.ZERO)) {
                    int height = cell instanceof MatrixValue block ? block.rows : 1;
                    int width = cell instanceof MatrixValue block ? block.columns : 1;
                    if ((heights[i] >= 0 && heights[i] != height) || (widths[j] >= 0 && widths[j] != width)) {
                        throw place.fault(
                                s,
                                frame,
                                "the block (" + (i + 1) + ", " + (j + 1) + ") is " + height + " by " + width
                                        + ", and does not fit its row or its column",
                                "A scalar other than 0 is a block of 1 by 1: multiply it by identity(n).");
                    }
                    heights[i] = height;
                    widths[j] = width;
                }
            }
        }
        if (cells.entries().stream().noneMatch(MatrixValue.class::isInstance)) {
            return cells;
        }
        if (Ints.contains(heights, -1) || Ints.contains(widths, -1)) {
            throw place.fault(
                    s,
                    frame,
                    "a row or a column of blocks is all 0, so its size is unknown",
                    "Write one of them as 0*identity(n).");
        }
        List<int[]> rows = positions(heights);
        List<int[]> columns = positions(widths);
        MinorValues.checkSize(s, frame, rows.size(), columns.size(), place);
        return new MatrixValue(rows.size(), columns.size(), (i, j) -> {
            Object cell = cells.at(rows.get(i)[0], columns.get(j)[0]);
            return cell instanceof MatrixValue block ? block.at(rows.get(i)[1], columns.get(j)[1]) : cell;
        });
    }

    /** Returns for each row or column its block, and its place in that. */
    private static List<int[]> positions(int[] sizes) {
        List<int[]> positions = new ArrayList<>();
        for (int block = 0; block < sizes.length; block++) {
            for (int inside = 0; inside < sizes[block]; inside++) {
                positions.add(new int[] {block, inside});
            }
        }
        return positions;
    }
}
