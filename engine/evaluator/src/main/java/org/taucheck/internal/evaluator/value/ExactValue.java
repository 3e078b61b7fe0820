package org.taucheck.internal.evaluator.value;

import java.math.BigInteger;
import java.util.Arrays;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.terms.source.Names;

/** A value that is not an element of the ring: a number or a label, or a list, matrix or O term, which may hold some. */
public abstract sealed class ExactValue
        permits ExactValue.Int, ExactValue.Rational, ExactValue.Label, ValueList, MatrixValue, Remainder {
    public static ExactValue of(long integer) {
        return Interner.fits(integer) ? new Int(integer) : new Rational(new BigFraction(integer));
    }

    public static ExactValue of(BigFraction number) {
        BigInteger top = number.getNumerator();
        boolean small = number.getDenominator().equals(BigInteger.ONE)
                && top.bitLength() < Long.SIZE
                && Interner.fits(top.longValue());
        return small ? new Int(top.longValue()) : new Rational(number);
    }

    /** Returns the value as an exact number, or null if it is not one. */
    public static @Nullable BigFraction number(Object value) {
        if (value instanceof Int small) {
            return new BigFraction(small.value);
        }
        return value instanceof Rational exact ? exact.value : null;
    }

    /** Returns the value as an integer, or null if it is not one. */
    public static @Nullable BigInteger integer(Object value) {
        if (value instanceof Int small) {
            return BigInteger.valueOf(small.value);
        }
        return value instanceof Rational exact && exact.value.getDenominator().equals(BigInteger.ONE)
                ? exact.value.getNumerator()
                : null;
    }

    /** Whether the value is, or holds, an element of the ring. */
    public static boolean isGeneric(Object value) {
        if (value instanceof MatrixValue matrix) {
            return matrix.entries().stream().anyMatch(ExactValue::isGeneric);
        }
        return value instanceof ValueList items
                ? items.holdsGeneric()
                : value instanceof Remainder || !(value instanceof ExactValue);
    }

    /** Writes a value for a message. An element of the ring means nothing to a reader, and appears as a sign. */
    public static String show(Object value) {
        String text = value instanceof ExactValue ? value.toString() : "<generic>";
        return text.length() > 80 ? text.substring(0, 70) + "..." : text;
    }

    /** An integer that is its own code. */
    public static final class Int extends ExactValue {
        public static final Int ZERO = new Int(0);
        public static final Int ONE = new Int(1);

        public final long value;

        public Int(long value) {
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
    public static final class Rational extends ExactValue {
        public final BigFraction value;

        private Rational(BigFraction value) {
            this.value = value;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Rational that && value.equals(that.value);
        }

        @Override
        public int hashCode() {
            return value.hashCode();
        }

        @Override
        public String toString() {
            return RationalField.format(value);
        }
    }

    /** A declared label, with its indices if it has any. */
    public static final class Label extends ExactValue implements Comparable<Label> {
        public final String name;
        public final long[] indices;

        public Label(String name, long... indices) {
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
