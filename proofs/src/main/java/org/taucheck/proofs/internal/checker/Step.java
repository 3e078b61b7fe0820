package org.taucheck.proofs.internal.checker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.PowerAtom;
import org.taucheck.proofs.internal.forms.ProductAtom;
import org.taucheck.proofs.internal.forms.Value;
import org.taucheck.proofs.internal.reading.ReadingHints;

/** Rewrites a Pfaffian as a multiple of another. Each step is an identity, whatever parameters it accepts. */
public sealed interface Step {
    /** Returns a multiple of a Pfaffian that equals the given one. */
    ScaledPfaffian apply(BlockPfaffian pfaffian);

    private static AffineIndex lengthOf(BlockPfaffian pfaffian, int run) {
        Refusal.unless(pfaffian.runs().contains(run), "a step names a run that is not there");
        return pfaffian.length(run);
    }

    private static List<BlockPfaffian.Share> label(int block, AffineIndex position) {
        return List.of(new BlockPfaffian.Share(block, position, Value.ONE));
    }

    private static Value inRowOnly(Value formula) {
        Refusal.unless(!formula.mentions(Counter.COLUMN), "a coefficient depends on the column");
        return Nonzero.defined(formula);
    }

    private static Value constant(Value formula) {
        Refusal.unless(!formula.mentions(Counter.ROW), "a coefficient depends on the row");
        return inRowOnly(formula);
    }

    /**
     * A triangular change of basis. With e + 1 coefficients, the first e labels of a run become singles, and are followed
     * by the run of c(0)*(i) + ... + c(e)*(i+e).
     *
     * @param run the block
     * @param coefficients formulae in the position i, of which the last is never 0
     */
    record Combine(int run, List<Value> coefficients) implements Step {
        @Override
        public ScaledPfaffian apply(BlockPfaffian pfaffian) {
            int degree = coefficients.size() - 1;
            Refusal.unless(degree >= 0, "a change of basis has no coefficient");
            AffineIndex length = lengthOf(pfaffian, run).plus(-degree);
            List<BlockPfaffian.Block> blocks = new ArrayList<>(Collections.nCopies(degree, BlockPfaffian.Block.SINGLE));
            blocks.add(BlockPfaffian.Block.run(length));
            List<List<BlockPfaffian.Share>> labels = new ArrayList<>();
            IntStream.range(0, degree).forEach(i -> labels.add(label(run, AffineIndex.of(i))));
            labels.add(IntStream.rangeClosed(0, degree)
                    .filter(i -> !coefficients.get(i).isZero())
                    .mapToObj(i ->
                            new BlockPfaffian.Share(run, Counter.ROW.index().plus(i), inRowOnly(coefficients.get(i))))
                    .toList());
            Value inverse = Nonzero.inverse(coefficients.get(degree));
            return new ScaledPfaffian(
                    ProductAtom.over(length, i -> inverse.at(Counter.ROW, i)), pfaffian.withBlock(run, blocks, labels));
        }
    }

    /**
     * The last label of a run becomes a single.
     *
     * @param run the block
     */
    record DetachLast(int run) implements Step {
        @Override
        public ScaledPfaffian apply(BlockPfaffian pfaffian) {
            AffineIndex length = lengthOf(pfaffian, run).plus(-1);
            return new ScaledPfaffian(
                    Value.ONE,
                    pfaffian.withBlock(
                            run,
                            List.of(BlockPfaffian.Block.run(length), BlockPfaffian.Block.SINGLE),
                            List.of(pfaffian.whole(run), label(run, length))));
        }
    }

    /**
     * A run is read backwards.
     *
     * @param run the block
     */
    record Reverse(int run) implements Step {
        @Override
        public ScaledPfaffian apply(BlockPfaffian pfaffian) {
            AffineIndex length = lengthOf(pfaffian, run);
            return new ScaledPfaffian(
                    PowerAtom.reversal(length),
                    pfaffian.withBlock(
                            run,
                            List.of(pfaffian.blocks().get(run)),
                            List.of(label(run, length.plus(-1).minus(Counter.ROW.index())))));
        }
    }

    /**
     * The blocks are put in another order.
     *
     * @param order their old numbers
     */
    record Arrange(List<Integer> order) implements Step {
        @Override
        public ScaledPfaffian apply(BlockPfaffian pfaffian) {
            Refusal.unless(
                    order.stream().sorted().toList().equals(pfaffian.blockNumbers()), "an order is no permutation");
            List<BlockPfaffian.Block> blocks =
                    order.stream().map(pfaffian.blocks()::get).toList();
            Value exchanges = Value.ZERO;
            for (int x = 0; x < order.size(); x++) {
                for (int y = x + 1; y < order.size(); y++) {
                    if (order.get(x) > order.get(y)) {
                        exchanges = exchanges.plus(blocks.get(x)
                                .length()
                                .value()
                                .times(blocks.get(y).length().value()));
                    }
                }
            }
            return new ScaledPfaffian(
                    PowerAtom.sign(exchanges),
                    BlockPfaffian.of(blocks, (x, y) -> pfaffian.element(order.get(x), order.get(y))));
        }
    }

    /**
     * Every element is multiplied by a constant.
     *
     * @param multiple which is never 0
     */
    record Scale(Value multiple) implements Step {
        @Override
        public ScaledPfaffian apply(BlockPfaffian pfaffian) {
            return new ScaledPfaffian(
                    PowerAtom.of(
                            Nonzero.inverse(constant(multiple)),
                            pfaffian.size().decideQuotient(2).value()),
                    BlockPfaffian.of(
                            pfaffian.blocks(), (x, y) -> pfaffian.element(x, y).times(multiple)));
        }
    }

    /**
     * Bordering. A wedge is added to the elements, and two labels in front with the element 1 take it away again.
     *
     * @param wedge the matrix of rank two
     */
    record Border(ReadingHints.Wedge wedge) implements Step {
        @Override
        public ScaledPfaffian apply(BlockPfaffian pfaffian) {
            BlockPfaffian changed = BlockPfaffian.of(
                    pfaffian.blocks(),
                    (x, y) -> pfaffian.element(x, y).plus(BlockPfaffian.wedge(wedge.u(), wedge.v(), x, y)));
            return new ScaledPfaffian(Value.ONE, changed.bordered(Value.ONE, wedge.u(), wedge.v()));
        }
    }

    /**
     * A multiple of another label is added to a single label.
     *
     * @param single the block that changes
     * @param added the label, which must lie within its block
     */
    record AddLabel(int single, BlockPfaffian.Share added) implements Step {
        @Override
        public ScaledPfaffian apply(BlockPfaffian pfaffian) {
            int blocks = pfaffian.blocks().size();
            Refusal.unless(
                    Math.min(single, added.block()) >= 0
                            && Math.max(single, added.block()) < blocks
                            && single != added.block(),
                    "a label is added to itself");
            AffineIndex after = pfaffian.length(added.block()).plus(-1).minus(added.position());
            constant(added.multiple());
            constant(added.position().value());
            Refusal.unless(
                    !pfaffian.runs().contains(single) && added.position().decideNatural() && after.decideNatural(),
                    "a label that is added lies outside its block");
            return new ScaledPfaffian(
                    Value.ONE,
                    pfaffian.withBlock(
                            single,
                            List.of(BlockPfaffian.Block.SINGLE),
                            List.of(List.of(pfaffian.whole(single).get(0), added))));
        }
    }

    /** The first two labels go, if the first has no element but with the second. */
    record DropPair() implements Step {
        @Override
        public ScaledPfaffian apply(BlockPfaffian pfaffian) {
            int blocks = pfaffian.blocks().size();
            Refusal.unless(
                    blocks >= 2
                            && pfaffian.runs().stream().allMatch(run -> run >= 2)
                            && IntStream.range(2, blocks)
                                    .allMatch(y -> pfaffian.element(0, y).isZero()),
                    "a label that is dropped has several elements");
            return new ScaledPfaffian(
                    pfaffian.element(0, 1),
                    BlockPfaffian.of(pfaffian.blocks().subList(2, blocks), (x, y) -> pfaffian.element(x + 2, y + 2)));
        }
    }

    /**
     * A run becomes two.
     *
     * @param run the block
     * @param length that of the first
     */
    record Cut(int run, AffineIndex length) implements Step {
        @Override
        public ScaledPfaffian apply(BlockPfaffian pfaffian) {
            List<BlockPfaffian.Block> blocks = List.of(
                    BlockPfaffian.Block.run(length),
                    BlockPfaffian.Block.run(lengthOf(pfaffian, run).minus(length)));
            return new ScaledPfaffian(
                    Value.ONE,
                    pfaffian.withBlock(
                            run,
                            blocks,
                            List.of(
                                    pfaffian.whole(run),
                                    label(run, Counter.ROW.index().plus(length)))));
        }
    }

    /** A Pfaffian of fixed size is written with single labels only. */
    record WriteOut() implements Step {
        @Override
        public ScaledPfaffian apply(BlockPfaffian pfaffian) {
            return new ScaledPfaffian(Value.ONE, pfaffian.writtenOut());
        }
    }
}
