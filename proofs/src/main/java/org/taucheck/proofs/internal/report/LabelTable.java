package org.taucheck.proofs.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.taucheck.proofs.internal.checker.Core;
import org.taucheck.proofs.internal.checker.SmallIdentity;
import org.taucheck.proofs.internal.checker.Step;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.NameAtom;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.PowerAtom;
import org.taucheck.proofs.internal.forms.PowerProduct;
import org.taucheck.proofs.internal.forms.Value;

/**
 * One family of Pfaffians that holds a whole stencil. The borders of all the values get common labels, as far as their
 * elements agree, so that each value is the Pfaffian or the determinant on some of those labels and a core.
 */
final class LabelTable {
    /** Where a label stands. */
    enum Side {
        ANY,
        ROW,
        COLUMN
    }

    /**
     * A label of the border.
     *
     * @param number from 1, among those of its side
     * @param side where it stands
     * @param core whose border it is
     * @param rows the elements of each run of the core with it, as formulae in the row
     */
    record Border(int number, Side side, Core core, List<Value> rows) {}

    /**
     * Two labels, of which a row comes first, and otherwise the earlier.
     *
     * @param first the one
     * @param second the other
     */
    record Pair(Border first, Border second) {}

    /**
     * A Pfaffian of the claim, as a multiple of a bordered core.
     *
     * @param factor the multiple
     * @param borders the rows and then the columns of a determinant, or the labels of a Pfaffian
     * @param matrix how its blocks are arranged
     * @param core what follows the borders
     */
    record Bordered(Value factor, List<Border> borders, BorderedMatrix matrix, Core core) {
        List<Border> on(Side side) {
            return borders.stream().filter(border -> border.side == side).toList();
        }
    }

    private static final Comparator<Border> ORDER =
            Comparator.comparing(Border::side).thenComparingInt(Border::number);

    final List<Border> borders = new ArrayList<>();
    final Map<Pair, Value> corners = new LinkedHashMap<>();

    /** The elements of the Schur complement, in the symbols of the small identity. */
    final Map<Pair, Value> complement = new LinkedHashMap<>();

    final Map<BlockPfaffian, Bordered> values = new LinkedHashMap<>();

    LabelTable(SmallIdentity identity) {
        List<SmallIdentity.Member> members = identity.members();
        IntStream.range(0, members.size())
                .boxed()
                .sorted(Comparator.comparing(
                        i -> members.get(i).steps().stream().anyMatch(Step.Border.class::isInstance)))
                .forEach(i -> add(members.get(i), (x, y) -> identity.element(i, x, y)));
    }

    /** A single label of one member, as a multiple of a common label. */
    private record Use(int block, Border border, Value multiple) {}

    private void add(SmallIdentity.Member member, BlockPfaffian.Filling small) {
        BorderedMatrix matrix = BorderedMatrix.of(member.bordered());
        BlockPfaffian pfaffian = matrix.pfaffian();
        List<Use> uses = new ArrayList<>();
        for (int block = 0; block < Core.singlesOf(pfaffian); block++) {
            Side side = !matrix.isDeterminant() ? Side.ANY : matrix.rows().contains(block) ? Side.ROW : Side.COLUMN;
            uses.add(labelFor(block, side, member.core(), pfaffian, uses));
        }
        Value factor = uses.stream().map(Use::multiple).reduce(matrix.factor(), Value::times);
        for (Use a : uses) {
            for (Use b : uses) {
                boolean ordered = ORDER.compare(a.border, b.border) < 0;
                if (ordered && (a.border.side == Side.ANY || a.border.side != b.border.side)) {
                    Value reduced = a.block < b.block
                            ? small.between(a.block, b.block)
                            : small.between(b.block, a.block).negated();
                    corners.put(new Pair(a.border, b.border), corner(pfaffian, a, b));
                    complement.put(
                            new Pair(a.border, b.border),
                            reduced.over(a.multiple).over(b.multiple));
                }
                factor = ordered && a.border.side == b.border.side && a.block > b.block ? factor.negated() : factor;
            }
        }
        values.put(
                member.original(),
                new Bordered(
                        factor, uses.stream().map(Use::border).sorted(ORDER).toList(), matrix, member.core()));
    }

    private static Value corner(BlockPfaffian pfaffian, Use a, Use b) {
        return pfaffian.element(a.block, b.block).over(a.multiple).over(b.multiple);
    }

    private Use labelFor(int block, Side side, Core core, BlockPfaffian pfaffian, List<Use> earlier) {
        List<Value> rows = core.matrix().runs().stream()
                .map(run -> Core.rowOf(pfaffian, block, run))
                .toList();
        for (Border border : borders) {
            Optional<Use> use = border.side == side && border.core.equals(core)
                    ? ratio(rows, border.rows).map(multiple -> new Use(block, border, multiple))
                    : Optional.empty();
            if (use.isPresent()
                    && earlier.stream()
                            .allMatch(
                                    other -> agree(pfaffian, use.get(), other) && agree(pfaffian, other, use.get()))) {
                return use.get();
            }
        }
        boolean negative = side != Side.ANY
                && rows.stream().anyMatch(row -> !row.isZero())
                && rows.stream()
                        .flatMap(row -> row.numerator().terms().values().stream())
                        .allMatch(number -> number.signum() == (side == Side.COLUMN ? -1 : 1));
        Value sign = Value.of(negative ? -1 : 1);
        Border border = new Border(
                (int) borders.stream().filter(each -> each.side == side).count() + 1,
                side,
                core,
                rows.stream().map(sign::times).toList());
        borders.add(border);
        return new Use(block, border, sign);
    }

    private boolean agree(BlockPfaffian pfaffian, Use a, Use b) {
        Value known = corners.get(new Pair(a.border, b.border));
        return !a.border.equals(b.border) && (known == null || known.isSameAs(corner(pfaffian, a, b)));
    }

    /** Returns the constant that takes one vector to another, if there is one that is never 0. */
    private static Optional<Value> ratio(List<Value> vector, List<Value> other) {
        int run = IntStream.range(0, other.size())
                .filter(i -> !other.get(i).isZero())
                .findFirst()
                .orElse(-1);
        Value ratio = Value.ONE;
        if (run >= 0) {
            Map.Entry<PowerProduct, Value> leading =
                    other.get(run).collected(atom -> atom.mentions(Counter.ROW)).lastEntry();
            Value own = vector.get(run)
                    .collected(atom -> atom.mentions(Counter.ROW))
                    .getOrDefault(leading.getKey(), Value.ZERO);
            ratio = own.equals(leading.getValue())
                    ? ratio
                    : own.numerator().size() == leading.getValue().numerator().size()
                            ? own.over(leading.getValue())
                            : Value.ZERO;
        }
        return Optional.of(ratio)
                .filter(each -> Nonzero.isShown(each)
                        && IntStream.range(0, other.size())
                                .allMatch(i -> vector.get(i).isSameAs(each.times(other.get(i)))));
    }

    /** Returns a value with each Pfaffian as a multiple of the {@link #symbol} of its bordered core. */
    Value inBorders(Value value) {
        Map<FormAtom, Value> images = new HashMap<>();
        values.forEach((original, bordered) ->
                images.put(original, bordered.factor.times(symbol(bordered).value())));
        return value.replaced(images);
    }

    /** Equal borders have one symbol. */
    NameAtom symbol(Bordered bordered) {
        return new NameAtom(
                "M",
                values.values().stream()
                        .map(each -> List.of(each.borders, each.core))
                        .toList()
                        .indexOf(List.of(bordered.borders, bordered.core)));
    }

    /** Whether a goal is 0 whatever the elements of the Schur complement are. */
    boolean isIdentityOfAnyMatrix(Value goal) {
        Map<FormAtom, Value> generic = new HashMap<>();
        List<Pair> pairs = List.copyOf(corners.keySet());
        values.values()
                .forEach(bordered -> generic.put(
                        symbol(bordered),
                        bordered.core
                                .value()
                                .times(small(bordered, pair -> new NameAtom("x", pairs.indexOf(pair)).value()))));
        return inBorders(goal).numerator().value().replaced(generic).isZero();
    }

    /** Returns the Pfaffian or the determinant of the borders alone. */
    private Value small(Bordered bordered, Function<Pair, Value> elements) {
        List<Border> labels = bordered.borders;
        Value pfaffian = BlockPfaffian.expand(
                labels.size(),
                (x, y) -> corners.containsKey(new Pair(labels.get(x), labels.get(y)))
                        ? elements.apply(new Pair(labels.get(x), labels.get(y)))
                        : Value.ZERO);
        return bordered.matrix.isDeterminant()
                ? pfaffian.times(PowerAtom.reversal(AffineIndex.of(labels.size() / 2)))
                : pfaffian;
    }
}
