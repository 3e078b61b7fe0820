package org.taucheck.internal.evaluator.operations;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.MatrixValue;
import org.taucheck.internal.evaluator.value.Remainder;

/** One of {@code + - * / ^}: exact on numbers, and in the ring once either operand is there. */
public final class BinaryOperation {
    /** The operations. */
    public enum Kind {
        PLUS,
        MINUS,
        TIMES,
        DIVIDE,
        POWER
    }

    public final Kind kind;
    final Location whole;
    final Location left;
    final Location right;

    public BinaryOperation(Kind kind, Location whole, Location left, Location right) {
        this.kind = kind;
        this.whole = whole;
        this.left = left;
        this.right = right;
    }

    /** For operands that are no terms of their own, so that every error names the whole. */
    public BinaryOperation(Kind kind, Location whole) {
        this(kind, whole, whole, whole);
    }

    /** Returns the negative of a value that comes from a place. */
    public static Object negate(Workspace s, long[] frame, Object value, Location place) {
        if (!(value instanceof ExactValue)) {
            return s.ring.negate(value);
        }
        if (value instanceof MatrixValue matrix) {
            return matrix.map(entry -> negate(s, frame, entry, place));
        } else if (value instanceof Remainder) {
            return value;
        }
        return value instanceof ExactValue.Int small
                ? new ExactValue.Int(-small.value)
                : ExactValue.of(place.number(s, frame, value).negate());
    }

    /** Returns a number as a value, which is in the ring if the number is too large to carry around. */
    public static Object settle(Workspace s, long[] frame, BigFraction number, Location place) {
        int top = number.getNumerator().bitLength();
        int bottom = number.getDenominator().bitLength();
        s.evaluation.draw.spend((top + bottom) / 256);
        if (s.evaluation.sendsToRing(top, bottom)) {
            return s.ring.of(number);
        }
        place.checkBits(s, frame, Math.max(top, bottom));
        return ExactValue.of(number);
    }

    /** Returns the result on two values. */
    public Object apply(Workspace s, long[] frame, Object a, Object b) {
        if (a instanceof MatrixValue || b instanceof MatrixValue) {
            return new MatrixOperation(s, frame, this).apply(a, b);
        } else if (kind == Kind.POWER) {
            return power(s, frame, a, b);
        } else if (a instanceof ExactValue && b instanceof ExactValue) {
            return onNumbers(s, frame, a, b);
        }
        Object x = left.element(s, frame, a);
        Object y = right.element(s, frame, b);
        if (kind == Kind.TIMES) {
            return s.ring.multiply(x, y);
        } else if (kind == Kind.PLUS) {
            return s.ring.add(x, y);
        } else if (kind == Kind.MINUS) {
            return s.ring.subtract(x, y);
        } else if (b.equals(ExactValue.Int.ZERO)) {
            throw right.zeroDivisor(s, frame);
        }
        s.evaluation.dividesBy(right);
        try {
            return s.ring.divide(x, y);
        } catch (ZeroDivisor e) {
            throw e.orDescribedAs(
                    () -> String.valueOf(right.zeroDivisor(s, frame).getMessage()));
        }
    }

    private Object onNumbers(Workspace s, long[] frame, Object a, Object b) {
        if (a instanceof ExactValue.Int x && b instanceof ExactValue.Int y) {
            if (kind == Kind.PLUS || kind == Kind.MINUS) {
                return ExactValue.of(kind == Kind.PLUS ? x.value + y.value : x.value - y.value);
            } else if (kind == Kind.TIMES && Math.multiplyHigh(x.value, y.value) == (x.value * y.value) >> 63) {
                return ExactValue.of(x.value * y.value);
            } else if (kind == Kind.DIVIDE && y.value != 0 && x.value % y.value == 0) {
                return new ExactValue.Int(x.value / y.value);
            }
        }
        BigFraction x = left.number(s, frame, a);
        BigFraction y = right.number(s, frame, b);
        if (kind == Kind.DIVIDE && y.signum() == 0) {
            throw right.zeroDivisor(s, frame);
        }
        BigFraction result =
                switch (kind) {
                    case PLUS -> x.add(y);
                    case MINUS -> x.subtract(y);
                    case TIMES -> x.multiply(y);
                    default -> x.divide(y);
                };
        return settle(s, frame, result, whole);
    }

    private Object power(Workspace s, long[] frame, Object base, Object exponent) {
        if (!(base instanceof ExactValue) && exponent instanceof ExactValue.Int small && small.value >= 0) {
            return s.ring.pow(base, small.value);
        }
        BigInteger e = ExactValue.integer(exponent);
        if (e == null) {
            return fractionalPower(s, frame, base, exponent);
        }
        if (base instanceof ExactValue) {
            Object exact = powerOfNumber(s, frame, left.number(s, frame, base), e);
            if (exact != null) {
                return exact;
            }
        }
        s.evaluation.draw.spend(e.bitLength());
        s.evaluation.dividesBy(left);
        try {
            return s.ring.pow(left.element(s, frame, base), e);
        } catch (ZeroDivisor zero) {
            throw zero.orDescribedAs(
                    () -> String.valueOf(left.zeroDivisor(s, frame).getMessage()));
        }
    }

    /** A half-integer power is one of the square root, and any other is exp(exponent * log(base)). */
    private Object fractionalPower(Workspace s, long[] frame, Object base, Object exponent) {
        if (exponent instanceof ExactValue.Rational half
                && half.value.multiply(2).isInteger()) {
            return power(
                    s,
                    frame,
                    squareRoot(s, frame, left.scalar(s, frame, base), whole),
                    ExactValue.of(half.value.multiply(2)));
        }
        Object times = right.element(s, frame, exponent);
        s.evaluation.demandExactNumbers();
        Object element = left.element(s, frame, base);
        return RecordedFunctions.in(s, whole).power(element, times, whole);
    }

    /** Returns the square root of a scalar, which stays a number if it is a rational one. */
    public static Object squareRoot(Workspace s, long[] frame, Object value, Location place) {
        BigFraction number = ExactValue.number(value);
        if (number != null && number.signum() >= 0) {
            BigFraction root = new BigFraction(
                    BigIntegerMath.sqrt(number.getNumerator(), RoundingMode.FLOOR),
                    BigIntegerMath.sqrt(number.getDenominator(), RoundingMode.FLOOR));
            if (root.multiply(root).equals(number)) {
                return ExactValue.of(root);
            }
        }
        Object element = place.element(s, frame, value);
        return RecordedFunctions.in(s, place).apply(Elementary.SQRT, element, place);
    }

    /** Returns null if the power is to be taken in the ring. */
    private @Nullable Object powerOfNumber(Workspace s, long[] frame, BigFraction base, BigInteger e) {
        if (base.signum() == 0 && e.signum() < 0) {
            throw left.zeroDivisor(s, frame);
        }
        BigFraction factor = e.signum() < 0 ? base.reciprocal() : base;
        BigInteger top = factor.getNumerator();
        BigInteger bottom = factor.getDenominator();
        if (e.signum() == 0 || (top.abs().bitLength() <= 1 && bottom.equals(BigInteger.ONE))) {
            return e.signum() == 0 || (top.signum() < 0 && !e.testBit(0)) ? ExactValue.Int.ONE : ExactValue.of(factor);
        }
        double times = Math.min(Math.abs(e.doubleValue()), 1e100);
        if (s.evaluation.sendsToRing(times * log2(top), times * log2(bottom))) {
            return null;
        }
        whole.checkBits(s, frame, times * Math.max(log2(top), log2(bottom)));
        int n = e.abs().intValueExact();
        return settle(s, frame, new BigFraction(top.pow(n), bottom.pow(n)), whole);
    }

    /** Returns about log2 of an integer's size. */
    public static double log2(BigInteger integer) {
        return integer.bitLength() > 1000
                ? integer.bitLength()
                : Math.log(Math.abs(integer.doubleValue())) / Math.log(2);
    }
}
