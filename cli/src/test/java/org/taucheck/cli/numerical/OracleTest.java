package org.taucheck.cli.numerical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.cli.numerical.Oracle.Finding;

/** The oracle is right where the answer is known. */
class OracleTest {
    @Test
    void itsFunctionsAreThePrincipalOnes() {
        Random random = new Random(1);
        for (int run = 0; run < 40; run++) {
            Scalar z =
                    (Scalar) Scalar.generic(random).times(Scalar.I.power(run)).times(1 + run);
            Complex near = z.approximation();
            assertThat(z.exp().approximation().divide(near.exp()).subtract(1).norm())
                    .isLessThan(1e-12);
            assertThat(((Scalar) z.log()).approximation().subtract(near.log()).norm())
                    .isLessThan(1e-12);
            assertThat(z.log().exp().minus(z).isZero()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sqrt(-2)*sqrt(-3)                      | -sqrt(6)            | TRUE
            sqrt(exp(1))                           | exp(1/2)            | TRUE
            4*arctan(1/5) - arctan(1/239)          | arctan(1)           | TRUE
            exp(x) + 1/10^30                       | exp(x)              | FALSE
            sqrt(a^2)                              | a                   | TRUE FALSE
            1/(sqrt(a^2) + a)                      | 1/(2*a)             | TRUE NO_VALUE
            coeff(1/sin(x)^2, x, 2)                | 1/15                | TRUE
            coeff(coeff(x/(x + y), y, 1), x, -1)   | -1                  | TRUE
            subs(sin(x)/x, x, 0)                   | 1                   | NO_VALUE
            subs(coeff(h/(a + h), h, 0), a, 0)     | 0                   | NO_VALUE
            diff(y + 1/(log(a) - log(a)), y)       | 1                   | NO_VALUE
            subs(subs(x^k, k, 2), x, 0)            | 0                   | TRIVIAL
            hirota(exp(a*x), exp(b*x), x^3)        | (a - b)^3*exp(a*x + b*x) | TRUE
            entry(matrix([a, 1], [0, b])^-1, 1, 2) | -1/(a*b)            | TRUE
            coeff(exp(1/x), x, 0)                  | 1                   | UNSETTLED
            """)
    void aClaim(String left, String right, String findings) {
        assertThat(Oracle.findings(Program.claiming(left, right)).stream()
                        .map(Finding::name)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(findings);
    }

    @Test
    void everySystemHasAFamilyThatSolvesIt() {
        for (String system : RandomPrograms.SYSTEMS) {
            Unknowns unknowns = new RandomPrograms(1).system(system);
            for (Formula line : unknowns.instances().toList()) {
                Set<Finding> findings =
                        Oracle.findings(new Program(unknowns, List.of(), line.parts(), Map.of(), Map.of()));
                assertThat(findings).as(system).isSubsetOf(Finding.TRUE, Finding.TRIVIAL);
            }
        }
    }
}
