package org.taucheck.internal.evaluator.builtins;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.operations.BinaryOperation;
import org.taucheck.internal.evaluator.operations.RecordedFunctions;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.MatrixValue;

/** Roots and the elementary functions. The circular and hyperbolic ones are written with exp. */
final class AnalyticFunctions {
    private static final int HIGHEST_ORDER = 10_000;

    private AnalyticFunctions() {}

    private static Object argument(BuiltinCall call) {
        Object value = call.value(0);
        if (value instanceof MatrixValue) {
            throw call.fault(
                    "functions of a matrix are out of reach",
                    "For a nilpotent matrix, write out the sum of its powers.");
        }
        return call.arguments[0].place.scalar(call.s, call.frame, value);
    }

    private static Object apply(BuiltinCall call, Elementary function, Object value) {
        Object element = call.place.element(call.s, call.frame, value);
        return RecordedFunctions.in(call.s, call.place).apply(function, element, call.place);
    }

    static Object sqrt(BuiltinCall call) {
        return BinaryOperation.squareRoot(call.s, call.frame, argument(call), call.place);
    }

    static Object rootOfUnity(BuiltinCall call) {
        BigInteger order = call.integer(0);
        if (order.signum() <= 0 || order.compareTo(BigInteger.valueOf(HIGHEST_ORDER)) > 0) {
            throw call.fault(
                    "there is no root of unity of order " + order + " here",
                    "The order must lie in 1.." + HIGHEST_ORDER + ".");
        }
        return unity(call, order.intValue());
    }

    private static Object unity(BuiltinCall call, int order) {
        if (order <= 2) {
            return ExactValue.of(order == 1 ? 1 : -1);
        }
        Circuit circuit = call.s.evaluation.recording(call.place).circuit.at(call.place.term());
        return RecordedFunctions.in(call.s, call.place).lifted(circuit.unity(new BigFraction(1, order)));
    }

    static Object exp(BuiltinCall call) {
        return exp(call, argument(call));
    }

    private static Object exp(BuiltinCall call, Object value) {
        return value.equals(ExactValue.Int.ZERO) ? ExactValue.Int.ONE : apply(call, Elementary.EXP, value);
    }

    static Object log(BuiltinCall call) {
        return apply(call, Elementary.LOG, argument(call));
    }

    static Object arctan(BuiltinCall call) {
        return apply(call, Elementary.ARCTAN, argument(call));
    }

    /** The even and the odd part of exp at a value. */
    private record Halves(Object even, Object odd) {}

    private static Halves hyperbolic(BuiltinCall call, Object x) {
        Object up = exp(call, x);
        Object down = exp(call, BinaryOperation.negate(call.s, call.frame, x, call.place));
        Object half = ExactValue.of(BigFraction.ONE_HALF);
        return new Halves(
                call.apply(half, BinaryOperation.Kind.TIMES, call.apply(up, BinaryOperation.Kind.PLUS, down)),
                call.apply(half, BinaryOperation.Kind.TIMES, call.apply(up, BinaryOperation.Kind.MINUS, down)));
    }

    private static Halves circular(BuiltinCall call) {
        Object x = argument(call);
        if (x.equals(ExactValue.Int.ZERO)) {
            return hyperbolic(call, x);
        }
        Object i = unity(call, 4);
        Halves turned = hyperbolic(call, call.apply(i, BinaryOperation.Kind.TIMES, x));
        return new Halves(turned.even, call.s.ring.negate(call.s.ring.multiply(i, turned.odd)));
    }

    private static Object quotient(BuiltinCall call, Halves halves) {
        return call.apply(halves.odd, BinaryOperation.Kind.DIVIDE, halves.even);
    }

    static Object sin(BuiltinCall call) {
        return circular(call).odd;
    }

    static Object cos(BuiltinCall call) {
        return circular(call).even;
    }

    static Object tan(BuiltinCall call) {
        return quotient(call, circular(call));
    }

    static Object sinh(BuiltinCall call) {
        return hyperbolic(call, argument(call)).odd;
    }

    static Object cosh(BuiltinCall call) {
        return hyperbolic(call, argument(call)).even;
    }

    static Object tanh(BuiltinCall call) {
        return quotient(call, hyperbolic(call, argument(call)));
    }

    static Object sech(BuiltinCall call) {
        return call.apply(ExactValue.Int.ONE, BinaryOperation.Kind.DIVIDE, cosh(call));
    }
}
