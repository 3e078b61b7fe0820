package org.taucheck.notation.internal.eval;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.notation.internal.syntax.Syntax.Operator;

/** One of {@code + - * / ^}: exact on numbers, and in the ring once either operand is there. */
final class Arithmetic {
    private final Operator operator;
    private final Place whole;
    private final Place left;
    private final Place right;

    Arithmetic(Operator operator, Place whole, Place left, Place right) {
        this.operator = operator;
        this.whole = whole;
        this.left = left;
        this.right = right;
    }

    static Object negate(Workspace s, long[] frame, Object value, Place place) {
        if (!(value instanceof Plain)) {
            return s.ring.negate(value);
        }
        return value instanceof Plain.Int small
                ? new Plain.Int(-small.value)
                : Plain.of(place.number(s, frame, value).negate());
    }

    /** Returns a number as a value, which is in the ring if the number is too large to carry around. */
    static Object settle(Workspace s, long[] frame, BigFraction number, Place place) {
        int top = number.getNumerator().bitLength();
        int bottom = number.getDenominator().bitLength();
        s.run.draw.spend((top + bottom) / 256);
        if (s.run.sendsToRing(top, bottom)) {
            return s.ring.of(number);
        }
        place.checkBits(s, frame, Math.max(top, bottom));
        return Plain.of(number);
    }

    Object apply(Workspace s, long[] frame, Object a, Object b) {
        if (operator == Operator.POWER) {
            return power(s, frame, a, b);
        } else if (a instanceof Plain && b instanceof Plain) {
            return onNumbers(s, frame, a, b);
        }
        Object x = left.element(s, frame, a);
        Object y = right.element(s, frame, b);
        if (operator == Operator.TIMES) {
            return s.ring.multiply(x, y);
        } else if (operator == Operator.PLUS) {
            return s.ring.add(x, y);
        } else if (operator == Operator.MINUS) {
            return s.ring.subtract(x, y);
        } else if (b.equals(Plain.Int.ZERO)) {
            throw right.zeroDivisor(s, frame);
        }
        try {
            return s.ring.divide(x, y);
        } catch (DivisionByZeroException e) {
            throw right.zeroDivisor(s, frame);
        }
    }

    private Object onNumbers(Workspace s, long[] frame, Object a, Object b) {
        if (a instanceof Plain.Int x && b instanceof Plain.Int y) {
            if (operator == Operator.PLUS || operator == Operator.MINUS) {
                return Plain.of(operator == Operator.PLUS ? x.value + y.value : x.value - y.value);
            } else if (operator == Operator.TIMES && Math.multiplyHigh(x.value, y.value) == (x.value * y.value) >> 63) {
                return Plain.of(x.value * y.value);
            } else if (operator == Operator.DIVIDE && y.value != 0 && x.value % y.value == 0) {
                return new Plain.Int(x.value / y.value);
            }
        }
        BigFraction x = left.number(s, frame, a);
        BigFraction y = right.number(s, frame, b);
        if (operator == Operator.DIVIDE && y.signum() == 0) {
            throw right.zeroDivisor(s, frame);
        }
        BigFraction result =
                switch (operator) {
                    case PLUS -> x.add(y);
                    case MINUS -> x.subtract(y);
                    case TIMES -> x.multiply(y);
                    default -> x.divide(y);
                };
        return settle(s, frame, result, whole);
    }

    private Object power(Workspace s, long[] frame, Object base, Object exponent) {
        if (!(base instanceof Plain) && exponent instanceof Plain.Int small && small.value >= 0) {
            return s.ring.pow(base, small.value);
        }
        BigInteger e = right.integer(s, frame, exponent, "an exponent");
        if (base instanceof Plain) {
            Object exact = powerOfNumber(s, frame, left.number(s, frame, base), e);
            if (exact != null) {
                return exact;
            }
        }
        s.run.draw.spend(e.bitLength());
        try {
            return s.ring.pow(left.element(s, frame, base), e);
        } catch (DivisionByZeroException zero) {
            throw left.zeroDivisor(s, frame);
        }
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
            return e.signum() == 0 || (top.signum() < 0 && !e.testBit(0)) ? Plain.Int.ONE : Plain.of(factor);
        }
        double times = Math.min(Math.abs(e.doubleValue()), 1e100);
        if (s.run.sendsToRing(times * log2(top), times * log2(bottom))) {
            return null;
        }
        whole.checkBits(s, frame, times * Math.max(log2(top), log2(bottom)));
        int n = e.abs().intValueExact();
        return settle(s, frame, new BigFraction(top.pow(n), bottom.pow(n)), whole);
    }

    static double log2(BigInteger integer) {
        return integer.bitLength() > 1000
                ? integer.bitLength()
                : Math.log(Math.abs(integer.doubleValue())) / Math.log(2);
    }

    /** Two operands and their operator. */
    static final class Binary extends Node {
        private final Arithmetic arithmetic;
        private final Node first;
        private final Node second;

        /** 1 for a sum, -1 for a difference, and otherwise 0. */
        private final int sign;

        Binary(Arithmetic arithmetic, Node first, Node second) {
            super(first, offset(arithmetic.operator, second.smallConstant()));
            this.arithmetic = arithmetic;
            this.first = first;
            this.second = second;
            this.sign = arithmetic.operator == Operator.PLUS ? 1 : arithmetic.operator == Operator.MINUS ? -1 : 0;
        }

        private static @Nullable Long offset(Operator operator, @Nullable Long constant) {
            if (constant == null || (operator != Operator.PLUS && operator != Operator.MINUS)) {
                return null;
            }
            return operator == Operator.PLUS ? constant : -constant;
        }

        @Override
        Object eval(Workspace s, long[] frame) {
            return arithmetic.apply(s, frame, first.eval(s, frame), second.eval(s, frame));
        }

        @Override
        long code(Workspace s, long[] frame) {
            if (sign == 0) {
                return super.code(s, frame);
            }
            long a = first.quickCode(s, frame);
            long b = second.quickCode(s, frame);
            if (Codes.isSmall(a) && Codes.isSmall(b) && Codes.fits(a + sign * b)) {
                return a + sign * b;
            }
            return s.codes.of(arithmetic.apply(s, frame, s.decode(a), s.decode(b)));
        }
    }

    /** A leading minus. */
    static final class Negation extends Node {
        private final Node operand;
        private final Place place;

        Negation(Node operand, Place place) {
            this.operand = operand;
            this.place = place;
        }

        @Override
        Object eval(Workspace s, long[] frame) {
            return negate(s, frame, operand.eval(s, frame), place);
        }
    }
}
