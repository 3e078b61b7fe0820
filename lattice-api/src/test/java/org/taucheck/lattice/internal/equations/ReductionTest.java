package org.taucheck.lattice.internal.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;

class ReductionTest {
    private static final Field T = new Field("t");
    private static final Field A = new Field("a");

    private static Equation hirota(Expr coefficient) {
        return Equation.named("h", T, A)
                .equating(
                        T.at(1, 0, 0).times(T.at(-1, 0, 0)),
                        coefficient
                                .times(T.at(0, 1, 0))
                                .times(T.at(0, -1, 0))
                                .plus(T.at(0, 0, 1).times(T.at(0, 0, -1))));
    }

    private static String reduced(Equation equation, int... weights) {
        return Reduction.of(equation, weights).orElseThrow().toString();
    }

    @Test
    void theWeightsChooseTheRecurrence() {
        assertThat(reduced(hirota(A.asCoefficient()), 2, 1, 0))
                .isEqualTo("equation h_reduced(s, a) at n: s(n+4)*s(n) = a*s(n+3)*s(n+1) + s(n+2)^2");
        assertThat(reduced(hirota(Expr.of(2)), 1, 2, 0)).endsWith(": 2*s(n+4)*s(n) = s(n+3)*s(n+1) - s(n+2)^2");
    }

    @Test
    void likeTermsAreCollectedAndMayAllCancel() {
        assertThat(reduced(hirota(Expr.of(2)), 1, 0, 0)).endsWith(": s(n+2)*s(n) = 3*s(n+1)^2");
        assertThat(Reduction.of(Equation.named("e", T).at("n", "k").equating(T.at(1, 0), T.at(0, 1)), 1, 1))
                .isEmpty();
    }

    @Test
    void theNewUnknownHidesNoDatum() {
        assertThat(reduced(hirota(Expr.generic("s")), 1, 0, 0)).contains("(s1, a)", "s*s1(n+1)^2");
    }

    @Test
    void whatHasNoOneRecurrenceIsRefused() {
        Equation equation = hirota(Expr.of(1));
        assertThatThrownBy(() -> Reduction.of(equation, 1, 2)).hasMessageContaining("needs 3 weights");
        assertThatThrownBy(() -> Reduction.of(equation, 0, 0, 0)).hasMessageContaining("every weight 0");
        assertThatThrownBy(() -> Reduction.of(equation, 1 << 28, 0, 0)).hasMessageContaining("2^28");
        assertThatThrownBy(() -> Reduction.of(hirota(Expr.coordinate(0)), 1, 0, 0))
                .hasMessageContaining("depends on the site");
    }
}
