package org.taucheck.proofs.internal.forms;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.linear.AffineForm;

/** An integer that is affine in some counters. */
public final class AffineIndex extends AffineForm<Counter, AffineIndex> {
    public static final AffineIndex ZERO = of(0);

    private final NavigableMap<Counter, Long> sorted;

    AffineIndex(NavigableMap<Counter, Long> multiples, long constant) {
        super(multiples, constant);
        sorted = multiples;
    }

    public static AffineIndex of(long constant) {
        return new AffineIndex(new TreeMap<>(), constant);
    }

    /** Returns a value as an index, if it is affine in counters with whole coefficients. */
    public static Optional<AffineIndex> from(Value value) {
        if (!value.divisors().isEmpty()) {
            return Optional.empty();
        }
        AffineIndex sum = ZERO;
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

    @Override
    protected AffineIndex with(Map<Counter, Long> multiples, long constant) {
        return new AffineIndex(new TreeMap<>(multiples), constant);
    }

    /** Returns each counter's multiple, oldest counter first. */
    @Override
    public NavigableMap<Counter, Long> multiples() {
        return sorted;
    }

    /** Returns a lower bound. A counter's limit mentions only older counters, so the newest is removed first. */
    public OptionalLong least() {
        if (isConstant()) {
            return OptionalLong.of(constant());
        }
        Counter newest = sorted.lastKey();
        long multiple = multipleOf(newest);
        AffineIndex extreme = multiple > 0 ? (newest.isNatural() ? ZERO : null) : newest.limit();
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
        return isAtLeast(1) || times(-1).isAtLeast(1) || (stride() > 1 && constant() % stride() != 0);
    }

    /** Returns whether it is 0 or more, or throws {@link UndecidedIndex} if that varies. */
    public boolean decideNatural() {
        if (!isAtLeast(0) && !times(-1).isAtLeast(1)) {
            throw new UndecidedIndex(this, 0);
        }
        return isAtLeast(0);
    }

    /** Returns whether it is 0, or throws {@link UndecidedIndex} if that varies. */
    public boolean decideZero() {
        if (!isConstant() && !isNeverZero()) {
            throw new UndecidedIndex(this, 0);
        }
        return equals(ZERO);
    }

    /** Returns the quotient by a positive number, rounded down, or throws {@link UndecidedIndex} if the remainder varies. */
    public AffineIndex decideQuotient(long divisor) {
        if (sorted.values().stream().anyMatch(multiple -> multiple % divisor != 0)) {
            throw new UndecidedIndex(this, divisor);
        }
        return eachPartOver(divisor);
    }

    /** Returns the remainder by a positive number, or throws {@link UndecidedIndex} if it varies. */
    public long decideRemainder(long divisor) {
        return minus(decideQuotient(divisor).times(divisor)).constant();
    }

    public Value value() {
        AtomPolynomial sum = AtomPolynomial.of(new BigFraction(constant()));
        for (Map.Entry<Counter, Long> part : sorted.entrySet()) {
            sum = sum.plus(AtomPolynomial.of(part.getKey()).times(PowerProduct.ONE, new BigFraction(part.getValue())));
        }
        return Value.of(sum);
    }
}
