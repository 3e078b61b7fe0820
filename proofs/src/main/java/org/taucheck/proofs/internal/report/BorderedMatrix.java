package org.taucheck.proofs.internal.report;

import java.util.List;
import java.util.stream.Stream;
import org.taucheck.proofs.internal.checker.ScaledPfaffian;
import org.taucheck.proofs.internal.checker.Step;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.PowerAtom;
import org.taucheck.proofs.internal.forms.Value;

/**
 * A Pfaffian as it is shown: as a determinant, if its labels fall into rows and columns.
 *
 * @param factor what multiplies that determinant or Pfaffian
 * @param pfaffian the elements
 * @param rows the blocks of the rows; for a Pfaffian, all of them
 * @param columns the blocks of the columns; for a Pfaffian, all of them
 */
record BorderedMatrix(Value factor, BlockPfaffian pfaffian, List<Integer> rows, List<Integer> columns) {
    private static final int MOST_BLOCKS_SORTED = 16;

    static BorderedMatrix of(ScaledPfaffian scaled) {
        BlockPfaffian pfaffian = scaled.pfaffian();
        List<Integer> all = pfaffian.blockNumbers();
        int anchor = pfaffian.runs().isEmpty() ? 0 : pfaffian.runs().get(0);
        for (int subset = 1; all.size() <= MOST_BLOCKS_SORTED && subset < 1 << all.size(); subset++) {
            int chosen = subset;
            List<Integer> rows =
                    all.stream().filter(x -> (chosen >> x & 1) == 1).toList();
            List<Integer> columns = all.stream().filter(x -> !rows.contains(x)).toList();
            AffineIndex height = rows.stream().map(x -> pfaffian.length(x)).reduce(AffineIndex.ZERO, AffineIndex::plus);
            if (rows.contains(anchor)
                    && height.times(2).equals(pfaffian.size())
                    && isEmpty(pfaffian, rows)
                    && isEmpty(pfaffian, columns)
                    && (pfaffian.runs().size() > 1 || (pfaffian.runs().isEmpty() && all.size() > 2))) {
                Value sign = new Step.Arrange(
                                Stream.concat(rows.stream(), columns.stream()).toList())
                        .apply(pfaffian)
                        .factor();
                return new BorderedMatrix(
                        scaled.factor().times(sign).times(PowerAtom.reversal(height)), pfaffian, rows, columns);
            }
        }
        return new BorderedMatrix(scaled.factor(), pfaffian, all, all);
    }

    private static boolean isEmpty(BlockPfaffian pfaffian, List<Integer> blocks) {
        return blocks.stream()
                .allMatch(x -> blocks.stream()
                        .allMatch(y -> x > y || pfaffian.element(x, y).isZero()));
    }

    boolean isDeterminant() {
        return !rows.equals(columns);
    }

    /** Returns the order of the matrix. */
    AffineIndex order() {
        return isDeterminant() ? pfaffian.size().decideQuotient(2) : pfaffian.size();
    }
}
