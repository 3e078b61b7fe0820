package org.taucheck.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.analysis.internal.formulae.Screening;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.notation.TauFile;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

class ConsistencyTest {
    private static final TauFile ABS = Programs.example("abs.tau");
    private static final String H1 = "(u - u(n+1, m+1))*(u(n+1, m) - u(n, m+1))";
    private static final String BOUSSINESQ = system(
            "x, y, z",
            "z(n+1, m) = x*x(n+1, m) - y",
            "z(n, m+1) = x*x(n, m+1) - y",
            "(x(n, m+1) - x(n+1, m))*(z - x*x(n+1, m+1) + y(n+1, m+1)) = p - q");

    private static String system(String unknowns, String... lines) {
        return Stream.of(lines)
                .map(line -> "equation e(" + unknowns + ", p, q) at n, m: " + line + "\n")
                .collect(Collectors.joining());
    }

    private static Consistency of(String text) {
        return Consistency.of(TauFile.parse("t.tau", text), "e", 1);
    }

    private static Verdict.Outcome lastClaim(String text) {
        return Verifier.seeded(7)
                .check(Iterables.getLast(TauFile.parse("t.tau", text).claims()))
                .outcome();
    }

    /** The output holds when it is added to the file, and does not once the field is generic. */
    private static void assertTrueLaxPair(String file, Consistency answer) {
        assertThat(answer.laxPair()).as(answer.toString()).isPresent();
        assertThat(lastClaim(file + answer)).isEqualTo(Verdict.Outcome.HOLDS);
        Program generic = Programs.of(file + answer.toString().replaceAll(" solving .*", ""));
        assertThat(Workers.deep(() ->
                        Screening.of(Iterables.getLast(generic.claims()), 1).fails()))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"h1, false", "h2, true", "h3, true", "a1, true", "a2, true", "q1, false", "q2, true", "q3, true"})
    void theWholeListIsConsistentAndHasLaxPairs(String name, boolean roots) {
        Consistency answer = Consistency.of(ABS, name, 1);
        assertThat(answer.tetrahedron()).contains(true);
        assertThat(answer.isExact()).isTrue();
        assertThat(answer.toString().contains("up to signs")).isEqualTo(roots);
        assertTrueLaxPair(Programs.exampleText("abs.tau"), answer);
    }

    @ParameterizedTest
    @CsvSource({"h2, + p + q), + p + 2*q)", "q2, + p*q - q^2, - p*q - q^2"})
    void oneSlipMakesAnEquationInconsistent(String name, String right, String wrong) {
        Consistency answer =
                Consistency.of(Programs.file(Programs.exampleText("abs.tau").replace(right, wrong)), name, 1);
        assertThat(answer.isConsistent()).isFalse();
        assertThat(answer.tetrahedron()).isEmpty();
        assertThat(answer.laxPair()).isEmpty();
        assertThat(answer.toString().lines()).allMatch(line -> line.startsWith("#"));
    }

    @Test
    @Tag("sweep")
    void theEllipticEquationIsNoException() {
        theWholeListIsConsistentAndHasLaxPairs("q4", true);
        oneSlipMakesAnEquationInconsistent("q4", "g*p^2 + 1", "g*p^2 + 2");
        oneSlipMakesAnEquationInconsistent("q4", "g*p^2", "g*p^3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"h3", "a1", "q3"})
    void aSpecialCaseIsNormalisedWithoutRoots(String name) {
        Consistency answer = Consistency.of(ABS.with("d", 0), name, 1);
        assertThat(answer.laxPair().orElseThrow()).doesNotContain("sqrt", "trace");
        assertThat(answer.toString()).contains("TauFile.with(\"d\", 0)");
    }

    /** By hand, u12 = 29, u13 = 39 and u23 = 47. */
    @Test
    void theValuesThatDisagreeAreThoseOfTheFaces() {
        assertThat(of(system("u", "u(n+1, m+1) = u + p*u(n+1, m) + q*u(n, m+1)"))
                        .toString())
                .contains("u = 1, u1 = 2, u2 = 3, u3 = 4, p = 5, q = 6, k = 7")
                .contains("1, 12, 13:  u123 = " + (2 + 6 * 29 + 7 * 39))
                .contains("2, 12, 23:  u123 = " + (3 + 5 * 29 + 7 * 47))
                .contains("3, 13, 23:  u123 = " + (4 + 5 * 39 + 6 * 47));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "equation e(w, a, b) at i, j: (w(i-1, j-1) - w(i, j))*(w(i, j-1) - w(i-1, j)) = a^2 - b^2",
                "equation e(p, q, u) at n, m: u(n+1, m) - u(n, m+1) = (sqrt(p) - sqrt(q))/(u - u(n+1, m+1))",
                "Q(a, b, c, d, r) = (a - d)*(b - c) - r\nequation e(u, p, q) at n, m: Q(u, u(n+1, m), u(n, m+1), u(n+1, m+1), p(n) - q(m)) = 0",
                "param k, u1, e_u, e_L\nclaim e_lax: k = k\nequation e(u, p, q) at n, m: " + H1 + " = k*u1*(p - q)",
                "equation e(u, p, q) at n, m: " + H1 + " = sin(p - q)/(cos(p)*cos(q))"
            })
    void anyWayOfWritingAnEquationWillDo(String text) {
        assertTrueLaxPair(text + "\n", of(text));
    }

    @Test
    @Tag("sweep")
    void theAdditionTheoremIsUsedAndNotAssumed() {
        String q3 = system(
                "u",
                "sinh(p)*(u*u(n+1, m) + u(n, m+1)*u(n+1, m+1)) - sinh(q)*(u*u(n, m+1) + u(n+1, m)*u(n+1, m+1))"
                        + " = sinh(p - q)*(u(n+1, m)*u(n, m+1) + u*u(n+1, m+1) - sinh(p)*sinh(q))");
        assertTrueLaxPair(q3, of(q3));
        assertThat(of(q3.replace("sinh(p - q)", "tanh(p - q)")).isConsistent()).isFalse();
    }

    @Test
    void aPairThatHoldsOffTheEquationIsCalledFake() {
        String linear = system("u", "u(n+1, m+1) - u(n+1, m) - u(n, m+1) + u = p*q");
        Consistency answer = of(linear);
        assertThat(answer.tetrahedron()).contains(false);
        assertThat(answer.laxPair()).isEmpty();
        assertThat(answer.toString()).contains("fake");
        assertThat(lastClaim(linear + answer)).isEqualTo(Verdict.Outcome.HOLDS);
    }

    @Test
    void anEquationThatIsNotSymmetricIsTriedBothWaysRound() {
        assertThat(of(system("u", "u(n+1, m+1)*u(n+1, m)*u = 1")).toString())
                .contains("is consistent", "12, 23 and 31");
        assertThat(of(system("u", "u(n+1, m+1) = u(n+1, m) - u(n, m+1) + u + p"))
                        .toString())
                .contains("is consistent")
                .doesNotContain("31");
        assertThat(of("equation e(u, q, p) at n, m: " + H1
                                + " = (p - q)*(u + u(n+1, m) + u(n, m+1) + u(n+1, m+1) + p + q)")
                        .toString())
                .contains("not consistent", "parameters exchanged");
    }

    @Test
    void systemsHaveLargerMatrices() {
        assertTrueLaxPair(BOUSSINESQ, of(BOUSSINESQ));
        assertThat(of(BOUSSINESQ.replace("= p - q", "= (p - q)*x")).isConsistent())
                .isFalse();
        String coupled = system(
                "x, y",
                "(x - x(n+1, m+1))*(y(n+1, m) - y(n, m+1)) = p - q",
                "(y - y(n+1, m+1))*(x(n+1, m) - x(n, m+1)) = p - q");
        assertTrueLaxPair(coupled, of(coupled));
    }

    @Test
    void anEquationMayBeWrittenInJava() {
        Equation h3 = ABS.equation("h3");
        assertThat(Consistency.of(h3, 1).tetrahedron()).contains(true);
        assertThat(Consistency.of(Programs.file(system("u", H1 + " = p + q")).equation("e"), 1)
                        .isConsistent())
                .isFalse();
    }

    private static Equation kdv(Expr coefficient) {
        Field u = new Field("u");
        Field p = new Field("p");
        Field q = new Field("q");
        return Equation.named("lattice-kdv", u, p, q)
                .at("n", "m")
                .equating(
                        u.at(0, 0).minus(u.at(1, 1)).times(u.at(1, 0).minus(u.at(0, 1))),
                        coefficient.times(p.asCoefficient().minus(q.asCoefficient())));
    }

    static Stream<Expr> coefficients() {
        return Stream.of(
                Expr.generic("c", 0),
                Expr.generic("k"),
                Expr.generic("u", 0, 0),
                Expr.generic("not a name"),
                Expr.skew("a", Expr.of(1), Expr.of(0)),
                Expr.ifLess(Expr.of(0), Expr.of(1), Expr.generic("c"), Expr.of(0)));
    }

    @ParameterizedTest
    @MethodSource("coefficients")
    void aJavaEquationNeedNotReadAsAFile(Expr coefficient) {
        Consistency answer = Consistency.of(kdv(coefficient), 1);
        assertThat(answer.tetrahedron()).contains(true);
        assertThat(answer.laxPair().orElseThrow()).contains("solving lattice_kdv(lattice_kdv_u, ");
        assertThat(Consistency.of(kdv(coefficient.times(new Field("p").asCoefficient())), 1)
                        .isConsistent())
                .isFalse();
    }

    @Test
    void theLaxMatricesAreFormulaeThatCommuteOnlyOnASolution() {
        Expr n = Expr.coordinate(0);
        Expr m = Expr.coordinate(1);
        Expr p = Expr.generic("p", n);
        Expr q = Expr.generic("q", m);
        Equation kdv = kdv(Expr.generic("c", 0));
        Consistency answer = Consistency.of(kdv, 1);
        Function<LatticeFunction, Verdict.Outcome> commuting = u -> {
            List<Expr> lax = answer.laxMatrices(Expr.generic("z"), u, p, q);
            return Verifier.seeded(1)
                    .check(Claim.equating(
                            "lax",
                            Region.box(Site.of(0, 0), Site.of(1, 1)),
                            lax.get(0).at(n, m.plus(1)).times(lax.get(1)),
                            lax.get(1).at(n.plus(1), m).times(lax.get(0))))
                    .outcome();
        };
        assertThat(commuting.apply(kdv.generalSolution(p, q).get(0))).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(commuting.apply(Expr.generic("w", n, m))).isEqualTo(Verdict.Outcome.FAILS);
        assertThatThrownBy(() -> answer.laxMatrices(p, p)).hasMessage("lattice-kdv takes 3 arguments, not 1");
        assertThat(Consistency.of(kdv(new Field("p").asCoefficient()), 1).laxMatrices(n, n, p, q))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (u, p, q) at n: u(n+1) = p*q*u(n)                                | has 1 axis
            (u, p) at n, m: u(n+1, m+1) = p*u(n, m)                          | one parameter for each direction
            (u, p, q) at n, m: u(n+2, m+1) = p*q*u(n, m)                     | 2 steps apart along n
            (u, p, q) at n, m: u(n+1, m+1)^2 = p*u(n, m) + q                 | not linear in u12
            (u, p, q) at n, m: u(n+1, m+1) = (-1)^n*p*q*u(n, m)              | depends on the site
            (u, p, q) at n, m: u(n+1, m+1) = p(m)*q(n)*u(n, m)               | depends on the site
            (u, p, q) at n, m: u(n+1, m) = p*u(n, m+1) + q*u(n, m)           | first three corners
            (u, v, p, q) at n, m: u(n+1, m+1) = p*v(n, m) + q*u(n, m)        | does not determine v12
            """)
    void whatDoesNotFitIsRefusedByName(String equation, String cause) {
        assertThatThrownBy(() -> of("equation e" + equation))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("t.tau:1:1", cause);
    }
}
