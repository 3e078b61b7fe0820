package org.taucheck.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Solution;

/** Matrices, functions, roots, series and general solutions, written in Java. */
class WiderFormulaeTest {
    private static final Expr X = Expr.variable("x");
    private static final Expr T = Expr.variable("t");
    private static final Expr A = Expr.generic("a");
    private static final Expr F = Expr.arbitrary("f", List.of(X, T));
    private static final Expr ONE = Expr.of(1);

    private static Verdict.Outcome outcome(Claim claim) {
        return Verifier.seeded(1).check(claim).outcome();
    }

    private static void assertEqualsOnly(Expr left, Expr right, Expr wrong) {
        assertThat(outcome(Claim.equating("right", left, right))).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(outcome(Claim.equating("wrong", left, wrong))).isEqualTo(Verdict.Outcome.FAILS);
    }

    @Test
    void derivatives() {
        Expr mixed = F.times(F.diff(X, T));
        Expr cross = F.diff(X).times(F.diff(T));
        assertEqualsOnly(
                F.hirota(F, X, T),
                mixed.minus(cross).times(2),
                mixed.plus(cross).times(2));
        assertEqualsOnly(F.log().diff(X, 2).times(2), F.hirota(F, X.pow(2)).dividedBy(F.pow(2)), F.hirota(F, X.pow(2)));
        assertEqualsOnly(Expr.arbitrary("w", List.of(X), ONE).diff(T).plus(F), F, F.diff(T));
    }

    @Test
    void exponentialsSubstitutionsAndSeries() {
        Expr wave = A.times(X).exp();
        assertEqualsOnly(wave.subs(X, X.plus(T)), wave.times(A.times(T).exp()), wave.times(T.exp()));
        assertEqualsOnly(
                wave.coeff(X, Expr.of(3)), A.pow(3).dividedBy(6), A.pow(3).dividedBy(3));
        Expr tangent = ONE.plus(A.times(X));
        assertEqualsOnly(wave, tangent.plus(Expr.bigO(X, 2)), tangent.plus(Expr.bigO(X, 3)));
    }

    @Test
    void matrices() {
        Expr m = Expr.matrix(List.of(List.of(F, X.exp()), List.of(A, ONE)));
        Expr inverse = m.pow(-1);
        assertEqualsOnly(
                inverse.diff(X),
                inverse.times(m.diff(X)).times(inverse).negated(),
                inverse.pow(2).times(m.diff(X)).negated());
        assertEqualsOnly(
                Expr.matrix(Expr.of(2), (i, j) -> A.times(i).plus(j)),
                Expr.matrix(List.of(List.of(Expr.of(0), ONE), List.of(A, A.plus(1)))),
                Expr.matrix(List.of(List.of(Expr.of(0), A), List.of(ONE, A.plus(1)))));
    }

    @Test
    void rootsHaveEitherSign() {
        Claim product =
                Claim.equating("product", A.sqrt().times(X.sqrt()), A.times(X).sqrt());
        assertThat(outcome(product)).isEqualTo(Verdict.Outcome.FAILS);
        assertThat(Verifier.seeded(1).check(product).holdsUpToSigns()).isTrue();
        assertThat(outcome(product.upToSigns())).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(outcome(
                        Claim.equating("sum", A.sqrt().plus(X.sqrt()), A.plus(X).sqrt())
                                .upToSigns()))
                .isEqualTo(Verdict.Outcome.FAILS);
    }

    @Test
    void everyLinkOfAChainMustHoldAtEverySite() {
        Expr n = Expr.coordinate(0);
        Region region = Region.box(Site.of(0), Site.of(3));
        Expr left = X.pow(n).diff(X).times(X);
        assertThat(outcome(Claim.equating(
                        "chain", region, left, n.times(X.pow(n)), X.pow(n).times(n))))
                .isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(outcome(Claim.equating("chain", region, left, n.times(X.pow(n)), n.times(X))))
                .isEqualTo(Verdict.Outcome.FAILS);
    }

    @Test
    void theGeneralSolutionSolvesWhatFollowsFromItsEquation() {
        Field u = new Field("u");
        Equation lyness = Equation.named("lyness", u)
                .at("n")
                .equating(u.at(1).times(u.at(-1)), u.at(0).plus(1));
        LatticeFunction general = lyness.generalSolution().get(0);
        for (int period = 4; period <= 6; period++) {
            Equation periodic = Equation.named("periodic", u).at("n").equating(u.at(period), u.at(0));
            assertThat(outcome(Claim.of(Solution.of(periodic, Region.box(Site.of(-2), Site.of(2)), general))))
                    .isEqualTo(period == 5 ? Verdict.Outcome.HOLDS : Verdict.Outcome.FAILS);
        }
        assertThat(Verifier.seeded(1)
                        .check(Solution.of(lyness, Region.box(Site.of(0), Site.of(1)), general))
                        .assumptions())
                .singleElement()
                .asString()
                .contains("solved for u(n+1)", "u(n-1) as non-zero");
        assertThatThrownBy(() -> lyness.generalSolution(A)).isInstanceOf(IllegalArgumentException.class);
    }
}
