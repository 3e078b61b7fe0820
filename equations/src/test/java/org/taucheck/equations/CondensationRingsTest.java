package org.taucheck.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.internal.algebra.rings.RingLaws;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.PrimeField;
import org.taucheck.lattice.Rationals;

class CondensationRingsTest {
    @ParameterizedTest
    @CsvSource({"2, 256", "3, 81", "101, 5000"})
    void anExtensionIsAField(long prime, int size) {
        ExtensionField<Long> field = ExtensionField.of(PrimeField.modulo(prime), prime, size);
        Random random = new Random(1);
        List<List<Long>> elements =
                Stream.generate(() -> field.random(random)).limit(300).toList();
        RingLaws.assertObeyed(field, elements.subList(0, 3));
        assertThat(elements).allMatch(element -> field.isUnit(element) != field.isZero(element));
    }

    @Test
    void seriesObeyTheLawsAsFarAsTheyAreKnown() {
        Rationals q = Rationals.FIELD;
        TruncatedSeries<BigFraction> ring = new TruncatedSeries<>(q, 16);
        TruncatedSeries.Value<BigFraction> epsilon = ring.line(q.zero(), q.one());
        RingLaws.assertObeyedUpTo(
                (a, b) -> {
                    int horizon = Math.min(a.horizon(), b.horizon());
                    assertThat(horizon).isGreaterThan(3);
                    return IntStream.range(Math.min(a.lowest(), b.lowest()), horizon)
                            .allMatch(power -> ring.coefficient(a, power).equals(ring.coefficient(b, power)));
                },
                ring,
                List.of(epsilon, ring.inverse(epsilon), ring.line(q.of(2), q.of(-5))));
    }

    @Test
    void whatCancelsIsUnknownAndNotZero() {
        TruncatedSeries<BigFraction> ring = new TruncatedSeries<>(Rationals.FIELD, 3);
        TruncatedSeries.Value<BigFraction> nothing = ring.subtract(ring.one(), ring.one());
        assertThat(ring.isZero(nothing)).isFalse();
        assertThat(nothing.horizon()).isEqualTo(3);
        assertThatThrownBy(() -> ring.inverse(nothing)).isInstanceOf(DivisionByZeroException.class);
    }
}
