package org.taucheck.analysis.internal.growth;

import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BiPredicate;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.algebra.rings.SmallPrimeField;
import org.taucheck.internal.algebra.work.Deadline;

/**
 * The field F_p(z), with the generic data on a random line: each datum is linear in z over one common linear
 * denominator. A value's degree here is, but for bad luck, its degree in all the data. It belongs to one thread.
 */
final class RandomLine implements CommutativeRing<RandomLine.Value> {
    /** Below 2^31 the library multiplies residues in one word. Bad luck can only lower a degree, and lines are compared. */
    private static final long LEAST_PRIME = 1L << 30;

    /** Below this degree Euclid's algorithm beats the library's default. */
    private static final int HALF_GCD_DEGREE = 3_000;

    private final SeededData random;
    private final SmallPrimeField field;
    private final int maxDegree;
    private long maxWork;
    private final UnivariatePolynomialZp64 one;
    private final UnivariatePolynomialZp64 common;

    /** The numerators of the data read so far, and their common denominator; all monic. */
    private final Set<UnivariatePolynomialZp64> linearForms = new LinkedHashSet<>();

    /** The sum of the squares of the degrees met so far, which stands for the time spent. */
    private long work;

    /** A fraction in lowest terms with a monic denominator. Its polynomials are never changed. */
    record Value(UnivariatePolynomialZp64 top, UnivariatePolynomialZp64 bottom) {
        int degree() {
            return Math.max(top.degree(), bottom.degree());
        }
    }

    RandomLine(long seed, int number, int maxDegree, long maxWork) {
        this.random = new SeededData(seed, number, 0);
        long prime = LEAST_PRIME + random.field().modulus() % (LEAST_PRIME / 2);
        while (!LongMath.isPrime(prime)) {
            prime++;
        }
        this.field = SmallPrimeField.modulo(prime);
        this.maxDegree = maxDegree;
        this.maxWork = maxWork;
        this.one = UnivariatePolynomialZp64.one(prime);
        this.common = linear("", new long[0]);
    }

    /** Returns the draw in which the data with some names are held constant, and the rest lie on the line. */
    DrawnData<Value> draw(BiPredicate<String, long[]> isConstant) {
        return DrawnData.of(this, (name, arguments) -> {
            Value scale = of(1 + random.value(name, arguments) % (field.modulus() - 1));
            return isConstant.test(name, arguments) ? scale : multiply(scale, lowest(linear(name, arguments), common));
        });
    }

    /** Allows, from now on, some multiple of the work done so far; but no less and no more than given. */
    void allowMore(int multiple, long least, long most) {
        maxWork = work + Math.max(least, Math.min(most / multiple, work) * multiple);
    }

    private UnivariatePolynomialZp64 linear(String name, long[] arguments) {
        UnivariatePolynomialZp64 form = one.createLinear(field.of(random.value(name + " at z = 0", arguments)), 1);
        linearForms.add(form);
        return form;
    }

    /** Whether a value's denominator is a product of the data's numerators and of their common denominator. */
    boolean isLaurent(Value value) {
        UnivariatePolynomialZp64 rest = value.bottom;
        for (UnivariatePolynomialZp64 form : linearForms) {
            long root = field.negate(form.get(0));
            while (rest.evaluate(root) == 0) {
                rest = quotient(rest, form);
            }
        }
        return rest.isConstant();
    }

    @Override
    public Value of(BigInteger integer) {
        return new Value(one.createConstant(field.of(integer)), one);
    }

    @Override
    public Value add(Value a, Value b) {
        UnivariatePolynomialZp64 shared = gcd(a.bottom, b.bottom);
        UnivariatePolynomialZp64 onlyA = quotient(a.bottom, shared);
        UnivariatePolynomialZp64 top = a.top.clone()
                .multiply(quotient(b.bottom, shared))
                .add(b.top.clone().multiply(onlyA));
        // Only the part that the two denominators share can cancel.
        UnivariatePolynomialZp64 cancelled = gcd(top, shared);
        return checked(quotient(top, cancelled), onlyA.clone().multiply(quotient(b.bottom, cancelled)));
    }

    @Override
    public Value negate(Value a) {
        return new Value(a.top.clone().negate(), a.bottom);
    }

    @Override
    public Value multiply(Value a, Value b) {
        Value first = a.equals(b) ? a : lowest(a.top, b.bottom);
        Value second = a.equals(b) ? b : lowest(b.top, a.bottom);
        return checked(
                first.top.clone().multiply(second.top), first.bottom.clone().multiply(second.bottom));
    }

    @Override
    public Value inverse(Value a) {
        if (isZero(a)) {
            throw ZeroDivisor.of();
        }
        return new Value(
                a.bottom.clone().multiply(field.inverse(a.top.lc())),
                a.top.clone().monic());
    }

    @Override
    public boolean isZero(Value a) {
        return a.top.isZero();
    }

    private Value lowest(UnivariatePolynomialZp64 top, UnivariatePolynomialZp64 bottom) {
        UnivariatePolynomialZp64 gcd = gcd(top, bottom);
        return new Value(quotient(top, gcd), quotient(bottom, gcd));
    }

    private UnivariatePolynomialZp64 gcd(UnivariatePolynomialZp64 a, UnivariatePolynomialZp64 monic) {
        if (monic.isOne() || a.isZero()) {
            return monic;
        }
        return (Math.min(a.degree(), monic.degree()) < HALF_GCD_DEGREE
                        ? UnivariateGCD.EuclidGCD(a.clone(), monic.clone())
                        : UnivariateGCD.PolynomialGCD(a.clone(), monic.clone()))
                .monic();
    }

    private static UnivariatePolynomialZp64 quotient(UnivariatePolynomialZp64 a, UnivariatePolynomialZp64 divisor) {
        return divisor.isOne() ? a : UnivariateDivision.quotient(a, divisor, true);
    }

    private Value checked(UnivariatePolynomialZp64 top, UnivariatePolynomialZp64 bottom) {
        Deadline.check();
        Value value = new Value(top, top.isZero() ? one : bottom);
        work += (long) value.degree() * value.degree();
        if (value.degree() > maxDegree || work > maxWork) {
            throw new TooLarge();
        }
        return value;
    }

    /** A degree, or the work, has passed its limit. */
    static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
