package org.taucheck.internal.algebra.polynomials;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.RationalField;

/** The field of rational functions over the rationals, under a limit on terms. It belongs to one thread. */
public final class RationalFunctions implements CommutativeRing<RationalFunction>, Capabilities<RationalFunction> {
    private static final int MAX_COEFFICIENT_BITS = 1 << 22;

    private final int maxTerms;
    private final Factoriser factoriser;
    private final boolean factorsSums;
    private final Map<Polynomial, Map<Polynomial, Integer>> factored = new HashMap<>();

    /** A polynomial with more than {@code maxTerms} terms ends in a {@link Fault}. */
    public RationalFunctions(int maxTerms, Factoriser factoriser) {
        this(maxTerms, factoriser, false);
    }

    private RationalFunctions(int maxTerms, Factoriser factoriser, boolean factorsSums) {
        this.maxTerms = maxTerms;
        this.factoriser = factoriser;
        this.factorsSums = factorsSums;
    }

    /**
     * Returns this field, but with every sum factored and held to a few terms. Elimination there is quick on a matrix
     * whose minors are all products, such as Cauchy's, and passes the limit at once on any other.
     */
    public RationalFunctions keepingProducts(int fewTerms) {
        return new RationalFunctions(Math.min(fewTerms, maxTerms), factoriser, true);
    }

    @Override
    public MinorMethod minorMethod() {
        return factorsSums ? MinorMethod.ELIMINATION : MinorMethod.EXPANSION;
    }

    /** Returns one variable. */
    public RationalFunction variable(int index) {
        return new RationalFunction(BigFraction.ONE, Map.of(Polynomial.variable(index), 1));
    }

    @Override
    public RationalFunction of(BigInteger integer) {
        return of(new BigFraction(integer));
    }

    @Override
    public RationalFunction of(BigFraction fraction) {
        return new RationalFunction(fraction, Map.of());
    }

    /** What the two have in common stays a product, and only the rest is multiplied out. */
    @Override
    public RationalFunction add(RationalFunction a, RationalFunction b) {
        if (isZero(a) || isZero(b)) {
            return isZero(a) ? b : a;
        }
        Map<Polynomial, Integer> common = new LinkedHashMap<>();
        for (RationalFunction each : List.of(a, b)) {
            for (Polynomial factor : each.factors().keySet()) {
                int least = Math.min(
                        a.factors().getOrDefault(factor, 0), b.factors().getOrDefault(factor, 0));
                if (least != 0) {
                    common.put(factor, least);
                }
            }
        }
        BigFraction ratio = a.coefficient().divide(b.coefficient());
        Polynomial sum = expand(ratio.getNumerator(), quotient(a.factors(), common))
                .plus(expand(ratio.getDenominator(), quotient(b.factors(), common)))
                .within(maxTerms);
        RationalFunction result = multiply(
                new RationalFunction(b.coefficient().divide(ratio.getDenominator()), common), RationalFunction.of(sum));
        return factorsSums ? factored(result) : result;
    }

    private static Map<Polynomial, Integer> quotient(Map<Polynomial, Integer> a, Map<Polynomial, Integer> b) {
        Map<Polynomial, Integer> quotient = new LinkedHashMap<>(a);
        for (Map.Entry<Polynomial, Integer> factor : b.entrySet()) {
            raise(quotient, factor.getKey(), -(long) factor.getValue());
        }
        return quotient;
    }

    private static void raise(Map<Polynomial, Integer> factors, Polynomial factor, long by) {
        long exponent = factors.getOrDefault(factor, 0) + by;
        if (Math.abs(exponent) > Integer.MAX_VALUE) {
            throw Fault.limit("a polynomial has a degree above 2^31");
        } else if (exponent == 0) {
            factors.remove(factor);
        } else {
            factors.put(factor, (int) exponent);
        }
    }

    /** Multiplies out the factors with positive exponents, the longest last. */
    private Polynomial expand(BigInteger coefficient, Map<Polynomial, Integer> factors) {
        List<Polynomial> shortestFirst = new ArrayList<>(factors.keySet());
        // Comparator's factories make classes that the start-up archive cannot hold.
        shortestFirst.sort((a, b) -> Integer.compare(a.size(), b.size()));
        Polynomial product = Polynomial.constant(coefficient);
        for (Polynomial factor : shortestFirst) {
            product = product.times(power(factor, Math.max(0, factors.getOrDefault(factor, 0))), maxTerms);
        }
        return product;
    }

    private Polynomial power(Polynomial base, int exponent) {
        if (exponent <= 1) {
            return exponent == 0 ? Polynomial.ONE : base;
        }
        Polynomial half = power(base, exponent / 2);
        Polynomial square = half.times(half, maxTerms);
        return exponent % 2 == 0 ? square : square.times(base, maxTerms);
    }

    @Override
    public RationalFunction negate(RationalFunction a) {
        return new RationalFunction(a.coefficient().negate(), a.factors());
    }

    @Override
    public RationalFunction multiply(RationalFunction a, RationalFunction b) {
        if (isZero(a) || isZero(b)) {
            return zero();
        }
        Map<Polynomial, Integer> factors = new LinkedHashMap<>(a.factors());
        for (Map.Entry<Polynomial, Integer> factor : b.factors().entrySet()) {
            raise(factors, factor.getKey(), factor.getValue());
        }
        cancel(a, b, factors);
        cancel(b, a, factors);
        BigFraction coefficient = a.coefficient().multiply(b.coefficient());
        checkBits(bitsOf(coefficient));
        return new RationalFunction(coefficient, factors);
    }

    private static int bitsOf(BigFraction number) {
        return Math.max(
                number.getNumerator().abs().bitLength(), number.getDenominator().bitLength());
    }

    private static void checkBits(double bits) {
        if (bits > MAX_COEFFICIENT_BITS) {
            throw Fault.limit("a coefficient has more than " + MAX_COEFFICIENT_BITS + " bits");
        }
    }

    /** Divides the divisors of one operand into the factors of the other, as often as they go. */
    private static void cancel(RationalFunction above, RationalFunction below, Map<Polynomial, Integer> product) {
        for (Polynomial factor : above.factors().keySet()) {
            int exponent = product.getOrDefault(factor, 0);
            if (exponent <= 0 || factor.degree() == 1) {
                continue;
            }
            Polynomial rest = factor;
            for (Polynomial divisor : below.factors().keySet()) {
                while (divisor.size() > 1 && product.getOrDefault(divisor, 0) < 0) {
                    Polynomial quotient = rest.dividedBy(divisor);
                    if (quotient == null) {
                        break;
                    }
                    rest = quotient;
                    raise(product, divisor, exponent);
                }
            }
            if (rest.degree() < factor.degree()) {
                raise(product, factor, -exponent);
                raise(product, rest, rest.degree() == 0 ? 0 : exponent);
            }
        }
    }

    @Override
    public RationalFunction inverse(RationalFunction a) {
        if (isZero(a)) {
            throw ZeroDivisor.of();
        }
        return new RationalFunction(
                a.coefficient().reciprocal(), quotient(Map.of(), factored(a).factors()));
    }

    @Override
    public RationalFunction pow(RationalFunction base, BigInteger exponent) {
        if (exponent.signum() <= 0) {
            return exponent.signum() == 0 ? one() : pow(inverse(base), exponent.negate());
        }
        Map<Polynomial, Integer> factors = new LinkedHashMap<>();
        long times = exponent.min(BigInteger.ONE.shiftLeft(31)).longValue();
        for (Map.Entry<Polynomial, Integer> factor : base.factors().entrySet()) {
            raise(factors, factor.getKey(), times * factor.getValue());
        }
        checkBits((bitsOf(base.coefficient()) - 1.0) * (double) times);
        return new RationalFunction(RationalField.FIELD.pow(base.coefficient(), exponent), factors);
    }

    @Override
    public boolean isZero(RationalFunction a) {
        return a.coefficient().signum() == 0;
    }

    /** Returns the numerator, multiplied out, with that of the coefficient. */
    public Polynomial numerator(RationalFunction a) {
        return expand(a.coefficient().getNumerator(), a.factors());
    }

    /** Returns the denominator, multiplied out, with that of the coefficient. */
    public Polynomial denominator(RationalFunction a) {
        return expand(a.coefficient().getDenominator(), quotient(Map.of(), a.factors()));
    }

    /** Returns 1 over the denominator, still as a product. */
    public RationalFunction divisors(RationalFunction a) {
        Map<Polynomial, Integer> below = new LinkedHashMap<>(a.factors());
        below.values().removeIf(exponent -> exponent > 0);
        return new RationalFunction(
                new BigFraction(BigInteger.ONE, a.coefficient().getDenominator()), below);
    }

    /** Returns the same function with its numerator multiplied out. */
    public RationalFunction expanded(RationalFunction a) {
        return multiply(RationalFunction.of(numerator(a)), divisors(a));
    }

    /** Returns the same function with each factor split as far as the factoriser goes. */
    public RationalFunction factored(RationalFunction a) {
        Map<Polynomial, Integer> factors = new LinkedHashMap<>();
        for (Map.Entry<Polynomial, Integer> factor : a.factors().entrySet()) {
            for (Map.Entry<Polynomial, Integer> part : split(factor.getKey()).entrySet()) {
                raise(factors, part.getKey(), (long) part.getValue() * factor.getValue());
            }
        }
        return new RationalFunction(a.coefficient(), factors);
    }

    private Map<Polynomial, Integer> split(Polynomial factor) {
        Map<Polynomial, Integer> parts = factor.degree() == 1 ? Map.of(factor, 1) : factored.get(factor);
        if (parts == null) {
            parts = factoriser.factors(factor);
            factored.put(factor, parts);
            for (Polynomial part : parts.keySet()) {
                factored.putIfAbsent(part, Map.of(part, 1));
            }
        }
        return parts;
    }

    /** Returns the same function in lowest terms, if the factoriser finds greatest common divisors. */
    public RationalFunction reduced(RationalFunction a) {
        for (Map.Entry<Polynomial, Integer> below : a.factors().entrySet()) {
            for (Map.Entry<Polynomial, Integer> above : a.factors().entrySet()) {
                Polynomial shared = below.getValue() < 0 && above.getValue() > 0
                        ? commonDivisor(above.getKey(), below.getKey())
                        : Polynomial.ONE;
                if (shared.degree() > 0) {
                    Map<Polynomial, Integer> factors = new LinkedHashMap<>(a.factors());
                    for (Map.Entry<Polynomial, Integer> each : List.of(above, below)) {
                        Polynomial rest = Objects.requireNonNull(each.getKey().dividedBy(shared));
                        raise(factors, each.getKey(), -each.getValue());
                        raise(factors, shared, each.getValue());
                        raise(factors, rest, rest.degree() == 0 ? 0 : each.getValue());
                    }
                    return reduced(new RationalFunction(a.coefficient(), factors));
                }
            }
        }
        return a;
    }

    private Polynomial commonDivisor(Polynomial a, Polynomial b) {
        if (a.size() == 1 || b.size() == 1) {
            return Polynomial.ONE;
        } else if (a.degree() == 1 || b.degree() == 1) {
            Polynomial linear = a.degree() == 1 ? a : b;
            return (a.degree() == 1 ? b : a).dividedBy(linear) == null ? Polynomial.ONE : linear;
        }
        return factoriser.commonDivisor(a, b);
    }

    /** Returns a function with each factor replaced by its image under a ring homomorphism. */
    public RationalFunction mapped(RationalFunction a, UnaryOperator<Polynomial> image) {
        RationalFunction result = of(a.coefficient());
        for (Map.Entry<Polynomial, Integer> factor : a.factors().entrySet()) {
            result = multiply(
                    result,
                    pow(RationalFunction.of(image.apply(factor.getKey())), BigInteger.valueOf(factor.getValue())));
        }
        return result;
    }
}
