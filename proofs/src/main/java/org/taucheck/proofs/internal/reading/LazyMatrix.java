package org.taucheck.proofs.internal.reading;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DeltaAtom;
import org.taucheck.proofs.internal.forms.SumAtom;
import org.taucheck.proofs.internal.forms.Value;

/**
 * A matrix, on its way to a determinant or a Pfaffian.
 *
 * @param rows how many
 * @param columns how many
 * @param entries reads an entry, given its two positions from 0
 */
record LazyMatrix(AffineIndex rows, AffineIndex columns, BiFunction<AffineIndex, AffineIndex, Value> entries)
        implements Meaning {
    /** Reads {@code matrix(EXPR for i in ROWS, j in COLUMNS)}. */
    static LazyMatrix of(TermReader reader, Term.Comprehension rule, Map<Binder, Meaning> scope) {
        Meaning.Items rows = reader.items(rule.loops().lists().get(0), scope);
        Meaning.Items columns = reader.items(rule.loops().lists().get(1), scope);
        BiFunction<Meaning, Meaning, Value> entries = BlockReader.entries(reader, rule, scope);
        // The evaluator reads every entry even of a matrix that is never used, so each must have a value.
        for (ListSegment row : rows.segments()) {
            for (ListSegment column : columns.segments()) {
                Value unused = entries.apply(row.anyItem(), column.anyItem());
            }
        }
        return new LazyMatrix(
                rows.length(),
                columns.length(),
                (i, j) -> entries.apply(
                        rows.item(i).orElseThrow(LazyMatrix::outside),
                        columns.item(j).orElseThrow(LazyMatrix::outside)));
    }

    private static Refusal outside() {
        return new Refusal("an entry lies outside its matrix");
    }

    static LazyMatrix identity(AffineIndex size) {
        Refusal.unless(size.decideNatural(), "a matrix has a negative size");
        return new LazyMatrix(size, size, (i, j) -> DeltaAtom.of(j.minus(i)));
    }

    static LazyMatrix from(Meaning meaning) {
        if (meaning instanceof LazyMatrix matrix) {
            return matrix;
        }
        throw new Refusal("a matrix is needed");
    }

    /** Reads a sum or a product, of which some operand is a matrix. */
    static LazyMatrix of(Term.Chain chain, List<Meaning> operands) {
        LazyMatrix result = null;
        Value factor = Value.ONE;
        for (int i = 0; i < operands.size(); i++) {
            Meaning operand = operands.get(i);
            if (chain instanceof Term.Sum) {
                LazyMatrix summand = from(operand).times(Value.of(chain.isInverted(i) ? -1 : 1));
                result = result == null ? summand : result.plus(summand);
            } else if (operand instanceof LazyMatrix matrix && !chain.isInverted(i)) {
                result = result == null ? matrix : result.times(matrix);
            } else {
                factor = factor.times(operand.value().pow(chain.isInverted(i) ? -1 : 1));
            }
        }
        return Objects.requireNonNull(result).times(factor);
    }

    LazyMatrix times(Value factor) {
        return new LazyMatrix(rows, columns, entries.andThen(factor::times));
    }

    private LazyMatrix plus(LazyMatrix other) {
        Refusal.unless(rows.equals(other.rows) && columns.equals(other.columns), "two matrices differ in shape");
        return new LazyMatrix(rows, columns, (i, j) -> entries.apply(i, j).plus(other.entries.apply(i, j)));
    }

    private LazyMatrix times(LazyMatrix other) {
        Refusal.unless(columns.equals(other.rows), "two matrices do not fit a product");
        return new LazyMatrix(
                rows,
                other.columns,
                (i, j) -> SumAtom.over(
                        columns,
                        t -> BlockPfaffian.expandedIn(entries.apply(i, t).times(other.entries.apply(t, j)))));
    }

    LazyMatrix transposed() {
        return new LazyMatrix(columns, rows, (i, j) -> entries.apply(j, i));
    }

    /** Returns its determinant, or its Pfaffian. */
    Value minor(boolean pfaffian) {
        Refusal.unless(rows.minus(columns).decideZero(), "a matrix is not square");
        Meaning.Items positions = new Meaning.Items(ListSegment.of(rows, Meaning::of));
        BiFunction<Meaning, Meaning, Value> elements = (x, y) -> entries.apply(x.index(), y.index());
        if (pfaffian) {
            Counter i = Counter.below(rows);
            Counter j = Counter.below(rows);
            Refusal.unless(
                    entries.apply(i.index(), j.index())
                            .plus(entries.apply(j.index(), i.index()))
                            .isZero(),
                    "a matrix is not evidently skew");
        }
        return pfaffian
                ? BlockReader.skewMatrix(positions, elements)
                : BlockReader.determinant(positions, positions, elements);
    }

    @Override
    public Value value() {
        throw new Refusal("there is no rule for a matrix other than in det or pf");
    }
}
