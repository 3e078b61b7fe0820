package org.taucheck.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

class DiscoveryTest {
    /** Returns the lines printed, having checked that they can be appended to the file and then hold. */
    private static List<String> discover(String text) {
        Program program = Programs.of(text);
        List<String> lines = Discovery.of(program, 1).stream()
                .flatMap(found -> found.toString().lines())
                .toList();
        assertThat(Verifier.seeded(2)
                        .checkAll(Programs.file(program.sources().get(0).text() + "\n" + String.join("\n", lines))
                                .claims()))
                .allMatch(Verdict::isAsStated);
        return lines;
    }

    private static List<String> claims(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(": | for ", -1)[1])
                .toList();
    }

    @Test
    void glvComesWithItsParameter() {
        assertThat(claims(discover(Programs.exampleText("discover/glv.tau"))))
                .containsExactly("lam*tau(n-1, k+1, l+1)*tau(n+2, k, l) - tau(n, k, l+1)*tau(n+1, k+1, l)"
                        + " + tau(n, k+1, l)*tau(n+1, k, l+1) - lam*tau(n, k+1, l+1)*tau(n+1, k, l) = 0");
    }

    @Test
    void miwaHasFourTerms() {
        assertThat(claims(discover(Programs.exampleText("discover/miwa.tau"))))
                .singleElement()
                .asString()
                .matches("(tau[^ ]* [^ ]* [^ ]* [^ ]* [^ ]* [-+=] ){4}0");
    }

    @Test
    void dckpHasNoQuadraticRelationAndOneQuartic() {
        List<String> lines = discover(Programs.exampleText("discover/dckp.tau"));
        assertThat(lines.get(0)).contains("no relation of degree 2");
        assertThat(lines.get(1)).contains("1 relation of degree 4", "330 monomials");
        assertThat(claims(lines)).hasSize(1);
    }

    @Test
    void threeParametersAreReconstructed() {
        assertThat(
                        claims(
                                discover(
                                        Programs.exampleText("literature/hirota-miwa-casorati.tau")
                                                + "\ndiscover r: degree 2 in [tau(k+x, l+y, m+z) for x in 0..1, y in 0..1, z in 0..1] for k in 0..1, l in 0..1, m in 0..1")))
                .containsExactly("c*(a-b)*tau(k, l, m+1)*tau(k+1, l+1, m) - b*(a-c)*tau(k, l+1, m)*tau(k+1, l, m+1)"
                        + " + a*(b-c)*tau(k, l+1, m+1)*tau(k+1, l, m) = 0");
    }

    @Test
    void shiftsAndMultiplesAreOnlyComments() {
        List<String> lines = discover(
                "param p, q; random u(i); f(n) = u(0)*p^n + u(1)*q^n; discover r: degree 2 in [f(n+i) for i in 0..3] for n in 0..2");
        assertThat(claims(lines)).containsExactly("p*q*f(n) - (p+q)*f(n+1) + f(n+2) = 0");
        assertThat(lines).contains("# only a shift of r, at n+1: p*q*f(n+1) - (p+q)*f(n+2) + f(n+3) = 0");
        assertThat(lines.get(lines.size() - 1)).startsWith("# 7 of the 7 are only multiples of r");
    }

    @Test
    void theBasisIsSparserThanTheReducedOne() {
        assertThat(
                        claims(
                                discover(
                                        "random u(i); discover r: degree 1 in [u(0), u(1), u(2), u(0)+u(1)+u(2), 2*u(0)+2*u(1)+2*u(2)]")))
                .hasSize(2)
                .first()
                .isEqualTo("2*(u(0)+u(1)+u(2)) - (2*u(0)+2*u(1)+2*u(2)) = 0");
    }

    @Test
    void aListThatCannotBeWrittenOutIsIndexedAndNamesDoNotClash() {
        assertThat(
                        discover(
                                "random u(i); L(0) = []; L(n) = [L(n-1), u(0)^n]; claim r: 1 = 1; discover r: degree 2 in L(3 + 0*n^2) for n in 0..1"))
                .last()
                .isEqualTo("claim r_found: item(L, 1)*item(L, 3) - item(L, 2)^2 = 0 for n in 0..1"
                        .replace("L", "[L(3+0*n^2)]"));
    }

    @Test
    void listingOneGivesInhomogeneousRelations() {
        assertThat(claims(discover("random u(i); discover r: degree 2 in [u(0), 3/u(0), 1]")))
                .containsExactly("u(0)*3/u(0) - 3 = 0");
    }

    @Test
    void tooFewSitesWithoutRandomDataDrawAWarning() {
        assertThat(discover("discover r: degree 1 in [1, n, n^2] for n in 1..2").get(1))
                .startsWith("# Beware");
        assertThat(discover("discover r: degree 1 in [1, n, n^2] for n in 1..9"))
                .singleElement()
                .asString()
                .contains("no relation");
    }

    @Test
    void badRequestsAreLocatedErrors() {
        assertThatThrownBy(() -> discover("discover r: degree 0 in [1]")).hasMessageStartingWith("t.tau:1:20");
        assertThatThrownBy(() -> discover("discover r: degree 9 in 1..50")).hasMessageContaining("maxMonomials");
        assertThatThrownBy(() -> discover("discover r: degree 1 in 1..n for n in 1..2"))
                .hasMessageContaining("same number");
        assertThatThrownBy(() -> discover("discover r: degree 1 in [1/n] for n in 0..2"))
                .hasMessageContaining("undefined at n = 0");
    }
}
