package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.lattice.LimitException;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

class LongWorkTest {
    private static Verdict check(String text, Limits limits) {
        return Verifier.seeded(1)
                .withTrials(1)
                .check(Program.compile(new Source("long.tau", text.replace("; ", "\n"), null), Map.of(), limits)
                        .claim("c"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        claim c: sum(sum(sum(1 for i in 1..10^6) for j in 1..10^6) for k in 1..10^6) = 0 | about 10^18 steps | Limits.withLoopSteps
        variable x; claim c: diff(1/(1 + x), x^1000) = 0 | a derivative of this order | Limits.withListSize
        claim c: det(i + j for i in 1..9000, j in 1..9000) = 0                           | order 9000        | Limits.withListSize
        """)
    void whatPlainlyCannotFinishIsRefusedWithItsLimit(String text, String cause, String control) {
        assertThatThrownBy(() -> check(text, Limits.DEFAULT))
                .isInstanceOf(LimitException.class)
                .hasMessageContainingAll("long.tau:", cause, control);
    }

    @Test
    void theLimitIsOnTheWorkAndNotOnTheLengthsOfTheLoops() {
        Limits limits = Limits.DEFAULT.withLoopSteps(20_000);
        String nested = "claim c: sum(sum(1 for i in 1..1000) for j in 1..1000) = 10^6";
        assertThatThrownBy(() -> check(nested, limits)).hasMessageContaining("Limits.withLoopSteps");
        assertThat(check(nested, limits.withLoopSteps(2_000_000)).isAsStated()).isTrue();
        assertThat(check("f(n) = sum(1 for i in 1..n)\nclaim c: sum(f(1000) for j in 1..1000) = 10^6", limits)
                        .isAsStated())
                .isTrue();
    }
}
