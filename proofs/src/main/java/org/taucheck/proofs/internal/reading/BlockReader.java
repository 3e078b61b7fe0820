package org.taucheck.proofs.internal.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.PowerAtom;
import org.taucheck.proofs.internal.forms.Rewrite;
import org.taucheck.proofs.internal.forms.UndecidedIndex;
import org.taucheck.proofs.internal.forms.Value;

/** Reads determinants and Pfaffians into blocks. A list is cut where the formula of the elements changes. */
final class BlockReader {
    private static final int MOST_CUTS = 6;

    /** A segment of the first list or, in a determinant, of the second. */
    private record Part(ListSegment segment, boolean isColumn) {}

    /** What the elements are. */
    private enum Form {
        DETERMINANT,
        UPPER_TRIANGLE,
        SKEW
    }

    private final List<Part> parts = new ArrayList<>();
    private final Form form;
    private final BiFunction<Meaning, Meaning, Value> elements;

    /** The parts whose elements are being read, by the counters that run over them. */
    private final Map<Counter, Integer> running = new LinkedHashMap<>();

    private BlockReader(Form form, BiFunction<Meaning, Meaning, Value> elements) {
        this.form = form;
        this.elements = elements;
    }

    /** Reads a family's Pfaffian on some labels. */
    static Value pfaffian(Meaning.Items labels, BiFunction<Meaning, Meaning, Value> elements) {
        List<ListSegment> all = labels.segments();
        if (all.size() == 2 && all.stream().allMatch(segment -> segment.counter() == null)) {
            return elements.apply(all.get(0).item(), all.get(1).item());
        }
        return skewMatrix(labels, elements);
    }

    static Value skewMatrix(Meaning.Items labels, BiFunction<Meaning, Meaning, Value> elements) {
        return new BlockReader(Form.SKEW, elements).with(labels, false).read();
    }

    static BiFunction<Meaning, Meaning, Value> entries(
            TermReader reader, Term.Comprehension matrix, Map<Binder, Meaning> scope) {
        List<Binder> variables = matrix.loops().variables();
        Refusal.unless(
                variables.size() == 2 && matrix.loops().guard() == null, "a matrix needs two loops and no condition");
        return (x, y) -> reader.read(
                        matrix.body(),
                        TermReader.with(TermReader.with(scope, variables.get(0), x), variables.get(1), y))
                .value();
    }

    /** Reads {@code det} or {@code pf}. */
    static Value read(TermReader reader, Term.Comprehension matrix, Map<Binder, Meaning> scope) {
        Loops loops = matrix.loops();
        BiFunction<Meaning, Meaning, Value> entries = entries(reader, matrix, scope);
        Meaning.Items rows = reader.items(loops.lists().get(0), scope);
        if (matrix.form() == Term.Comprehension.Form.PFAFFIAN) {
            Refusal.unless(
                    loops.lists().get(0).equals(loops.lists().get(1)), "the two lists of pf are written differently");
            return new BlockReader(Form.UPPER_TRIANGLE, entries)
                    .with(rows, false)
                    .read();
        }
        return determinant(rows, reader.items(loops.lists().get(1), scope), entries);
    }

    static Value determinant(Meaning.Items rows, Meaning.Items columns, BiFunction<Meaning, Meaning, Value> entries) {
        Refusal.unless(rows.length().minus(columns.length()).decideZero(), "a determinant is not square");
        return PowerAtom.reversal(rows.length())
                .times(new BlockReader(Form.DETERMINANT, entries)
                        .with(rows, false)
                        .with(columns, true)
                        .read());
    }

    private BlockReader with(Meaning.Items list, boolean areColumns) {
        list.segments().forEach(segment -> parts.add(new Part(segment, areColumns)));
        return this;
    }

    private Value read() {
        if (parts.stream().anyMatch(part -> !part.segment.length().isConstant())) {
            writeOutFixedRuns();
        }
        for (int cuts = 0; !parts.isEmpty(); cuts++) {
            try {
                return BlockPfaffian.of(parts.stream().map(BlockReader::block).toList(), this::element)
                        .value();
            } catch (Refusal refusal) {
                if (cuts == MOST_CUTS
                        || !(writeOutFixedRuns() || (refusal instanceof UndecidedIndex test && cut(test)))) {
                    throw refusal;
                }
            }
        }
        return Value.ONE;
    }

    private static BlockPfaffian.Block block(Part part) {
        return part.segment.counter() == null
                ? BlockPfaffian.Block.SINGLE
                : BlockPfaffian.Block.run(part.segment.length());
    }

    private Value element(int x, int y) {
        if (form == Form.DETERMINANT && parts.get(x).isColumn == parts.get(y).isColumn) {
            return Value.ZERO;
        }
        Counter row = Counter.below(parts.get(x).segment.length());
        Counter column = Counter.below(parts.get(y).segment.length());
        running.put(row, x);
        running.put(column, y);
        Value value = BlockPfaffian.expandedIn(elements.apply(
                parts.get(x).segment.at(row.index()), parts.get(y).segment.at(column.index())));
        Refusal.unless(
                !value.mentions(Counter.ROW) && !value.mentions(Counter.COLUMN),
                "the flow of a matrix's entry is itself a matrix");
        Value element = Rewrite.of(Map.of(row, Counter.ROW.index(), column, Counter.COLUMN.index()))
                .in(value);
        return x == y && form == Form.UPPER_TRIANGLE ? MatrixByCases.skewContinuation(element) : element;
    }

    private boolean writeOutFixedRuns() {
        List<Part> before = List.copyOf(parts);
        parts.clear();
        for (Part part : before) {
            (part.segment.length().isConstant() ? part.segment.writtenOut() : List.of(part.segment))
                    .forEach(segment -> parts.add(new Part(segment, part.isColumn)));
        }
        return !parts.equals(before);
    }

    private boolean cut(UndecidedIndex test) {
        List<Counter> tested = running.keySet().stream()
                .filter(counter -> test.index().multipleOf(counter) != 0)
                .toList();
        if (tested.size() != 1) {
            return false;
        }
        int at = Objects.requireNonNull(running.get(tested.get(0)));
        Part part = parts.get(at);
        Optional<List<ListSegment>> pieces = part.segment.cutFor(test, tested.get(0));
        pieces.ifPresent(each -> {
            parts.remove(at);
            parts.addAll(
                    at,
                    each.stream()
                            .map(segment -> new Part(segment, part.isColumn))
                            .toList());
        });
        return pieces.isPresent();
    }
}
