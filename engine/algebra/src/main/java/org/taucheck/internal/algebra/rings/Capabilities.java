package org.taucheck.internal.algebra.rings;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * What a ring can do besides arithmetic. A ring implements this itself, unless a public ring extends it and would
 * make it public. So {@link #of} speaks for them, and is the only code that asks a ring for its class.
 *
 * @param <E> the type of the ring's elements
 */
public interface Capabilities<E> {
    /** How large determinants and Pfaffians are best taken. */
    enum MinorMethod {
        /** In the ring itself, with its units as pivots. */
        ELIMINATION,
        /** Modulo primes: the elements are rational numbers. */
        MODULAR,
        /** With no division, because elements swell when they are divided. */
        EXPANSION,
        /** With no division, and past a small order in a polynomial number of steps. */
        DIVISION_FREE,
        /** From one bound on all the entries; see {@link Capabilities#envelope}. */
        BOUND,
        /** As one step of a recording; see {@link Capabilities#recordMinor}. */
        RECORD
    }

    /** A ring that only hands its work on to another, and so can do the same. */
    interface View<E> extends CommutativeRing<E> {
        /** Returns the other ring. */
        CommutativeRing<E> viewed();
    }

    /** Returns what a ring can do. Of a user's ring nothing is known but its arithmetic. */
    @SuppressWarnings("unchecked") // Each class tested for fixes E.
    static <E> Capabilities<E> of(CommutativeRing<E> ring) {
        if (ring instanceof SmallPrimeField field) {
            return (Capabilities<E>) new OfPrimeField(field);
        } else if (ring instanceof Capabilities<?> own) {
            return (Capabilities<E>) own;
        } else if (ring instanceof View<E> view) {
            return of(view.viewed());
        } else if (ring instanceof RationalField rationals) {
            return (Capabilities<E>) new OfNumbers<BigFraction>(Function.identity(), rationals.maxBits(), true);
        } else if (ring instanceof IntegerRing) {
            return (Capabilities<E>) new OfNumbers<BigInteger>(BigFraction::new, RationalField.FIELD.maxBits(), false);
        }
        return new Capabilities<>() {};
    }

    /** Whether elements are values, so that {@code isZero} decides; bounds and recorded formulae are not. */
    default boolean comparesValues() {
        return true;
    }

    /** Returns how to take a large minor. */
    default MinorMethod minorMethod() {
        return MinorMethod.ELIMINATION;
    }

    /** Returns the characteristic, if it is known and fits. */
    default OptionalLong characteristic() {
        return OptionalLong.empty();
    }

    /** Returns the ring as one of bounds, or null if it is not. */
    default @Nullable Envelope<E> envelope() {
        return null;
    }

    /** Whether the ring is the field of all rational numbers. */
    default boolean isRationals() {
        return false;
    }

    /** Returns the number that an element stands for, if every element stands for one. */
    default Optional<BigFraction> number(E element) {
        return Optional.empty();
    }

    /** For {@link MinorMethod#MODULAR}, returns the most bits of a numerator or a denominator. */
    default long maxBits() {
        return Long.MAX_VALUE;
    }

    /** For {@link MinorMethod#RECORD}, returns a determinant, or the Pfaffian of the entries above the diagonal. */
    default E recordMinor(boolean pfaffian, int order, Entries<E> entries) {
        throw new UnsupportedOperationException("this ring does not record");
    }

    /** Whether it has {@link #recordMinorOfJets}. */
    default boolean recordsJets() {
        return false;
    }

    /**
     * Returns all the derivatives of a minor of jets, each as a single step.
     *
     * @param coefficients those of each entry in turn, as {@link Jets#coefficients} lists them
     */
    default List<E> recordMinorOfJets(boolean pfaffian, int order, List<Integer> orders, List<E> coefficients) {
        throw new UnsupportedOperationException("this ring does not record jets");
    }

    /** Returns a row of zeros that is stored without boxing, or null if the ring has no such rows. */
    default @Nullable Row<E> packedRow(int length) {
        return null;
    }

    /** Returns the cost of so many multiply-adds in rows, in the steps that a draw counts. */
    default long rowSteps(long multiplyAdds) {
        return 2 * multiplyAdds;
    }

    /** A prime field below 2^50. */
    record OfPrimeField(SmallPrimeField field) implements Capabilities<Long> {
        @Override
        public OptionalLong characteristic() {
            return OptionalLong.of(field.modulus());
        }

        @Override
        public Optional<BigFraction> number(Long residue) {
            return Optional.of(new BigFraction(residue));
        }

        @Override
        public Row<Long> packedRow(int length) {
            return FmaRow.PREFERRED ? new FmaRow(field, length) : new LongRow(field, length);
        }

        @Override
        public long rowSteps(long multiplyAdds) {
            return 1 + multiplyAdds / 100;
        }
    }

    /** The integers or the rationals. */
    record OfNumbers<E>(Function<E, BigFraction> toNumber, long maxBits, boolean isRationals)
            implements Capabilities<E> {
        @Override
        public MinorMethod minorMethod() {
            return MinorMethod.MODULAR;
        }

        @Override
        public OptionalLong characteristic() {
            return OptionalLong.of(0);
        }

        @Override
        public Optional<BigFraction> number(E element) {
            return Optional.of(toNumber.apply(element));
        }
    }
}
