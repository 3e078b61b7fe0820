package org.taucheck.proofs.internal.reading;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DataArray;
import org.taucheck.proofs.internal.forms.DataAtom;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.Value;

/** The guesses that reading needs. None is trusted: each is checked before it is used. */
public interface ReadingHints {
    /**
     * A recursive definition along one coordinate.
     *
     * @param call the call at the step {@code counter}, with a counter for each coordinate that the recursion moves
     * @param position the coordinate along which it recurs
     * @param counter counts the steps
     * @param starts the values at 0, 1, ... steps
     * @param step the value at {@code counter + starts.size()} steps, through entries of {@code earlier}
     * @param earlier the calls of the same shape, by their coordinates
     */
    record Recursion(
            SymbolicCall call, int position, Counter counter, List<Value> starts, Value step, DataArray earlier) {
        /** Whether an atom is one of the earlier calls. */
        public boolean isEarlier(FormAtom atom) {
            return atom instanceof DataAtom entry && entry.array().variant() == earlier.variant();
        }
    }

    /**
     * How the elements between a Pfaffian's runs change: by moving labels along their runs, and by a matrix of low rank.
     *
     * @param moves the derivative of the labels, as multiples of labels at fixed distances
     * @param wedges the rest
     */
    record Motion(List<Move> moves, List<Wedge> wedges) {}

    /**
     * The derivative of each label of a run includes a multiple of another.
     *
     * @param block the run
     * @param distance from the label to the other
     * @param multiple a formula in the label's position
     */
    record Move(int block, int distance, Value multiple) {
        /** Returns what it adds to the derivative of the elements between two blocks. */
        public Value effectOn(BlockPfaffian pfaffian, int x, int y) {
            Value element = pfaffian.element(x, y);
            Value rows = block == x ? multiple.times(element.shifted(Counter.ROW, distance)) : Value.ZERO;
            return block == y
                    ? rows.plus(BlockPfaffian.transposed(multiple).times(element.shifted(Counter.COLUMN, distance)))
                    : rows;
        }
    }

    /**
     * The skew matrix u(x)v(y) - v(x)u(y).
     *
     * @param u a formula in the row for each block
     * @param v likewise
     */
    record Wedge(List<Value> u, List<Value> v) {}

    /**
     * The divisor row(i) - column(j).
     *
     * @param row a formula in the row
     * @param column a formula in the row too
     */
    record CauchyKernel(Value row, Value column) {}

    /** Returns guesses at the kernel whose minors of order 2 give the interaction of two solitons. */
    List<CauchyKernel> cauchyKernels(Value interaction);

    /** Returns guesses at the value of a recursion's call. */
    List<Supplier<Value>> closedForms(Recursion recursion);

    /** Returns a guess at how a Pfaffian moves, given the derivatives of its elements. */
    Motion motion(BlockPfaffian pfaffian, BlockPfaffian.Filling rates);

    /** Returns a guess at a value's derivative of a symbolic order, given how to take one derivative. */
    Value repeated(Value value, UnaryOperator<Value> derivative, AffineIndex order);

    /** Whether to forget a function's formula, and so prove the claim for every function in its place. */
    boolean forgets(Symbol function);
}
