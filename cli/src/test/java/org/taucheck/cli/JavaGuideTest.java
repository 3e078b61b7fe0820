package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.taucheck.analysis.Discovery;
import org.taucheck.analysis.ExactValues;
import org.taucheck.analysis.Growth;
import org.taucheck.analysis.Proof;
import org.taucheck.analysis.Prover;
import org.taucheck.equations.Condensations;
import org.taucheck.equations.dkp.Dkp;
import org.taucheck.equations.glv.Glv;
import org.taucheck.equations.miwa.Miwa;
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
import org.taucheck.notation.TauFile;
import org.taucheck.notation.TauTests;
import org.taucheck.pfaffian.Elements;
import org.taucheck.pfaffian.Evolution;
import org.taucheck.pfaffian.Label;
import org.taucheck.pfaffian.Matrix;
import org.taucheck.pfaffian.Series;
import org.taucheck.verification.SolutionArbitraries;
import org.taucheck.verification.TauAssertions;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/** Runs the snippets of docs/java.md. */
class JavaGuideTest {
    private static Solution discreteBkp(int sign) {
        Field t = new Field("tau");
        Expr a = Expr.generic("a");
        Expr b = Expr.generic("b");
        Expr c = Expr.generic("c");
        Equation dbkp = Equation.named("dbkp", t)
                .at("k", "l", "m")
                .equating(
                        Expr.sum(List.of(
                                a.plus(b)
                                        .times(a.plus(c))
                                        .times(b.minus(c))
                                        .times(t.at(1, 0, 0))
                                        .times(t.at(0, 1, 1)),
                                b.plus(c)
                                        .times(b.plus(a))
                                        .times(c.minus(a))
                                        .times(t.at(0, 1, 0))
                                        .times(t.at(1, 0, 1)),
                                c.plus(a)
                                        .times(c.plus(b))
                                        .times(a.minus(b))
                                        .times(t.at(0, 0, 1))
                                        .times(t.at(1, 1, 0)))),
                        b.minus(a)
                                .times(b.minus(c))
                                .times(c.minus(a))
                                .times(t.at(0, 0, 0))
                                .times(t.at(1, 1, 1)));
        UnaryOperator<Expr> p = i -> Expr.generic("p", i);
        BinaryOperator<Expr> ratio = (x, y) -> x.minus(y).dividedBy(x.plus(y));
        UnaryOperator<Expr> wave = i -> Expr.generic("w", i)
                .times(ratio.apply(a, p.apply(i)).pow(Expr.coordinate(0)))
                .times(ratio.apply(b, p.apply(i)).pow(Expr.coordinate(1)))
                .times(ratio.apply(c, p.apply(i)).pow(Expr.coordinate(2)));
        Expr tau = Expr.pfaffian(
                6,
                (i, j) -> Expr.generic("g", i, j)
                        .plus(ratio.apply(p.apply(i), p.apply(j))
                                .times(wave.apply(i))
                                .times(wave.apply(j))));
        Solution solution = Solution.of(dbkp, Region.box(Site.of(-1, -1, -1), Site.of(1, 1, 1)), tau);
        return sign > 0
                ? solution
                : Solution.of(
                        dbkp, solution.region(), tau.at(Expr.coordinate(1), Expr.coordinate(0), Expr.coordinate(2)));
    }

    @Test
    void aGramPfaffianSolvesTheDiscreteBkpEquation() {
        TauAssertions.assertHolds(discreteBkp(1), 1);
        TauAssertions.assertFails(discreteBkp(-1), 1);
    }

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
        TauAssertions.assertFails(Solution.of(Glv.RELAXED, region, tau, lam.plus(1)), 1);
    }

    @Test
    void takesAStepOfItsOwn() {
        Label d = Label.named("d");
        Label e = Label.named("e");
        Expr k = Expr.coordinate(1);
        Evolution gram = Evolution.of("gram", (pf, x, y) -> pf.of(x, y).plus(pf.of(d, e, x, y)));
        LatticeFunction tau = Elements.skew("a")
                .with(d, Series.INTEGERS, i -> Expr.generic("u", i, k))
                .with(e, Series.INTEGERS, i -> Expr.generic("u", i, k.plus(1)))
                .along(1, gram)
                .along(2, Evolution.wronski(Expr.of(1)))
                .tau(d);
        Region region = Region.box(Site.of(0, 0, 0), Site.of(5, 2, 2));
        TauAssertions.assertHolds(Solution.of(Miwa.EQUATION, region, tau), 1);
        TauAssertions.assertFails(Solution.of(Glv.EQUATION, region, tau), 1);
    }

    @Test
    void analysesALambda() {
        Expr n = Expr.coordinate(0);
        Expr k = Expr.coordinate(1);
        LatticeFunction hankel = LatticeFunction.of(site -> site.get(0) < 0
                ? Expr.of(0)
                : Expr.det(n, (i, j) -> Expr.generic("c", k.plus(i).plus(j))));
        assertThat(ExactValues.of(hankel, Region.box(Site.of(-1, 0), Site.of(2, 0)))
                        .texts())
                .containsExactly("0", "1", "c(0)", "c(0)*c(2) - c(1)^2");

        Region region = Region.box(Site.of(2, 0), Site.of(3, 1));
        List<Expr> values = List.of(
                        hankel.at(n.plus(1), k),
                        hankel.at(n.minus(1), k.plus(2)),
                        hankel,
                        hankel.at(n, k.plus(1)),
                        hankel.at(n, k.plus(2)))
                .stream()
                .map(f -> f.at(n, k))
                .toList();
        Discovery found = Discovery.among(values, 2, region, 1);
        Proof proof = Prover.within(Duration.ofMinutes(1)).prove(found.claims().get(0));
        assertThat(found.relations()).containsExactly("f(n+1, k)*f(n-1, k+2) - f(n, k)*f(n, k+2) + f(n, k+1)^2 = 0");
        assertThat(proof.outcome()).isEqualTo(Proof.Outcome.PROVED);
        assertThat(Discovery.among(values.subList(1, 5), 2, region, 1).relations())
                .isEmpty();
    }

    @Test
    void analysesASolutionAndAFile() {
        Proof proof = Prover.within(Duration.ofMinutes(1)).prove(Glv.relaxedSolution(3));
        Growth growth = Growth.of(Dkp.EQUATION, 1);
        TauFile hankel = TauFile.read(Path.of("../examples/discover/miwa.tau"));
        List<String> relations = Discovery.of(hankel, 1).get(0).relations();
        List<String> values =
                ExactValues.of(hankel, "tau(n, 0, 0) for n in 0..2").texts();
        assertThat(proof.outcome()).isEqualTo(Proof.Outcome.PROVED);
        assertThat(growth.entropy()).hasValue(0.0);
        assertThat(relations).hasSize(1);
        assertThat(values).containsExactly("1", "u(0, 0)", "a(0, 1)");
        Solution wrong = new Solution(
                Miwa.EQUATION, Glv.solution(3).region(), Glv.solution(3).arguments());
        assertThat(Prover.within(Duration.ofMinutes(1)).prove(wrong).outcome()).isEqualTo(Proof.Outcome.FAILS);
    }

    @Provide
    Arbitrary<Solution> solutions() {
        return SolutionArbitraries.solutions(5);
    }

    @Property(seed = "1", tries = 40)
    void everyDrawnSolutionSolvesItsEquation(@ForAll("solutions") Solution solution) {
        TauAssertions.assertHolds(solution);
    }

    @TestFactory
    Stream<DynamicNode> thePapersFormulae() {
        return TauTests.in("../examples/paper");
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
