package org.taucheck.latex.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.layout.Atom;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.tree.Tree;

/** Reads an array of entries. With dots, each index must be one affine function of the row and the column. */
final class Matrices {
    /** An entry, and its place among the rows and the columns that are shown. */
    private record Entry(int row, int column, Tree node, List<Optional<Linear>> holes) {}

    /**
     * The rows, or the columns.
     *
     * @param shown how many are shown
     * @param leading how many of those stand before the dots
     */
    private record Axis(int shown, int leading) {
        boolean hasDots() {
            return leading < shown;
        }
    }

    private final FormulaReader reader;
    private final Atom array;
    private final List<List<Tree>> rows = new ArrayList<>();
    private final Axis down;
    private final Axis across;

    Matrices(FormulaReader reader, Atom array) {
        this.reader = reader;
        this.array = array;
        List<List<Atom>> full =
                array.fields().stream().filter(row -> !isDots(row)).toList();
        if (full.isEmpty() || !array.isBare()) {
            throw array.span().error("this matrix shows no entry");
        }
        List<List<Atom>> columns = new ArrayList<>();
        for (List<Atom> row : full) {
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
        for (List<Atom> row : full) {
            rows.add(IntStream.range(0, row.size())
                    .filter(column -> !isDots(columns.get(column)))
                    .mapToObj(column -> entry(row.get(column)))
                    .toList());
        }
    }

    private static boolean isDots(List<Atom> cells) {
        return cells.stream()
                        .flatMap(cell -> cell.inside().stream())
                        .allMatch(atom -> atom.kind() == Atom.Kind.DOTS && atom.isBare())
                && cells.stream().anyMatch(cell -> !cell.inside().isEmpty());
    }

    private Tree entry(Atom cell) {
        if (cell.inside().isEmpty()) {
            throw array.span().error("this matrix has an empty entry; write 0 for it");
        }
        return reader.expression(cell.inside(), cell.span());
    }

    private Axis axis(List<List<Atom>> lines) {
        int leading = (int) lines.stream().takeWhile(line -> !isDots(line)).count();
        int dotted =
                (int) lines.stream().skip(leading).takeWhile(Matrices::isDots).count();
        if (dotted > 0
                && (leading == 0
                        || leading + dotted == lines.size()
                        || lines.stream().skip(leading + dotted).anyMatch(Matrices::isDots))) {
            throw array.span().error("a matrix may have one run of dots each way, with entries before and after it");
        }
        return new Axis(lines.size() - dotted, leading);
    }

    /** Whether it is a column of two entries, with the lower of some sort, and a name in one of that sort. */
    boolean isPairOf(Predicate<Tree> test) {
        return down.shown == 2
                && across.shown == 1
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

    /** Entries with different notations may still share a rule, as f, f' and f^{(n)} do in a Wronskian. */
    private Tree rule() {
        try {
            return rule(rows);
        } catch (Fault misfit) {
            return rule(rows.stream()
                    .map(row ->
                            row.stream().map(reader.scope.notations::unfolded).toList())
                    .toList());
        }
    }

    private Tree rule(List<List<Tree>> table) {
        Tree corner = table.get(down.shown - 1).get(across.shown - 1);
        Template template =
                new Template(table.stream().flatMap(List::stream).reduce(corner, Progression::fuller), reader.scope);
        List<Entry> entries = new ArrayList<>();
        for (int row = 0; row < down.shown; row++) {
            for (int column = 0; column < across.shown; column++) {
                Tree node = table.get(row).get(column);
                List<Optional<Linear>> holes = template.holes(node);
                if (holes == null) {
                    throw misfit(node);
                }
                entries.add(new Entry(row, column, node, holes));
            }
        }
        Steps rowSteps = new Steps(down, entries, Entry::row, Entry::column);
        Steps columnSteps = new Steps(across, entries, Entry::column, Entry::row);
        List<Linear> origin = new ArrayList<>();
        for (int hole = 0; hole < entries.get(0).holes.size(); hole++) {
            origin.add(origin(hole, entries, rowSteps, columnSteps));
        }
        List<Tree> shown = new ArrayList<>(entries.stream().map(Entry::node).toList());
        Tree row = Trees.name(reader.scope.freshIndex(shown), array.span());
        shown.add(row);
        Tree column = Trees.name(reader.scope.freshIndex(shown), array.span());
        List<Linear> general = IntStream.range(0, origin.size())
                .mapToObj(hole -> origin.get(hole)
                        .plus(rowSteps.gain(hole, Objects.requireNonNull(Linear.of(row))))
                        .plus(columnSteps.gain(hole, Objects.requireNonNull(Linear.of(column)))))
                .toList();
        return Trees.generator(
                        template.filled(general), List.of(rowSteps.loop(row), columnSteps.loop(column)), List.of())
                .at(array.span());
    }

    /** Returns what a hole holds in the first entry. Every entry that shows it must agree. */
    private static Linear origin(int hole, List<Entry> entries, Steps rows, Steps columns) {
        Linear origin = null;
        for (Entry entry : entries) {
            Linear implied = entry.holes
                    .get(hole)
                    .map(value -> value.minus(rows.gain(hole, rows.position(entry.row)))
                            .minus(columns.gain(hole, columns.position(entry.column))))
                    .orElse(origin);
            if (origin != null && !Objects.requireNonNull(implied).minus(origin).is(0)) {
                throw misfit(entry.node);
            }
            origin = implied;
        }
        return Objects.requireNonNull(origin);
    }

    private static Fault misfit(Tree entry) {
        return entry.span()
                .error("this entry does not follow the rule of the others, so the dots have no one meaning"
                        + "\nEach index must change by a fixed step along the rows, and another down the columns.");
    }

    /** What each hole gains from one row to the next, or from one column to the next. */
    private final class Steps {
        private final Axis axis;
        private final List<Entry> entries;
        private final ToIntFunction<Entry> along;
        private final ToIntFunction<Entry> beside;
        private final List<Long> steps = new ArrayList<>();
        private final Linear last;

        Steps(Axis axis, List<Entry> entries, ToIntFunction<Entry> along, ToIntFunction<Entry> beside) {
            this.axis = axis;
            this.entries = entries;
            this.along = along;
            this.beside = beside;
            List<Linear> overall = gains(0, axis.shown - 1);
            int neighbour = axis.leading > 1 ? 0 : axis.shown - axis.leading > 1 ? axis.leading : -1;
            last = !axis.hasDots()
                    ? Linear.of(axis.shown - 1L)
                    : neighbour >= 0 ? length(overall, gains(neighbour, neighbour + 1)) : length(overall);
            for (Linear gain : overall) {
                steps.add(
                        last.is(0)
                                ? 0
                                : Progression.ratio(gain, last)
                                        .orElseThrow(() -> misfit(entries.get(entries.size() - 1).node)));
            }
        }

        private List<Linear> gains(int from, int to) {
            return IntStream.range(0, entries.get(0).holes.size())
                    .mapToObj(hole -> gain(hole, from, to))
                    .toList();
        }

        private Linear gain(int hole, int from, int to) {
            for (Entry start : entries) {
                for (Entry end : along.applyAsInt(start) == from ? entries : List.<Entry>of()) {
                    if (along.applyAsInt(end) == to
                            && beside.applyAsInt(end) == beside.applyAsInt(start)
                            && start.holes.get(hole).isPresent()
                            && end.holes.get(hole).isPresent()) {
                        return end.holes
                                .get(hole)
                                .orElseThrow()
                                .minus(start.holes.get(hole).orElseThrow());
                    }
                }
            }
            // A first row of ones hides its bases. They stay put, or else the check of every entry fails.
            return Linear.of(0);
        }

        private Linear length(List<Linear> overall, List<Linear> single) {
            return IntStream.range(0, overall.size())
                    .filter(hole ->
                            single.get(hole).isConstant() && !single.get(hole).is(0))
                    .mapToObj(hole -> overall.get(hole).over(single.get(hole).constant()))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow(this::unknownSize);
        }

        /** With no second line to show the step, it is 1 for the index that moves least. */
        private Linear length(List<Linear> overall) {
            Linear length = overall.stream()
                    .filter(gain -> !gain.is(0)
                            && overall.stream()
                                    .allMatch(other ->
                                            Progression.ratio(other, gain).isPresent()))
                    .map(gain -> gain.direction() < 0 ? gain.times(-1) : gain)
                    .findFirst()
                    .orElseThrow(this::unknownSize);
            if (!length.isConstant() && length.content() > 1) {
                throw array.span()
                        .error("the dots of this matrix could go in steps of 1, or of " + length.content()
                                + "; show the second row and column too");
            }
            return length;
        }

        private Fault unknownSize() {
            return array.span().error("the entries shown do not tell how many rows and columns the dots stand for");
        }

        Linear position(int shown) {
            return shown < axis.leading ? Linear.of(shown) : last.minus(Linear.of(axis.shown - 1L - shown));
        }

        Linear gain(int hole, Linear position) {
            return position.times(steps.get(hole));
        }

        Tree loop(Tree variable) {
            return Trees.loop(variable.text(), Trees.range(Trees.number(0, array.span()), last.node(array.span()), 1));
        }
    }
}
