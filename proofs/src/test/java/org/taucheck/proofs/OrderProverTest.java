package org.taucheck.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.analysis.Proof;
import org.taucheck.equations.dckp.Dckp;
import org.taucheck.equations.dkp.Dkp;
import org.taucheck.equations.glv.Glv;
import org.taucheck.equations.miwa.Miwa;
import org.taucheck.equations.toda.DkpToda;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.Solution;
import org.taucheck.notation.TauFile;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

class OrderProverTest {
    private static final OrderProver PROVER = OrderProver.within(Duration.ofMinutes(10));
    private static final String MINORS =
            "random a(i, j)\ntau(n, k, l) = det(a(k+i, l+j) for i in 0..n-1, j in 0..n-1)\n";

    static Stream<Solution> families() {
        return Stream.of(Dkp.solution(2), Dckp.solution(2));
    }

    static Stream<Solution> largerFamilies() {
        return Stream.of(Glv.relaxedSolution(2), Miwa.solution(2), DkpToda.relaxedSolution(2));
    }

    private static void assertCertificateHolds(List<OrderProof> proofs, String... roles) {
        List<Verdict> verdicts = Verifier.seeded(7)
                .withTrials(1)
                .checkAll(TauFile.parse("certificate.tau", OrderProof.certificate(proofs))
                        .claims());
        assertThat(verdicts).allMatch(Verdict::isAsStated);
        for (String role : roles) {
            assertThat(verdicts).anyMatch(verdict -> verdict.claim().name().endsWith(role));
        }
    }

    @Tag("sweep")
    @Test
    void theGuidesExampleRuns() {
        OrderProof proof = OrderProver.within(Duration.ofMinutes(5)).prove(Miwa.solution(4));
        String region = proof.region(); // n >= 0, k >= 0, l >= 0
        String paper = OrderProof.latex(List.of(proof));
        assertThat(region).isEqualTo("n >= 0, k >= 0, l >= 0");
        assertThat(paper).contains("\\begin{theorem}", "four-term identity").doesNotContain("?");
        assertThat(paper.chars().filter(c -> c == '{').count())
                .isEqualTo(paper.chars().filter(c -> c == '}').count());
        assertThat(proof.passages().get(0).text()).contains("$n \\ge 0$");
    }

    @ParameterizedTest
    @MethodSource("families")
    void aJavaFamilyIsProvedWithACertificate(Solution solution) {
        OrderProof proof = PROVER.prove(solution);
        assertThat(proof.outcome()).as(proof.toString()).isEqualTo(Proof.Outcome.PROVED);
        assertCertificateHolds(List.of(proof), "closed_form", "value", "identity");
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("largerFamilies")
    void soIsALargerFamily(Solution solution) {
        aJavaFamilyIsProvedWithACertificate(solution);
    }

    @Test
    void aJavaFamilyWithTheWrongEquationFails() {
        Solution glv = Glv.solution(3);
        assertThat(PROVER.prove(Solution.of(
                                Miwa.EQUATION, glv.region(), glv.arguments().get(0)))
                        .outcome())
                .isEqualTo(Proof.Outcome.FAILS);
    }

    @Test
    void aJavaRegionMustBeABox() {
        Solution dkp = Dkp.solution(3);
        assertThatThrownBy(() -> PROVER.prove(Solution.of(
                        Dkp.EQUATION,
                        dkp.region().where(site -> site.get(1) <= site.get(2)),
                        dkp.arguments().get(0))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not a box");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flows/c-toda",
                "literature/qd",
                "orders/gram",
                "orders/products",
                "orders/wronskian",
                "orders/discrete-kdv"
            })
    void aCertificateIsAcceptedByCheck(String name) {
        List<OrderProof> proofs = PROVER.proveAll(
                TauFile.read(Checks.EXAMPLES.resolve(name + ".tau")).claims());
        assertThat(proofs).allMatch(OrderProof::isAsStated);
        assertCertificateHolds(proofs, name.endsWith("products") ? "product" : "identity");
        assertThat(OrderProof.latex(proofs)).contains("\\end{proof}").doesNotContain("?");
    }

    @Test
    void aSpoiledCertificateIsRefusedByCheck() {
        String certificate = OrderProof.certificate(
                List.of(Checks.proof(MINORS + "claim c: dkp(tau) for n in 1..2, k in 0..1, l in 0..1")));
        String spoiled = certificate.replaceFirst("(claim c_\\d+_value: )", "$1-");
        assertThat(Verifier.seeded(7)
                        .checkAll(TauFile.parse("spoiled.tau", spoiled).claims()))
                .filteredOn(verdict -> !verdict.isAsStated())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n in 1..4                        | n >= 1
            n in 3..1 by -1                  | n <= 3
            n in 3..9 by 2                   | n >= 3, mod(n, 2) = 1
            n in 0..3, j in n+1..4           | n >= 0, j >= n+1
            n in 0..3, j in 0..n if j != 1   | n >= 0, j in 0..n, j != 1
            n in [1, 5], j in 0..2           | n in [1, 5], j >= 0
            j in [2, 4], n in 0..8 by j      | j in [2, 4], n in 0..infinity by j
            """)
    void theRegionLosesOnlyItsFixedEnds(String loops, String region) {
        OrderProof proof = Checks.proof("random u(i)\nclaim c: 2*u(n) = u(n) + u(n) for " + loops);
        assertThat(proof.outcome()).isEqualTo(Proof.Outcome.PROVED);
        assertThat(proof.region()).isEqualTo(region);
    }

    @Test
    void aKeptRangeStays() {
        Claim claim = Checks.claim("param x\nclaim c: x*max(k, 3) = 3*x for n in 0..1, k in 0..3");
        assertThat(PROVER.keeping("k").prove(claim).explanation()).first().isEqualTo("for n >= 0, k in 0..3");
        assertThat(PROVER.prove(claim).failingSite()).contains(Map.of("n", "0", "k", "4"));
        assertThatThrownBy(() -> PROVER.keeping("kk").prove(claim)).hasMessageContaining("cannot keep 'kk'");
    }

    @Test
    void aFarFailureIsFoundWithItsSite() {
        OrderProof proof =
                Checks.proof("tau(14, k, l) = 0\n" + MINORS + "claim c: dkp(tau) for n in 1..2, k in 0..1, l in 0..1");
        assertThat(proof.outcome()).isEqualTo(Proof.Outcome.FAILS);
        assertThat(proof.failingSite()).contains(Map.of("n", "13", "k", "0", "l", "0"));
        assertThat(proof.passages()).isEmpty();
    }

    @Test
    void anUnfinishedProofSaysWhatItReached() {
        OrderProof proof = Checks.proof("param x\ng(n) = x if n < 2\nclaim c: g(n) = x for n in 0..1");
        assertThat(proof.outcome()).isEqualTo(Proof.Outcome.UNFINISHED);
        assertThat(proof.cause())
                .hasValueSatisfying(cause -> assertThat(cause).contains("for n >= 2", "no clause of g", "test.tau:3"));
        assertThat(proof.provedParts()).containsExactly("n = 0", "n = 1");
    }

    @Test
    void aPartThatTiesTwoVariablesIsStatedWithItsTie() {
        OrderProof proof =
                Checks.proof("param x\ng(n, k) = x if n == 2*k\nclaim c: g(n, k) = x for k in 0..0, n in 2*k..0");
        assertThat(proof.provedParts()).containsExactly("n = 2*k");
    }

    @Test
    void aFiniteRegionIsProvedSiteBySite() {
        OrderProof proof = Checks.proof(
                "param x\nclaim c: sum(x^len(S) for S in subsets(1..n, 2)) = binomial(n, 2)*x^2 for n in [2, 3]");
        assertThat(proof.outcome()).isEqualTo(Proof.Outcome.PROVED);
        assertThat(proof.idea().get(0)).startsWith("the region is finite");
    }

    @Test
    void aClaimThatSaysNothingIsNotCalledProved() {
        assertThat(Checks.proof("z(n, k, l) = 0\nclaim c: dkp(z) for n in 1..2, k in 0..1, l in 0..1")
                        .outcome())
                .isEqualTo(Proof.Outcome.VACUOUS);
        assertThat(Checks.proof("param x\nclaim c: x/(x - x) = n for n in 1..2").outcome())
                .isEqualTo(Proof.Outcome.UNDEFINED);
    }
}
