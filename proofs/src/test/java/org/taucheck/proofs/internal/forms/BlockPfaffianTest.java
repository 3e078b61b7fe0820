package org.taucheck.proofs.internal.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.minors.Minors;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.terms.tree.Symmetry;

class BlockPfaffianTest {
    private static final DataArray W = Forms.array("w", 2, Symmetry.SKEW);
    private static final AffineIndex ROW = Counter.ROW.index();
    private static final AffineIndex COLUMN = Counter.COLUMN.index();

    private static List<BlockPfaffian.Block> run(long length) {
        return List.of(BlockPfaffian.Block.run(AffineIndex.of(length)));
    }

    @Test
    void theExpansionAgreesWithEliminationOnSparseMatrices() {
        Random random = new Random(6);
        for (int trial = 0; trial < 60; trial++) {
            int size = 2 * random.nextInt(5);
            int[] entries =
                    random.ints((long) size * size, -5, 6).map(each -> each / 2).toArray();
            assertThat(BlockPfaffian.expand(size, (x, y) -> Value.of(entries[x * size + y]))
                            .asNumber())
                    .isEqualTo(Minors.over(RationalField.FIELD)
                            .pfaffianByElimination(size, (x, y) -> new BigFraction(entries[x * size + y])));
        }
    }

    @Test
    void aRunStandsForItsLabelsInOrder() {
        BlockPfaffian pfaffian = BlockPfaffian.of(
                List.of(BlockPfaffian.Block.SINGLE, run(3).get(0)),
                (x, y) -> x == 0 ? Forms.u(COLUMN) : W.at(List.of(ROW, COLUMN)));
        Value expected = BlockPfaffian.expand(
                4,
                (x, y) -> x == 0
                        ? Forms.u(AffineIndex.of(y - 1))
                        : W.at(List.of(AffineIndex.of(x - 1), AffineIndex.of(y - 1))));
        assertThat(BlockPfaffian.expandedIn(pfaffian.value()))
                .isEqualTo(expected)
                .isNotEqualTo(expected.negated());
        assertThat(pfaffian.element(1, 0)).isEqualTo(Forms.u(ROW).negated());
    }

    @Test
    void whatIsNoPfaffianIsRefused() {
        Value skew = W.at(List.of(ROW, COLUMN));
        assertThatThrownBy(() -> BlockPfaffian.of(run(3), (x, y) -> skew)).hasMessageContaining("odd number");
        assertThatThrownBy(() -> BlockPfaffian.of(run(2), (x, y) -> Forms.u(ROW)))
                .hasMessageContaining("skew");
        assertThatThrownBy(() -> BlockPfaffian.of(
                        run(2), (x, y) -> Forms.u(ROW).minus(Forms.u(COLUMN)).inverse()))
                .hasMessageContaining("may be zero");
        assertThatThrownBy(() -> BlockPfaffian.of(
                        List.of(BlockPfaffian.Block.SINGLE, BlockPfaffian.Block.SINGLE), (x, y) -> skew))
                .hasMessageContaining("depends on a position");
        assertThatThrownBy(() -> run(-1)).hasMessageContaining("too small");
        assertThatThrownBy(() -> BlockPfaffian.Block.run(ROW)).hasMessageContaining("position in another");
    }
}
