package org.taucheck.notation.internal.eval;

import java.math.BigInteger;
import java.util.Arrays;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.Rationals;
import org.taucheck.verification.internal.Names;

/** A value that is not an element of the ring. */
abstract sealed class Plain permits Plain.Int, Plain.Exact, Plain.Label, Items {
    static Plain of(long integer) {
        return Codes.fits(integer) ? new Int(integer) : new Exact(new BigFraction(integer));
    }

    static Plain of(BigFraction number) {
        BigInteger top = number.getNumerator();
        boolean small = number.getDenominator().equals(BigInteger.ONE)
                && top.bitLength() < Long.SIZE
                && Codes.fits(top.longValue());
        return small ? new Int(top.longValue()) : new Exact(number);
    }

    /** Returns the value as an exact number, or null if it is not one. */
    static @Nullable BigFraction number(Object value) {
        if (value instanceof Int small) {
            return new BigFraction(small.value);
        }
        return value instanceof Exact exact ? exact.value : null;
    }

    /** Returns the value as an integer, or null if it is not one. */
    static @Nullable BigInteger integer(Object value) {
        if (value instanceof Int small) {
            return BigInteger.valueOf(small.value);
        }
        return value instanceof Exact exact && exact.value.getDenominator().equals(BigInteger.ONE)
                ? exact.value.getNumerator()
                : null;
    }

    /** Whether the value is, or holds, an element of the ring. */
    static boolean isGeneric(Object value) {
        return value instanceof Items items ? items.holdsGeneric() : !(value instanceof Plain);
    }

    /** Writes a value for a message. An element of the ring means nothing to a reader, and appears as a sign. */
    static String show(Object value) {
        String text = value instanceof Plain ? value.toString() : "<generic>";
        return text.length() > 80 ? text.substring(0, 70) + "..." : text;
    }

    /** An integer that is its own code. */
    static final class Int extends Plain {
        static final Int ZERO = new Int(0);
        static final Int ONE = new Int(1);

        final long value;

        Int(long value) {
            this.value = value;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Int that && value == that.value;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(value);
        }

        @Override
        public String toString() {
            return Long.toString(value);
        }
    }

    /** Any other number. */
    static final class Exact extends Plain {
        final BigFraction value;

        private Exact(BigFraction value) {
            this.value = value;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Exact that && value.equals(that.value);
        }

        @Override
        public int hashCode() {
            return value.hashCode();
        }

        @Override
        public String toString() {
            return Rationals.format(value);
        }
    }

    /** A declared label, with its indices if it has any. */
    static final class Label extends Plain implements Comparable<Label> {
        final String name;
        final long[] indices;

        Label(String name, long... indices) {
            this.name = name;
            this.indices = indices;
        }

        @Override
        public int compareTo(Label other) {
            int order = name.compareTo(other.name);
            return order != 0 ? order : Arrays.compare(indices, other.indices);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Label that && name.equals(that.name) && Arrays.equals(indices, that.indices);
        }

        @Override
        public int hashCode() {
            return 31 * name.hashCode() + Arrays.hashCode(indices);
        }

        @Override
        public String toString() {
            return Names.datum(name, indices);
        }
    }
}
