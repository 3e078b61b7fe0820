package org.taucheck.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.taucheck.analysis.Proof;
import org.taucheck.analysis.Prover;
import org.taucheck.analysis.Repair;
import org.taucheck.analysis.UnknownConstants;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.notation.TauFile;
import org.taucheck.verification.Claim;

/** Whatever takes a span of time takes the longest that there is, and the shortest. */
class AnyDurationTest {
    private static final Duration FOREVER = ChronoUnit.FOREVER.getDuration();

    private static final TauFile FILE = TauFile.parse("a.tau", """
            param a
            claim open: (a + n)^2 = a^2 + 2*a*n + n^2 for n in 0..2
            claim finite: (a + 1)^2 = a^2 + 2*a + 1
            claim wrong: (a + 1)^2 = a^2 + 2*a - 1
            """);

    @Test
    void bothProversWorkForEver() {
        assertThat(Prover.within(FOREVER).proveAll(FILE.claims()))
                .extracting(Proof::outcome)
                .containsExactly(Proof.Outcome.PROVED, Proof.Outcome.PROVED, Proof.Outcome.FAILS);
        assertThat(OrderProver.within(FOREVER).proveAll(FILE.claims()))
                .extracting(OrderProof::outcome)
                .containsExactly(Proof.Outcome.PROVED, Proof.Outcome.PROVED, Proof.Outcome.FAILS);
    }

    @Test
    void soDoTheSearches() {
        assertThat(Repair.search(FILE, 1, FOREVER).get(0).mendedClaims()).containsExactly("wrong");
        TauFile unknown = TauFile.parse("b.tau", "param a\nclaim c: 2*a = 6");
        assertThat(UnknownConstants.of(unknown, List.of("a"), 1, FOREVER).solutions())
                .containsExactly(Map.of("a", "3"));
    }

    @Test
    void aProofWithNoTimeSaysWhatStoppedIt() {
        Duration none = Duration.ofSeconds(Long.MIN_VALUE);
        Claim slow = TauFile.parse("c.tau", "claim c: sum(i*n for i in 1..10^6) = n*500000500000 for n in 1..10^4")
                .claim("c");
        Proof proof = Prover.within(none).prove(slow);
        assertThat(Limit.thatStopped(proof)).hasValue(Limit.TIME);
        assertThat(proof.cause()).hasValue("stopped by the time limit (the Duration argument)");
        assertThat(OrderProver.within(none).prove(slow).cause()).isEqualTo(proof.cause());
        assertThat(Limit.thatStopped(Prover.within(FOREVER).prove(FILE.claim("open"))))
                .isEmpty();
    }
}
