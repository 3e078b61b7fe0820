package org.taucheck.internal.algebra.linear;

import com.google.common.math.LongMath;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Whole multiples of some keys, plus an integer, such as 2n - 1. It is immutable, and its arithmetic throws {@link
 * ArithmeticException} on overflow. A subclass says what the keys are, and how a form is read and written. The keys keep
 * the order in which they came, unless it sorts them; equality ignores their order.
 *
 * @param <K> the type of the keys
 * @param <F> the subclass
 */
public abstract class AffineForm<K, F extends AffineForm<K, F>> {
    private final Map<K, Long> multiples;
    private final long constant;

    /** Takes multiples of which none is 0, and which nobody changes afterwards. */
    protected AffineForm(Map<K, Long> multiples, long constant) {
        this.multiples = multiples;
        this.constant = constant;
    }

    /** Returns the form of this kind with the given parts. */
    protected abstract F with(Map<K, Long> multiples, long constant);

    /** Returns each key's multiple; none is 0. Not to be changed. */
    public Map<K, Long> multiples() {
        return multiples;
    }

    /** Returns a key's multiple, which may be 0. */
    public final long multipleOf(K key) {
        return multiples.getOrDefault(key, 0L);
    }

    /** Returns the integer. */
    public final long constant() {
        return constant;
    }

    /** Whether it has no key. */
    public final boolean isConstant() {
        return multiples.isEmpty();
    }

    /** Returns this with another integer. */
    public final F withConstant(long other) {
        return with(multiples, other);
    }

    /** Returns this with no multiple of a key. */
    public final F without(K key) {
        Map<K, Long> rest = new LinkedHashMap<>(multiples);
        rest.remove(key);
        return with(rest, constant);
    }

    /** Returns {@code this + shift}. */
    public final F plus(long shift) {
        return withConstant(Math.addExact(constant, shift));
    }

    /** Returns {@code this + other}. */
    public final F plus(F other) {
        return plus(other, 1);
    }

    /** Returns {@code this + factor * other}. */
    public final F plus(F other, long factor) {
        Map<K, Long> sum = new LinkedHashMap<>(multiples);
        other.multiples()
                .forEach((key, multiple) -> sum.merge(key, Math.multiplyExact(multiple, factor), Math::addExact));
        return withoutZeros(sum, Math.addExact(constant, Math.multiplyExact(other.constant(), factor)));
    }

    /** Returns {@code this - other}. */
    public final F minus(F other) {
        return plus(other, -1);
    }

    /** Returns {@code this * factor}. */
    public final F times(long factor) {
        Map<K, Long> scaled = new LinkedHashMap<>(multiples);
        scaled.replaceAll((key, multiple) -> Math.multiplyExact(multiple, factor));
        return withoutZeros(scaled, Math.multiplyExact(constant, factor));
    }

    /** Returns {@code this * other}, or null if both have keys. */
    public final @Nullable F times(F other) {
        return isConstant() ? other.times(constant) : other.isConstant() ? times(other.constant()) : null;
    }

    /** Divides each multiple and the integer, rounding down. */
    public final F eachPartOver(long divisor) {
        Map<K, Long> parts = new LinkedHashMap<>(multiples);
        parts.replaceAll((key, multiple) -> Math.floorDiv(multiple, divisor));
        return withoutZeros(parts, Math.floorDiv(constant, divisor));
    }

    /** Returns the quotient, or null unless the divisor goes into each multiple and the integer. */
    public final @Nullable F over(long divisor) {
        return stride() % divisor == 0 && constant % divisor == 0 ? eachPartOver(divisor) : null;
    }

    /** Returns the greatest common divisor of the multiples, which is 0 if there are none. */
    public final long stride() {
        return multiples.values().stream().reduce(0L, (a, b) -> LongMath.gcd(a, Math.absExact(b)));
    }

    /** Whether each multiple and the integer lie strictly between {@code -bound} and {@code bound}. */
    public final boolean isWithin(long bound) {
        return -bound < constant
                && constant < bound
                && multiples.values().stream().allMatch(multiple -> -bound < multiple && multiple < bound);
    }

    private F withoutZeros(Map<K, Long> parts, long integer) {
        parts.values().removeIf(multiple -> multiple == 0);
        return with(parts, integer);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof AffineForm<?, ?> that && constant == that.constant && multiples.equals(that.multiples);
    }

    @Override
    public final int hashCode() {
        return 31 * multiples.hashCode() + Long.hashCode(constant);
    }

    @Override
    public String toString() {
        return multiples + "" + constant;
    }
}
