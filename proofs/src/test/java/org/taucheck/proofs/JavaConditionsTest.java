package org.taucheck.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.taucheck.analysis.Proof;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.verification.Claim;

/** In Java different functions may have one name, and must not be taken for each other. */
class JavaConditionsTest {
    private static final Expr N = Expr.coordinate(0);

    private static Expr cutOff(int end) {
        return Expr.ifLess(N, Expr.of(end), Expr.generic("c", N), Expr.generic("d", N));
    }

    private static Proof.Outcome outcome(LatticeFunction left, LatticeFunction right) {
        Claim claim = Claim.equating("c", Region.box(Site.of(0), Site.of(3)), left.at(N), right.at(N));
        return OrderProver.within(Duration.ofMinutes(5)).prove(claim).outcome();
    }

    @Test
    void functionsThatDifferOnlyBeyondTheStatedSitesAreNotProvedEqual() {
        assertThat(outcome(cutOff(100), cutOff(100))).isEqualTo(Proof.Outcome.PROVED);
        assertThat(outcome(cutOff(100), cutOff(101))).isEqualTo(Proof.Outcome.FAILS);
        assertThat(outcome(LatticeFunction.named("f", cutOff(100)), LatticeFunction.named("f", cutOff(101))))
                .isEqualTo(Proof.Outcome.FAILS);
    }
}
