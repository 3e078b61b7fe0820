package org.taucheck.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.fraction.BigFractionField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.internal.algebra.polynomials.Factoriser;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.algebra.rings.Jets;
import org.taucheck.internal.algebra.rings.RingLaws;

/** Puts this module's rings through the laws. */
class RingLawsTest {
    static final long LARGEST_PRIME = (1L << 50) - 27;

    static Stream<Ring<?>> rings() {
        return Stream.of(
                Integers.RING,
                Rationals.FIELD,
                PrimeField.modulo(2),
                PrimeField.modulo(101),
                PrimeField.modulo(LARGEST_PRIME),
                BigPrimeField.modulo(BigInteger.TWO),
                BigPrimeField.modulo(BigInteger.TWO.pow(127).subtract(BigInteger.ONE)),
                HipparchusField.adapt(BigFractionField.getInstance()));
    }

    @ParameterizedTest
    @MethodSource("rings")
    <E> void aRingOfNumbersAndItsJetsObeyTheLaws(Ring<E> ring) {
        RingLaws.assertObeyed(ring, List.of(ring.of(7), ring.of(LARGEST_PRIME / 3)));
        Jets<E> jets = Jets.over(ring, steps -> {}, 2, 1);
        RingLaws.assertObeyed(
                jets,
                List.of(
                        jets.build(counts -> ring.of(1 + 3L * counts[0] - counts[1])),
                        jets.build(counts -> ring.of(counts[0] + 5L * counts[1]))));
    }

    @Test
    void rationalFunctionsObeyThemWithoutFactoring() {
        RationalFunctions field = new RationalFunctions(10_000, Factoriser.NONE);
        RationalFunction x = field.variable(0);
        RingLaws.assertObeyedUpTo(
                (a, b) -> {
                    boolean same = field.numerator(a)
                            .times(field.denominator(b), 10_000)
                            .equals(field.numerator(b).times(field.denominator(a), 10_000));
                    assertThat(field.isZero(field.subtract(a, b))).isEqualTo(same);
                    return same;
                },
                field,
                List.of(x, field.divide(field.variable(1), field.subtract(field.pow(x, 2), field.one()))));
    }

    /** Only the nilpotent part is wrong, so that no law about integers notices. */
    @Test
    void aRingThatBreaksALawIsNoticed() {
        record Skewed(Jets<BigFraction> jets) implements Ring<Jets.Jet<BigFraction>> {
            @Override
            public Jets.Jet<BigFraction> of(BigInteger integer) {
                return jets.of(integer);
            }

            @Override
            public Jets.Jet<BigFraction> add(Jets.Jet<BigFraction> a, Jets.Jet<BigFraction> b) {
                return jets.add(a, b);
            }

            @Override
            public Jets.Jet<BigFraction> negate(Jets.Jet<BigFraction> a) {
                return jets.negate(a);
            }

            @Override
            public Jets.Jet<BigFraction> multiply(Jets.Jet<BigFraction> a, Jets.Jet<BigFraction> b) {
                return jets.multiply(a, jets.constant(jets.derivative(b, 0)));
            }

            @Override
            public Jets.Jet<BigFraction> inverse(Jets.Jet<BigFraction> a) {
                return jets.inverse(a);
            }

            @Override
            public boolean isZero(Jets.Jet<BigFraction> a) {
                return jets.isZero(a);
            }
        }
        Jets<BigFraction> jets = Jets.over(Rationals.FIELD, steps -> {}, 1);
        RingLaws.assertObeyed(new Skewed(jets), List.of());
        assertThatThrownBy(() ->
                        RingLaws.assertObeyed(new Skewed(jets), List.of(jets.build(counts -> new BigFraction(5)))))
                .isInstanceOf(AssertionError.class);
    }

    @ParameterizedTest
    @ValueSource(longs = {-7, 0, 1, 561, (1L << 61) + 1})
    void aModulusMustBePrime(long modulus) {
        assertThatThrownBy(() -> PrimeField.modulo(modulus)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> BigPrimeField.modulo(BigInteger.valueOf(modulus)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void limitedRationalsRefuseOnlyWhatIsTooLarge() {
        Rationals ring = Rationals.limitedTo(8);
        assertThat(Rationals.format(ring.divide(ring.of(-255), ring.of(2)))).isEqualTo("-255/2");
        assertThatThrownBy(() -> ring.multiply(ring.of(16), ring.of(16))).isInstanceOf(LimitException.class);
    }
}
