package org.taucheck.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.notation.TauFile;
import org.taucheck.proofs.internal.attempt.OpenClaim;
import org.taucheck.proofs.internal.checker.Checker;
import org.taucheck.proofs.internal.checker.Theorem;
import org.taucheck.proofs.internal.search.Generalisations;
import org.taucheck.proofs.internal.search.Strategist;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/** The checker alone proves the examples, and proves no wrong version of them. */
class ExampleProofsTest {
    private static final List<Path> QUICK = Stream.of(
                    "dkp",
                    "dckp",
                    "flows/c-toda",
                    "literature/qd",
                    "orders/closed-forms",
                    "orders/discrete-measure",
                    "orders/exponentials",
                    "orders/gaps",
                    "orders/toda-2d",
                    "orders/toeplitz",
                    "orders/varying-steps")
            .map(name -> Checks.EXAMPLES.resolve(name + ".tau"))
            .toList();

    static List<Path> quickFiles() {
        return QUICK;
    }

    static Stream<Path> otherFiles() throws IOException {
        try (Stream<Path> orders = Files.list(Checks.EXAMPLES.resolve("orders"))) {
            return Stream.concat(
                    orders.sorted(),
                    Stream.of(
                                    "glv",
                                    "miwa",
                                    "dkp-toda",
                                    "flows/kp-and-toda",
                                    "literature/solitons",
                                    "literature/hirota-miwa-casorati")
                            .map(name -> Checks.EXAMPLES.resolve(name + ".tau")))
                    .filter(file -> !QUICK.contains(file))
                    .toList()
                    .stream();
        }
    }

    private static boolean proves(Theorem theorem) {
        return Workers.deep(() -> Stream.concat(Stream.of(Set.<Symbol>of()), Generalisations.of(theorem).stream())
                .anyMatch(forgotten -> new Checker(theorem, new Strategist(theorem.lines(), forgotten))
                        .run()
                        .isProof()));
    }

    @ParameterizedTest
    @MethodSource("quickFiles")
    void everyClaimIsProvedAndNoRefutation(Path file) {
        assertThat(TauFile.read(file).claims())
                .isNotEmpty()
                .allSatisfy(claim -> assertThat(
                                proves(OpenClaim.of(claim, Set.of()).theorem()))
                        .as(claim.name())
                        .isEqualTo(!claim.isRefutation()));
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("otherFiles")
    void soItIsInTheOtherFiles(Path file) {
        everyClaimIsProvedAndNoRefutation(file);
    }

    @Tag("sweep")
    @ParameterizedTest
    @ValueSource(strings = {"miwa", "orders/gram", "orders/discrete-kdv", "orders/discrete-measure"})
    void aLargeClaimWithOneTermDoubledIsNotProved(String name) {
        aClaimWithOneTermDoubledIsNotProved(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"literature/qd", "orders/products", "orders/toeplitz", "orders/toda-2d", "orders/gaps"})
    void aClaimWithOneTermDoubledIsNotProved(String name) {
        Claim first =
                TauFile.read(Checks.EXAMPLES.resolve(name + ".tau")).claims().get(0);
        assertThat(proves(Checks.spoiled(OpenClaim.of(first, Set.of()).theorem())))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"far-entry", "inhomogeneous", "late-step", "leading-factor"})
    void aTrapHoldsAtItsSitesAndIsNotProved(String name) {
        Claim trap = TauFile.read(Path.of("src", "test", "resources", "traps", name + ".tau"))
                .claim("trap");
        assertThat(Verifier.seeded(1).check(trap).outcome()).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(Checks.proves(trap)).isFalse();
    }

    @Tag("sweep")
    @Test
    void norIsATrapThatTakesManyCases() {
        aTrapHoldsAtItsSitesAndIsNotProved("far-clause");
    }

    /** The guide sets in bold the claims that are proved for all orders. */
    @Tag("sweep")
    @Test
    void thePapersGuideMarksOnlyWhatIsProved() throws IOException {
        int marked = 0;
        for (String row : Files.readAllLines(Path.of("..", "docs", "paper.md"))) {
            Matcher file = Pattern.compile("\\| `(section-[\\w-]+\\.tau)` \\|").matcher(row);
            Matcher bold = Pattern.compile("\\*\\*`(\\w+)`\\*\\*").matcher(row);
            if (file.find()) {
                TauFile section = TauFile.read(Checks.EXAMPLES.resolve("paper").resolve(file.group(1)));
                for (; bold.find(); marked++) {
                    assertThat(Checks.proves(section.claim(bold.group(1)), "r"))
                            .as(bold.group(1))
                            .isTrue();
                }
            }
        }
        assertThat(marked).isGreaterThan(50);
    }
}
