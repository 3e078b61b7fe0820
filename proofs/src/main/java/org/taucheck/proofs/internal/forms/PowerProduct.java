package org.taucheck.proofs.internal.forms;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A product of powers of atoms, ordered as in a dictionary. The square of a sign is 1. Immutable. */
public final class PowerProduct implements Comparable<PowerProduct> {
    public static final PowerProduct ONE = new PowerProduct(new FormAtom[0], new int[0]);

    private final FormAtom[] atoms;
    private final int[] exponents;

    private PowerProduct(FormAtom[] atoms, int[] exponents) {
        this.atoms = atoms;
        this.exponents = exponents;
    }

    public static PowerProduct of(FormAtom atom) {
        return new PowerProduct(new FormAtom[] {atom}, new int[] {1});
    }

    public List<FormAtom> atoms() {
        return Collections.unmodifiableList(Arrays.asList(atoms));
    }

    public int exponent(FormAtom atom) {
        int at = Arrays.binarySearch(atoms, atom);
        return at < 0 ? 0 : exponents[at];
    }

    public int degree() {
        return Arrays.stream(exponents).reduce(0, Math::addExact);
    }

    public PowerProduct times(PowerProduct other) {
        return merged(other, Math::addExact);
    }

    /** Returns the quotient, or null if the division is not exact. */
    public @Nullable PowerProduct over(PowerProduct other) {
        return gcd(other).equals(other) ? merged(other, (a, b) -> a - b) : null;
    }

    public PowerProduct gcd(PowerProduct other) {
        return merged(other, Math::min);
    }

    /** Returns the part made of the atoms that meet a condition. */
    public PowerProduct where(Predicate<FormAtom> condition) {
        int[] kept = IntStream.range(0, atoms.length)
                .filter(i -> condition.test(atoms[i]))
                .toArray();
        return new PowerProduct(
                Arrays.stream(kept).mapToObj(i -> atoms[i]).toArray(FormAtom[]::new),
                Arrays.stream(kept).map(i -> exponents[i]).toArray());
    }

    private PowerProduct merged(PowerProduct other, IntBinaryOperator rule) {
        FormAtom[] all = new FormAtom[atoms.length + other.atoms.length];
        int[] powers = new int[all.length];
        int count = 0;
        for (int i = 0, j = 0; i < atoms.length || j < other.atoms.length; ) {
            int order = i == atoms.length ? 1 : j == other.atoms.length ? -1 : atoms[i].compareTo(other.atoms[j]);
            all[count] = order <= 0 ? atoms[i] : other.atoms[j];
            int power = rule.applyAsInt(order <= 0 ? exponents[i++] : 0, order >= 0 ? other.exponents[j++] : 0);
            powers[count] = all[count].isSign() ? power % 2 : power;
            count += powers[count] == 0 ? 0 : 1;
        }
        return new PowerProduct(Arrays.copyOf(all, count), Arrays.copyOf(powers, count));
    }

    public Value value() {
        return Value.of(AtomPolynomial.ONE.times(this, BigFraction.ONE));
    }

    @Override
    public int compareTo(PowerProduct other) {
        for (int i = 0; i < Math.min(atoms.length, other.atoms.length); i++) {
            int order = other.atoms[i].compareTo(atoms[i]);
            if (order != 0 || exponents[i] != other.exponents[i]) {
                return order != 0 ? order : Integer.compare(exponents[i], other.exponents[i]);
            }
        }
        return Integer.compare(atoms.length, other.atoms.length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PowerProduct that
                && Arrays.equals(exponents, that.exponents)
                && Arrays.equals(atoms, that.atoms);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = 0; i < atoms.length; i++) {
            hash = Integer.rotateLeft((hash + atoms[i].hashCode()) * 0x9E3779B1, 13) + exponents[i];
        }
        return hash;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < atoms.length; i++) {
            text.append('*').append(atoms[i]).append('^').append(exponents[i]);
        }
        return text.toString();
    }
}
