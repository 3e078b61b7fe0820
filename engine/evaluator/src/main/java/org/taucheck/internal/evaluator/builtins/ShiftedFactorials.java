package org.taucheck.internal.evaluator.builtins;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.evaluator.operations.BinaryOperation;
import org.taucheck.internal.evaluator.value.ExactValue;

/** The products of hypergeometric series, on any values. */
final class ShiftedFactorials {
    private static final Object ONE = ExactValue.Int.ONE;

    private ShiftedFactorials() {}

    /** Returns the product of the factors from 0 to n - 1, which for a negative n is 1 over those from n to -1. */
    private static Object product(BuiltinCall call, int n, IntFunction<Object> factor) {
        Object product = ONE;
        for (int i = Math.min(0, n); i < Math.max(0, n); i++) {
            call.s.evaluation.draw.spend(1);
            product = call.apply(product, BinaryOperation.Kind.TIMES, factor.apply(i));
        }
        if (n >= 0) {
            return product;
        }
        try {
            return call.apply(ONE, BinaryOperation.Kind.DIVIDE, product);
        } catch (ZeroDivisor e) {
            throw ZeroDivisor.of(call.place.text() + " has a pole, since its length is negative and a factor is zero");
        }
    }

    /** x (x - 1) ... (x - k + 1) / k!, and 0 for a negative k. */
    static Object binomial(BuiltinCall call, Object top) {
        Object x = call.arguments[0].place.scalar(call.s, call.frame, top);
        int k = call.count(1);
        return k < 0
                ? ExactValue.Int.ZERO
                : product(
                        call,
                        k,
                        i -> call.apply(
                                call.apply(x, BinaryOperation.Kind.MINUS, ExactValue.of(i)),
                                BinaryOperation.Kind.DIVIDE,
                                ExactValue.of(i + 1L)));
    }

    static Object pochhammer(BuiltinCall call) {
        Object a = call.scalar(0);
        return product(call, call.count(1), i -> call.apply(a, BinaryOperation.Kind.PLUS, ExactValue.of(i)));
    }

    static Object qPochhammer(BuiltinCall call) {
        Object a = call.scalar(0);
        Object q = call.scalar(1);
        return product(
                call,
                call.count(2),
                i -> call.apply(
                        ONE, BinaryOperation.Kind.MINUS, call.apply(a, BinaryOperation.Kind.TIMES, power(call, q, i))));
    }

    private static Object power(BuiltinCall call, Object q, long exponent) {
        return call.apply(q, BinaryOperation.Kind.POWER, ExactValue.of(exponent));
    }

    /** By Pascal's rule, which has no divisor, so that q may be 1 or any other root of unity. */
    static Object qBinomial(BuiltinCall call) {
        long n = call.count(0);
        int k = call.count(1);
        Object q = call.scalar(2);
        if (k < 0 || (n >= 0 && k > n)) {
            return ExactValue.Int.ZERO;
        }
        long top = n >= 0 ? n : k - n - 1;
        int narrow = (int) Math.min(k, top - k);
        call.place.checkListSize(call.s, call.frame, (double) narrow * (double) (top - narrow));
        // Entry j is [j + i, j], for one i after another.
        List<Object> row = new ArrayList<>(Collections.nCopies(narrow + 1, ONE));
        List<Object> powers = IntStream.rangeClosed(0, narrow)
                .mapToObj(j -> power(call, q, j))
                .toList();
        for (long i = 1; i <= top - narrow && narrow > 0; i++) {
            call.s.evaluation.draw.spend(narrow);
            for (int j = 1; j <= narrow; j++) {
                row.set(
                        j,
                        call.apply(
                                row.get(j - 1),
                                BinaryOperation.Kind.PLUS,
                                call.apply(powers.get(j), BinaryOperation.Kind.TIMES, row.get(j))));
            }
        }
        Object value = row.get(narrow);
        return n >= 0
                ? value
                : call.apply(
                        call.apply(value, BinaryOperation.Kind.TIMES, power(call, q, n * k - (long) k * (k - 1) / 2)),
                        BinaryOperation.Kind.TIMES,
                        ExactValue.of(k % 2 == 0 ? 1 : -1));
    }
}
