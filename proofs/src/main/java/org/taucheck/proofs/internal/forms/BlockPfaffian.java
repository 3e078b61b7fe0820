package org.taucheck.proofs.internal.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.taucheck.internal.exact.partial.Refusal;

/**
 * A Pfaffian whose labels come in blocks: single labels, and runs of symbolic length. An element is a formula in
 * {@link Counter#ROW} and {@link Counter#COLUMN}, the positions of its labels within their runs. A determinant is the
 * Pfaffian of its rows and then its columns, up to a sign.
 */
public final class BlockPfaffian extends FormAtom {

    /**
     * Consecutive labels.
     *
     * @param length how many, which is never negative
     * @param isRun false for a single label, whose elements do not mention its position
     */
    public record Block(AffineIndex length, boolean isRun) {
        public static final Block SINGLE = new Block(AffineIndex.of(1), false);

        public static Block run(AffineIndex length) {
            Refusal.unless(length.decideNatural(), "a matrix is too small to hold the common core");
            Refusal.unless(
                    length.multipleOf(Counter.ROW) == 0 && length.multipleOf(Counter.COLUMN) == 0,
                    "the size of a matrix depends on a position in another");
            return new Block(length, true);
        }
    }

    /**
     * A multiple of a label. The position and the multiple may mention {@link Counter#ROW}, to give one for each label of
     * a new run.
     *
     * @param block the block of the label
     * @param position its place there
     * @param multiple the factor
     */
    public record Share(int block, AffineIndex position, Value multiple) {}

    /** Gives the elements between two blocks, of which the first does not come later. */
    @FunctionalInterface
    public interface Filling {
        Value between(int first, int second);
    }

    private final List<Block> blocks;
    private final List<List<Value>> upper;
    private final Map<List<Integer>, Value> lower = new ConcurrentHashMap<>();

    private BlockPfaffian(List<Block> blocks, List<List<Value>> upper) {
        super("z"
                + blocks.stream()
                        .map(block -> block.isRun ? block.length.toString() : ".")
                        .toList() + upper);
        this.blocks = List.copyOf(blocks);
        this.upper = upper;
    }

    /** Returns a Pfaffian. It must have an even number of labels, and be skew and defined within each run. */
    public static BlockPfaffian of(List<Block> blocks, Filling filling) {
        List<List<Value>> upper = new ArrayList<>();
        for (int x = 0; x < blocks.size(); x++) {
            List<Value> row = new ArrayList<>();
            for (int y = x; y < blocks.size(); y++) {
                Value element = x == y && !blocks.get(x).isRun
                        ? Value.ZERO
                        : DeltaAtom.collapsed(Nonzero.defined(filling.between(x, y)));
                Refusal.unless(
                        (blocks.get(x).isRun || !element.mentions(Counter.ROW))
                                && (blocks.get(y).isRun || !element.mentions(Counter.COLUMN)),
                        "an element of a single label depends on a position");
                Refusal.unless(
                        x < y
                                || DeltaAtom.collapsed(element.plus(transposed(element)))
                                        .isZero(),
                        "the elements of a Pfaffian are not given by one skew formula");
                row.add(element);
            }
            upper.add(row);
        }
        BlockPfaffian pfaffian = new BlockPfaffian(blocks, upper);
        Refusal.unless(pfaffian.size().decideRemainder(2) == 0, "a Pfaffian has an odd number of labels");
        return pfaffian;
    }

    public static Value transposed(Value element) {
        return element.at(Counter.COLUMN.index(), Counter.ROW.index());
    }

    /** Whether a formula changes its sign when its row and its column are exchanged. */
    public static boolean isSkew(Value element) {
        return element.plus(transposed(element)).isZero();
    }

    /** Returns the Pfaffians among a value's atoms. */
    public static List<BlockPfaffian> in(Value value) {
        return value.atoms().stream()
                .filter(BlockPfaffian.class::isInstance)
                .map(BlockPfaffian.class::cast)
                .toList();
    }

    public List<Block> blocks() {
        return blocks;
    }

    /** Returns the number of labels in a block. */
    public AffineIndex length(int block) {
        return blocks.get(block).length;
    }

    /** Returns the numbers of all the blocks. */
    public List<Integer> blockNumbers() {
        return IntStream.range(0, blocks.size()).boxed().toList();
    }

    /** Returns the numbers of the blocks that are runs. */
    public List<Integer> runs() {
        return IntStream.range(0, blocks.size())
                .filter(x -> blocks.get(x).isRun)
                .boxed()
                .toList();
    }

    /** Returns the number of labels. */
    public AffineIndex size() {
        return blocks.stream().map(Block::length).reduce(AffineIndex.ZERO, AffineIndex::plus);
    }

    public boolean hasFixedSize() {
        return blocks.stream().allMatch(block -> block.length.isConstant());
    }

    /** Returns the formula of the elements between two blocks. */
    public Value element(int x, int y) {
        return x <= y
                ? upper.get(x).get(y - x)
                : lower.computeIfAbsent(
                        List.of(x, y), pair -> transposed(element(y, x)).negated());
    }

    /** Returns the Pfaffian on new blocks, each a sum of multiples of this one's labels. */
    public BlockPfaffian recombined(List<Block> newBlocks, List<List<Share>> sums) {
        return of(newBlocks, (x, y) -> {
            List<Value> summands = new ArrayList<>();
            Rewrite toColumn = Rewrite.of(Map.of(Counter.ROW, Counter.COLUMN.index()));
            for (Share a : sums.get(x)) {
                for (Share b : sums.get(y)) {
                    AffineIndex column = toColumn.in(b.position);
                    Value element = a.block <= b.block
                            ? element(a.block, b.block).at(a.position, column)
                            : element(b.block, a.block).at(column, a.position).negated();
                    summands.add(element.times(a.multiple).times(toColumn.in(b.multiple)));
                }
            }
            return Value.sum(summands);
        });
    }

    /** Returns the labels of a block, unchanged. */
    public List<Share> whole(int block) {
        return List.of(new Share(block, blocks.get(block).isRun ? Counter.ROW.index() : AffineIndex.ZERO, Value.ONE));
    }

    /** Returns the Pfaffian with one block replaced by some others. */
    public BlockPfaffian withBlock(int block, List<Block> others, List<List<Share>> sums) {
        List<Block> newBlocks = new ArrayList<>(blocks);
        List<List<Share>> all = new ArrayList<>(
                IntStream.range(0, blocks.size()).mapToObj(this::whole).toList());
        newBlocks.remove(block);
        newBlocks.addAll(block, others);
        all.remove(block);
        all.addAll(block, sums);
        return recombined(newBlocks, all);
    }

    /** Returns the Pfaffian with two labels in front, given their element and their elements with each block. */
    public BlockPfaffian bordered(Value corner, List<Value> first, List<Value> second) {
        List<Block> all = new ArrayList<>(List.of(Block.SINGLE, Block.SINGLE));
        all.addAll(blocks);
        return of(
                all,
                (x, y) -> x >= 2
                        ? element(x - 2, y - 2)
                        : y == 1 ? corner : transposed((x == 0 ? first : second).get(y - 2)));
    }

    /** Returns u(x)v(y) - v(x)u(y) between two blocks, for vectors that are formulae in the row. */
    public static Value wedge(List<Value> u, List<Value> v, int x, int y) {
        return u.get(x).times(transposed(v.get(y))).minus(v.get(x).times(transposed(u.get(y))));
    }

    /** Returns the same Pfaffian, which must have a fixed size, with single labels only. */
    public BlockPfaffian writtenOut() {
        Refusal.unless(
                hasFixedSize() && size().constant() <= PfaffianExpansion.MOST_LABELS,
                "a matrix is too large to expand");
        List<List<Share>> labels = new ArrayList<>();
        for (int x = 0; x < blocks.size(); x++) {
            for (long i = 0; i < blocks.get(x).length.constant(); i++) {
                labels.add(List.of(new Share(x, AffineIndex.of(i), Value.ONE)));
            }
        }
        return runs().isEmpty() ? this : recombined(Collections.nCopies(labels.size(), Block.SINGLE), labels);
    }

    /** Returns a value with its Pfaffians of fixed size multiplied out. */
    public static Value expandedIn(Value value) {
        Map<FormAtom, Value> expansions = new HashMap<>();
        for (FormAtom atom : value.atoms()) {
            if (atom instanceof BlockPfaffian pfaffian && pfaffian.hasFixedSize()) {
                BlockPfaffian flat = pfaffian.writtenOut();
                expansions.put(atom, expand(flat.blocks.size(), flat::element));
            }
        }
        return expansions.isEmpty() ? value : value.replaced(expansions);
    }

    /** Multiplies out the Pfaffian on an even number of single labels. */
    public static Value expand(int size, Filling elements) {
        return new PfaffianExpansion<Value>(
                        (x, y) -> Optional.of(elements.between(x, y)).filter(element -> !element.isZero()),
                        Value::negated,
                        Value::times,
                        Value::sum,
                        Value.ONE)
                .of(size);
    }

    @Override
    public List<Value> inner() {
        return upper.stream().flatMap(List::stream).toList();
    }

    @Override
    public List<AffineIndex> indices() {
        return blocks.stream().map(Block::length).toList();
    }

    @Override
    Set<Counter> bound() {
        return Set.of(Counter.ROW, Counter.COLUMN);
    }

    @Override
    Value rewritten(Rewrite rewrite) {
        Refusal.unless(
                hasFixedSize(),
                "a matrix of growing size stands inside a sum, a product, a recursion or another matrix");
        return rewrite.in(expandedIn(value()));
    }
}
