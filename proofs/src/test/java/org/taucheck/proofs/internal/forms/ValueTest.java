package org.taucheck.proofs.internal.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.linear.LinearSpan;
import org.taucheck.internal.exact.partial.Refusal;

/** Arithmetic on normal forms, against that on fractions. */
class ValueTest {
    private static final Value X = Forms.X;
    private static final Value Y = Forms.Y;
    private static final Value SIGN = PowerAtom.sign(Counter.ofTheSite().value());

    private final Random random = new Random(8);

    private Value sum() {
        return Value.sum(Stream.of(Value.ONE, X, Y, X.times(Y))
                .map(each -> each.times(Value.of(new BigFraction(random.nextInt(-3, 4) / 2, random.nextInt(1, 3)))))
                .toList());
    }

    private Value divisor() {
        Value sum = sum();
        return sum.isZero() ? X.plus(Y) : sum;
    }

    private Value quotient() {
        return sum().times(random.nextBoolean() ? SIGN : sum()).over(divisor());
    }

    @Test
    void itIsTheArithmeticOfFractions() {
        for (int trial = 0; trial < 100; trial++) {
            Value a = quotient();
            Value b = quotient();
            BigFraction x = Forms.number(a);
            BigFraction y = Forms.number(b);
            assertThat(Forms.number(a.plus(b))).isEqualTo(x.add(y));
            assertThat(Forms.number(a.minus(b))).isEqualTo(x.subtract(y));
            assertThat(Forms.number(a.times(b))).isEqualTo(x.multiply(y));
            assertThat(Forms.number(a.pow(3))).isEqualTo(x.multiply(x).multiply(x));
            if (!b.isZero()) {
                assertThat(Forms.number(a.over(b))).isEqualTo(x.divide(y));
            }
            assertThat(a.plus(b).times(a.minus(b)).isSameAs(a.pow(2).minus(b.pow(2))))
                    .isTrue();
            assertThat(a.plus(b).pow(2).isSameAs(a.pow(2).plus(b.pow(2)))).isEqualTo(a.isZero() || b.isZero());
        }
    }

    @Test
    void theFactorsMultiplyToTheValue() {
        for (int trial = 0; trial < 60; trial++) {
            Value value = divisor().times(divisor()).times(divisor()).over(divisor());
            FactoredValue factors = FactoredValue.of(value);
            assertThat(Forms.number(factors.where(factor -> true)).multiply(factors.number()))
                    .isEqualTo(Forms.number(value));
        }
        assertThat(FactoredValue.of(X.pow(2).minus(Y.pow(2))).powers()).hasSize(2);
    }

    @Test
    void collectedPartsAddUpAndAreFreeOfTheChosenAtom() {
        for (int trial = 0; trial < 40; trial++) {
            Value value = quotient();
            List<Value> parts = new ArrayList<>();
            value.collected(X.atoms()::contains).forEach((power, coefficient) -> {
                assertThat(coefficient.atoms()).doesNotContainAnyElementsOf(X.atoms());
                parts.add(power.value().times(coefficient).times(value.reciprocalWith(X.atoms()::contains)));
            });
            assertThat(Forms.number(Value.sum(parts))).isEqualTo(Forms.number(value));
        }
        assertThat(Y.over(X.plus(Value.ONE)).dividesBy(X.atoms()::contains)).isTrue();
        assertThat(Y.over(X.plus(Value.ONE)).dividesBy(Y.atoms()::contains)).isFalse();
    }

    @Test
    void aSignIsItsOwnInverse() {
        assertThat(SIGN.pow(2)).isEqualTo(Value.ONE);
        assertThat(SIGN.inverse()).isEqualTo(SIGN).isNotEqualTo(Value.ONE);
    }

    @Test
    void nothingDividesByZeroOrIsMadeTo() {
        Counter i = Counter.natural();
        Value reciprocal = Forms.u(i.index()).minus(Forms.u(AffineIndex.of(3))).inverse();
        assertThatThrownBy(() -> X.over(Value.ZERO)).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> reciprocal.at(i, AffineIndex.of(3))).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> reciprocal.shifted(i, 3)).isInstanceOf(Refusal.class);
        assertThat(reciprocal.shifted(i, 4).times(Forms.u(i.index().plus(4)).minus(Forms.u(AffineIndex.of(3)))))
                .isEqualTo(Value.ONE);
    }

    @Test
    void aSpanFindsRelationsButNeverDividesByAZeroDivisor() {
        LinearSpan<String, Value> span = ValueVectors.span();
        span.add(Map.of("a", X, "b", Y));
        assertThat(span.add(Map.of("a", X.times(Y), "b", Y.times(Y)))).isEqualTo(Map.of(0, Y));
        assertThat(span.add(Map.of("a", Y, "b", X))).isEqualTo(Map.of(1, Value.ONE));
        span.add(Map.of("c", Value.ONE.plus(SIGN)));
        assertThat(span.add(Map.of("c", Value.ONE))).isEqualTo(Map.of(3, Value.ONE));
    }
}
