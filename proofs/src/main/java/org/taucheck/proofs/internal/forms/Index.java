package org.taucheck.proofs.internal.forms;

import com.google.common.math.LongMath;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;

/**
 * An integer that is affine in some counters. Its arithmetic throws {@link ArithmeticException} on overflow.
 *
 * @param multiples each counter's multiple, oldest counter first; none is 0
 * @param constant the rest
 */
public record Index(NavigableMap<Counter, Long> multiples, long constant) {
    public static final Index ZERO = of(0);

    public static Index of(long constant) {
        return new Index(new TreeMap<>(), constant);
    }

    /** Returns a value as an index, if it is affine in counters with whole coefficients. */
    public static Optional<Index> from(Value value) {
        if (!value.divisors().isEmpty()) {
            return Optional.empty();
        }
        Index sum = ZERO;
        for (Map.Entry<PowerProduct, BigFraction> term :
                value.numerator().terms().entrySet()) {
            PowerProduct monomial = term.getKey();
            if (monomial.degree() > 1
                    || !term.getValue().isInteger()
                    || term.getValue().getNumerator().bitLength() > 62) {
                return Optional.empty();
            }
            long multiple = term.getValue().getNumerator().longValueExact();
            if (monomial.degree() == 0) {
                sum = sum.plus(multiple);
            } else if (monomial.atoms().get(0) instanceof Counter counter) {
                sum = sum.plus(counter.index().times(multiple));
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(sum);
    }

    public Index plus(long shift) {
        return new Index(multiples, Math.addExact(constant, shift));
    }

    public Index plus(Index other) {
        NavigableMap<Counter, Long> sum = new TreeMap<>(multiples);
        other.multiples.forEach((counter, multiple) -> sum.merge(counter, multiple, Math::addExact));
        sum.values().removeIf(multiple -> multiple == 0);
        return new Index(sum, Math.addExact(constant, other.constant));
    }

    public Index minus(Index other) {
        return plus(other.times(-1));
    }

    public Index times(long factor) {
        NavigableMap<Counter, Long> scaled = new TreeMap<>(factor == 0 ? Map.of() : multiples);
        scaled.replaceAll((counter, multiple) -> Math.multiplyExact(multiple, factor));
        return new Index(scaled, Math.multiplyExact(constant, factor));
    }

    public long multipleOf(Counter counter) {
        return multiples.getOrDefault(counter, 0L);
    }

    public Index without(Counter counter) {
        return minus(counter.index().times(multipleOf(counter)));
    }

    public boolean isConstant() {
        return multiples.isEmpty();
    }

    /** Returns a lower bound. A counter's limit mentions only older counters, so the newest is removed first. */
    public OptionalLong least() {
        if (isConstant()) {
            return OptionalLong.of(constant);
        }
        Counter newest = multiples.lastKey();
        long multiple = multipleOf(newest);
        Index extreme = multiple > 0 ? (newest.isNatural() ? ZERO : null) : newest.limit();
        if (extreme == null) {
            return OptionalLong.empty();
        }
        return without(newest)
                .plus(extreme.plus(multiple > 0 ? 0 : -1).times(multiple))
                .least();
    }

    /** Whether it is known to be at least a number, everywhere. */
    public boolean isAtLeast(long bound) {
        OptionalLong least = least();
        return least.isPresent() && least.getAsLong() >= bound;
    }

    /** Whether it is known to be 0 nowhere. */
    public boolean isNeverZero() {
        return isAtLeast(1) || times(-1).isAtLeast(1) || (stride() > 1 && constant % stride() != 0);
    }

    /** Returns the greatest common divisor of the multiples. */
    public long stride() {
        return multiples.values().stream().reduce(0L, (a, b) -> LongMath.gcd(a, Math.absExact(b)));
    }

    /** Returns whether it is 0 or more, or throws {@link Undecided} if that varies. */
    public boolean decideNatural() {
        if (!isAtLeast(0) && !times(-1).isAtLeast(1)) {
            throw new Undecided(this, 0);
        }
        return isAtLeast(0);
    }

    /** Returns whether it is 0, or throws {@link Undecided} if that varies. */
    public boolean decideZero() {
        if (!isConstant() && !isNeverZero()) {
            throw new Undecided(this, 0);
        }
        return equals(ZERO);
    }

    /** Returns the quotient by a positive number, rounded down, or throws {@link Undecided} if the remainder varies. */
    public Index decideQuotient(long divisor) {
        if (multiples.values().stream().anyMatch(multiple -> multiple % divisor != 0)) {
            throw new Undecided(this, divisor);
        }
        return eachPartOver(divisor);
    }

    /** Returns the remainder by a positive number, or throws {@link Undecided} if it varies. */
    public long decideRemainder(long divisor) {
        return minus(decideQuotient(divisor).times(divisor)).constant;
    }

    /** Divides each multiple and the constant, rounding down. */
    Index eachPartOver(long divisor) {
        NavigableMap<Counter, Long> parts = new TreeMap<>(multiples);
        parts.replaceAll((counter, multiple) -> Math.floorDiv(multiple, divisor));
        return of(Math.floorDiv(constant, divisor)).plus(new Index(parts, 0));
    }

    public Value value() {
        Poly sum = Poly.of(new BigFraction(constant));
        for (Map.Entry<Counter, Long> part : multiples.entrySet()) {
            sum = sum.plus(Poly.of(part.getKey()).times(PowerProduct.ONE, new BigFraction(part.getValue())));
        }
        return Value.of(sum);
    }

    @Override
    public String toString() {
        return multiples + "" + constant;
    }
}
