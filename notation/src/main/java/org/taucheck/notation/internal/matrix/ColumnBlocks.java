package org.taucheck.notation.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Joins the blocks in which R and pandas print a wide table. Each has a header, and repeats the labels of the rows. */
final class ColumnBlocks {
    /** The names of the axes may take a second line. */
    private static final int MOST_HEADER_LINES = 2;

    private ColumnBlocks() {}

    /** Returns the table in one piece, under one header; or the rows as they are, if they are no such blocks. */
    static List<List<Cell>> joined(MatrixText text, List<List<Cell>> rows) {
        Cell last = rows.get(rows.size() - 1).get(0);
        int[] ends = IntStream.rangeClosed(1, rows.size())
                .filter(end -> isSame(text, rows.get(end - 1).get(0), last))
                .toArray();
        for (int lines = 1; ends.length > 1 && lines <= MOST_HEADER_LINES; lines++) {
            int height = ends[1] - ends[0];
            List<List<Cell>> table = new ArrayList<>();
            boolean fits = height > lines && ends[0] >= height;
            for (int i = 0; fits && i < ends.length; i++) {
                fits = ends[i] == ends[0] + i * height
                        && add(text, rows.subList(ends[i] - height, ends[i]), lines, table);
            }
            if (fits && (new TableLabels(text).areNames(table.get(0)) || new TableLabels(text).count(table.get(0)))) {
                table.addAll(0, rows.subList(0, ends[0] - height));
                return table;
            }
        }
        return rows;
    }

    private static boolean isSame(MatrixText text, Cell a, Cell b) {
        return text.of(a).equals(text.of(b)) && text.column(a.start()) == text.column(b.start());
    }

    private static boolean add(MatrixText text, List<List<Cell>> block, int lines, List<List<Cell>> table) {
        List<List<Cell>> body = block.subList(lines, block.size());
        int columns = body.get(0).size() - 1;
        List<Cell> names = List.of();
        for (List<Cell> line : block.subList(0, lines)) {
            // pandas ends the header of an unfinished table with a backslash.
            int end = line.size() - (text.of(line.get(line.size() - 1)).equals("\\") ? 1 : 0);
            if (end > columns + 1) {
                return false;
            } else if (end >= Math.max(columns, names.size())
                    && end > 0
                    && text.column(line.get(end - 1).end())
                            > text.column(body.get(0).get(0).end())) {
                names = line.subList(end - columns, end);
            } else if (end > 1 || !new TableLabels(text).isWord(line.get(0))) {
                return false;
            }
        }
        if (table.isEmpty()) {
            table.add(new ArrayList<>());
            body.forEach(row -> table.add(new ArrayList<>(row.subList(0, 1))));
        }
        table.get(0).addAll(names);
        for (int i = 0; i < body.size(); i++) {
            List<Cell> row = body.get(i);
            if (row.size() != columns + 1
                    || !isSame(text, row.get(0), table.get(i + 1).get(0))) {
                return false;
            }
            table.get(i + 1).addAll(row.subList(1, row.size()));
        }
        return !names.isEmpty();
    }
}
