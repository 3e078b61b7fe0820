package org.taucheck.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The initial data of the Pfaffian condensations, listed by l and then by k. The step in k only shifts indices, so
 * one matrix for each l serves every k, and only the latest is kept.
 */
final class WronskiData {
    private WronskiData() {}

    /** Returns Pf(d, 0) at each (k, l). */
    static <E> List<List<E>> borders(Problem<E> problem) {
        List<List<E>> borders = new ArrayList<>();
        for (List<E> border = problem.alpha(); !border.isEmpty(); border = step(problem, border)) {
            borders.add(border);
        }
        return borders;
    }

    /** Returns Pf(0, 1) at each (k, l). */
    static <E> List<List<E>> neighbours(Problem<E> problem) {
        // Row i holds the entries from the diagonal on.
        List<List<E>> rows = new ArrayList<>();
        for (int i = 0; i < problem.order(); i++) {
            int row = i;
            rows.add(IntStream.range(i, problem.order())
                    .mapToObj(j -> problem.matrix().get(row, j))
                    .toList());
        }
        List<List<E>> neighbours = new ArrayList<>();
        while (rows.size() > 1) {
            neighbours.add(rows.subList(0, rows.size() - 1).stream()
                    .map(row -> row.get(1))
                    .toList());
            rows = stepBothLabels(problem, rows);
        }
        return neighbours;
    }

    private static <E> List<List<E>> stepBothLabels(Problem<E> problem, List<List<E>> rows) {
        List<List<E>> next = new ArrayList<>();
        List<E> upper = step(problem, rows.get(0));
        for (int i = 1; i < rows.size(); i++) {
            List<E> lower = step(problem, rows.get(i));
            List<E> row = new ArrayList<>(upper.size());
            row.add(problem.ring().zero());
            for (int j = 1; j < upper.size(); j++) {
                row.add(combine(problem, upper.get(j), lower.get(j - 1)));
            }
            next.add(row);
            upper = lower;
        }
        return next;
    }

    private static <E> List<E> step(Problem<E> problem, List<E> values) {
        List<E> next = new ArrayList<>(values.size());
        for (int i = 1; i < values.size(); i++) {
            next.add(combine(problem, values.get(i - 1), values.get(i)));
        }
        return next;
    }

    private static <E> E combine(Problem<E> problem, E here, E following) {
        return problem.ring().add(problem.ring().multiply(problem.lam(), here), following);
    }
}
