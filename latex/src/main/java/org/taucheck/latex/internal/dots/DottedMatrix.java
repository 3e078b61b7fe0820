package org.taucheck.latex.internal.dots;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.symbols.FormulaScope;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;

/** Finds the rule of a matrix with dots. Each index must be one affine function of the row and the column. */
public final class DottedMatrix {
    /** An entry, and its place among the rows and the columns that are shown. */
    private record Entry(int row, int column, Tree node, List<Optional<AffineTree>> holes) {}

    /**
     * The rows, or the columns.
     *
     * @param shown how many are shown
     * @param leading how many of those stand before the dots
     */
    public record Axis(int shown, int leading) {
        public boolean hasDots() {
            return leading < shown;
        }
    }

    private final List<List<Tree>> rows;
    private final Axis down;
    private final Axis across;
    private final Span span;
    private final FormulaScope scope;

    /** Takes the entries that are shown. */
    public DottedMatrix(List<List<Tree>> rows, Axis down, Axis across, Span span, FormulaScope scope) {
        this.rows = rows;
        this.down = down;
        this.across = across;
        this.span = span;
        this.scope = scope;
    }

    /** Entries with different notations may still share a rule, as f, f' and f^{(n)} do in a Wronskian. */
    public Tree rule() {
        try {
            return rule(rows);
        } catch (Fault misfit) {
            return rule(rows.stream()
                    .map(row -> row.stream().map(scope.notations::unfolded).toList())
                    .toList());
        }
    }

    private Tree rule(List<List<Tree>> table) {
        Tree corner = table.get(down.shown - 1).get(across.shown - 1);
        Template template = new Template(table.stream().flatMap(List::stream).reduce(corner, DottedRun::fuller), scope);
        List<Entry> entries = new ArrayList<>();
        for (int row = 0; row < down.shown; row++) {
            for (int column = 0; column < across.shown; column++) {
                Tree node = table.get(row).get(column);
                List<Optional<AffineTree>> holes = template.holes(node);
                if (holes == null) {
                    throw misfit(node);
                }
                entries.add(new Entry(row, column, node, holes));
            }
        }
        Steps rowSteps = new Steps(down, entries, Entry::row, Entry::column);
        Steps columnSteps = new Steps(across, entries, Entry::column, Entry::row);
        List<AffineTree> origin = new ArrayList<>();
        for (int hole = 0; hole < entries.get(0).holes.size(); hole++) {
            origin.add(origin(hole, entries, rowSteps, columnSteps));
        }
        List<Tree> shown = new ArrayList<>(entries.stream().map(Entry::node).toList());
        Tree row = Trees.name(scope.freshIndex(shown), span);
        shown.add(row);
        Tree column = Trees.name(scope.freshIndex(shown), span);
        List<AffineTree> general = IntStream.range(0, origin.size())
                .mapToObj(hole -> origin.get(hole)
                        .plus(rowSteps.gain(hole, Objects.requireNonNull(AffineTree.of(row))))
                        .plus(columnSteps.gain(hole, Objects.requireNonNull(AffineTree.of(column)))))
                .toList();
        return Trees.generator(
                        template.filled(general), List.of(rowSteps.loop(row), columnSteps.loop(column)), List.of())
                .at(span);
    }

    /** Returns what a hole holds in the first entry. Every entry that shows it must agree. */
    private static AffineTree origin(int hole, List<Entry> entries, Steps rows, Steps columns) {
        AffineTree origin = null;
        for (Entry entry : entries) {
            AffineTree implied = entry.holes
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
        private final AffineTree last;

        Steps(Axis axis, List<Entry> entries, ToIntFunction<Entry> along, ToIntFunction<Entry> beside) {
            this.axis = axis;
            this.entries = entries;
            this.along = along;
            this.beside = beside;
            List<AffineTree> overall = gains(0, axis.shown - 1);
            int neighbour = axis.leading > 1 ? 0 : axis.shown - axis.leading > 1 ? axis.leading : -1;
            last = !axis.hasDots()
                    ? AffineTree.of(axis.shown - 1L)
                    : neighbour >= 0 ? length(overall, gains(neighbour, neighbour + 1)) : length(overall);
            for (AffineTree gain : overall) {
                steps.add(
                        last.is(0)
                                ? 0
                                : DottedRun.ratio(gain, last)
                                        .orElseThrow(() -> misfit(entries.get(entries.size() - 1).node)));
            }
        }

        private List<AffineTree> gains(int from, int to) {
            return IntStream.range(0, entries.get(0).holes.size())
                    .mapToObj(hole -> gain(hole, from, to))
                    .toList();
        }

        private AffineTree gain(int hole, int from, int to) {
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
            return AffineTree.of(0);
        }

        private AffineTree length(List<AffineTree> overall, List<AffineTree> single) {
            return IntStream.range(0, overall.size())
                    .filter(hole ->
                            single.get(hole).isConstant() && !single.get(hole).is(0))
                    .mapToObj(hole -> overall.get(hole).over(single.get(hole).constant()))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow(this::unknownSize);
        }

        /** With no second line to show the step, it is 1 for the index that moves least. */
        private AffineTree length(List<AffineTree> overall) {
            int hole = IntStream.range(0, overall.size())
                    .filter(i -> !overall.get(i).is(0)
                            && overall.stream()
                                    .allMatch(other -> DottedRun.ratio(other, overall.get(i))
                                            .isPresent()))
                    .findFirst()
                    .orElseThrow(this::unknownSize);
            AffineTree gain = overall.get(hole);
            long rival = gain.isConstant()
                    ? 1
                    : DottedRun.rivalStep(entries.get(0).holes.get(hole).orElse(AffineTree.of(0)), gain, true);
            if (rival > 1) {
                throw span.error("the dots of this matrix could go in steps of 1, or of " + rival
                        + "; show the second row and column too");
            }
            return gain.direction() < 0 ? gain.times(-1) : gain;
        }

        private Fault unknownSize() {
            return span.error("the entries shown do not tell how many rows and columns the dots stand for");
        }

        AffineTree position(int shown) {
            return shown < axis.leading ? AffineTree.of(shown) : last.minus(AffineTree.of(axis.shown - 1L - shown));
        }

        AffineTree gain(int hole, AffineTree position) {
            return position.times(steps.get(hole));
        }

        Tree loop(Tree variable) {
            return Trees.loop(variable.text(), Trees.range(Trees.number(0, span), last.node(span), 1));
        }
    }
}
