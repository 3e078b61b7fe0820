package org.taucheck.notation.internal.shared;

import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.notation.internal.matrix.Numerals;

/** Reads a number on the command line as an entry of a matrix file is read. */
public final class NumberOption {
    private NumberOption() {}

    /** Returns the value of an option, or throws an {@link Fault} that names it. */
    public static BigFraction parse(String option, String text) {
        return Numerals.parse(option, text);
    }
}
