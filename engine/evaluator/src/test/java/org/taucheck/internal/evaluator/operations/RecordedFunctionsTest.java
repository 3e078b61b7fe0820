package org.taucheck.internal.evaluator.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taucheck.internal.evaluator.BuiltinKit.builtin;
import static org.taucheck.internal.evaluator.BuiltinKit.exp;
import static org.taucheck.internal.evaluator.BuiltinKit.log;
import static org.taucheck.internal.evaluator.BuiltinKit.sqrt;
import static org.taucheck.internal.evaluator.BuiltinKit.subs;
import static org.taucheck.internal.terms.TermKit.diff;
import static org.taucheck.internal.terms.TermKit.function;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.param;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.times;
import static org.taucheck.internal.terms.TermKit.variable;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.evaluator.PolynomialRecording;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

/** Holds recorded functions and their derivatives against floating point, and their domains against what was written. */
class RecordedFunctionsTest {
    private static final double POINT = 0.7;

    private final Symbol x = variable("x");
    private final Symbol q = param("q");
    private final PolynomialRecording recording = new PolynomialRecording();

    private static Complex numerically(Gate gate) {
        List<Complex> in =
                gate.inputs.stream().map(RecordedFunctionsTest::numerically).toList();
        return switch (gate.kind) {
            case NUMBER -> new Complex(gate.number().doubleValue());
            case DATUM -> new Complex(POINT);
            case SUM -> in.get(0).add(in.get(1));
            case NEGATION -> in.get(0).negate();
            case PRODUCT -> in.get(0).multiply(in.get(1));
            case INVERSE -> in.get(0).reciprocal();
            case POWER -> in.get(0).pow(((BigInteger) gate.detail).intValueExact());
            case UNITY -> new Complex(0, 2 * Math.PI * ((BigFraction) gate.detail).doubleValue()).exp();
            default ->
                switch ((Elementary) gate.detail) {
                    case EXP -> in.get(0).exp();
                    case SQRT -> in.get(0).sqrt();
                    case LOG -> in.get(0).log();
                    case ARCTAN -> in.get(0).atan();
                };
        };
    }

    private double distance(Term term, double expected) {
        return numerically(recording.gate(term)).subtract(expected).norm();
    }

    private void assertIs(Term term, DoubleUnaryOperator f) {
        double h = 1e-4;
        double at = f.applyAsDouble(POINT);
        double left = f.applyAsDouble(POINT - h);
        double right = f.applyAsDouble(POINT + h);
        assertThat(distance(term, at)).as("%s", term).isLessThan(1e-12);
        assertThat(distance(diff(term, x), (right - left) / (2 * h)))
                .as("%s'", term)
                .isLessThan(1e-6);
        assertThat(distance(diff(term, pow(x, 2)), (right - 2 * at + left) / (h * h)))
                .as("%s, twice", term)
                .isLessThan(1e-5);
        assertThat(distance(diff(term, x), at))
                .as("%s' is not the function", term)
                .isGreaterThan(1e-3);
    }

    @Test
    void eachFunctionHasItsValueAndItsDerivatives() {
        Map<String, DoubleUnaryOperator> functions = new HashMap<>(Map.of(
                "exp",
                Math::exp,
                "log",
                Math::log,
                "sqrt",
                Math::sqrt,
                "arctan",
                Math::atan,
                "sech",
                t -> 1 / Math.cosh(t)));
        functions.putAll(Map.of(
                "sin",
                Math::sin,
                "cos",
                Math::cos,
                "tan",
                Math::tan,
                "sinh",
                Math::sinh,
                "cosh",
                Math::cosh,
                "tanh",
                Math::tanh));
        functions.forEach((name, f) -> assertIs(builtin(name, times(x, x)), t -> f.applyAsDouble(t * t)));
    }

    @Test
    void soHasAPowerWithAnyExponent() {
        assertIs(pow(x, over(-3, 2)), t -> Math.pow(t, -1.5));
        assertIs(pow(x, over(1, 3)), Math::cbrt);
        assertIs(pow(x, x), t -> Math.pow(t, t));
    }

    @Test
    void aResultOfSubsIsDifferentiatedAfterwards() {
        assertIs(subs(exp(times(q, x)), q, sqrt(x)), t -> Math.exp(t * Math.sqrt(t)));
    }

    @Test
    void theRootOfAHiddenZeroHasTheDerivativeZero() {
        assertThat(recording.written(diff(sqrt(minus(times(x, 2), plus(x, x))), x)))
                .isEqualTo("0");
        assertThat(recording.written(diff(sqrt(minus(times(x, 3), plus(x, x))), x)))
                .isEqualTo("sqrt(x)/(2*x)");
    }

    @Test
    void aDomainKeepsWhatTheValueHasDropped() {
        assertThat(recording.domain(times(0, over(1, x), log(q), exp(x))))
                .containsExactly("INVERSE x", "FUNCTION log(q)");
        assertThat(recording.domain(diff(plus(x, sqrt(q)), x))).containsExactly("FUNCTION sqrt(q)");
        assertThat(recording.domain(times(x, exp(q)))).isEmpty();
    }

    @Test
    void aValueThatIsKeptBringsItsDomainToEveryUse() {
        Symbol f = function("f", List.of(), over(1, q));
        // The first use is set aside by subs; the second finds the memo.
        assertThat(recording.domain(plus(subs(f, q, 2), times(0, f)))).containsExactly("INVERSE q");
        assertThat(recording.domain(subs(f, q, 2))).isEmpty();
    }

    @Test
    void aGenericPowerThatBecomesAnIntegerOneNeedsNoLogarithm() {
        assertThat(recording.domain(pow(x, q))).containsExactly("FUNCTION x^q");
        assertThat(recording.domain(subs(pow(x, q), q, 2))).isEmpty();
        assertThat(recording.domain(subs(pow(x, q), q, -2)))
                .singleElement()
                .asString()
                .startsWith("INVERSE");
        assertThat(recording.written(subs(pow(x, q), q, over(3, 2)))).isEqualTo("sqrt(x)^3");
    }
}
