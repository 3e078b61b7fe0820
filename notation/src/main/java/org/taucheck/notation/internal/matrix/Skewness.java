package org.taucheck.notation.internal.matrix;

import java.math.BigDecimal;
import java.math.MathContext;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Remedy;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.lattice.Rationals;
import org.taucheck.lattice.Ring;

/** Refuses a matrix that is not skew-symmetric, and says where and by how much. */
public final class Skewness {
    /** A defect below this share of the largest entry looks like rounding. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.001");

    private static final MathContext SHOWN = new MathContext(2);
    private static final int LONGEST_EXACT = 40;

    private Skewness() {}

    /** Throws an {@link Fault} at the first entry that is not skew in the ring. */
    public static <E> void require(Grid grid, Ring<E> ring) {
        for (int i = 0; i < grid.order(); i++) {
            if (!ring.isZero(grid.get(ring, i, i))) {
                throw refusal(grid, ring, i, i, Grid.name(i, i) + " is not 0, as a skew matrix's diagonal must be");
            }
            for (int j = i + 1; j < grid.order(); j++) {
                if ((grid.isSet(i, j) || grid.isSet(j, i))
                        && !areOpposite(grid.get(i, j), grid.get(j, i))
                        && !ring.isZero(ring.add(grid.get(ring, i, j), grid.get(ring, j, i)))) {
                    String fault = "the matrix is not skew at " + Grid.name(i, j) + ": that entry is "
                            + shown(grid.get(i, j)) + ", but " + Grid.name(j, i) + " is " + shown(grid.get(j, i));
                    throw refusal(grid, ring, i, j, fault);
                }
            }
        }
    }

    private static boolean areOpposite(BigFraction a, BigFraction b) {
        return a.getDenominator().equals(b.getDenominator())
                && a.getNumerator().equals(b.getNumerator().negate());
    }

    private static Fault refusal(Grid grid, Ring<?> ring, int i, int j, String fault) {
        String size = Capabilities.of(ring).isRationals() ? defect(grid) : "";
        return grid.error(
                i,
                j,
                fault + ". " + size + "Correct it, or " + Remedy.UPPER_TRIANGLE.words()
                        + " to use only the upper triangle");
    }

    private static String defect(Grid grid) {
        BigFraction defect = BigFraction.ZERO;
        BigFraction largest = BigFraction.ZERO;
        for (int i = 0; i < grid.order(); i++) {
            for (int j = i; j < grid.order(); j++) {
                if (grid.isSet(i, j) || grid.isSet(j, i)) {
                    largest = larger(largest, grid.get(i, j));
                    defect = larger(defect, grid.get(i, j).add(grid.get(j, i)));
                }
            }
        }
        boolean rounded = rounded(defect).compareTo(rounded(largest).multiply(ROUNDING)) <= 0;
        return (rounded ? "It is nearly skew, as rounded data is: the" : "The") + " largest |a(i, j) + a(j, i)| is "
                + approximately(defect) + ". ";
    }

    private static BigFraction larger(BigFraction size, BigFraction value) {
        return size.compareTo(value.abs()) < 0 ? value.abs() : size;
    }

    private static BigDecimal rounded(BigFraction value) {
        return new BigDecimal(value.getNumerator()).divide(new BigDecimal(value.getDenominator()), SHOWN);
    }

    private static String approximately(BigFraction value) {
        return rounded(value).toString().replace('E', 'e');
    }

    /** Shows a value as a decimal if it is one, as it was most likely written so. */
    private static String shown(BigFraction value) {
        BigDecimal denominator = new BigDecimal(value.getDenominator());
        BigDecimal numerator = new BigDecimal(value.getNumerator());
        BigDecimal decimal = numerator.divide(denominator, MathContext.DECIMAL128);
        String exact = decimal.multiply(denominator).compareTo(numerator) == 0
                ? decimal.toString().replace('E', 'e')
                : Rationals.format(value);
        return exact.length() <= LONGEST_EXACT ? exact : "about " + approximately(value);
    }
}
