package org.taucheck.notation.internal.matrix;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;

/** Holds a matrix to the type that a call gives its entries, since {@code dtype=int} would turn 1.5 into 1. */
final class ElementType {
    private static final Pattern FRACTIONAL = Pattern.compile(
            "(?i:float|double|single|half|complex|object|anything|algebraic|numeric|rational|fraction|none|str)|^\\W*[fdOU]\\d*\\W*$");
    private static final Pattern TRUTH = Pattern.compile("bool|\\?");
    private static final Pattern IN_BITS = Pattern.compile("(u?)int(8|16|32|64)");
    private static final Pattern IN_BYTES = Pattern.compile("^\\W*(?:(u)|i)([1248])\\W*$");

    private ElementType() {}

    /** Refuses the first entry that the type would change. A type that is not known is taken for one of integers. */
    static void require(String type, Grid grid) {
        if (FRACTIONAL.matcher(type).find()) {
            return;
        }
        Matcher bits = IN_BITS.matcher(type);
        Matcher bytes = IN_BYTES.matcher(type);
        if (TRUTH.matcher(type).find()) {
            require(type, grid, true, 1);
        } else if (bits.find()) {
            require(type, grid, "u".equals(bits.group(1)), Integer.parseInt(bits.group(2)));
        } else if (bytes.find()) {
            require(type, grid, "u".equals(bytes.group(1)), Byte.SIZE * Integer.parseInt(bytes.group(2)));
        } else {
            require(
                    type,
                    grid,
                    type.matches(".*\\bu(?:int|byte|short|long).*"),
                    type.contains("byte") ? Byte.SIZE : Integer.MAX_VALUE);
        }
    }

    private static void require(String type, Grid grid, boolean unsigned, int bits) {
        for (int i = 0; i < grid.order(); i++) {
            for (int j = 0; j < grid.order(); j++) {
                BigFraction value = grid.get(i, j);
                if (!value.getDenominator().equals(BigInteger.ONE)
                        || (unsigned && value.signum() < 0)
                        || value.getNumerator().bitLength() > (unsigned ? bits : bits - 1)) {
                    throw grid.error(
                            i,
                            j,
                            "the type " + type + " would change " + Grid.name(i, j)
                                    + ", and is not applied; print the matrix that results, or delete the type");
                }
            }
        }
    }
}
