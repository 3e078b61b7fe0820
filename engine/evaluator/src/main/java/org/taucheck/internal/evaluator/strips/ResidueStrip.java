package org.taucheck.internal.evaluator.strips;

import org.taucheck.internal.algebra.rings.Row;
import org.taucheck.internal.evaluator.operations.BinaryOperation;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;

/**
 * A strip in a prime field, held as a row. Exact numbers become residues at once. That is sound because a strip is only
 * ever used as a scalar; an index, an exponent or a condition is evaluated on its own.
 */
final class ResidueStrip extends Strip {
    private final Row<Object> row;

    ResidueStrip(Workspace s, int length) {
        super(s);
        this.row = Row.zeros(s.ring, length);
    }

    /** The powers that are known, times one more power, give as many again. */
    static Strip geometric(Workspace s, Object base, long first, long step, int length) {
        ResidueStrip strip = new ResidueStrip(s, length);
        strip.row.set(0, s.ring.pow(base, first));
        Object ratio = s.ring.pow(base, step);

        for (int known = 1; known < length; known *= 2) {
            int count = Math.min(known, length - known);
            Row<Object> next = Row.zeros(s.ring, count);
            next.addMultiples(ratio, strip.row, s.ring.zero(), strip.row, 0, count);
            strip.row.copy(known, next, 0, count);
            ratio = s.ring.multiply(ratio, ratio);
        }
        return strip;
    }

    @Override
    int length() {
        return row.length();
    }

    @Override
    void set(int lane, Object value) {
        row.set(lane, inRing(s, value));
    }

    @Override
    void fill(Object value) {
        set(0, value);
        for (int filled = 1; filled < length(); filled *= 2) {
            row.copy(filled, row, 0, Math.min(filled, length() - filled));
        }
    }

    @Override
    public void copy(int lane, Strip source, int from, int count) {
        row.copy(lane, source.row(), from, count);
    }

    @Override
    Strip combine(BinaryOperation operation, Object a, Object b) {
        Object one = s.ring.one();
        return switch (operation.kind) {
            case PLUS -> sum(one, a, one, b);
            case MINUS -> sum(one, a, s.ring.negate(one), b);
            case TIMES -> product(a, b);
            case DIVIDE ->
                product(a, b instanceof ResidueStrip divisors ? divisors.inverses() : s.ring.inverse(inRing(s, b)));
            case POWER -> power(((ExactValue.Int) b).value);
        };
    }

    private Strip sum(Object aTimes, Object a, Object bTimes, Object b) {
        ResidueStrip sum = new ResidueStrip(s, length());
        sum.row.addMultiples(
                aTimes, of(s, a, length()).row(), bTimes, of(s, b, length()).row(), 0, length());
        return sum;
    }

    private Strip product(Object a, Object b) {
        if (a instanceof Strip x && b instanceof Strip y) {
            ResidueStrip product = new ResidueStrip(s, length());
            product.copy(0, x, 0, length());
            product.row.multiplyBy(y.row(), length());
            return product;
        }
        Object strip = a instanceof Strip ? a : b;
        return sum(inRing(s, a instanceof Strip ? b : a), strip, s.ring.zero(), strip);
    }

    private Strip power(long exponent) {
        Strip factor = exponent < 0 ? inverses() : this;
        Strip power = of(s, s.ring.one(), length());
        for (long bit = Long.highestOneBit(Math.abs(exponent)); bit > 0; bit >>= 1) {
            power = product(power, power);
            power = (Math.abs(exponent) & bit) == 0 ? power : product(power, factor);
        }
        return power;
    }

    /** Montgomery's trick: one inverse of the whole product, and the products of the lanes before each. */
    private Strip inverses() {
        ResidueStrip inverses = new ResidueStrip(s, length());
        Object product = s.ring.one();
        for (int lane = 0; lane < length(); lane++) {
            inverses.row.set(lane, product);
            product = s.ring.multiply(product, row.get(lane));
        }
        Object inverse = s.ring.inverse(product);
        for (int lane = length() - 1; lane >= 0; lane--) {
            inverses.row.set(lane, s.ring.multiply(inverses.row.get(lane), inverse));
            inverse = s.ring.multiply(inverse, row.get(lane));
        }
        return inverses;
    }

    boolean isZero() {
        for (int lane = 0; lane < length(); lane++) {
            if (!s.ring.isZero(row.get(lane))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Strip negated() {
        return product(this, s.ring.of(-1));
    }

    @Override
    Strip elements() {
        return this;
    }

    @Override
    public Row<Object> row() {
        return row;
    }
}
