package org.taucheck.proofs.internal.checker;

import java.util.List;
import java.util.Map;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.PowerAtom;
import org.taucheck.proofs.internal.forms.ProductAtom;
import org.taucheck.proofs.internal.forms.Rewrite;
import org.taucheck.proofs.internal.forms.Value;

/**
 * Why a determinant or a Pfaffian is a product: eliminating its first row, or its first two labels, and taking a factor
 * out of each row and column that is left, turns each matrix of a family into the next.
 *
 * @param steps bring the Pfaffian to one run, or to a run of rows and a run of columns
 * @param stage counts the eliminations
 * @param family the elements at each stage
 * @param byNeighbours whether each column is cleared by the one before it, and not by the first
 * @param rowFactor what comes out of each row, or of each label of a Pfaffian
 * @param columnFactor what comes out of each column, as a formula in {@link Counter#ROW} too
 */
public record ProductByElimination(
        List<Step> steps, Counter stage, Value family, boolean byNeighbours, Value rowFactor, Value columnFactor) {
    private static final AffineIndex ROW = Counter.ROW.index();
    private static final AffineIndex COLUMN = Counter.COLUMN.index();

    /** Returns the elements that are left of a determinant after one elimination. */
    public static Value reduced(Value matrix, boolean byNeighbours) {
        AffineIndex source = byNeighbours ? COLUMN : AffineIndex.ZERO;
        Value multiple =
                Nonzero.defined(matrix.at(AffineIndex.ZERO, COLUMN.plus(1)).over(matrix.at(AffineIndex.ZERO, source)));
        return matrix.at(ROW.plus(1), COLUMN.plus(1)).minus(multiple.times(matrix.at(ROW.plus(1), source)));
    }

    /** Returns the elements that are left of a Pfaffian after one elimination. */
    public static Value reducedSkew(Value matrix) {
        List<Value> first = List.of(matrix.at(AffineIndex.ZERO, ROW.plus(2)));
        List<Value> second = List.of(matrix.at(AffineIndex.of(1), ROW.plus(2)));
        return matrix.at(ROW.plus(2), COLUMN.plus(2))
                .minus(BlockPfaffian.wedge(first, second, 0, 0)
                        .times(Nonzero.inverse(matrix.at(AffineIndex.ZERO, AffineIndex.of(1)))));
    }

    /** Checks the family, and returns the product. */
    public Value valueOf(BlockPfaffian given) {
        ScaledPfaffian scaled = ScaledPfaffian.after(given, steps);
        BlockPfaffian matrix = scaled.pfaffian();
        boolean skew = matrix.blocks().size() == 1;
        AffineIndex size = matrix.size().decideQuotient(2);
        Refusal.unless(
                matrix.runs().size() == matrix.blocks().size()
                        && (skew
                                || (matrix.runs().size() == 2
                                        && matrix.element(0, 0).isZero()
                                        && matrix.element(1, 1).isZero()
                                        && matrix.length(0).equals(size))),
                "a matrix with a border has no rule for a closed form");
        List.of(family, rowFactor, columnFactor).forEach(Nonzero::defined);
        Value next = family.shifted(stage, 1)
                .times(rowFactor)
                .times(BlockPfaffian.transposed(skew ? rowFactor : columnFactor));
        Refusal.unless(
                stage.isUnbounded()
                        && !matrix.mentions(stage)
                        && !scaled.factor().mentions(stage)
                        && !stage.equals(Counter.ROW)
                        && !stage.equals(Counter.COLUMN)
                        && !rowFactor.mentions(Counter.COLUMN)
                        && !columnFactor.mentions(Counter.COLUMN)
                        && family.at(stage, AffineIndex.ZERO).isSameAs(matrix.element(0, skew ? 0 : 1))
                        && (!skew || BlockPfaffian.isSkew(family))
                        && next.isSameAs(skew ? reducedSkew(family) : reduced(family, byNeighbours)),
                "eliminating a row does not give a matrix of the same family");
        Value pivot = family.at(AffineIndex.ZERO, AffineIndex.of(skew ? 1 : 0));
        Value factors = skew ? rowFactor : rowFactor.times(columnFactor);
        Value product = ProductAtom.over(
                size,
                r -> pivot.at(stage, r)
                        .times(ProductAtom.over(
                                size.plus(-1).minus(r).times(skew ? 2 : 1),
                                i -> Rewrite.of(Map.of(stage, r, Counter.ROW, i))
                                        .in(factors))));
        return scaled.factor().times(skew ? product : product.times(PowerAtom.reversal(size)));
    }
}
