package org.taucheck.proofs.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DataArray;
import org.taucheck.proofs.internal.forms.Value;
import org.taucheck.proofs.internal.reading.ReadingHints;

/** Each step, on Pfaffians of fixed size, against the full expansion before and after. */
class StepIdentitiesTest {
    private static final Value X = array("x").at(List.of(Counter.ROW.index()));

    private static DataArray array(String name) {
        return DataArray.of(Symbol.of(Symbol.Kind.DATUM, name, 1).build());
    }

    /** Returns a generic Pfaffian on two singles and two runs, some of whose blocks are 0. */
    private static BlockPfaffian pfaffian(Random random) {
        int first = 2 + random.nextInt(2);
        List<BlockPfaffian.Block> blocks = List.of(
                BlockPfaffian.Block.SINGLE,
                BlockPfaffian.Block.run(AffineIndex.of(first)),
                BlockPfaffian.Block.SINGLE,
                BlockPfaffian.Block.run(AffineIndex.of(first % 2 + 2 * random.nextInt(2))));
        return BlockPfaffian.of(
                blocks,
                (x, y) -> x != 1 && random.nextInt(4) == 0
                        ? Value.ZERO
                        : DataArray.of(Symbol.of(Symbol.Kind.DATUM, "a" + x + y, 2)
                                        .symmetry(x == y ? Symmetry.SKEW : Symmetry.NONE)
                                        .build())
                                .at(List.of(
                                        blocks.get(x).isRun() ? Counter.ROW.index() : AffineIndex.ZERO,
                                        blocks.get(y).isRun() ? Counter.COLUMN.index() : AffineIndex.ZERO)));
    }

    static Stream<Step> steps() {
        return Stream.of(
                new Step.Combine(1, List.of(Value.of(3), X)),
                new Step.Combine(1, List.of(X, Value.ZERO, Value.of(-2))),
                new Step.Combine(3, List.of(X)),
                new Step.DetachLast(1),
                new Step.Cut(1, AffineIndex.of(1)),
                new Step.Reverse(1),
                new Step.Reverse(3),
                new Step.Arrange(List.of(3, 2, 0, 1)),
                new Step.Scale(Value.of(-3)),
                new Step.Border(new ReadingHints.Wedge(
                        List.of(Value.ONE, X, Value.ZERO, Value.ONE), List.of(Value.of(2), Value.ONE, Value.ONE, X))),
                new Step.AddLabel(0, new BlockPfaffian.Share(1, AffineIndex.of(1), Value.of(5))),
                new Step.AddLabel(2, new BlockPfaffian.Share(0, AffineIndex.ZERO, Value.of(5))),
                new Step.WriteOut());
    }

    @ParameterizedTest
    @MethodSource("steps")
    void aStepKeepsTheValue(Step step) {
        Random random = new Random(13);
        for (int trial = 0; trial < 6; trial++) {
            BlockPfaffian before = pfaffian(random);
            ScaledPfaffian after = step.apply(before);
            Value expected = BlockPfaffian.expandedIn(before.value());
            Value found = after.factor()
                    .times(BlockPfaffian.expandedIn(after.pfaffian().value()));
            assertThat(found.isSameAs(expected)).isTrue();
            assertThat(found.negated().isSameAs(expected)).isFalse();
        }
    }

    static Stream<Step> unsoundSteps() {
        return Stream.of(
                new Step.Combine(1, List.of(Value.ONE, Value.ZERO)),
                new Step.Combine(1, List.of(Counter.ROW.index().plus(-1).value())),
                new Step.Combine(1, Collections.nCopies(5, Value.ONE)),
                new Step.Combine(0, List.of(Value.ONE)),
                new Step.Cut(1, AffineIndex.of(4)),
                new Step.Scale(X),
                new Step.Scale(Value.ZERO),
                new Step.Arrange(List.of(0, 1, 2, 2)),
                new Step.AddLabel(0, new BlockPfaffian.Share(1, AffineIndex.of(3), Value.ONE)),
                new Step.AddLabel(0, new BlockPfaffian.Share(0, AffineIndex.ZERO, Value.ONE)),
                new Step.AddLabel(1, new BlockPfaffian.Share(0, AffineIndex.ZERO, Value.ONE)),
                new Step.DropPair());
    }

    @ParameterizedTest
    @MethodSource("unsoundSteps")
    void aStepThatIsNoIdentityIsRefused(Step step) {
        assertThatThrownBy(() -> step.apply(pfaffian(new Random(13)))).isInstanceOf(Refusal.class);
    }
}
