package org.taucheck.internal.algebra.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AffineFormTest {
    private static final class Form extends AffineForm<Integer, Form> {
        Form(Map<Integer, Long> multiples, long constant) {
            super(multiples, constant);
        }

        @Override
        protected Form with(Map<Integer, Long> multiples, long constant) {
            return new Form(multiples, constant);
        }

        long at(long[] point) {
            return constant()
                    + multiples().keySet().stream()
                            .mapToLong(key -> multipleOf(key) * point[key])
                            .sum();
        }
    }

    private static Form form(long constant, long... multiples) {
        Map<Integer, Long> parts = new LinkedHashMap<>();
        for (int key = 0; key < multiples.length; key++) {
            if (multiples[key] != 0) {
                parts.put(key, multiples[key]);
            }
        }
        return new Form(parts, constant);
    }

    @Test
    void itsArithmeticIsThatOfItsValues() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            Form a = form(random.nextInt(-4, 5), random.longs(3, -2, 3).toArray());
            Form b = form(random.nextInt(-4, 5), random.longs(3, -2, 3).toArray());
            long[] point = random.longs(3, -1000, 1000).toArray();
            long factor = random.nextInt(-2, 3);
            assertThat(a.plus(b).at(point)).isEqualTo(a.at(point) + b.at(point));
            assertThat(a.minus(b).at(point)).isEqualTo(a.at(point) - b.at(point));
            assertThat(a.plus(factor).at(point)).isEqualTo(a.at(point) + factor);
            assertThat(a.plus(b, factor).at(point)).isEqualTo(a.at(point) + factor * b.at(point));
            assertThat(a.times(factor).at(point)).isEqualTo(a.at(point) * factor);
            assertThat(a.without(1).at(point)).isEqualTo(a.at(new long[] {point[0], 0, point[2]}));
            assertThat(a.plus(b, factor).multiples()).doesNotContainValue(0L);
            assertThat(a.times(factor).multiples()).doesNotContainValue(0L);
            assertThat(a.plus(b)).isEqualTo(b.plus(a)).hasSameHashCodeAs(b.plus(a));
            assertThat(a.plus(1)).isNotEqualTo(a);
            assertThat(a.plus(form(0, 1))).isNotEqualTo(a);
        }
    }

    @Test
    void keysKeepTheOrderInWhichTheyCame() {
        assertThat(form(0, 0, 0, 1).plus(form(7, 2, 0, 1))).hasToString("{2=2, 0=2}7");
    }

    @Test
    void aProductNeedsAConstantFactor() {
        assertThat(form(3).times(form(1, 2))).isEqualTo(form(3, 6));
        assertThat(form(1, 2).times(form(0))).isEqualTo(form(0));
        assertThat(form(1, 2).times(form(0, 0, 1))).isNull();
    }

    @Test
    void aQuotientIsExactOrRoundedDownInEachPart() {
        assertThat(form(6, -4, 2).over(-2)).isEqualTo(form(-3, 2, -1));
        assertThat(form(5, -4, 2).over(2)).isNull();
        assertThat(form(6, -4, 3).over(2)).isNull();
        assertThat(form(-5, -3, 1).eachPartOver(2)).isEqualTo(form(-3, -2));
        assertThat(form(5, -4, 6).stride()).isEqualTo(2);
        assertThat(form(5).stride()).isZero();
    }

    @Test
    void overflowIsNeverSilent() {
        assertThatThrownBy(() -> form(Long.MAX_VALUE).plus(1)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> form(0, Long.MAX_VALUE).plus(form(0, 1))).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> form(0).minus(form(0, Long.MIN_VALUE))).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> form(0, 1L << 62).times(2)).isInstanceOf(ArithmeticException.class);
        assertThat(form(-9, 9).isWithin(10)).isTrue();
        assertThat(form(Long.MIN_VALUE).isWithin(10)).isFalse();
        assertThat(form(0, 10).isWithin(10)).isFalse();
    }
}
