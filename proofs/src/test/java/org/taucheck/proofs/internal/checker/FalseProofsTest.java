package org.taucheck.proofs.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.taucheck.analysis.Proof;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LimitException;
import org.taucheck.notation.TauFile;
import org.taucheck.proofs.Checks;
import org.taucheck.proofs.OrderProof;
import org.taucheck.proofs.internal.report.CaseSummaries;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/**
 * Claims that are written to mislead the checker. Each holds at its stated sites, and the evaluator shows that it does not
 * further out. Those whose names start with {@code true_} are their near neighbours that hold everywhere.
 */
class FalseProofsTest {
    private static final Path FOLDER = Path.of("src", "test", "resources", "false-proofs");
    private static final int FAR_END = 11;

    static Stream<Arguments> falseFarOut() {
        return claims(false, "lists", "integers", "pfaffians", "recursions", "subsets");
    }

    static Stream<Arguments> undefinedFarOut() {
        return claims(false, "undefined");
    }

    static Stream<Arguments> trueEverywhere() {
        return claims(true, "lists", "integers", "pfaffians", "recursions", "subsets", "undefined");
    }

    /** Returns each claim as it is stated, and with its range extended. */
    private static Stream<Arguments> claims(boolean areTrue, String... names) {
        return Stream.of(names)
                .map(name -> TauFile.read(FOLDER.resolve(name + ".tau")))
                .flatMap(file -> {
                    TauFile extended = file.with("last", FAR_END);
                    return file.claims().stream()
                            .filter(claim -> claim.name().startsWith("true_") == areTrue)
                            .map(claim -> Arguments.of(Named.of(claim.name(), claim), extended.claim(claim.name())));
                });
    }

    private static Verdict.Outcome checked(Claim claim) {
        return Verifier.seeded(1).withTrials(1).check(claim).outcome();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("falseFarOut")
    void aClaimThatFailsFarOutIsNotProved(Claim stated, Claim extended) {
        assertThat(checked(stated)).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(checked(extended)).isEqualTo(Verdict.Outcome.FAILS);
        assertThat(Checks.proves(stated)).isFalse();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("undefinedFarOut")
    void aClaimWithNoValueFarOutIsNotProved(Claim stated, Claim extended) {
        assertThat(checked(stated)).isEqualTo(Verdict.Outcome.HOLDS);
        assertThatThrownBy(() -> checked(extended))
                .isInstanceOf(InputException.class)
                .isNotInstanceOf(LimitException.class);
        assertThat(Checks.proves(stated)).isFalse();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("trueEverywhere")
    void aTrueNeighbourIsProved(Claim stated, Claim extended) {
        assertThat(checked(extended)).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(Checks.proves(stated)).isTrue();
    }

    @Test
    void aStepThatIsALoopVariableStaysInTheRegion() {
        OrderProof proof = Checks.proof("claim even: (-1)^n = 1 for s in [2, 4], n in 0..8 by s");

        assertThat(proof.outcome()).isEqualTo(Proof.Outcome.PROVED);
        assertThat(proof.region()).endsWith("by s").doesNotContain("n >= 0");
    }

    @Test
    void aProvedPartKeepsWhatTiesItsVariables() {
        Claim claim = Checks.claim("claim tied: mod(n, 2) + k = n for n in 0..0, k in [n, n + 1]");

        assertThat(CaseSummaries.provedParts(Checks.derive(claim, advisor -> advisor)))
                .containsExactly("n = 2*m, k = 2*m, m >= 0");
    }
}
