package org.taucheck.proofs.internal.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.SumAtom;
import org.taucheck.proofs.internal.forms.Value;

/**
 * The derivative of a Pfaffian, as a sum of a fixed number of others. A Pfaffian is linear in each label, so moving a
 * label onto another gives 0, and only the ends of a run contribute. A change of rank two is a border of two labels.
 */
final class PfaffianRates {

    private final BlockPfaffian pfaffian;
    private final List<Value> summands = new ArrayList<>();

    private PfaffianRates(BlockPfaffian pfaffian) {
        this.pfaffian = pfaffian;
    }

    static Value of(BlockPfaffian pfaffian, UnaryOperator<Value> derivative, ReadingHints hints) {
        try {
            return byMotion(pfaffian, derivative, hints);
        } catch (Refusal refusal) {
            if (!pfaffian.hasFixedSize()) {
                throw refusal;
            }
            return byMotion(pfaffian.writtenOut(), derivative, hints);
        }
    }

    private static Value byMotion(BlockPfaffian pfaffian, UnaryOperator<Value> derivative, ReadingHints hints) {
        BlockPfaffian rates = BlockPfaffian.of(pfaffian.blocks(), (x, y) -> derivative.apply(pfaffian.element(x, y)));
        ReadingHints.Motion motion = pfaffian.runs().isEmpty()
                ? new ReadingHints.Motion(List.of(), List.of())
                : hints.motion(pfaffian, rates::element);
        BlockPfaffian rest = BlockPfaffian.of(
                pfaffian.blocks(), (x, y) -> rates.element(x, y).minus(explained(pfaffian, motion, x, y)));
        PfaffianRates sum = new PfaffianRates(pfaffian);
        motion.moves().forEach(sum::addEnds);
        motion.wedges().forEach(wedge -> sum.add(pfaffian.bordered(Value.ZERO, wedge.v(), wedge.u())));
        for (int x = 0; x < pfaffian.blocks().size(); x++) {
            for (int y : pfaffian.runs()) {
                Refusal.unless(
                        !pfaffian.runs().contains(x) || rest.element(x, y).isZero(),
                        "the derivative of a matrix is not a shift of its labels and a change of low rank");
            }
            if (!pfaffian.runs().contains(x)) {
                sum.addLabel(x, rest);
            }
        }
        return Value.sum(sum.summands);
    }

    private static Value explained(BlockPfaffian pfaffian, ReadingHints.Motion motion, int x, int y) {
        List<Value> parts = new ArrayList<>();
        for (ReadingHints.Move move : motion.moves()) {
            Refusal.unless(
                    pfaffian.runs().contains(move.block()) && !move.multiple().mentions(Counter.COLUMN),
                    "only the labels of a run can move");
            Nonzero.defined(move.multiple());
            parts.add(move.effectOn(pfaffian, x, y));
        }
        motion.wedges().forEach(wedge -> parts.add(BlockPfaffian.wedge(wedge.u(), wedge.v(), x, y)));
        return Value.sum(parts);
    }

    /** Adds the Pfaffians in which a label has moved out of its run. */
    private void addEnds(ReadingHints.Move move) {
        AffineIndex length = pfaffian.length(move.block());
        int reach = (int)
                Math.min(Math.absExact(move.distance()), length.isConstant() ? length.constant() : Integer.MAX_VALUE);
        if (move.distance() == 0) {
            summands.add(pfaffian.value()
                    .times(SumAtom.over(length, t -> move.multiple().at(Counter.ROW, t))));
        }
        boolean forwards = move.distance() > 0;
        for (int moving = 0; moving < reach; moving++) {
            List<BlockPfaffian.Block> blocks = new ArrayList<>(Collections.nCopies(reach, BlockPfaffian.Block.SINGLE));
            List<List<BlockPfaffian.Share>> labels = new ArrayList<>();
            for (int i = 0; i < reach; i++) {
                AffineIndex position = (forwards ? length.plus(-reach) : AffineIndex.ZERO).plus(i);
                labels.add(List.of(
                        i == moving
                                ? new BlockPfaffian.Share(
                                        move.block(),
                                        position.plus(move.distance()),
                                        move.multiple().at(Counter.ROW, position))
                                : new BlockPfaffian.Share(move.block(), position, Value.ONE)));
            }
            blocks.add(forwards ? 0 : reach, BlockPfaffian.Block.run(length.plus(-reach)));
            labels.add(
                    forwards ? 0 : reach,
                    List.of(new BlockPfaffian.Share(
                            move.block(), Counter.ROW.index().plus(forwards ? 0 : reach), Value.ONE)));
            add(pfaffian.withBlock(move.block(), blocks, labels));
        }
    }

    /** Adds the Pfaffian in which a single label has its rates for elements. A pair of singles counts for the first. */
    private void addLabel(int label, BlockPfaffian rest) {
        IntFunction<Value> rate = other -> other < label && !pfaffian.runs().contains(other)
                ? Value.ZERO
                : rest.element(Math.min(label, other), Math.max(label, other));
        if (IntStream.range(0, pfaffian.blocks().size())
                .anyMatch(other -> !rate.apply(other).isZero())) {
            add(BlockPfaffian.of(
                    pfaffian.blocks(),
                    (x, y) -> x == label ? rate.apply(y) : y == label ? rate.apply(x) : pfaffian.element(x, y)));
        }
    }

    /** Adds a Pfaffian, unless two of its single labels have the same elements, which makes it 0. */
    private void add(BlockPfaffian summand) {
        List<Integer> all = summand.blockNumbers();
        List<List<Value>> rows = all.stream()
                .filter(x -> !summand.runs().contains(x))
                .map(x -> all.stream().map(y -> summand.element(x, y)).toList())
                .toList();
        if (Set.copyOf(rows).size() == rows.size()) {
            summands.add(summand.value());
        }
    }
}
