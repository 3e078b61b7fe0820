package org.taucheck.internal.algebra.polynomials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.rings.SmallPrimeField;

/** The oracle keeps a polynomial as a map from exponents to coefficients. */
class PolynomialTest {
    private static final int VARIABLES = 12;
    private static final int NO_LIMIT = Integer.MAX_VALUE;

    private record Naive(Map<List<Integer>, BigInteger> terms) {
        static Naive of(Polynomial polynomial) {
            Map<List<Integer>, BigInteger> terms = new HashMap<>();
            for (int term = 0; term < polynomial.size(); term++) {
                assertThat(terms.put(
                                Arrays.stream(polynomial.exponents(term, VARIABLES))
                                        .boxed()
                                        .toList(),
                                polynomial.coefficient(term)))
                        .isNull();
            }
            return new Naive(terms);
        }

        Naive plus(Naive other) {
            Map<List<Integer>, BigInteger> sum = new HashMap<>(terms);
            other.terms.forEach((exponents, coefficient) -> sum.merge(exponents, coefficient, BigInteger::add));
            sum.values().removeIf(coefficient -> coefficient.signum() == 0);
            return new Naive(sum);
        }

        Naive times(Naive other) {
            Naive product = new Naive(Map.of());
            for (List<Integer> a : terms.keySet()) {
                for (List<Integer> b : other.terms.keySet()) {
                    List<Integer> exponents = IntStream.range(0, VARIABLES)
                            .mapToObj(i -> a.get(i) + b.get(i))
                            .toList();
                    product = product.plus(
                            new Naive(Map.of(exponents, terms.get(a).multiply(other.terms.get(b)))));
                }
            }
            return product;
        }

        long at(IntFunction<Long> point) {
            long sum = 0;
            for (List<Integer> exponents : terms.keySet()) {
                long term = FIELD.of(terms.get(exponents));
                for (int i = 0; i < VARIABLES; i++) {
                    term = FIELD.multiply(term, FIELD.pow(point.apply(i), exponents.get(i)));
                }
                sum = FIELD.add(sum, term);
            }
            return sum;
        }
    }

    private static final SmallPrimeField FIELD = SmallPrimeField.modulo(Integer.MAX_VALUE);

    /** The exponents and coefficients lie on both sides of the sizes at which the representation changes. */
    @Provide
    Arbitrary<Polynomial> polynomials() {
        Arbitrary<Integer> exponents = Arbitraries.of(0, 0, 0, 0, 0, 0, 1, 1, 1, 2, 3, 7, 63, 127, 128, 40_000);
        Arbitrary<Long> coefficients =
                Arbitraries.of(1L, -1L, 2L, -6L, (1L << 30) - 1, -(1L << 30), 1L << 31, Long.MIN_VALUE);
        return Combinators.combine(
                        coefficients,
                        Arbitraries.oneOf(List.of(
                                Arbitraries.integers().between(0, 2).list().ofMaxSize(2),
                                exponents.list().ofMaxSize(VARIABLES))))
                .as((coefficient, powers) -> Polynomial.term(
                        BigInteger.valueOf(coefficient),
                        powers.stream().mapToInt(i -> i).toArray()))
                .list()
                .ofMaxSize(5)
                .map(terms -> Polynomial.sum(terms.size(), terms::get));
    }

    @Property(seed = "1", tries = 300)
    void addsAndMultipliesTermByTerm(@ForAll("polynomials") Polynomial a, @ForAll("polynomials") Polynomial b) {
        assertThat(Naive.of(a.plus(b))).isEqualTo(Naive.of(a).plus(Naive.of(b)));
        assertThat(Naive.of(a.times(b, NO_LIMIT))).isEqualTo(Naive.of(a).times(Naive.of(b)));
        assertThat(a.degree())
                .isEqualTo(Naive.of(a).terms.keySet().stream()
                        .mapToInt(
                                exponents -> exponents.stream().mapToInt(i -> i).sum())
                        .max()
                        .orElse(0));
    }

    @Property(seed = "2", tries = 300)
    void equalityDoesNotDependOnHowItWasReached(
            @ForAll("polynomials") Polynomial a, @ForAll("polynomials") Polynomial b) {
        Polynomial again = a.plus(b).plus(b.times(BigInteger.ONE.negate()));
        assertThat(again).isEqualTo(a).hasSameHashCodeAs(a);
        assertThat(a.equals(b)).isEqualTo(Naive.of(a).equals(Naive.of(b)));
    }

    @Property(seed = "3", tries = 300)
    void dividesExactlyOrNotAtAll(@ForAll("polynomials") Polynomial a, @ForAll("polynomials") Polynomial b) {
        Polynomial divisor = b.times(BigInteger.TWO).plus(Polynomial.variable(1).times(BigInteger.valueOf(3)));
        Polynomial product = a.times(divisor, NO_LIMIT);
        assertThat(product.dividedBy(divisor)).isEqualTo(a);
        assertThat(product.plus(Polynomial.ONE).dividedBy(divisor)).isNull();
        Polynomial primitive = divisor.withoutFactor(divisor.content());
        assertThat(primitive.content()).isEqualTo(Polynomial.ONE);
        assertThat(primitive.times(divisor.content(), NO_LIMIT)).isEqualTo(divisor);
    }

    @Property(seed = "4")
    void renamingAndSubstitutingMoveThePoint(@ForAll("polynomials") Polynomial a) {
        IntFunction<Long> point = i -> 1000L * i + 17;
        assertThat(Naive.of(a.renamed(i -> (5 * i + 3) % VARIABLES)).at(point))
                .isEqualTo(Naive.of(a).at(i -> point.apply((5 * i + 3) % VARIABLES)));
        Polynomial low = a.where(term -> a.exponent(term, 0) < 10);
        Polynomial value = Polynomial.variable(0).plus(Polynomial.variable(7));
        assertThat(Naive.of(low.substituted(0, value, NO_LIMIT)).at(point))
                .isEqualTo(Naive.of(low).at(i -> i == 0 ? point.apply(0) + point.apply(7) : point.apply(i)));
    }

    @Test
    void aProductStopsAtTheLimitOnTerms() {
        Polynomial sum = Polynomial.sum(4, Polynomial::variable);
        assertThat(sum.times(sum, 10).size()).isEqualTo(10);
        assertThatThrownBy(() -> sum.times(sum, 9)).isInstanceOf(Fault.class);
    }
}
