package org.taucheck.internal.exact.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taucheck.internal.evaluator.BuiltinKit.bigO;
import static org.taucheck.internal.evaluator.BuiltinKit.builtin;
import static org.taucheck.internal.evaluator.BuiltinKit.coeff;
import static org.taucheck.internal.evaluator.BuiltinKit.exp;
import static org.taucheck.internal.evaluator.BuiltinKit.sqrt;
import static org.taucheck.internal.evaluator.BuiltinKit.subs;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.diff;
import static org.taucheck.internal.terms.TermKit.list;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.term;
import static org.taucheck.internal.terms.TermKit.times;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.TermRing;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.lines.ClaimLayout;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.internal.terms.TermKit;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

/** A query gives the same scalar equations and values whether or not it has to record them. */
class QueryTest {
    private static final Symbol X = TermKit.variable("x");
    private static final Symbol H = TermKit.variable("h");
    private static final Symbol A = TermKit.param("a");
    private static final SeededData DATA = new SeededData(1, 0, 0);

    private static Query valueOf(Object term) {
        return Query.of(term(term), Loops.NONE, SizeLimits.DEFAULT);
    }

    /** The first term is the left side, and the others are the summands of the right. */
    private static Query line(ClaimLayout.Purpose purpose, Object... terms) {
        List<Boolean> onLeft =
                IntStream.range(0, terms.length).mapToObj(i -> i == 0).toList();
        return valueOf(0).with(TermKit.terms(terms), new ClaimLayout(List.of(onLeft), purpose));
    }

    private static Query line(Object... terms) {
        return line(ClaimLayout.Purpose.HOLD, terms);
    }

    private static List<ScalarEquation<Long>> equations(Query query) {
        return Workers.deep(() -> query.over(DATA.draw()).equationsAt(0));
    }

    /** Returns where each equation that fails stands. */
    private static List<String> failures(Query query) {
        return equations(query).stream()
                .filter(equation -> equation.residual() != 0)
                .map(equation -> String.join(", ", equation.where()))
                .toList();
    }

    private static DrawnData<BigFraction> everything(int value) {
        return DrawnData.of(RationalField.FIELD, (name, arguments) -> new BigFraction(value));
    }

    private static String written(Term term) {
        return Workers.deep(() -> valueOf(term)
                .over(new TermRing().draw())
                .termAt(0, formula -> formula)
                .toString());
    }

    private static Symbol setTo(int value) {
        Symbol x = Symbol.of(Symbol.Kind.DATUM, "x", 0)
                .setTo(new BigFraction(value))
                .build();
        return TermKit.flows(x, TermKit.along(TermKit.timeOf(X), TermKit.clause(call(x), 1)));
    }

    @Test
    void aRationalLineIsOneEquationAndIsNotRecorded() {
        Query query = line(pow(plus(A, 1), 2), pow(A, 2), times(2, A), 1);
        assertThat(equations(query)).singleElement().matches(equation -> equation.residual() == 0);
        assertThat(query.isRecorded()).isFalse();
        assertThat(failures(line(pow(plus(A, 1), 2), pow(A, 2), 1))).containsExactly("");
    }

    @Test
    void aLineSplitsByEntriesOrdersAndRoots() {
        Term diagonal = builtin("matrix", list(1, 0), list(0, A));
        assertThat(failures(line(diagonal, builtin("identity", 2)))).containsExactly("in the entry (2, 2)");
        assertThat(failures(line(exp(H), 1, H, bigO(H, 2)))).isEmpty();
        assertThat(failures(line(exp(H), 1, H, bigO(H, 3)))).containsExactly("at the order h^2");
        assertThat(failures(line(pow(plus(1, sqrt(A)), 2), 1, A))).containsExactly("in the coefficient of sqrt(a)");
        assertThatThrownBy(() -> equations(line(diagonal, A))).isInstanceOf(Fault.class);
    }

    @Test
    void aSeriesAtInfinityFallsAndOneOfNegativeOrderComparesPoles() {
        Term large = builtin("O", over(1, pow(X, 3)));
        assertThat(failures(line(over(X, minus(X, A)), 1, over(A, X), large))).containsExactly("at the order x^-2");
        assertThat(equations(line(over(1, pow(X, 2)), bigO(X, -2))))
                .singleElement()
                .matches(pole ->
                        pole.cut() == ScalarEquation.Cut.POLES && pole.terms().get(0) == 1 && pole.residual() == 0);
        assertThatThrownBy(() -> equations(line(X, large, bigO(X, 1)))).hasMessageContaining("both small and large");
        assertThatThrownBy(() -> equations(line(over(X, plus(X, H)), bigO(X, 1), bigO(H, 1))))
                .hasMessageContaining("curve through the origin");
    }

    @Test
    void someSignsAreEnoughOnlyIfThatIsAsked() {
        Term product = times(sqrt(A), sqrt(X));
        assertThat(failures(line(sqrt(times(A, X)), product))).isNotEmpty();
        assertThat(failures(line(ClaimLayout.Purpose.HOLD_UP_TO_SIGNS, sqrt(times(A, X)), product)))
                .isEmpty();
        assertThat(failures(line(ClaimLayout.Purpose.HOLD_UP_TO_SIGNS, sqrt(plus(A, X)), product)))
                .isNotEmpty();
    }

    @Test
    void aDivisorCountsThoughItDropsOutAndThoughItsValueIsKept() {
        Symbol g = TermKit.function("g", List.of(), diff(plus(H, over(1, X)), H));
        assertThat(failures(line(plus(g, subs(g, X, 1)), 2))).isEmpty();
        assertThatThrownBy(() -> equations(line(plus(g, subs(g, X, 0)), 2))).isInstanceOf(ZeroDivisor.class);
        Term hiddenZero = minus(pow(sqrt(A), 2), A);
        assertThatThrownBy(() -> equations(line(times(0, over(1, hiddenZero)), 0)))
                .isInstanceOf(ZeroDivisor.class);
    }

    @Test
    void aSettingActsLast() {
        Symbol two = setTo(2);
        assertThat(failures(line(diff(subs(times(A, pow(two, 2)), A, 3), X), 12)))
                .isEmpty();
        assertThat(failures(line(diff(subs(times(A, pow(two, 2)), A, 3), X), 0)))
                .isNotEmpty();
        Symbol zero = setTo(0);
        assertThat(failures(line(over(zero, zero), 1, bigO(zero, 1)))).isEmpty();
        assertThatThrownBy(() -> equations(line(coeff(over(H, plus(H, zero)), H, 0), 0)))
                .isInstanceOf(ZeroDivisor.class);
    }

    @Test
    void aWorkedExampleHasTrueValuesAndTheSignsThatFail() {
        Query exponential = line(exp(X), 1, X);
        equations(exponential);
        assertThat(exponential.ingredients(0)).isEqualTo(new Query.Ingredients(false, true));
        assertThat(exponential.freeData(0)).extracting(Gate.Datum::name).containsExactly("x");
        assertThat(exponential.workedExample(0, everything(1)).orElseThrow().residual())
                .isEqualTo("exp(1) - 2");
        assertThat(exponential.workedExample(0, everything(0))).isEmpty();
        Query root = line(sqrt(pow(A, 2)), A);
        equations(root);
        assertThat(root.workedExample(0, everything(3)).orElseThrow().where()).contains("taking sqrt(a^2) = -3");
    }

    @Test
    void aPointIsInTheDomainUnlessADroppedDivisorIsZeroThere() {
        Query query = line(times(0, over(1, minus(exp(A), exp(1)))), X);
        equations(query);
        assertThat(query.isInDomain(0, everything(2))).isTrue();
        assertThat(query.isInDomain(0, everything(1))).isFalse();
    }

    @Test
    void aValueIsGivenInTheRingOnlyIfItIsRational() {
        assertThat(Workers.deep(() ->
                        valueOf(pow(sqrt(plus(A, 1)), 4)).over(everything(2)).at(0)))
                .containsExactly(new BigFraction(9));
        assertThatThrownBy(() ->
                        Workers.deep(() -> valueOf(sqrt(A)).over(everything(2)).at(0)))
                .isInstanceOf(Fault.class)
                .hasMessageContaining("no value in the ring");
        assertThat(Workers.deep(
                        () -> valueOf(list(sqrt(A), 1)).over(everything(2)).countAt(0)))
                .isEqualTo(2);
    }

    @Test
    void aValueIsWrittenWithItsFunctions() {
        assertThat(written(times(exp(X), exp(A)))).isEqualTo("exp(x+a)");
        assertThat(written(list(sqrt(8), X))).isEqualTo("[2*sqrt(2), x]");
        assertThat(written(builtin("sin", X))).contains("sin(x)").doesNotContain("exp");
        assertThat(written(builtin("matrix", list(sqrt(A), 1)))).isEqualTo("matrix([sqrt(a), 1])");
    }

    @Test
    void theSitesAreThoseOfTheLoopsOrOfARegion() {
        Binder n = TermKit.index("n");
        Query loops = Query.of(pow(n, 2), TermKit.loop(n, 2, coeff(exp(times(4, H)), H, 1)), SizeLimits.DEFAULT);
        assertThat(loops.siteCount()).isEqualTo(3);
        assertThat(loops.site(2)).containsEntry("n", "4");
        Query region = Query.of(pow(n, 2), List.of(n), List.of(new long[] {7}));
        assertThat(Workers.deep(() -> region.over(DATA.draw()).integerAt(0, "a square")))
                .isEqualTo(49);
    }
}
