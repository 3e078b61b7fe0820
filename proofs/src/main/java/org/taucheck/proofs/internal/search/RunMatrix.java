package org.taucheck.proofs.internal.search;

import java.util.List;
import java.util.stream.IntStream;
import org.taucheck.proofs.internal.checker.Core;
import org.taucheck.proofs.internal.checker.Step;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DeltaAtom;
import org.taucheck.proofs.internal.forms.Value;

/**
 * The elements between the runs of a Pfaffian, without their lengths, on which changes of basis can be tried out.
 *
 * @param elements for each pair of runs
 */
record RunMatrix(List<List<Value>> elements) {
    /**
     * A change of basis of one run, or a factor on every element.
     *
     * @param run which of the runs, or {@link #ALL}
     * @param coefficients of the label and those after it
     */
    record Change(int run, List<Value> coefficients) {
        static final int ALL = -1;

        boolean isIdle() {
            return coefficients.equals(List.of(Value.ONE));
        }

        Step on(BlockPfaffian pfaffian) {
            return run == ALL
                    ? new Step.Scale(coefficients.get(0))
                    : new Step.Combine(pfaffian.runs().get(run), coefficients);
        }

        private Value along(Counter position, Value element) {
            return Value.sum(IntStream.range(0, coefficients.size())
                    .mapToObj(i -> coefficients
                            .get(i)
                            .at(Counter.ROW, position.index())
                            .times(element.shifted(position, i)))
                    .toList());
        }
    }

    static RunMatrix of(BlockPfaffian pfaffian, List<Integer> runs) {
        return of(runs.size(), (x, y) -> pfaffian.element(runs.get(x), runs.get(y)));
    }

    private static RunMatrix of(int size, BlockPfaffian.Filling filling) {
        return new RunMatrix(IntStream.range(0, size)
                .mapToObj(x -> IntStream.range(0, size)
                        .mapToObj(y -> x <= y ? filling.between(x, y) : Value.ZERO)
                        .toList())
                .toList());
    }

    int size() {
        return elements.size();
    }

    /** Returns the formula between two runs, of which the first does not come later. */
    Value between(int x, int y) {
        return elements.get(x).get(y);
    }

    /** Whether it is the matrix of a determinant, with one run of rows and one of columns. */
    boolean isDeterminant() {
        return size() == 2 && between(0, 0).isZero() && between(1, 1).isZero();
    }

    /** For a determinant, returns that of the transpose. */
    RunMatrix transposed() {
        return of(2, (x, y) -> DeltaAtom.collapsed(BlockPfaffian.transposed(between(x, y))));
    }

    boolean isSymmetric() {
        return isDeterminant() && Core.isSymmetric(between(0, 1));
    }

    RunMatrix after(List<Change> changes) {
        return of(size(), (x, y) -> {
            Value element = between(x, y);
            for (Change change : changes) {
                element = change.run == Change.ALL ? element.times(change.coefficients.get(0)) : element;
                element = change.run == x ? change.along(Counter.ROW, element) : element;
                element = change.run == y ? change.along(Counter.COLUMN, element) : element;
            }
            return DeltaAtom.collapsed(element);
        });
    }
}
