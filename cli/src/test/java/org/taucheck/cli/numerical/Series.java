package org.taucheck.cli.numerical;

import com.google.common.base.Suppliers;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A series whose coefficients are computed when they are asked for. Divisors are looked at at once, so that none drops
 * out. A Laurent series may be divided by whatever is not zero; a Taylor series, which stands for the neighbourhood of
 * a point, only by what is not zero at the point.
 */
final class Series implements Value {
    private static final int ENDLESS = 1 << 20;

    /** A series with this many zeros at its start is taken to be zero. */
    private static final int PATIENCE = 10;

    private interface Rule {
        Value coefficient(Series self, int power);
    }

    private final int level;
    private final boolean laurent;
    private final int low;
    private final int high;
    private final Rule rule;
    private final Map<Integer, Value> known = new HashMap<>();

    private Series(int level, boolean laurent, int low, int high, Rule rule) {
        this.level = level;
        this.laurent = laurent;
        this.low = low;
        this.high = high > ENDLESS / 2 ? ENDLESS : high;
        this.rule = rule;
    }

    static Series near(Value point, int level) {
        return new Series(level, false, 0, 1, (self, n) -> n == 0 ? point : Scalar.ONE);
    }

    static Series small(int level) {
        return new Series(level, true, 1, 1, (self, n) -> Scalar.ONE);
    }

    private Series like(int low, int high, Rule rule) {
        return new Series(level, laurent, low, high, rule);
    }

    private static Series higher(Value first, Value second) {
        return (Series) (first.level() > second.level() ? first : second);
    }

    private Series lifted(Value value) {
        return value.level() == level ? (Series) value : like(0, 0, (self, n) -> value);
    }

    private static Value total(int first, int last, IntFunction<Value> term) {
        Value total = Scalar.ZERO;
        for (int i = first; i <= last; i++) {
            total = total.plus(term.apply(i));
        }
        return total;
    }

    static Value sum(Value first, Value second) {
        if (Scalar.ZERO.equals(first) || Scalar.ZERO.equals(second)) {
            return higher(first, second);
        }
        Series u = higher(first, second).lifted(first);
        Series v = u.lifted(second);
        return u.like(
                Math.min(u.low, v.low),
                Math.max(u.high, v.high),
                (self, n) -> u.at(n).plus(v.at(n)));
    }

    static Value product(Value first, Value second) {
        Series u = higher(first, second).lifted(first);
        Series v = u.lifted(second);
        return u.like(
                u.low + v.low,
                u.high + v.high,
                (self, n) -> total(
                        Math.max(u.low, n - v.high),
                        Math.min(u.high, n - v.low),
                        i -> u.at(i).times(v.at(n - i))));
    }

    static Value power(Value base, Value exponent, Choices choices) {
        Series u = higher(base, exponent).lifted(base).withoutPole();
        Series v = u.lifted(exponent).withoutPole();
        if (u.laurent && u.at(0).isZero()) {
            throw new Unsettled();
        }
        return u.exponential(u.at(0).power(v.at(0), choices), Suppliers.memoize(() -> exponent.times(base.log())));
    }

    /** Applies a function, given its derivatives at the number with which the argument starts. */
    static Value composed(IntFunction<Value> derivatives, Value argument) {
        if (!(argument instanceof Series series)) {
            return derivatives.apply(0);
        }
        Value step = series.withoutPole().like(1, series.high, (self, n) -> series.at(n));
        List<Value> terms = new ArrayList<>();
        return series.like(0, ENDLESS, (self, n) -> {
            while (terms.size() <= n) {
                int order = terms.size();
                terms.add(composed(k -> derivatives.apply(k + order), series.at(0))
                        .over(LongMath.factorial(order))
                        .times(step.power(order)));
            }
            return total(0, n, order -> terms.get(order).coefficient(series.level, n));
        });
    }

    int low() {
        return low;
    }

    Value at(int power) {
        if (power < low || power > high) {
            return Scalar.ZERO;
        } else if (!known.containsKey(power)) {
            known.put(power, rule.coefficient(this, power));
        }
        return known.get(power);
    }

    private OptionalInt start() {
        return IntStream.rangeClosed(low, Math.min(high, Math.max(low, 0) + PATIENCE))
                .filter(n -> !at(n).isZero())
                .findFirst();
    }

    private Series withoutPole() {
        if (IntStream.range(low, 0).anyMatch(n -> !at(n).isZero())) {
            throw new Unsettled();
        }
        return this;
    }

    @Override
    public int level() {
        return level;
    }

    @Override
    public boolean isZero() {
        return start().isEmpty();
    }

    @Override
    public Series inverse() {
        int start = laurent ? start().orElseThrow(Missing::new) : 0;
        Value first = at(start).inverse();
        return like(
                -start,
                high == start ? -start : ENDLESS,
                (self, n) -> n == -start
                        ? first
                        : total(1, n + start, i -> at(start + i).times(self.at(n - i)))
                                .times(first)
                                .times(-1));
    }

    @Override
    public Value exp() {
        return exponential(withoutPole().at(0).exp(), () -> this);
    }

    private Series exponential(Value first, Supplier<Value> exponent) {
        return like(
                0,
                ENDLESS,
                (self, n) -> n == 0
                        ? first
                        : total(
                                        1,
                                        n,
                                        i -> exponent.get()
                                                .coefficient(level, i)
                                                .times(i)
                                                .times(self.at(n - i)))
                                .over(n));
    }

    @Override
    public Value log() {
        Series inverse = inverse();
        if (laurent && inverse.low != 0) {
            throw new Unsettled();
        }
        return like(
                0,
                ENDLESS,
                (self, n) -> n == 0
                        ? at(0).log()
                        : total(1, n, i -> at(i).times(i).times(inverse.at(n - i)))
                                .over(n));
    }

    @Override
    public Value sqrt(Choices choices) {
        if (isZero()) {
            return Scalar.ZERO;
        }
        int start = laurent ? start().orElseThrow() : 0;
        if (start % 2 != 0) {
            throw new Unsettled();
        }
        int half = start / 2;
        Value first = at(start).sqrt(choices);
        Supplier<Value> factor = Suppliers.memoize(() -> first.times(2).inverse());
        return like(
                half,
                ENDLESS,
                (self, n) -> n == half
                        ? first
                        : at(n + half)
                                .minus(total(half + 1, n - 1, i -> self.at(i).times(self.at(n + half - i))))
                                .times(factor.get()));
    }
}
