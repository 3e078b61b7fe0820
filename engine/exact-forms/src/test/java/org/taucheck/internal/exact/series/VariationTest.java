package org.taucheck.internal.exact.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taucheck.internal.evaluator.circuit.Elementary.ARCTAN;
import static org.taucheck.internal.evaluator.circuit.Elementary.EXP;
import static org.taucheck.internal.evaluator.circuit.Elementary.LOG;
import static org.taucheck.internal.evaluator.circuit.Elementary.SQRT;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Domain;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateTerms;
import org.taucheck.internal.evaluator.circuit.HiddenDependence;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.state.Recording;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.TermKit;
import org.taucheck.internal.terms.tree.Symbol;

/** A variation sets a datum or expands in it, and says what that has taken as non-zero. */
class VariationTest {
    private final Circuit c = Recording.circuit(SizeLimits.DEFAULT);
    private final Symbol variable = TermKit.variable("x");
    private final Gate x = datum(variable);
    private final Gate y = datum(TermKit.variable("y"));
    private final Gate a = datum(TermKit.param("a"));
    private final Variation inX = in(x);

    private Gate datum(Symbol symbol) {
        return c.datum(Indeterminate.of(symbol, List.of()));
    }

    private Variation in(Gate datum) {
        return new Variation(c, datum, UnaryOperator.identity());
    }

    private String firstCoefficients(Gate gate, int from) {
        return IntStream.range(from, from + 4)
                .mapToObj(n ->
                        GateTerms.of(c, inX.series(gate).at(n)).orElseThrow().toString())
                .collect(Collectors.joining(", "));
    }

    private void requireJoint(Gate value) {
        new JointSeries(c, List.of(inX, in(y))).require(value);
    }

    @Test
    void theElementaryFunctionsHaveTheirSeries() {
        Gate onePlus = c.add(c.one(), x);
        assertThat(firstCoefficients(c.apply(LOG, onePlus), 0)).isEqualTo("0, 1, -1/2, 1/3");
        assertThat(firstCoefficients(c.apply(SQRT, onePlus), 0)).isEqualTo("1, 1/2, -1/8, 1/16");
        assertThat(firstCoefficients(c.apply(ARCTAN, x), 0)).isEqualTo("0, 1, 0, -1/3");
        assertThat(firstCoefficients(c.inverse(c.subtract(c.apply(EXP, x), c.one())), -1))
                .isEqualTo("1, -1/2, 1/12, 0");
    }

    @Test
    void whatHasNoLaurentSeriesIsRefused() {
        for (Gate singular : List.of(c.apply(LOG, x), c.apply(SQRT, x), c.apply(EXP, c.inverse(x)))) {
            assertThatThrownBy(() -> inX.series(singular)).hasMessageContaining("no Laurent series");
        }
        assertThatThrownBy(() -> inX.series(c.inverse(c.subtract(c.apply(EXP, x), c.apply(EXP, x)))))
                .isInstanceOf(ZeroDivisor.class);
        assertThatThrownBy(() -> inX.series(c.inverse(c.add(x, c.subtract(c.apply(SQRT, c.pow(a, 2)), a)))))
                .hasMessageContaining("different orders");
    }

    @Test
    void anArbitraryFunctionHasATaylorSeriesAndAValueOnlyAtZero() {
        Gate f = datum(TermKit.arbitrary("f", 0, variable));
        assertThat(firstCoefficients(f, 0)).startsWith("subs(f, x, 0), subs(diff(f, x), x, 0), ");
        assertThat(inX.at(c.zero()).apply(f)).isEqualTo(inX.series(f).at(0));
        assertThatThrownBy(() -> inX.at(c.one()).apply(f)).isInstanceOf(HiddenDependence.class);
    }

    @Test
    void aLeadingCoefficientJoinsTheDomain() {
        Domain ofCoefficients = inX.ofCoefficients(Domain.ofStep(c.inverse(c.add(a, x))));
        assertThat(in(a).at(c.one(), ofCoefficients).gates()).isEmpty();
        assertThatThrownBy(() -> in(a).at(c.zero(), ofCoefficients)).isInstanceOf(ZeroDivisor.class);
    }

    @Test
    void aStepWithNoSeriesNeedOnlyExist() {
        Domain ofCoefficients = inX.ofCoefficients(Domain.ofStep(c.inverse(c.multiply(a, c.apply(LOG, x)))));
        assertThat(inX.at(c.one(), ofCoefficients).gates()).hasSize(1);
        assertThatThrownBy(() -> in(a).at(c.zero(), ofCoefficients)).isInstanceOf(ZeroDivisor.class);
    }

    @Test
    void aPowerWhoseExponentBecomesAnIntegerNeedsNoLogarithm() {
        Gate power = c.apply(EXP, c.multiply(a, c.apply(LOG, x)));
        assertThat(in(a).at(c.of(2)).apply(power)).isEqualTo(c.pow(x, BigInteger.TWO));
        assertThat(in(a).at(c.of(2), Domain.ofStep(power)).gates()).isEmpty();
        assertThat(in(a).at(c.of(-2), Domain.ofStep(power)).gates()).containsExactly(c.inverse(x));
    }

    @Test
    void aJointSeriesNeedsThePolesThroughTheOriginToCancel() {
        Gate difference = c.subtract(c.apply(EXP, x), c.apply(EXP, y));
        requireJoint(c.divide(x, c.multiply(y, c.add(c.one(), c.add(x, y)))));
        requireJoint(c.divide(difference, c.subtract(x, y)));
        requireJoint(c.divide(c.subtract(x, y), difference));
        for (Gate value : List.of(
                c.divide(difference, c.add(x, y)),
                c.divide(x, difference),
                c.apply(SQRT, c.add(c.pow(x, 2), c.pow(y, 2))))) {
            assertThatThrownBy(() -> requireJoint(value)).hasMessageContaining("curve through the origin");
        }
    }

    @Test
    void tooMuchWorkIsForeseenEachTimeItIsAskedFor() {
        var series = List.of(inX.series(c.multiply(c.apply(EXP, x), c.apply(EXP, c.negate(x)))));
        assertThat(inX.computeUpTo(series, 100_000, 1_000)).isPresent();
        assertThat(inX.computeUpTo(series, 100_000, 1_000)).isPresent();
        assertThat(inX.computeUpTo(series, 40, 1_000_000)).isEmpty();
    }
}
