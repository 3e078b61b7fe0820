package org.taucheck.equations;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.lattice.Ring;

/**
 * Laurent series in a small quantity, each known up to some power. No coefficient is ever guessed. They are not lazy,
 * because a lazy series keeps its operands, and so a condensation would keep every layer.
 */
final class TruncatedSeries<E> implements Ring<TruncatedSeries.Value<E>> {
    private final Ring<E> base;
    private final int terms;

    /** The known coefficients, from the power {@code lowest} on. The first, if there is one, is not 0. */
    record Value<E>(int lowest, List<E> known) {
        /** Returns the first power whose coefficient is unknown. */
        int horizon() {
            return lowest + known.size();
        }
    }

    /** Polynomials enter with this many coefficients. */
    TruncatedSeries(Ring<E> base, int terms) {
        this.base = base;
        this.terms = terms;
    }

    /** Returns constant + slope * epsilon. */
    Value<E> line(E constant, E slope) {
        return series(
                0, base.isZero(constant) ? terms + 1 : terms, i -> i == 0 ? constant : i == 1 ? slope : base.zero());
    }

    /** Returns the coefficient of a power below the horizon. */
    E coefficient(Value<E> a, int power) {
        return power < a.lowest() ? base.zero() : a.known().get(power - a.lowest());
    }

    private Value<E> series(int from, int horizon, IntFunction<E> coefficient) {
        List<E> known = new ArrayList<>();
        for (int power = from; power < horizon; power++) {
            E next = coefficient.apply(power);
            if (!known.isEmpty() || !base.isZero(next)) {
                known.add(next);
            }
        }
        return new Value<>(horizon - known.size(), known);
    }

    @Override
    public Value<E> of(BigInteger integer) {
        return line(base.of(integer), base.zero());
    }

    @Override
    public Value<E> add(Value<E> a, Value<E> b) {
        return series(
                Math.min(a.lowest(), b.lowest()),
                Math.min(a.horizon(), b.horizon()),
                power -> base.add(coefficient(a, power), coefficient(b, power)));
    }

    @Override
    public Value<E> negate(Value<E> a) {
        return new Value<>(a.lowest(), a.known().stream().map(base::negate).toList());
    }

    @Override
    public Value<E> multiply(Value<E> a, Value<E> b) {
        int lowest = a.lowest() + b.lowest();
        int length = Math.min(a.known().size(), b.known().size());
        return series(lowest, lowest + length, power -> convolution(a.known(), b.known(), power - lowest));
    }

    /** Sums a(i) * b(index - i) over the terms that {@code a} has. */
    private E convolution(List<E> a, List<E> b, int index) {
        E sum = base.zero();
        for (int i = 0; i <= index && i < a.size(); i++) {
            sum = base.add(sum, base.multiply(a.get(i), b.get(index - i)));
        }
        return sum;
    }

    @Override
    public Value<E> inverse(Value<E> a) {
        if (!isUnit(a)) {
            throw ZeroDivisor.of();
        }
        E leading = base.inverse(a.known().get(0));
        List<E> inverse = new ArrayList<>(List.of(leading));
        for (int index = 1; index < a.known().size(); index++) {
            inverse.add(base.negate(base.multiply(leading, convolution(inverse, a.known(), index))));
        }
        return new Value<>(-a.lowest(), inverse);
    }

    @Override
    public boolean isZero(Value<E> a) {
        return false;
    }

    @Override
    public boolean isUnit(Value<E> a) {
        return !a.known().isEmpty();
    }
}
