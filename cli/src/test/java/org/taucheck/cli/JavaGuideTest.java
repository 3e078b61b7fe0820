package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.taucheck.lattice.PrimeField;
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
import org.taucheck.proofs.OrderProver;
import org.taucheck.verification.Claim;
import org.taucheck.verification.TauAssertions;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/** Runs the snippets of docs/java.md. */
class JavaGuideTest {

    @Test
    void aGramPfaffianSolvesTheDiscreteBkpEquation() {
        BinaryOperator<Expr> ratio = (x, y) -> x.minus(y).dividedBy(x.plus(y));
        List<Expr> a = List.of(Expr.generic("a"), Expr.generic("b"), Expr.generic("c"));
        Expr ab = ratio.apply(a.get(0), a.get(1));
        Expr bc = ratio.apply(a.get(1), a.get(2));
        Expr ca = ratio.apply(a.get(2), a.get(0));
        Field t = new Field("tau");
        Expr left = Expr.sum(List.of(
                bc.times(t.at(1, 0, 0)).times(t.at(0, 1, 1)),
                ca.times(t.at(0, 1, 0)).times(t.at(1, 0, 1)),
                ab.times(t.at(0, 0, 1)).times(t.at(1, 1, 0)),
                Expr.product(List.of(ab, bc, ca, t.at(0, 0, 0), t.at(1, 1, 1)))));
        Equation dbkp = Equation.named("dbkp", t).at("k", "l", "m").equating(left, Expr.of(0));

        UnaryOperator<Expr> p = i -> Expr.generic("p", i);
        UnaryOperator<Expr> wave = i -> Expr.product(IntStream.range(0, 3)
                .mapToObj(axis -> ratio.apply(a.get(axis), p.apply(i)).pow(Expr.coordinate(axis)))
                .toList());
        Expr tau = Expr.pfaffian(
                6,
                (i, j) -> Expr.generic("g", i, j)
                        .plus(ratio.apply(p.apply(i), p.apply(j))
                                .times(wave.apply(i))
                                .times(wave.apply(j))));
        Region region = Region.box(Site.of(-1, -1, -1), Site.of(1, 1, 1));
        Verdict verdict = Verifier.seeded(1).check(Solution.of(dbkp, region, tau)); // holds

        assertThat(verdict.outcome()).isEqualTo(Verdict.Outcome.HOLDS);
        Expr exchanged = tau.at(Expr.coordinate(1), Expr.coordinate(0), Expr.coordinate(2));
        TauAssertions.assertFails(Solution.of(dbkp, region, exchanged), 1);
    }

    @Test
    void statesFormulaeAsTheyArePrinted() {
        Expr x = Expr.variable("x");
        Expr t = Expr.variable("t");
        Expr k = Expr.generic("k");
        Expr tau = k.times(x).minus(k.pow(3).times(t)).exp().plus(1);
        Claim soliton = Claim.equating(
                "soliton", tau.hirota(tau, x, t), tau.hirota(tau, x.pow(4)).negated());

        Field f = new Field("f");
        Equation lyness = Equation.named("lyness", f)
                .at("n")
                .equating(f.at(1).times(f.at(-1)), f.at(0).plus(1));
        LatticeFunction any = lyness.generalSolution().get(0);
        Claim period = Claim.equating("period", any.at(Expr.of(5)), any.at(Expr.of(0)));

        List<Claim> twins = List.of(
                Claim.equating("soliton", tau.hirota(tau, x, t), tau.hirota(tau, x.pow(4))),
                Claim.equating("period", any.at(Expr.of(4)), any.at(Expr.of(0))));
        assertThat(Verifier.seeded(1).checkAll(List.of(soliton, period))).allMatch(Verdict::isAsStated);
        assertThat(Verifier.seeded(1).checkAll(twins)).allMatch(verdict -> verdict.outcome() == Verdict.Outcome.FAILS);
    }

    @Test
    void aRecursionWithAConditionIsProvedForEveryOrder() {
        Expr n = Expr.coordinate(0);
        LatticeFunction s = LatticeFunction.recursive(
                "s",
                f -> Expr.ifLess(n, Expr.of(1), Expr.of(0), f.at(n.minus(1)).plus(n)));
        Region region = Region.box(Site.of(0), Site.of(4));
        Claim gauss = Claim.equating("gauss", region, s.at(n).times(2), n.times(n.plus(1)));
        Claim misprint = Claim.equating("misprint", region, s.at(n), n.pow(2)).asRefutation();

        assertThat(Verifier.seeded(1).checkAll(List.of(gauss, misprint))).allMatch(Verdict::isAsStated);
        assertThat(Verifier.seeded(1).check(gauss.asRefutation()).isAsStated()).isFalse();
        OrderProver prover = OrderProver.within(Duration.ofMinutes(1));
        assertThat(prover.prove(gauss).toString()).startsWith("gauss proved");
        Claim late = Claim.equating("late", region, Expr.ifEqual(n, Expr.of(30), n, s.at(n)), s.at(n));
        assertThat(prover.prove(late).toString()).startsWith("late fails: at n = 30");
        Expr k = Expr.coordinate(1);
        Region square = Region.box(Site.of(0, 0), Site.of(1, 1));
        assertThat(prover.prove(Claim.equating(
                                "skew",
                                square,
                                Expr.skew("a", n, k),
                                Expr.skew("a", k, n).negated()))
                        .toString())
                .startsWith("skew proved");
        assertThat(prover.prove(Claim.equating("skew", square, Expr.skew("a", n, k), Expr.skew("a", k, n)))
                        .toString())
                .startsWith("skew fails");
    }

    @Test
    void aFormulaThatIsUsedTwiceIsComputedOnce() {
        Expr iterated = Expr.generic("x");
        long expected = 3;
        PrimeField field = PrimeField.modulo(1_000_003);
        for (int step = 0; step < 60; step++) {
            iterated = iterated.times(iterated).plus(1);
            expected = field.add(field.multiply(expected, expected), 1L);
        }
        assertThat(iterated.over(Draw.of(field, (name, indices) -> 3L)).at(Site.of(0)))
                .isEqualTo(expected);
    }

    @Test
    void aRuleThatIsNotSkewBetweenTwoSeriesIsRefused() {
        Label d = Label.named("d");
        Evolution lopsided = Evolution.of("lopsided", (pf, x, y) -> pf.of(x, y).times(y.equals(d) ? 2 : 1));
        assertThatThrownBy(() -> ExactValues.of(
                                Elements.skew("a")
                                        .with(d, Series.INTEGERS, i -> Expr.generic("u", i))
                                        .along(1, lopsided)
                                        .tau(d),
                                Region.box(Site.of(1, 1), Site.of(1, 1)))
                        .texts())
                .hasMessageContaining("the rule lopsided is not skew on (d, j)");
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
        Expr hankel = Expr.det(n, (i, j) -> Expr.generic("c", k.plus(i).plus(j)));
        LatticeFunction f = LatticeFunction.of(site -> site.get(0) < 0 ? Expr.of(0) : hankel);

        List<String> texts =
                ExactValues.of(f, Region.box(Site.of(-1, 0), Site.of(2, 0))).texts();
        // 0, 1, c(0), c(0)*c(2) - c(1)^2
        List<Expr> values = List.of(
                f.at(n.plus(1), k), f.at(n.minus(1), k.plus(2)), f.at(n, k), f.at(n, k.plus(1)), f.at(n, k.plus(2)));
        Region region = Region.box(Site.of(2, 0), Site.of(3, 1));
        Discovery found = Discovery.among(values, 2, region, 1);
        // f(n+1, k)*f(n-1, k+2) - f(n, k)*f(n, k+2) + f(n, k+1)^2 = 0
        Proof proof = Prover.within(Duration.ofMinutes(1)).prove(found.claims().get(0)); // proved
        Growth growth = Growth.of(Dkp.EQUATION, 1); // entropy 0

        assertThat(texts).containsExactly("0", "1", "c(0)", "c(0)*c(2) - c(1)^2");
        assertThat(found.relations()).containsExactly("f(n+1, k)*f(n-1, k+2) - f(n, k)*f(n, k+2) + f(n, k+1)^2 = 0");
        assertThat(proof.outcome()).isEqualTo(Proof.Outcome.PROVED);
        assertThat(growth.entropy()).hasValue(0.0);
        assertThat(Discovery.among(values.subList(1, 5), 2, region, 1).relations())
                .isEmpty();
    }

    @Test
    void analysesASolutionAndAFile() {
        Proof proof = Prover.within(Duration.ofMinutes(1)).prove(Glv.relaxedSolution(3));
        TauFile miwa = TauFile.read(Path.of("../examples/discover/miwa.tau"));
        List<String> relations = Discovery.of(miwa, 1).get(0).relations();
        List<String> values = ExactValues.of(miwa, "tau(n, 0, 0) for n in 0..2").texts();
        assertThat(proof.outcome()).isEqualTo(Proof.Outcome.PROVED);
        assertThat(relations).hasSize(1);
        assertThat(values).containsExactly("1", "u(0, 0)", "a(0, 1)");
        Solution wrong = new Solution(
                Miwa.EQUATION, Glv.solution(3).region(), Glv.solution(3).arguments());
        assertThat(Prover.within(Duration.ofMinutes(1)).prove(wrong).outcome()).isEqualTo(Proof.Outcome.FAILS);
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
