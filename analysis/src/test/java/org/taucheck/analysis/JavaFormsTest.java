package org.taucheck.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Solution;
import org.taucheck.notation.TauFile;
import org.taucheck.verification.Claim;
import org.taucheck.verification.TauAssertions;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/** Conditions, recursion, names and symmetries, under check, prove and discovery. */
class JavaFormsTest {
    private static final Expr N = Expr.coordinate(0);
    private static final Expr K = Expr.coordinate(1);
    private static final Expr ZERO = Expr.of(0);
    private static final Expr ONE = Expr.of(1);
    private static final Region REGION = Region.box(Site.of(0, 0), Site.of(5, 2));
    private static final LatticeFunction SUM = LatticeFunction.recursive(
            "s", s -> Expr.ifLess(N, ONE, ZERO, s.at(N.minus(1)).plus(N)));
    private static final LatticeFunction FIBONACCI = LatticeFunction.recursive(
            "g",
            g -> LatticeFunction.of(
                    site -> site.get(0) < 2 ? N : g.at(N.minus(1)).plus(g.at(N.minus(2)))));

    /** Each has a formula, its equal, and a wrong twin of that. */
    static Stream<List<Expr>> forms() {
        return Stream.of(
                List.of(Expr.ifEqual(N, ZERO, ZERO, N.times(N).dividedBy(N)), N, Expr.ifEqual(N, ZERO, ONE, N)),
                List.of(
                        Expr.sum(0, N, i -> Expr.ifEqual(i, N, Expr.generic("c", i), ZERO)),
                        Expr.generic("c", N),
                        Expr.generic("c", K)),
                List.of(SUM.at(N).times(2), N.times(N.plus(1)), N.times(N.minus(1))),
                List.of(
                        FIBONACCI.at(N.plus(2)),
                        FIBONACCI.at(N).plus(FIBONACCI.at(N.plus(1))),
                        FIBONACCI.at(N).times(2)),
                List.of(Expr.skew("a", N, K), Expr.skew("a", K, N).negated(), Expr.skew("a", K, N)),
                List.of(Expr.symmetric("b", N, K, N), Expr.symmetric("b", K, N, N), Expr.symmetric("b", K, N, K)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void eachFormIsCheckedAndProved(List<Expr> form) {
        Claim right = Claim.equating("right", REGION, form.get(0), form.get(1));
        Claim wrong = Claim.equating("wrong", REGION, form.get(0), form.get(2));
        assertThat(Verifier.seeded(1)
                        .checkAll(List.of(
                                right,
                                wrong.asRefutation(),
                                wrong.asRefutation().upToSigns())))
                .allMatch(Verdict::isAsStated);
        assertThat(Verifier.seeded(1).checkAll(List.of(wrong, right.asRefutation())))
                .noneMatch(Verdict::isAsStated);
        Prover prover = Prover.within(Duration.ofMinutes(1));
        assertThat(prover.prove(right).toString()).startsWith("right proved");
        assertThat(prover.prove(wrong).toString()).startsWith("wrong fails");
    }

    private static List<String> relations(Expr... values) {
        return Discovery.among(List.of(values), 1, REGION, 1).relations();
    }

    @Test
    void eachFormTakesPartInDiscovery() {
        assertThat(relations(SUM.at(N), SUM.at(N.plus(1)), N, ONE)).containsExactly("s(n) - s(n+1) + n + 1 = 0");
        assertThat(relations(SUM.at(N), SUM.at(N.plus(1)), N)).isEmpty();
        assertThat(relations(Expr.skew("a", N, K), Expr.skew("a", K, N))).containsExactly("a(n, k) + a(k, n) = 0");
        assertThat(relations(Expr.symmetric("a", N, K), Expr.symmetric("a", K, N)))
                .containsExactly("a(n, k) - a(k, n) = 0");
        assertThat(relations(Expr.generic("a", N, K), Expr.generic("a", K, N))).isEmpty();
    }

    @Test
    void differentThingsPrintDifferently() {
        LatticeFunction once = LatticeFunction.of(site -> Expr.generic("c", N));
        LatticeFunction twice = LatticeFunction.of(site -> Expr.generic("c", N).times(2));
        assertThat(relations(once.at(N), twice.at(N))).containsExactly("2*f(n) - f1(n) = 0");
        assertThat(relations(
                        LatticeFunction.named("u", once).at(N),
                        LatticeFunction.named("v", twice).at(N)))
                .containsExactly("2*u(n) - v(n) = 0");
        assertThat(once.at(N).plus(once.at(K))).hasToString("f(n) + f(k)");
        LatticeFunction hidden = LatticeFunction.of(site -> Expr.generic("k").times(K));
        assertThat(relations(hidden.at(N, K), K)).containsExactly("f(n, k) - generic_k*k = 0");
        assertThat(Expr.generic("k").times(N)).hasToString("k*n");
    }

    @Test
    void whatHasNoMeaningIsRefusedByName() {
        assertThatThrownBy(() -> Claim.equating("c", REGION, Expr.skew("a", N, K), Expr.generic("a", N, K)))
                .hasMessageContaining("the name a stands for two different arrays");
        assertThatThrownBy(() -> Expr.ifLess(N, ZERO, new Field("u").at(0), ZERO))
                .hasMessageContaining("cannot read a field");
        assertThatThrownBy(
                        () -> Expr.sum(0, 3, i -> LatticeFunction.named("w", i).at(N)))
                .hasMessageContaining("w reads the variable i of a loop");
    }

    @Test
    void aPlainEntryReadsTheSkewArrayOfAFile() {
        Equation entry = Programs.file("random a(i, j) skew; equation e(u) at n, k: u(n, k) = a(n+1, n)")
                .equation("e");
        Expr upper = Expr.generic("a", N, N.plus(1));
        TauAssertions.assertHolds(Claim.of(Solution.of(entry, REGION, upper.negated())), 1);
        TauAssertions.assertFails(Claim.of(Solution.of(entry, REGION, upper)), 1);
    }

    @Test
    void solvedConstantsAreFormulae() {
        TauFile file = TauFile.parse("t.tau", "param w, k\nclaim c: w*k = k^4 + 1\n");
        Expr w = UnknownConstants.of(file, List.of("w"), 1, Duration.ofMinutes(1))
                .formulae()
                .get(0)
                .get("w");
        Expr k = Expr.generic("k");
        TauAssertions.assertHolds(Claim.equating("c", w.times(k), k.pow(4).plus(1)), 1);
        TauAssertions.assertFails(Claim.equating("c", w.times(k), k.pow(4)), 1);
    }
}
