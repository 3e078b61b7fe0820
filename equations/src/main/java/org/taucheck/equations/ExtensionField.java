package org.taucheck.equations;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.lattice.Ring;

/**
 * Polynomials over a field of prime characteristic, modulo one that is irreducible over the prime field. This is a
 * field, or a product of fields, with room for random choices. An element lists its coefficients, lowest first.
 */
final class ExtensionField<E> implements Ring<List<E>> {
    private static final int MAX_CHARACTERISTIC_SOUGHT = 1 << 24;

    private final Ring<E> base;
    private final long prime;
    private final int degree;

    /** What t^degree equals. */
    private final List<E> overflow;

    private ExtensionField(Ring<E> base, long prime, int degree, Random random) {
        this.base = base;
        this.prime = prime;
        this.degree = degree;
        this.overflow = random(random);
    }

    /** Returns the characteristic if it is known to be positive and below the bound, and otherwise 0. */
    static <E> long characteristicBelow(Ring<E> ring, double bound) {
        OptionalLong known = Capabilities.of(ring).characteristic();
        if (known.isPresent()) {
            return known.getAsLong() < bound ? known.getAsLong() : 0;
        }
        return LongStream.range(2, (long) Math.min(bound, MAX_CHARACTERISTIC_SOUGHT))
                .filter(n -> ring.isZero(ring.of(n)))
                .findFirst()
                .orElse(0);
    }

    /** Returns an extension with at least {@code size} elements. */
    static <E> ExtensionField<E> of(Ring<E> base, long prime, double size) {
        int degree = 2;
        for (double reached = (double) prime * (double) prime; reached < size; reached *= (double) prime) {
            degree++;
        }
        Random random = new Random(prime);
        ExtensionField<E> candidate;
        do {
            candidate = new ExtensionField<>(base, prime, degree, random);
        } while (!candidate.isIrreducible());
        return candidate;
    }

    /** Ben-Or's test: t^(p^i) - t is the product of the irreducible polynomials whose degree divides i. */
    private boolean isIrreducible() {
        List<E> t = timesT(one());
        List<E> power = t;
        for (int i = 1; 2 * i <= degree; i++) {
            power = pow(power, prime);
            if (!isUnit(subtract(power, t))) {
                return false;
            }
        }
        return true;
    }

    List<E> embed(E constant) {
        return element(i -> i == 0 ? constant : base.zero());
    }

    List<E> random(Random random) {
        return element(i -> base.of(Math.floorMod(random.nextLong(), prime)));
    }

    private List<E> element(IntFunction<E> coefficient) {
        List<E> coefficients = new ArrayList<>(degree);
        for (int i = 0; i < degree; i++) {
            coefficients.add(coefficient.apply(i));
        }
        return coefficients;
    }

    @Override
    public List<E> of(BigInteger integer) {
        return embed(base.of(integer));
    }

    @Override
    public List<E> add(List<E> a, List<E> b) {
        return element(i -> base.add(a.get(i), b.get(i)));
    }

    @Override
    public List<E> negate(List<E> a) {
        return element(i -> base.negate(a.get(i)));
    }

    @Override
    public List<E> multiply(List<E> a, List<E> b) {
        List<E> product = zero();
        for (int i = degreeOf(a); i >= 0; i--) {
            product = plusMultiple(timesT(product), a.get(i), 0, b);
        }
        return product;
    }

    private List<E> timesT(List<E> a) {
        return plusMultiple(element(i -> i == 0 ? base.zero() : a.get(i - 1)), a.get(degree - 1), 0, overflow);
    }

    /** Returns a + factor * t^shift * b, cut to the length of a. */
    private List<E> plusMultiple(List<E> a, E factor, int shift, List<E> b) {
        if (base.isZero(factor)) {
            return a;
        }
        List<E> sum = new ArrayList<>(a);
        for (int i = 0; i < b.size() && i + shift < a.size(); i++) {
            sum.set(i + shift, base.add(a.get(i + shift), base.multiply(factor, b.get(i))));
        }
        return sum;
    }

    private int degreeOf(List<E> a) {
        int top = a.size() - 1;
        while (top >= 0 && base.isZero(a.get(top))) {
            top--;
        }
        return top;
    }

    /** Euclid's algorithm, in which each remainder is its cofactor times {@code a}. */
    @Override
    public List<E> inverse(List<E> a) {
        List<E> larger = new ArrayList<>(negate(overflow));
        larger.add(base.one());
        List<E> largerCofactor = zero();
        List<E> smaller = a;
        List<E> cofactor = one();
        for (int low = degreeOf(smaller); low != 0; low = degreeOf(smaller)) {
            if (low < 0) {
                throw ZeroDivisor.of();
            }
            for (int high = degreeOf(larger); high >= low; high = degreeOf(larger)) {
                E factor = base.negate(base.divide(larger.get(high), smaller.get(low)));
                larger = plusMultiple(larger, factor, high - low, smaller);
                largerCofactor = plusMultiple(largerCofactor, factor, high - low, cofactor);
            }
            List<E> remainder = larger;
            List<E> remainderCofactor = largerCofactor;
            larger = smaller;
            largerCofactor = cofactor;
            smaller = remainder;
            cofactor = remainderCofactor;
        }
        return plusMultiple(zero(), base.inverse(smaller.get(0)), 0, cofactor);
    }

    @Override
    public boolean isZero(List<E> a) {
        return degreeOf(a) < 0;
    }

    @Override
    public boolean isUnit(List<E> a) {
        try {
            return !isZero(inverse(a));
        } catch (ZeroDivisor e) {
            return false;
        }
    }
}
