package org.taucheck.internal.exact.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taucheck.internal.exact.solving.Claims.H;
import static org.taucheck.internal.exact.solving.Claims.K;
import static org.taucheck.internal.exact.solving.Claims.N;
import static org.taucheck.internal.exact.solving.Claims.T;
import static org.taucheck.internal.exact.solving.Claims.X;
import static org.taucheck.internal.exact.solving.Claims.assertZeroUnlike;
import static org.taucheck.internal.exact.solving.Claims.at;
import static org.taucheck.internal.exact.solving.Claims.isZero;
import static org.taucheck.internal.exact.solving.Claims.lines;
import static org.taucheck.internal.exact.solving.Claims.notes;
import static org.taucheck.internal.exact.solving.Claims.recurrence;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.diff;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.solving;
import static org.taucheck.internal.terms.TermKit.times;
import static org.taucheck.internal.terms.TermKit.unknown;

import com.google.common.collect.Lists;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.terms.TermKit;
import org.taucheck.internal.terms.tree.Constraint;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

/** Whether an unknown is constant along a time that it is not declared with. */
class ReadingsTest {
    private final Symbol a = unknown("a", 0);
    private final Symbol b = unknown("b", 0);

    /** Lets a and b solve some lines, each given by its two sides. */
    private void equating(Object... sides) {
        List<Equality> lines = Lists.partition(TermKit.terms(sides), 2).stream()
                .map(pair -> new Equality(List.of(), List.of(), pair.get(0), pair.get(1), null))
                .toList();
        Constraint constraint = new Constraint(List.of(a, b), Constraint.lines("E", lines, List.of()), null);
        constraint.unknowns().forEach(unknown -> unknown.constrain(constraint));
    }

    private static void assertTrueOnlyIfConstant(Term zero) {
        assertThatThrownBy(() -> isZero(zero)).hasMessageContaining("declare it with 'of x'");
        assertThat(isZero(zero, 7)).as("false in both readings").isFalse();
    }

    @Test
    void aLineThatMayGiveOneUnknownFromAnotherFixesNeither() {
        equating(minus(b, 1), times(X, minus(a, 2)));
        assertTrueOnlyIfConstant(minus(a, 2));
        assertThat(isZero(b, -1, times(X, minus(2, a)))).isTrue();
    }

    @Test
    void aSideWithoutTheVariableIsNoFormulaToMatch() {
        equating(minus(b, times(X, a)), 1);
        assertTrueOnlyIfConstant(call(a));
    }

    @Test
    void coefficientsAreNotConstantIfOneIsLeftFree() {
        equating(times(plus(a, b), X), X);
        assertThat(notes(call(a))).contains("a may change with x, as its equation does");
        assertZeroUnlike(minus(plus(a, b), 1), minus(a, 1));
    }

    @Test
    void aCoefficientMayBeZero() {
        equating(times(2, X), plus(times(a, X), b));
        assertZeroUnlike(call(b), call(a));
    }

    @Test
    void undeterminedCoefficientsAreConstant() {
        equating(plus(times(a, X), b), plus(times(2, X), 1));
        assertZeroUnlike(minus(a, 2), minus(b, 2));
        assertThat(notes(call(a))).contains("a is constant in x, which restricts the solutions");
    }

    @Test
    void aLineHoldsAlongAnAxisThatItsUnknownsLack() {
        solving(List.of(a, b), List.of(N), minus(plus(times(a, pow(N, 2)), b), times(3, pow(N, 2))));
        assertZeroUnlike(minus(a, 3), minus(b, 3));
    }

    @Test
    void aFieldWithALineOfItsOwnFollowsItsCoefficients() {
        Symbol u = recurrence(v -> minus(at(v, 1), plus(at(v, 0), times(H, at(v, 0), minus(1, at(v, 0))))));
        assertThat(Readings.inDoubt(lines(u))).isEmpty();
        assertThat(isZero(minus(call(u, 1), call(u, 0)))).isFalse();
        assertThat(notes(call(u, 0))).contains("u may change with h, as its equation does");
    }

    @Test
    void anUnknownFollowsIfNoConstantIsASolution() {
        solving(List.of(a), List.of(), minus(pow(a, 2), plus(pow(X, 3), 1)));
        assertThat(Readings.inDoubt(lines(a))).containsExactly(0);
        assertZeroUnlike(minus(pow(a, 4), pow(plus(pow(X, 3), 1), 2)), minus(a, 1));
    }

    @Test
    void whatIsTrueOnlyOfFixedPointsIsRefused() {
        solving(List.of(a, b), List.of(), minus(minus(b, a), times(H, a, minus(1, a))));
        assertThatThrownBy(() -> isZero(minus(b, a))).hasMessageContaining("declare it with 'of h'");
        assertThat(isZero(minus(b, 2))).as("false in both readings").isFalse();
    }

    @Test
    void separatedVariablesAreConstantInEachOther() {
        Symbol f = unknown("f", 0, X);
        Symbol g = unknown("g", 0, T);
        solving(List.of(f, g), List.of(), minus(times(f, diff(g, T)), times(diff(f, pow(X, 2)), g)));
        assertZeroUnlike(minus(times(diff(g, pow(T, 2)), g), pow(diff(g, T), 2)), minus(diff(g, T), g));
        assertThatThrownBy(() -> isZero(minus(times(diff(f, pow(X, 3)), f), times(diff(f, pow(X, 2)), diff(f, X)))))
                .hasMessageContaining("false only where g is zero");
    }

    @Test
    void aFieldThatIsLeftZeroByWhatItLacksIsRefused() {
        Symbol q = unknown("q", 1, T);
        Symbol u = unknown("u", 1);
        solving(
                List.of(q, u),
                List.of(N),
                minus(diff(at(q, 0), T), 1),
                minus(at(u, 1), times(plus(K, pow(T, 2)), at(u, 0))));
        assertThatThrownBy(() -> isZero(call(u, 0))).hasMessageContaining("in which u is not zero");
    }

    @Test
    void anUnknownThatFollowsIsNotDifferentiatedForALaterStatement() {
        solving(List.of(a), List.of(), minus(pow(a, 2), X));
        Symbol f = unknown("f", 0, X);
        solving(List.of(f), List.of(), minus(diff(f, X), times(a, f)));

        assertThatThrownBy(() -> isZero(minus(diff(f, pow(X, 2)), times(X, f)))).hasMessageContaining("'of x'");
    }
}
