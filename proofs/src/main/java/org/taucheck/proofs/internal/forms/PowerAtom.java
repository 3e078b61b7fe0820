package org.taucheck.proofs.internal.forms;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.exact.partial.Refusal;

/**
 * A factor raised to a product of binomial coefficients in counters. Every polynomial exponent with whole values is a
 * whole combination of those, in one way, so the laws of exponents need no further rule.
 */
public final class PowerAtom extends FormAtom {
    private static final Value MINUS_ONE = Value.of(-1);
    private static final int LARGEST_TRIAL_DIVISOR = 1_000;

    private final Value base;
    private final Value exponent;
    private final boolean sign;

    private PowerAtom(Value base, Value exponent) {
        super("p" + base + "^" + exponent);
        this.base = base;
        this.exponent = exponent;
        this.sign = base.equals(MINUS_ONE);
    }

    /** Returns -1 to a power. */
    public static Value sign(Value exponent) {
        return of(MINUS_ONE, exponent);
    }

    /** Returns the sign of the permutation that reverses so many items. */
    public static Value reversal(AffineIndex count) {
        return sign(binomial(count.value(), 2));
    }

    /** Returns a power. Wherever the normal form divides by a factor of the base, that must be known not to be 0. */
    public static Value of(Value base, Value exponent) {
        Map<Value, Long> parts = binomialParts(exponent);
        if (base.isZero()) {
            AffineIndex index = AffineIndex.from(exponent)
                    .filter(each -> each.isAtLeast(0))
                    .orElseThrow(() -> new Refusal("0 is raised to a power that may be negative"));
            return DeltaAtom.of(index);
        }
        Value product = Value.ONE;
        for (Map.Entry<Value, Integer> factor : factorsOf(base).entrySet()) {
            for (Map.Entry<Value, Long> part : parts.entrySet()) {
                long times =
                        Math.multiplyExact(part.getValue(), factor.getValue().longValue());
                boolean natural = part.getKey().atoms().stream().allMatch(atom -> ((Counter) atom).isNatural());
                if (times < 0 || !natural) {
                    Nonzero.require(factor.getKey());
                }
                product = product.times(single(factor.getKey(), part.getKey()).pow(times));
            }
        }
        return product;
    }

    private static Value single(Value factor, Value exponent) {
        if (exponent.equals(Value.ONE)) {
            return factor;
        }
        return factor.numerator().asAtom() instanceof PowerAtom power
                ? of(power.base, power.exponent.times(exponent))
                : new PowerAtom(factor, exponent).value();
    }

    private static Map<Value, Integer> factorsOf(Value base) {
        FactoredValue factors = FactoredValue.of(base);
        Map<Value, Integer> all = new LinkedHashMap<>();
        factors.powers().forEach((factor, exponent) -> all.put(factor.value(), exponent));
        if (factors.number().signum() < 0) {
            all.put(MINUS_ONE, 1);
        }
        addPrimes(factors.number().getNumerator().abs(), 1, all);
        addPrimes(factors.number().getDenominator().abs(), -1, all);
        return all;
    }

    private static void addPrimes(BigInteger number, int exponent, Map<Value, Integer> into) {
        BigInteger rest = number;
        for (int trial = 2; trial < LARGEST_TRIAL_DIVISOR && rest.bitLength() > 1; trial++) {
            BigInteger prime = BigInteger.valueOf(trial);
            while (rest.mod(prime).signum() == 0) {
                rest = rest.divide(prime);
                into.merge(Value.of(trial), exponent, Integer::sum);
            }
        }
        if (rest.bitLength() > 1) {
            into.merge(Value.of(new BigFraction(rest)), exponent, Integer::sum);
        }
    }

    /** Returns x(x-1)...(x-k+1)/k!. */
    public static Value binomial(Value x, long k) {
        Value product = Value.ONE;
        for (long i = 0; i < k; i++) {
            product = product.times(x.minus(Value.of(i))).times(Value.of(new BigFraction(1, i + 1)));
        }
        return product;
    }

    private static Map<Value, Long> binomialParts(Value exponent) {
        Refusal.unless(
                exponent.divisors().isEmpty() && exponent.atoms().stream().allMatch(Counter.class::isInstance),
                "an exponent is not a polynomial in the indices");
        Map<Value, Long> parts = new LinkedHashMap<>();
        for (Value rest = exponent; !rest.isZero(); ) {
            PowerProduct leading = rest.numerator().terms().lastKey();
            Value basis = Value.ONE;
            for (FormAtom atom : leading.atoms()) {
                basis = basis.times(binomial(atom.value(), leading.exponent(atom)));
            }
            BigFraction times =
                    rest.numerator().leading().divide(basis.numerator().leading());
            if (!times.isInteger()) {
                Refusal.unless(leading.degree() > 0, "an exponent is not an integer");
                throw new UndecidedIndex(
                        ((Counter) leading.atoms().get(0)).index(),
                        times.getDenominator().longValueExact());
            }
            parts.put(basis, times.getNumerator().longValueExact());
            rest = rest.minus(basis.times(Value.of(times)));
        }
        return parts;
    }

    public Value base() {
        return base;
    }

    public Value exponent() {
        return exponent;
    }

    @Override
    public boolean isSign() {
        return sign;
    }

    @Override
    public List<Value> inner() {
        return List.of(base, exponent);
    }

    @Override
    Value rewritten(Rewrite rewrite) {
        return of(rewrite.in(base), rewrite.in(exponent));
    }
}
