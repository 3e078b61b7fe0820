package org.taucheck.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.notation.TauFile;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

class RepairTest {
    private static final Duration AMPLE = Duration.ofMinutes(10);
    private static final String MINORS = "random a(i, j); t(n, k, l) = det(a(k+i, l+j) for i in 0..n-1, j in 0..n-1); ";
    private static final String SITES = " for n in 1..3, k in 0..1, l in 0..1";

    private static List<Repair> repairs(TauFile file) {
        return Repair.search(file, 1, AMPLE);
    }

    private static void assertBest(TauFile file, String... expected) {
        Repair best = repairs(file).get(0);
        assertThat(best.repairedText()).contains(expected);
        assertThat(Verifier.seeded(99).checkAll(file.claims())).anyMatch(verdict -> !verdict.isAsStated());
        assertThat(Verifier.seeded(99).checkAll(best.repaired().claims())).allMatch(Verdict::isAsStated);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            boundary          | h(-1, n) = 0
            wrong-shift       | - tau(n, k+1, l)*tau(n, k, l+1)
            """)
    void eachExampleGetsItsStatedChange(String name, String expected) {
        assertBest(Programs.example("repair/" + name + ".tau"), expected);
    }

    @ParameterizedTest
    @Tag("sweep")
    @CsvSource(delimiter = '|', textBlock = """
            ckp-evolution     | (d, dstar, i, star(j)) + Pf[m-1, 0](i, star(j))
            ckp-sign          | = -xi(n-1, m, l)^2
            glv-factor        | + 1/lam*tau(n, k, l+1)*tau(n+1, k+1, l) - 1/lam*tau(n, k+1, l)*tau(n+1, k, l+1)
            toda-coefficients | sigma(n, k, l+1)*tau(n-1, k+1, l+1) = -1/lam*tau(n-1, k+1, l+1)*tau(n, k, l+1)
            """)
    void soDoesEachLargeExample(String name, String expected) {
        eachExampleGetsItsStatedChange(name, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            param x; f(n) = factorial(n)*x^n; claim c: f(n+1) = x*f(n) for n in 0..4          | f(n+1) = (n+1)*x*f(n)
            random u(n); f(n) = u(0)/(n^2 + 1); claim c: f(n) = u(0) for n in 0..3            | (n^2+1)*f(n) = u(0)
            random a(i, j); d(n, s) = det(s*a(i, j) for i in 1..n, j in 1..n); claim c: d(n, -1) = d(n, 1) for n in 1..4 | = (-1)^n*d(n, 1)
            param q; random u(n); f(n) = q^n*u(n); claim c: f(n) = u(n) for n in 0..4         | = q^n*u(n)
            param a, b, c; random u(n); f(n) = (a^2 + a*b + a*c + b*c)*(b - c)*u(n); claim e: f(n) = u(n) for n in 0..1 | = (a+b)*(a+c)*(b-c)*u(n)
            random u(n); f(n) = 123456789012345678901/7*u(n); claim e: f(n) = u(n) for n in 0..1 | = 123456789012345678901/7*u(n)
            param x, y; claim c: (x + y)^2 = x^2 + x*y + y^2                                  | + 2*x*y +
            param p, q; f(0) = 1; f(n) = p*f(n-1); claim c: f(n) = q^n for n in 0..3; claim d: f(2) = q*q | f(n) = q*f(n-1)
            """)
    void coefficientsAndSlipsComeOutAsAPersonWouldWriteThem(String file, String expected) {
        assertBest(Programs.file(file), expected);
    }

    @Test
    void aMissingTermIsFoundEvenOutsideTheStencilThatIsLeft() {
        assertBest(
                Programs.file(MINORS + "claim c: t(n, k+1, l)*t(n, k, l+1) = t(n, k, l)*t(n, k+1, l+1)" + SITES),
                "- t(n-1, k+1, l+1)*t(n+1, k, l)");
    }

    @Test
    void anExtraTermIsRemoved() {
        String right = "t(n+1, k, l)*t(n-1, k+1, l+1) = t(n, k, l)*t(n, k+1, l+1) - t(n, k+1, l)*t(n, k, l+1)";
        assertBest(Programs.file(MINORS + "claim c: " + right + " + t(n, k, l)^2" + SITES), right + SITES);
    }

    @Test
    void anEquationIsMendedInItsOwnNames() {
        assertBest(
                Programs.file(
                        "param q; random u(n); g(n) = u(0)*(q^2 - 1)^n; equation e(f, c) at k: f(k+1) = f(k); claim c: e(g, q) for n in 0..3"),
                "f(k+1) = (c-1)*(c+1)*f(k)");
    }

    @Test
    void aBuiltInEquationIsCopiedToBeMended() {
        assertBest(
                Programs.file("param q; " + MINORS
                        + "s(n, k, l) = q^(n*n)*t(n, k, l); claim b: s(1, 0, 0) = q*a(0, 0); claim d: s(2, 0, 0) = q^4*t(2, 0, 0); claim c: dkp(s)"
                        + SITES),
                "equation dkp_for_c(tau)",
                "1/q^2*tau(n+1, k, l)",
                "claim c: dkp_for_c(s)");
    }

    @Test
    @Tag("sweep")
    void cuttingASolitonSumDownToOneExponentialIsNoRepair() {
        String slipped = Programs.exampleText("literature/solitons.tau").replace("(b-p(i))", "(c-p(i))");
        assertThat(repairs(Programs.file(slipped)))
                .extracting(Repair::description)
                .contains("replace c by b")
                .doesNotContain("compare with >=");
    }

    @Test
    void aSolitonIsMendedAndNotCancelled() {
        List<Repair> repairs = repairs(Programs.file("param p, q, k, r; rho(n, m) = r*((p+q)/(p-k))^n*((q+k)/(q-k))^m; "
                + "w(n, m) = p*n + q*m + k*(1-rho(n, m))/(1+rho(n, m)); "
                + "claim h1: (w(n, m)-w(n+1, m+1))*(w(n+1, m)-w(n, m+1)) = (q-p)*(q+p) for n in 0..4, m in 0..4"));
        assertThat(repairs.get(0).repairedText()).contains("(p+k)/(p-k)");
        assertThat(repairs).noneMatch(repair -> repair.repairedText().contains("(1+rho(n, m))/(1+rho"));
    }

    @Test
    void aConservedQuantityIsMendedThoughItsTermsThenCoincide() {
        assertBest(
                Programs.file(Programs.exampleText("growth/somos4.tau").replace("+ s(n+1)^3", "- s(n+1)^3")),
                "+ s(n+1)^3");
    }

    @Test
    void withoutRandomDataAConstantIsPreferredToAFunctionOfTheParams() {
        assertBest(
                Programs.file("param p, A; flow x: A = p*A; flow t: A = -p^3*A; u = 2*diff(diff(A, x)/(1 + A), x); "
                        + "claim kdv: diff(u, t) + 9*u*diff(u, x) + diff(u, x, x, x) = 0"),
                "+ 6*u*diff(u, x)");
    }

    @Test
    void aStatedNumberIsChangedOnlyIfNoSlipGivesIt() {
        String somos = Programs.exampleText("somos.tau");
        assertBest(Programs.file(somos.replace("1..div", "2..div")), "1..div", "= 420514/7");
        assertBest(Programs.file(somos.replace("= 420514/7", "= 420000/7")), "= 420514/7");
    }

    @Test
    void theManualsExampleWorks() {
        TauFile file =
                TauFile.read(Path.of("../examples/repair/glv-factor.tau")).with("N", 3);
        List<Verdict> verdicts = Verifier.fresh().checkAll(file.claims());
        Repair best = Repair.search(file, 1, Duration.ofMinutes(1)).get(0);
        assertThat(verdicts).noneMatch(Verdict::isAsStated);
        assertThat(best.mendedClaims()).containsExactly("relaxed_as_printed");
        assertThat(best.toString()).contains("+ 1/lam*");
    }

    @Test
    void aSignInsideASumIsRestored() {
        assertBest(
                Programs.file(
                        "random a(i, j); D(R, C) = det(a(i, j) for i in R, j in C); claim c: D(0..n, 0..n) = sum(a(0, j)*D(1..n, sort([0..j-1, j+1..n])) for j in 0..n) for n in 1..3"),
                "sum((-1)^j*a(0, j)");
    }

    @Test
    void weakerClaimsRankLast() {
        List<Repair> repairs = repairs(Programs.example("repair/boundary.tau"));
        assertThat(repairs)
                .extracting(Repair::description)
                .containsExactly("add the clause h(-1, n) = 0", "start at k = 2");
        assertThat(repairs).extracting(Repair::weakens).containsExactly(false, true);
        assertThat(repairs.get(0).diff()).endsWith("+ h(-1, n) = 0");
    }

    @Test
    void aSpecialValueDefinesTheParam() {
        assertBest(
                Programs.file(
                        "param p, q; random u(n); f(n) = u(0) + (q - 1)*p*u(n)^3 + (q^2 - 1)*u(-n); claim c: f(n) = u(0) for n in 1..3"),
                "q = 1\nparam p\n");
    }

    @Test
    void aChangeThatHoldsOnlyOnTheStatedRangeIsNotOffered() {
        // 2^n = n + 1 for n = 0 and 1.
        assertThat(
                        repairs(
                                Programs.file(
                                        "random u(n); f(n) = 2^n*u(n); claim pin: f(n) = 2^n*u(n) for n in 0..5; claim c: f(n) = n*u(n) for n in 0..1")))
                .noneMatch(repair -> repair.repairedText().contains("(n+1)*u(n)"));
    }

    @Test
    void aChangeThatBreaksATrueClaimIsNotOffered() {
        String file = "param x; f(n) = x^n; claim c: f(2)*f(3) + f(4)*f(1) = -2*x^5";
        assertThat(repairs(Programs.file(
                        file.replace("x^n", "-x^n")
                                        .replace("*f(3)", "*x^3")
                                        .replace("*f(1)", "*x")
                                        .replace("-2", "2") + "; claim pin: f(1) = -x")))
                .isNotEmpty()
                .allMatch(repair -> repair.repairedText().contains("f(n) = -x^n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "random a(n); claim c: a(n+1) = a(n) for n in 0..3",
                "random a(n); f(n) = a(n)^2 + a(n+7); claim c: f(n+1)*f(n-1) = f(n)^2 + f(n+2) for n in 0..5",
                "random a(n, k); claim c: a(n+1, k)*a(n-1, k) = a(n, k+1)*a(n, k-1) + a(n, k)^2 for n in 0..4, k in 0..4",
                "param x; claim c: x = x"
            })
    void tautologiesAndTrivialSolutionsAreNoRepairs(String file) {
        assertThat(repairs(Programs.file(file))).isEmpty();
    }
}
