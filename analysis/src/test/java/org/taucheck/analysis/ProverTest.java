package org.taucheck.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.notation.TauFile;
import org.taucheck.verification.Verdict;

class ProverTest {
    private static List<Proof> prove(TauFile file, long seed, int maxTerms) {
        return Prover.within(Duration.ofMinutes(10))
                .withSeed(seed)
                .withMaxTerms(maxTerms)
                .proveAll(file.claims());
    }

    private static Proof prove(String text) {
        return prove(Programs.file(text), 0, Prover.MAX_TERMS).get(0);
    }

    @ParameterizedTest
    @CsvSource({"dkp.tau,5", "glv.tau,4", "miwa.tau,3", "dkp-toda.tau,2", "dckp.tau,2"})
    void theExamplesAreProvedAndTheirErrataRefuted(String name, int order) {
        List<Proof> proofs = prove(Programs.example(name).with("N", order), 0, Prover.MAX_TERMS);
        assertThat(proofs).allMatch(Proof::isAsStated);
        String expansions = proofs.get(0).explanation().get(0).replaceAll(".* by (\\d+) .*", "$1");
        assertThat(Integer.parseInt(expansions))
                .as("renamed sites are proved once")
                .isLessThan(proofs.get(0).provedSites().cardinality());
    }

    @Test
    void fractionsAndFlowsAreProvedToo() {
        assertThat(prove("param x, y; claim c: 1/(x - y) + 1/(x + y) = 2*x/(x^2 - y^2)")
                        .outcome())
                .hasToString("proved");
        assertThat(prove("param x; flow t: x = x^2; claim c: diff(1/x, t, t) + 1 = 1")
                        .outcome())
                .hasToString("proved");
    }

    @Test
    void aFailureShowsTheResidualFactored() {
        Proof proof = prove("param x, y; claim c: x^3/y = y^2*n for n in 1..2");
        assertThat(proof.outcome()).hasToString("fails");
        assertThat(proof.residual()).hasValue("(x - y)*(x^2 + x*y + y^2)/y");
        assertThat(proof.explanation().get(1)).startsWith("left - right = (x - y)*");
        assertThat(prove("param x; claim c up to signs: sqrt(x) = x").explanation())
                .contains("left - right is not zero, whatever the signs of the roots");
    }

    @Test
    void aFalseClaimThatPassesModuloThePrimeIsNotProved() {
        long prime = new SeededData(0, 0, 0).field().modulus();
        String minor = "det(a(i, j) + a(i+1, j) for i in 0..2, j in 0..2)";
        Proof proof = prove(
                "random a(i, j); claim c: " + minor + "*(1 + " + prime + "*delta(n, 2)) = " + minor + " for n in 0..3");
        assertThat(proof.check().orElseThrow().outcome()).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(proof.outcome()).hasToString("fails");
        assertThat(proof.failingSite()).hasValue(Map.of("n", "2"));
    }

    @Test
    void sitesThatDifferOnlyInWhichDataCoincideAreNotConfused() {
        long prime = new SeededData(0, 0, 0).field().modulus();
        assertThat(prove("random a(i); claim c: " + prime + "*a(n) + a(9) = " + prime + "*a(0) + a(9) for n in 0..1")
                        .failingSite())
                .hasValue(Map.of("n", "1"));
    }

    @Test
    void atALimitTheCheapSitesStayProved() {
        Proof proof = prove(Programs.example("dkp.tau").with("N", 6), 0, 400).get(0);
        assertThat(proof.outcome()).hasToString("unfinished");
        assertThat(proof.isAsStated()).isFalse();
        assertThat(proof.cause().orElseThrow()).contains("withMaxTerms");
        assertThat(proof.explanation().get(0)).isEqualTo("proved at 27 of 54 sites: all n <= 3");
    }

    @Test
    void vacuousAndUndefinedClaimsAreNotProved() {
        assertThat(prove("param x; claim c: 0*x = 0*x").outcome()).hasToString("vacuous");
        assertThat(prove("param x; claim c: 0/((x + 1)^2 - x^2 - 2*x - 1) = 0").outcome())
                .hasToString("undefined");
    }

    @Test
    void cauchysDeterminantIsProvedAsAProduct() {
        String text =
                "random x(i), y(i); claim c: det(1/(x(i) + y(j)) for i in 1..6, j in 1..6) = prod((x(i) - x(j))*(%s) for i in 1..6, j in i+1..6)/prod(x(i) + y(j) for i in 1..6, j in 1..6)";
        assertThat(prove(Programs.file(text.formatted("y(i) - y(j)")), 0, 100)
                        .get(0)
                        .outcome())
                .hasToString("proved");
        assertThat(prove(Programs.file(text.formatted("y(j) - y(i)")), 0, 100)
                        .get(0)
                        .outcome())
                .hasToString("fails");
    }
}
