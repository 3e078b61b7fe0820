package org.taucheck.internal.evaluator.builtins;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.function.BinaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.evaluator.operations.BinaryOperation;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.terms.tree.Term;

/** The built-in functions on integers. */
final class IntegerFunctions {
    private IntegerFunctions() {}

    private static ExactValue exact(BigInteger integer) {
        return ExactValue.of(new BigFraction(integer));
    }

    static Object mod(BuiltinCall call) {
        return divide(call, true);
    }

    static Object div(BuiltinCall call) {
        return divide(call, false);
    }

    private static Object divide(BuiltinCall call, boolean remainder) {
        Object x = call.value(0);
        Object y = call.value(1);
        if (x instanceof ExactValue.Int i && y instanceof ExactValue.Int j && j.value != 0) {
            return ExactValue.of(remainder ? Math.floorMod(i.value, j.value) : Math.floorDiv(i.value, j.value));
        }
        BigInteger a = call.asInteger(0, x);
        BigInteger b = call.asInteger(1, y);
        if (b.signum() == 0) {
            throw call.arguments[1].place.zeroDivisor(call.s, call.frame);
        }
        BigInteger quotient = BigIntegerMath.divide(a, b, RoundingMode.FLOOR);
        return exact(remainder ? a.subtract(quotient.multiply(b)) : quotient);
    }

    static Object extreme(BuiltinCall call, BinaryOperator<BigInteger> choice) {
        BigInteger best = null;
        for (int i = 0; i < call.arguments.length; i++) {
            for (Object value : call.items(i, call.value(i))) {
                BigInteger next = call.asInteger(i, value);
                best = best == null ? next : choice.apply(best, next);
            }
        }
        if (best == null) {
            throw call.fault(
                    "an empty list has no "
                            + ((Term.Call) call.place.term()).symbol().name(),
                    "");
        }
        return exact(best);
    }

    static Object abs(BuiltinCall call) {
        return exact(call.integer(0).abs());
    }

    static Object delta(BuiltinCall call) {
        return call.integer(0).equals(call.integer(1)) ? ExactValue.Int.ONE : ExactValue.Int.ZERO;
    }

    static Object factorial(BuiltinCall call) {
        Object value = call.scalar(0);
        if (ExactValue.integer(value) == null) {
            call.s.evaluation.demandExactNumbers();
            throw call.fault(
                    "factorial takes an integer, but " + call.arguments[0].place.text()
                            + (value instanceof ExactValue ? " is a fraction" : " depends on generic data"),
                    "Write a ratio of factorials as a product: (a + n)!/a! is pochhammer(a + 1, n), and binomial(a, k) takes any a.");
        }
        BigInteger n = call.asInteger(0, value);
        if (n.signum() < 0) {
            throw call.fault(
                    "there is no factorial of " + n,
                    "Where a paper takes 1/n! to be 0 for a negative n, write pochhammer(n + 1, -n) in place of 1/factorial(n). Otherwise narrow the range.");
        }
        call.place.checkBits(
                call.s, call.frame, n.signum() == 0 ? 0 : n.doubleValue() * (BinaryOperation.log2(n) - 1.44));
        return call.result(BigIntegerMath.factorial(n.intValueExact()));
    }

    static Object binomial(BuiltinCall call) {
        Object top = call.value(0);
        BigInteger n = ExactValue.integer(top);
        return n != null ? call.result(binomial(call, n, call.integer(1))) : ShiftedFactorials.binomial(call, top);
    }

    static Object floor(BuiltinCall call) {
        return rounded(call, RoundingMode.FLOOR);
    }

    static Object ceil(BuiltinCall call) {
        return rounded(call, RoundingMode.CEILING);
    }

    private static Object rounded(BuiltinCall call, RoundingMode mode) {
        Object value = call.value(0);
        Location place = call.arguments[0].place;
        place.requireExact(call.s, call.frame, value, "only a rational number can be rounded");
        BigFraction number = place.number(call.s, call.frame, value);
        return exact(BigIntegerMath.divide(number.getNumerator(), number.getDenominator(), mode));
    }

    static BigInteger binomial(BuiltinCall call, BigInteger n, BigInteger k) {
        if (k.signum() < 0 || (n.signum() >= 0 && k.compareTo(n) > 0)) {
            return BigInteger.ZERO;
        } else if (n.signum() < 0) {
            BigInteger size = binomial(call, k.subtract(n).subtract(BigInteger.ONE), k);
            return k.testBit(0) ? size.negate() : size;
        }
        BigInteger factors = k.min(n.subtract(k));
        if (factors.signum() == 0) {
            return BigInteger.ONE;
        }
        call.place.checkBits(call.s, call.frame, factors.doubleValue() * BinaryOperation.log2(n));
        return falling(n, factors.intValueExact()).divide(BigIntegerMath.factorial(factors.intValueExact()));
    }

    /** n(n-1)...(n-count+1), by halves so that the factors stay balanced. */
    private static BigInteger falling(BigInteger n, int count) {
        int half = count / 2;
        return half == 0 ? n : falling(n, half).multiply(falling(n.subtract(BigInteger.valueOf(half)), count - half));
    }
}
