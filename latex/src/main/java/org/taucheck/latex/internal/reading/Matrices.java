package org.taucheck.latex.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.dots.DottedMatrix;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;

/** Reads an array of entries. */
final class Matrices {
    private final FormulaReader reader;
    private final MathAtom array;
    private final List<List<Tree>> rows = new ArrayList<>();
    private final DottedMatrix.Axis down;
    private final DottedMatrix.Axis across;

    Matrices(FormulaReader reader, MathAtom array) {
        this.reader = reader;
        this.array = array;
        List<List<MathAtom>> full =
                array.fields().stream().filter(row -> !isDots(row)).toList();
        if (full.isEmpty() || !array.isBare()) {
            throw array.span().error("this matrix shows no entry");
        }
        List<List<MathAtom>> columns = new ArrayList<>();
        for (List<MathAtom> row : full) {
            if (row.size() != full.get(0).size()) {
                throw AtomLists.span(row)
                        .error("this row has " + row.size() + " entries, and the first has "
                                + full.get(0).size());
            }
        }
        IntStream.range(0, full.get(0).size())
                .forEach(column ->
                        columns.add(full.stream().map(row -> row.get(column)).toList()));
        down = axis(array.fields());
        across = axis(columns);
        for (List<MathAtom> row : full) {
            rows.add(IntStream.range(0, row.size())
                    .filter(column -> !isDots(columns.get(column)))
                    .mapToObj(column -> entry(row.get(column)))
                    .toList());
        }
    }

    private static boolean isDots(List<MathAtom> cells) {
        return cells.stream()
                        .flatMap(cell -> cell.inside().stream())
                        .allMatch(atom -> atom.kind() == MathAtom.Kind.DOTS && atom.isBare())
                && cells.stream().anyMatch(cell -> !cell.inside().isEmpty());
    }

    private Tree entry(MathAtom cell) {
        if (cell.inside().isEmpty()) {
            throw array.span().error("this matrix has an empty entry; write 0 for it");
        }
        return reader.expression(cell.inside(), cell.span());
    }

    private DottedMatrix.Axis axis(List<List<MathAtom>> lines) {
        int leading = (int) lines.stream().takeWhile(line -> !isDots(line)).count();
        int dotted =
                (int) lines.stream().skip(leading).takeWhile(Matrices::isDots).count();
        if (dotted > 0
                && (leading == 0
                        || leading + dotted == lines.size()
                        || lines.stream().skip(leading + dotted).anyMatch(Matrices::isDots))) {
            throw array.span().error("a matrix may have one run of dots each way, with entries before and after it");
        }
        return new DottedMatrix.Axis(lines.size() - dotted, leading);
    }

    /** Whether it is a column of two entries, with the lower of some sort, and a name in one of that sort. */
    boolean isPairOf(Predicate<Tree> test) {
        return down.shown() == 2
                && across.shown() == 1
                && !down.hasDots()
                && test.test(rows.get(1).get(0))
                && rows.stream()
                        .map(row -> row.get(0))
                        .anyMatch(entry -> test.test(entry) && entry.has(part -> part.kind() == Tree.Kind.NAME));
    }

    Tree matrix(Span span) {
        List<Tree> parts = down.hasDots() || across.hasDots()
                ? List.of(rule())
                : rows.stream()
                        .map(row -> Tree.of(Tree.Kind.LIST, "", row, array.span()))
                        .toList();
        return Tree.of(Tree.Kind.BUILT_IN, "matrix", parts, span);
    }

    /** The form is {@code det} or {@code pf}. A Pfaffian takes the whole matrix, so that it is seen to be skew. */
    Tree determinant(String form, Span span) {
        return Trees.builtIn(
                form, span, form.equals("det") && (down.hasDots() || across.hasDots()) ? rule() : matrix(span));
    }

    private Tree rule() {
        return new DottedMatrix(rows, down, across, array.span(), reader.scope).rule();
    }
}
