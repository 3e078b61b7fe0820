package org.taucheck.internal.algebra.polynomials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.RationalField;

class RationalFunctionsTest {
    private static final List<BigFraction> POINT = List.of(new BigFraction(1009, 7), new BigFraction(-613, 11));

    private static final Polynomial X = Polynomial.variable(0);
    private static final Polynomial SUM = X.plus(Polynomial.variable(1));
    private static final Polynomial QUADRATIC = X.times(X, 9).plus(Polynomial.ONE);

    /** Knows two factors, and finds them by trial. */
    private static final Factoriser BY_TRIAL = new Factoriser() {
        @Override
        public Map<Polynomial, Integer> factors(Polynomial polynomial) {
            Map<Polynomial, Integer> factors = new HashMap<>();
            Polynomial rest = polynomial;
            for (Polynomial known : List.of(SUM, QUADRATIC)) {
                for (; rest.dividedBy(known) != null; rest = rest.dividedBy(known)) {
                    factors.merge(known, 1, Integer::sum);
                }
            }
            if (rest.degree() > 0) {
                factors.put(rest, 1);
            }
            return factors;
        }

        @Override
        public Polynomial commonDivisor(Polynomial a, Polynomial b) {
            return a.dividedBy(QUADRATIC) != null && b.dividedBy(QUADRATIC) != null ? QUADRATIC : Polynomial.ONE;
        }
    };

    private final RationalFunctions plain = new RationalFunctions(1000, Factoriser.NONE);
    private final RationalFunctions factoring = new RationalFunctions(1000, BY_TRIAL);
    private final RationalFunction x = plain.variable(0);
    private final RationalFunction y = plain.variable(1);

    private static BigFraction atPoint(Polynomial polynomial) {
        BigFraction sum = BigFraction.ZERO;
        for (int term = 0; term < polynomial.size(); term++) {
            sum = sum.add(POINT.get(0)
                    .pow(polynomial.exponent(term, 0))
                    .multiply(POINT.get(1).pow(polynomial.exponent(term, 1)))
                    .multiply(polynomial.coefficient(term)));
        }
        return sum;
    }

    private BigFraction atPoint(RationalFunction function) {
        return atPoint(plain.numerator(function)).divide(atPoint(plain.denominator(function)));
    }

    private static <E> E randomValue(CommutativeRing<E> ring, E x, E y, Random random, int depth) {
        if (depth == 0) {
            return List.of(x, y, ring.add(x, y), ring.add(ring.pow(x, 2), ring.one()), ring.of(new BigFraction(-2, 3)))
                    .get(random.nextInt(5));
        }
        E a = randomValue(ring, x, y, random, depth - 1);
        E b = randomValue(ring, x, y, random, depth - 1);
        return switch (random.nextInt(5)) {
            case 0 -> ring.add(a, b);
            case 1 -> ring.subtract(a, b);
            case 2 -> ring.multiply(a, b);
            case 3 -> ring.isZero(b) ? a : ring.divide(a, b);
            default -> ring.isZero(a) ? b : ring.pow(a, random.nextInt(5) - 2);
        };
    }

    @Test
    void everyFormOfAFunctionHasItsValueAtAPoint() {
        for (RationalFunctions ring : List.of(plain, factoring, factoring.keepingProducts(1000))) {
            for (int seed = 0; seed < 40; seed++) {
                BigFraction expected =
                        randomValue(RationalField.FIELD, POINT.get(0), POINT.get(1), new Random(seed), 3);
                RationalFunction function = randomValue(ring, x, y, new Random(seed), 3);
                assertThat(List.of(function, ring.reduced(function), ring.expanded(function), ring.factored(function)))
                        .allMatch(form -> atPoint(form).equals(expected) && ring.isZero(ring.subtract(form, function)))
                        .noneMatch(form -> ring.isZero(ring.subtract(ring.add(form, x), function)));
            }
        }
        assertThatThrownBy(() -> plain.inverse(plain.subtract(x, x))).isInstanceOf(ZeroDivisor.class);
    }

    @Test
    void aDivisorCancelsWhereItGoesAndACommonFactorOnlyIfTheFactoriserFindsIt() {
        RationalFunction above = RationalFunction.of(QUADRATIC.times(SUM, 9));
        assertThat(plain.divide(above, RationalFunction.of(SUM))).isEqualTo(RationalFunction.of(QUADRATIC));
        RationalFunction quotient =
                plain.divide(above, RationalFunction.of(QUADRATIC.times(X.plus(Polynomial.ONE), 9)));
        assertThat(plain.numerator(plain.reduced(quotient)).degree()).isEqualTo(3);
        assertThat(factoring.numerator(factoring.reduced(quotient))).isEqualTo(SUM);
    }

    @Test
    void aFunctionTellsWhatItIsMadeOf() {
        RationalFunction sum = RationalFunction.of(SUM);
        List<RationalFunction> functions = List.of(plain.pow(x, 3), plain.divide(sum, y), plain.divide(y, sum));
        assertThat(functions).map(RationalFunction::isPolynomial).containsExactly(true, false, false);
        assertThat(functions).map(RationalFunction::dividesBySum).containsExactly(false, false, true);
        assertThat(functions).map(RationalFunction::size).containsExactly(1, 2, 2);
        assertThat(functions)
                .map(function -> function.variables().cardinality())
                .containsExactly(1, 2, 2);
        assertThat(plain.mapped(functions.get(1), factor -> factor.renamed(variable -> 0)))
                .isEqualTo(plain.of(2));
    }

    @Test
    void aProductCostsNothingUntilItIsMultipliedOut() {
        RationalFunction power = plain.pow(RationalFunction.of(SUM), 5000);
        assertThat(plain.add(power, power)).isEqualTo(plain.multiply(plain.of(2), power));
        assertThatThrownBy(() -> new RationalFunctions(20, Factoriser.NONE).add(power, x))
                .isInstanceOfSatisfying(
                        Fault.class, fault -> assertThat(fault.limit()).contains(Limit.TERMS));
        assertThatThrownBy(() -> plain.pow(power, 1 << 30)).hasMessageContaining("degree above 2^31");
        assertThatThrownBy(() -> plain.pow(plain.of(3), 1 << 30)).hasMessageContaining("bits");
    }
}
