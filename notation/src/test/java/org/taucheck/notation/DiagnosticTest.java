package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.lattice.Diagnostic;
import org.taucheck.lattice.InputException;

class DiagnosticTest {
    private static Diagnostic of(String text) {
        InputException error = catchThrowableOfType(InputException.class, () -> Tau.verdict(text));
        Diagnostic diagnostic = error.diagnostic().orElseThrow();
        assertThat(error).hasMessage(diagnostic.toString());
        assertThat(diagnostic.file()).isEqualTo("t.tau");
        return diagnostic;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            param lam; claim c: lam = lan         | 2 | 16 | lan
            param λ; claim c: λ*λ = μ             | 2 | 16 | μ
            f(0) = 1; claim c: 1 = 0 + f(1)       | 2 | 18 | f(1)
            claim c: 1 = * 2                      | 1 | 14 | *
            """)
    void anErrorGivesItsPlaceAndItsCauseApart(String text, int line, int column, String culprit) {
        Diagnostic diagnostic = of(text);
        assertThat(List.of(diagnostic.line(), diagnostic.column())).containsExactly(line, column);
        assertThat(diagnostic.cause()).contains(culprit).doesNotContain("\n", "t.tau");
    }

    @Test
    void adviceIsInTheHint() {
        Diagnostic diagnostic = of("pfaffian P; P(i, j) = i + j; claim c: P(0, 1) = 1");
        assertThat(diagnostic.cause()).contains("not skew").doesNotContain("if i < j");
        assertThat(diagnostic.hint()).contains("if i < j");
    }

    @Test
    void aWarningHasAPlaceAndAFaultOutsideAnyTextHasNone() {
        assertThat(Tau.file("param x, e; flow x: e = e; claim c: diff(x*e, x) = x*e")
                        .warnings())
                .singleElement()
                .matches(warning -> warning.line() == 3 && warning.cause().startsWith("warning"));
        assertThat(Tau.file("param x; flow x: x = 1; claim c: diff(x, x) = 1").warnings())
                .isEmpty();
        assertThat(catchThrowableOfType(
                                InputException.class, () -> Tau.file("param x").claim("c"))
                        .diagnostic())
                .isEmpty();
    }
}
