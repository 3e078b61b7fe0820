package org.taucheck.internal.algebra.rings;

import java.util.Arrays;

/** A row of residues from 0 to p - 1, for processors that have no fused multiply-add. */
final class LongRow extends Row<Long> {
    private final long p;
    private final double reciprocal;
    private final long[] residues;

    LongRow(SmallPrimeField field, int length) {
        this(field.modulus(), new long[length]);
    }

    private LongRow(long p, long[] residues) {
        this.p = p;
        this.reciprocal = 1.0 / (double) p;
        this.residues = residues;
    }

    @Override
    public int length() {
        return residues.length;
    }

    @Override
    public Long get(int i) {
        return residues[i];
    }

    @Override
    public void set(int i, Long value) {
        residues[i] = value;
    }

    @Override
    public Row<Long> resized(int length) {
        return new LongRow(p, Arrays.copyOf(residues, length));
    }

    @Override
    public void addMultiples(Long a, Row<Long> x, Long b, Row<Long> y, int from, int to) {
        long[] xs = ((LongRow) x).residues;
        long[] ys = ((LongRow) y).residues;
        long first = a;
        long second = b;
        for (int i = from; i < to; i++) {
            residues[i] = multiplyAdd(second, ys[i], multiplyAdd(first, xs[i], residues[i]));
        }
    }

    @Override
    public void copy(int i, Row<Long> source, int j, int count) {
        System.arraycopy(((LongRow) source).residues, j, residues, i, count);
    }

    @Override
    public void multiplyBy(Row<Long> factors, int count) {
        long[] xs = ((LongRow) factors).residues;
        for (int i = 0; i < count; i++) {
            residues[i] = multiplyAdd(residues[i], xs[i], 0);
        }
    }

    @Override
    public Long dot(Row<Long> other, int count) {
        long[] others = ((LongRow) other).residues;
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum = multiplyAdd(residues[i], others[i], sum);
        }
        return sum;
    }

    /** The estimated quotient is within 1 of the true one, so wrapping arithmetic gives a remainder in [-p, 2p). */
    private long multiplyAdd(long a, long x, long addend) {
        long quotient = (long) ((double) a * (double) x * reciprocal);
        long product = lift(lift(a * x - quotient * p) - p);
        return lift(product + addend - p);
    }

    private long lift(long x) {
        return x + ((x >> 63) & p);
    }

    @Override
    Long zero() {
        return 0L;
    }
}
