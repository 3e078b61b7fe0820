package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.equations.Condensations;
import org.taucheck.equations.glv.Glv;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.Rationals;
import org.taucheck.lattice.Recurrence;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Solution;
import org.taucheck.pfaffian.Elements;
import org.taucheck.pfaffian.Evolution;
import org.taucheck.pfaffian.Label;
import org.taucheck.pfaffian.Matrix;
import org.taucheck.pfaffian.Series;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/** Runs the snippets of docs/java.md. */
class JavaGuideTest {
    @Test
    void checksASolution() {
        Label d = Label.named("d");
        Expr lam = Expr.generic("lam");
        LatticeFunction tau = Elements.skew("a")
                .with(d, Series.INTEGERS, i -> Expr.generic("alpha", i))
                .along(1, Evolution.shift())
                .along(2, Evolution.wronski(lam))
                .tau(d);
        Region region = Region.box(Site.of(0, 0, 0), Site.of(6, 2, 2));
        Verdict verdict = Verifier.seeded(1).check(Solution.of(Glv.RELAXED, region, tau, lam));
        assertThat(verdict.outcome()).isEqualTo(Verdict.Outcome.HOLDS);
    }

    @Test
    void evolvesFromInitialData() {
        Field f = new Field("f");
        Expr right = f.at(3).times(f.at(1)).plus(f.at(2).pow(2));
        Equation somos4 = Equation.named("somos4", f).at("n").equating(f.at(4).times(f.at(0)), right);
        LatticeFunction s = Recurrence.of(somos4)
                .evolve(site -> site.get(0) < 4, Expr.of(1))
                .get(0);
        Draw<BigFraction> exact = Draw.of(Rationals.FIELD, (name, indices) -> BigFraction.ONE);
        BigFraction term = s.over(exact).at(Site.of(10)); // 1529
        assertThat(term).isEqualTo(new BigFraction(1529));
    }

    @Test
    void condenses() {
        Rationals q = Rationals.FIELD;
        Matrix<BigFraction> matrix = Matrix.skew(q, 4, (i, j) -> q.of(i + j));
        BigFraction pfaffian = Condensations.over(q).relaxedBy(q.of(2)).glv(matrix); // 6
        assertThat(pfaffian).isEqualTo(q.of(6));
    }
}
