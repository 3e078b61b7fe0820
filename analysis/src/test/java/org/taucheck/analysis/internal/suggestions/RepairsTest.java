package org.taucheck.analysis.internal.suggestions;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.taucheck.notation.TauFile;
import org.taucheck.notation.internal.program.Program;

class RepairsTest {
    private static Repairs of(String wanted) {
        Program program = Program.of(TauFile.parse("t.tau", """
                param x, y
                refute a: (x + y)*(x - y) = x^2 + y^2
                refute b: x*(y + 1) = x*y - x
                claim c: x*(x + 1) = x^2 + x
                """));
        return Repairs.search(program, claim -> claim.name().equals(wanted), 1, Duration.ofMinutes(5));
    }

    @Test
    void onlyTheMendedRefutationBecomesAClaim() {
        Repairs repairs = of("a");
        assertThat(repairs.failing()).containsExactly("a");
        assertThat(repairs.suggestions().get(0).texts().values())
                .singleElement()
                .asString()
                .contains("claim a: (x + y)*(x - y) = x^2 - y^2\nrefute b: ");
    }

    @Test
    void aTrueClaimNeedsNone() {
        assertThat(of("c").failing()).isEmpty();
        assertThat(of("c").suggestions()).isEmpty();
    }
}
