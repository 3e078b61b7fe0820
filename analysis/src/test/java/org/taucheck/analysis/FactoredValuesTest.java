package org.taucheck.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.notation.TauFile;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

class FactoredValuesTest {
    private static final String NAMES = "variable x, t\nparam q, mu\nrandom X(i)\n";

    private static ExactValues values(String expression) {
        return ExactValues.of(TauFile.parse("t.tau", NAMES), expression);
    }

    private static Verdict.Outcome verdict(String claim) {
        return Verifier.seeded(1)
                .check(TauFile.parse("t.tau", NAMES + "claim c: " + claim).claim("c"))
                .outcome();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -360                                                | -2^3*3^2*5
            det(1/(i+j) for i in 1..3, j in 1..3)               | 1/(2^6*3^3*5^2)
            det(X(i)^(j-1) for i in 1..3, j in 1..3)            | -(X(1) - X(2))*(X(1) - X(3))*(X(2) - X(3))
            qbinomial(4, 2, q)                                  | (q^2 + q + 1)*(q^2 + 1)
            matrix([12, mu^2 - 1])                              | matrix([2^2*3, (mu-1)*(mu+1)])
            """)
    void aProductIsPrintedAsOne(String expression, String product) {
        assertThat(values(expression).factored().text(0)).isEqualTo(product);
        assertThat(values(expression).text(0)).isNotEqualTo(product);
    }

    @Test
    void aSumTooLongForTheGeneralMethodIsSplitByTrial() {
        String leibniz = "sum(sign(s)*prod(X(i)^item(s, i) for i in 1..6) for s in permutations(1..6))";
        String product = values(leibniz).factored().text(0);
        assertThat(product.split(" - ", -1)).hasSize(16);
        assertThat(verdict(leibniz + " = " + product)).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(verdict(leibniz + " = -(" + product + ")")).isEqualTo(Verdict.Outcome.FAILS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            diff(x*sin(x), x)       | cos(x)*x + sin(x)
            sin(2*x)/sin(x)         | 2*cos(x)
            exp(x)^2*exp(t)         | exp(t+2*x)
            sqrt(-2)*sqrt(-3)       | -sqrt(6)
            """)
    void aValueIsPrintedInItsOwnFunctionsAndReadsBack(String expression, String text) {
        assertThat(values(expression).text(0)).isEqualTo(text);
        assertThat(verdict(expression + " = " + text)).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(verdict(expression + " = -(" + text + ")")).isEqualTo(Verdict.Outcome.FAILS);
    }
}
