package org.taucheck.internal.algebra.minors;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.algebra.rings.Row;
import org.taucheck.internal.algebra.rings.SmallPrimeField;

/**
 * A matrix of fractions made ready for many primes. It knows an integer, the scale, that clears the denominator of its
 * Pfaffian or determinant, and a bound on the scaled value. Only the value is scaled and not each entry, so one
 * extreme entry costs no more than its own digits.
 */
final class RationalMatrix {
    private static final double LN_2 = Math.log(2);

    /** An entry that is not a small integer, with the place of its denominator in {@link #denominators}. */
    private record Awkward(BigInteger numerator, int denominator) {}

    private final Shape shape;
    private final int order;

    /** The entries, if few are not zero. Otherwise they are in the two tables. */
    private final @Nullable SparseMatrix<BigFraction> sparse;

    /** By column and then row, which is the order in which the Pfaffian reads them. */
    private final long[][] small;

    private final @Nullable Awkward[][] awkward;
    private final List<BigInteger> denominators = new ArrayList<>();
    private final Map<BigInteger, Integer> places = new HashMap<>();
    private final VectorSize[] rows;
    private final VectorSize[] columns;

    RationalMatrix(Shape shape, int order, Entries<BigFraction> entries) {
        this.shape = shape;
        this.order = order;
        sparse = SparseMatrix.of(shape, order, entries, entry -> entry.signum() == 0);
        small = new long[order][sparse == null ? order : 0];
        awkward = new Awkward[order][0];
        rows = new VectorSize[order];
        columns = new VectorSize[order];
        for (int i = 0; i < order; i++) {
            rows[i] = new VectorSize();
            columns[i] = new VectorSize();
        }
        if (sparse != null) {
            sparse.entries().forEach(entry -> measure(entry.row(), entry.column(), entry.value()));
            return;
        }
        for (int i = 0; i < order; i++) {
            for (int j = shape.firstColumn(i); j < order; j++) {
                add(i, j, entries.at(i, j));
            }
        }
    }

    private void add(int i, int j, BigFraction entry) {
        BigInteger numerator = entry.getNumerator();
        BigInteger denominator = entry.getDenominator();
        if (numerator.bitLength() < Long.SIZE && denominator.equals(BigInteger.ONE)) {
            small[j][i] = numerator.longValue();
            double square = (double) small[j][i] * (double) small[j][i];
            rows[i].smallSquares += square;
            columns[j].smallSquares += square;
            return;
        }
        Integer place = places.get(denominator);
        if (place == null) {
            place = denominators.size();
            places.put(denominator, place);
            denominators.add(denominator);
        }
        if (awkward[j].length == 0) {
            awkward[j] = new Awkward[order];
        }
        awkward[j][i] = new Awkward(numerator, place);
        measure(i, j, entry);
    }

    private void measure(int i, int j, BigFraction entry) {
        BigInteger denominator = entry.getDenominator();
        double logSquare = 2 * (log(entry.getNumerator().abs()) - log(denominator));
        rows[i].add(logSquare, denominator);
        columns[j].add(logSquare, denominator);
    }

    /**
     * Returns a multiple of the value's denominator. A term takes at most one entry from each row and from each column,
     * which gives two such multiples; and a Pfaffian's term has only n/2 factors, which gives a third.
     */
    BigInteger scale() {
        BigInteger byRows = BigInteger.ONE;
        BigInteger byColumns = BigInteger.ONE;
        BigInteger common = BigInteger.ONE;
        for (int i = 0; i < order; i++) {
            byRows = byRows.multiply(rows[i].denominator);
            byColumns = byColumns.multiply(columns[i].denominator);
            common = lcm(common, rows[i].denominator);
        }
        BigInteger best = byRows.min(byColumns);
        int factors = order / shape.rowsPerPivot();
        return (common.bitLength() - 1L) * factors < best.bitLength() ? best.min(common.pow(factors)) : best;
    }

    /**
     * Returns Hadamard's bound on log2 of the value's size: |det| is at most the product of the rows' lengths, or the
     * columns', and Pf^2 = det. The added bit is far more than rounding can lose.
     */
    double log2Bound() {
        double byRows = 0;
        double byColumns = 0;
        for (int i = 0; i < order; i++) {
            double row = rows[i].logSquaredLength();
            double column = columns[i].logSquaredLength();
            // A whole row of a skew matrix is its part above the diagonal and the matching column's.
            byRows += shape == Shape.SKEW ? logOfSum(row, column) / 4 : row / 2;
            byColumns += column / 2;
        }
        return (shape == Shape.SKEW ? byRows : Math.min(byRows, byColumns)) / LN_2 + 1;
    }

    /** Returns the value modulo a prime that divides no denominator. */
    long valueModulo(SmallPrimeField field, Effort effort) {
        if (sparse != null) {
            return new SparseElimination<>(field, effort, sparse, field::of).value();
        }
        long[] inverses = new long[denominators.size()];
        for (int place = 0; place < inverses.length; place++) {
            inverses[place] = field.inverse(field.of(denominators.get(place)));
        }
        return shape.eliminate(field, effort, order, new Residues(field, inverses));
    }

    /** A determinant reads the columns as its rows, which leaves its value as it is. */
    private final class Residues implements Entries<Long> {
        private final SmallPrimeField field;
        private final long[] inverses;

        Residues(SmallPrimeField field, long[] inverses) {
            this.field = field;
            this.inverses = inverses;
        }

        @Override
        public Long at(int i, int j) {
            return shape == Shape.SKEW ? stored(j, i) : stored(i, j);
        }

        private Long stored(int column, int row) {
            Awkward entry = awkward[column].length == 0 ? null : awkward[column][row];
            return entry == null
                    ? field.of(small[column][row])
                    : field.multiply(field.of(entry.numerator()), inverses[entry.denominator()]);
        }

        @Override
        public void readColumn(int j, int count, Row<Long> into) {
            if (shape == Shape.SKEW && awkward[j].length == 0) {
                into.setIntegers(small[j], count, field);
            } else {
                Entries.super.readColumn(j, count, into);
            }
        }

        @Override
        public void readRow(int i, int from, int to, Row<Long> into) {
            if (shape == Shape.SQUARE && from == 0 && awkward[i].length == 0) {
                into.setIntegers(small[i], to, field);
            } else {
                Entries.super.readRow(i, from, to, into);
            }
        }
    }

    private static BigInteger lcm(BigInteger a, BigInteger b) {
        BigInteger remainder = a.mod(b);
        return remainder.signum() == 0 ? a : a.multiply(b.divide(b.gcd(remainder)));
    }

    private static double log(BigInteger positive) {
        int dropped = Math.max(0, positive.bitLength() - Long.SIZE);
        return StrictMath.log(positive.shiftRight(dropped).doubleValue()) + dropped * LN_2;
    }

    /** Returns log(e^a + e^b). */
    private static double logOfSum(double a, double b) {
        double larger = Math.max(a, b);
        return Double.isInfinite(larger) ? larger : larger + StrictMath.log1p(StrictMath.exp(-Math.abs(a - b)));
    }

    /** The sizes and the common denominator of a row or a column. */
    private static final class VectorSize {
        double smallSquares;
        double logOtherSquares = Double.NEGATIVE_INFINITY;
        BigInteger denominator = BigInteger.ONE;

        void add(double logSquare, BigInteger entryDenominator) {
            logOtherSquares = logOfSum(logOtherSquares, logSquare);
            denominator = lcm(denominator, entryDenominator);
        }

        double logSquaredLength() {
            return logOfSum(StrictMath.log(smallSquares), logOtherSquares);
        }
    }
}
