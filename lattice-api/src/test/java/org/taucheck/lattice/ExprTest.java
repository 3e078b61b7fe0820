package org.taucheck.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each way of making a formula against a value that was found by hand. */
class ExprTest {
    private static final Expr N = Expr.coordinate(0);
    private static final Expr K = Expr.coordinate(1);
    private static final Expr ZERO = Expr.of(0);
    private static final Expr X = Expr.variable("x");

    /** At n = 3, k = 2. A datum is the number whose digits are its indices, and 7 if it has none. */
    private static String value(Expr formula) {
        Draw<BigFraction> digits = Draw.of(
                Rationals.FIELD,
                (name, indices) -> new BigFraction(
                        Arrays.stream(indices).reduce((a, b) -> 10 * a + b).orElse(7)));
        return Rationals.format(formula.over(digits).at(Site.of(3, 2)));
    }

    private static Arguments row(Expr formula, String value) {
        return Arguments.of(formula, value);
    }

    static Stream<Arguments> values() {
        Expr square = Expr.matrix(List.of(List.of(N, K), List.of(Expr.of(1), N)));
        return Stream.of(
                row(N.plus(-5).times(2).minus(1).negated().dividedBy(10), "1/2"),
                row(N.minus(K.minus(N)).dividedBy(K.dividedBy(N)), "6"),
                row(Expr.sum(List.of(N, K, N)), "8"),
                row(Expr.product(List.of(N, K, N)), "18"),
                row(Expr.sum(1, N, i -> Expr.sum(i, N, j -> i.times(j))), "25"),
                row(Expr.sum(1, 0, i -> N), "0"),
                row(Expr.product(2, N, i -> i.plus(K)), "20"),
                row(Expr.product(1, 0, i -> N), "1"),
                row(Expr.det(3, (i, j) -> i.plus(K).pow(j)), "2"),
                row(Expr.pfaffian(4, (i, j) -> Expr.generic("a", i, j)), "33"),
                row(Expr.function("binomial", N.plus(K), K), "10"),
                row(Expr.function("trace", square.times(square)), "22"),
                row(Expr.function("trace", Expr.matrix(N, (i, j) -> i.times(j))), "5"),
                row(Expr.generic("c", 4, 5), "45"),
                row(Expr.generic("c", N, K).at(K, N.plus(1)), "24"),
                row(Expr.symmetric("b", N, K, N), "233"),
                row(Expr.skew("a", N, K), "-23"),
                row(Expr.skew("a", K, N), "23"),
                row(Expr.skew("a", N, N), "0"),
                row(Expr.ifLess(K, N, K, N.dividedBy(ZERO)), "2"),
                row(Expr.ifLess(N, N, K, N), "3"),
                row(Expr.ifEqual(N, K.plus(1), K, N), "2"),
                row(Expr.ifEqual(N, K, K, N), "3"),
                row(X.pow(3).diff(X), "147"),
                row(X.pow(3).diff(X, 2), "42"),
                row(X.pow(3).hirota(X, X), "686"));
    }

    @ParameterizedTest
    @MethodSource("values")
    void hasTheValueFoundByHand(Expr formula, String value) {
        assertThat(value(formula)).isEqualTo(value);
    }

    @Test
    void printsAsTheNotation() {
        assertThat(X.sqrt().plus(X.exp()).plus(X.log())).hasToString("sqrt(x) + exp(x) + log(x)");
        assertThat(X.exp().coeff(X, N).plus(Expr.bigO(X, 2))).hasToString("coeff(exp(x), x, n) + O(x^2)");
        assertThat(Expr.arbitrary("g", List.of(X), N).subs(X, K)).hasToString("subs(g(n), x, k)");
    }

    @Test
    void refusesWhatHasNoValueByName() {
        assertThatThrownBy(() -> Expr.function("binomal", N)).hasMessageContaining("no built-in function binomal");
        assertThatThrownBy(() -> X.diff(N)).hasMessageStartingWith("n is no variable");
        assertThatThrownBy(X::diff).hasMessage("diff needs at least one variable");
        assertThatThrownBy(() -> value(Expr.coordinate(2))).hasMessageContaining("reads axis 2");
        assertThatThrownBy(() -> value(X.exp())).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> value(N.dividedBy(K.minus(2)))).isInstanceOf(DivisionByZeroException.class);
    }
}
