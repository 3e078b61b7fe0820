package org.taucheck.internal.algebra.rings;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.taucheck.internal.algebra.faults.Fault;

/**
 * A row of residues modulo a prime below 2^50, held as doubles: integers strictly between -p and p. All arithmetic on
 * them is exact, and the inner loop is one that HotSpot turns into vector instructions.
 */
final class FmaRow extends Row<Long> {
    /** Whether to use these rows. The system property {@code taucheck.kernel}, "fma" or "integer", overrides it. */
    static final boolean PREFERRED = preferred(System.getProperty("taucheck.kernel", ""));

    /** Adding this to a number below 2^100 in size rounds it to a multiple of 2^49. */
    private static final double SPLIT = 0x3p100;

    /** Adding this to a number below 2^51 in size rounds it to an integer. */
    private static final double ROUND = 0x3p51;

    private final long p;
    private final double reciprocal;
    private final double[] residues;

    FmaRow(SmallPrimeField field, int length) {
        this(field.modulus(), new double[length]);
    }

    private FmaRow(long p, double[] residues) {
        this.p = p;
        this.reciprocal = 1.0 / (double) p;
        this.residues = residues;
    }

    static boolean preferred(String setting) {
        return switch (setting) {
            case "fma" -> true;
            case "integer" -> false;
            case "" -> fmaLooksFast() || virtualMachineUsesFma();
            default -> throw Fault.of("taucheck.kernel is '" + setting + "'; it must be fma or integer");
        };
    }

    /**
     * Without the instruction, Math.fma goes through BigDecimal, and takes many microseconds on operands so far apart.
     * Timing it costs far less than asking the virtual machine, and affects only speed: both kernels give equal results.
     */
    private static boolean fmaLooksFast() {
        double sum = Math.fma(0x1.1p-900, 0x1.1p-90, 0x1p900);
        long start = System.nanoTime();
        for (int i = 0; i < 8; i++) {
            sum = Math.fma(0x1.1p-900, 0x1.1p-90, sum);
        }
        return System.nanoTime() - start < 20_000 && sum > 0;
    }

    private static boolean virtualMachineUsesFma() {
        try {
            HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return options != null && options.getVMOption("UseFMA").getValue().equals("true");
        } catch (IllegalArgumentException | LinkageError notHotSpot) {
            return false;
        }
    }

    @Override
    public int length() {
        return residues.length;
    }

    @Override
    public Long get(int i) {
        return canonical(residues[i]);
    }

    @Override
    public void set(int i, Long value) {
        residues[i] = (double) value;
    }

    @Override
    public Row<Long> resized(int length) {
        return new FmaRow(p, Arrays.copyOf(residues, length));
    }

    @Override
    public void addMultiples(Long a, Row<Long> x, Long b, Row<Long> y, int from, int to) {
        addMultiples(centred((double) a), ((FmaRow) x).residues, centred((double) b), ((FmaRow) y).residues, from, to);
    }

    /**
     * With |a|, |b| at most p/2, the sum of products is below 2^100. It is split without error into a multiple of 2^49
     * and a low part below 2^51. The quotient by p is at most 2^50 and is estimated to within 1/4 before rounding, so
     * the remainder is at most 3p/4 in size, and every step towards it is an integer that a double holds exactly.
     */
    private void addMultiples(double a, double[] x, double b, double[] y, int from, int to) {
        addMultiples(residues, a, x, b, y, from, to, (double) -p, reciprocal);
    }

    /** HotSpot vectorises this loop on its own only if it reads no field. */
    private static void addMultiples(
            double[] z, double a, double[] x, double b, double[] y, int from, int to, double minusP, double inverse) {
        for (int i = from; i < to; i++) {
            double xi = x[i];
            double yi = y[i];
            double first = Math.fma(a, xi, SPLIT);
            double both = Math.fma(b, yi, first);
            double low = Math.fma(a, xi, SPLIT - first) + Math.fma(b, yi, first - both) + z[i];
            double high = both - SPLIT;
            double quotient = Math.fma(high + low, inverse, ROUND) - ROUND;
            z[i] = Math.fma(quotient, minusP, high) + low;
        }
    }

    @Override
    public void copy(int i, Row<Long> source, int j) {
        residues[i] = ((FmaRow) source).residues[j];
    }

    @Override
    public void copy(int i, Row<Long> source, int j, int count) {
        System.arraycopy(((FmaRow) source).residues, j, residues, i, count);
    }

    @Override
    public void addWedge(Row<Long> x, Row<Long> y, int j, CommutativeRing<Long> ring) {
        double[] xs = ((FmaRow) x).residues;
        double[] ys = ((FmaRow) y).residues;
        if (xs[j] != 0 || ys[j] != 0) {
            addMultiples(centred(xs[j]), ys, centred(-ys[j]), xs, 0, j);
        }
    }

    @Override
    public void setIntegers(long[] integers, int count, CommutativeRing<Long> ring) {
        for (int i = 0; i < count; i++) {
            long integer = integers[i];
            residues[i] = (double) (integer > -p && integer < p ? integer : integer % p);
        }
    }

    @Override
    public void multiplyBy(Row<Long> factors, int count) {
        multiply(residues, ((FmaRow) factors).residues, count, (double) -p, reciprocal);
    }

    /** The steps of {@link #product}, in a loop that reads no field. */
    private static void multiply(double[] z, double[] x, int count, double minusP, double inverse) {
        for (int i = 0; i < count; i++) {
            double high = z[i] * x[i];
            z[i] = Math.fma(Math.fma(high, inverse, ROUND) - ROUND, minusP, high) + Math.fma(z[i], x[i], -high);
        }
    }

    /** The same steps as in any row, with no boxed number on the way from one to the next. */
    @Override
    public void substitutePair(int t, Row<Long> x, Row<Long> y, int from, int to) {
        double[] xs = ((FmaRow) x).residues;
        double a = centred(residues[t]);
        if (t + 1 >= from) {
            residues[t + 1] = centred(residues[t + 1] + product(a, xs[t + 1]));
        }
        addMultiples(a, xs, centred(residues[t + 1]), ((FmaRow) y).residues, Math.max(from, t + 2), to);
    }

    @Override
    Long zero() {
        return 0L;
    }

    /** Each product is reduced to below p in size, so a long holds the sum of 2^12 of them. */
    @Override
    public Long dot(Row<Long> other, int count) {
        double[] others = ((FmaRow) other).residues;
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += (long) product(residues[i], others[i]);
            if ((i & 0xFFF) == 0xFFF) {
                sum %= p;
            }
        }
        return Math.floorMod(sum, p);
    }

    /** Returns a residue of the product that is at most 3p/4 in size. */
    private double product(double a, double b) {
        double high = a * b;
        return centred(high) + Math.fma(a, b, -high);
    }

    /**
     * Subtracts the nearest multiple of p from an integer of size at most 2^100. If that size is below 2p, the quotient
     * is misjudged by less than 2^-51, too little to pass a multiple of 1/(2p), so the result is at most p/2 in size.
     */
    private double centred(double integer) {
        return Math.fma(Math.fma(integer, reciprocal, ROUND) - ROUND, (double) -p, integer);
    }

    private long canonical(double residue) {
        long integer = (long) residue;
        return integer + ((integer >> 63) & p);
    }
}
