package org.taucheck.cli.numerical;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.cli.numerical.Oracle.Finding;
import org.taucheck.notation.TauFile;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/** Identities on random formulae, each with a wrong twin, get the verdicts that the oracle finds for all signs. */
class VerdictsAgreeTest {
    int runs() {
        return 1;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(U + V)                  | exp(U)*exp(V)                            | exp(U) + exp(V)
            exp(U/2)^3*exp(U/3)         | exp(11*U/6)                              | exp(5*U/6)
            sin(U + V)                  | sin(U)*cos(V) + cos(U)*sin(V)            | sin(U)*cos(V) - cos(U)*sin(V)
            tan(2*U)                    | 2*tan(U)/(1 - tan(U)^2)                  | 2*tan(U)/(1 + tan(U)^2)
            sech(U)^2                   | 1 - tanh(U)^2                            | 1 + tanh(U)^2
            sinh(sqrt(-1)*U)            | sqrt(-1)*sin(U)                          | -sqrt(-1)*sin(U)
            sin(4*arctan(x*S))          | 4*x*S*(1 - x^2*S^2)/(1 + x^2*S^2)^2      | 4*x*S/(1 + x^2*S^2)
            diff(exp(x*sinh(U)), x)     | diff(x*sinh(U), x)*exp(x*sinh(U))        | diff(x*sinh(U), x)*exp(x*cosh(U))
            12^U                        | 4^U*3^U                                  | 2^U*3^U
            R^(U + 2)                   | R^U*R^2                                  | R^U*R
            diff(R^b, x)*R + 1          | b*R^b*diff(R, x) + 1                     | b*R^b*diff(R, x) + R
            diff(x*F*G, x)              | x*diff(F, x)*G + F*diff(x*G, x)          | x*diff(F, x)*G + x*F*diff(G, x)
            diff(diff(log(x*F), x), x)  | diff(diff(F, x)/F, x) - 1/x^2            | diff(diff(F, x)/F, x) + 1/x^2
            diff(subs(x*S, x, U), x)    | subs(diff(x*S, x), x, U)*diff(U, x)      | subs(diff(S, x), x, U)*diff(U, x)
            coeff(diff(S/(1 - x), x), x, 2) | 3*coeff(S/(1 - x), x, 3)             | coeff(S/(1 - x), x, 3)
            (F + sqrt(R))*(F - sqrt(R)) | F^2 - R                                  | F^2 + R
            F*sqrt(R)^3                 | F*R*sqrt(R)                              | F*sqrt(R^3)
            sqrt(R*Q)^2*F               | R*Q*F                                    | sqrt(R*Q)*sqrt(R)*sqrt(Q)*F
            sqrt(b + sqrt(R))^2         | b + sqrt(R)                              | b - sqrt(R)
            F*root_of_unity(12)         | F*(sqrt(3) + sqrt(-1))/2                 | F*(sqrt(3) - sqrt(-1))/2
            """)
    void anIdentityHoldsAndItsTwinFails(String left, String right, String wrong) {
        for (int run = 0; run < runs(); run++) {
            List<String> sides = Splitter.on('|')
                    .splitToList(new RandomPrograms(31L * left.hashCode() + run)
                            .filled(String.join("|", left, right, wrong)));
            assertThat(agreedVerdict(sides.get(0), sides.get(1)))
                    .as("%s", sides)
                    .isEqualTo(Verdict.Outcome.HOLDS);
            assertThat(agreedVerdict(sides.get(0), sides.get(2)))
                    .as("%s", sides)
                    .isEqualTo(Verdict.Outcome.FAILS);
        }
    }

    private static Verdict.Outcome agreedVerdict(String left, String right) {
        Program program = Program.claiming(left, right);
        Set<Finding> bySigns = Oracle.findings(program);
        String equality = program.equality();
        assertThat(bySigns).as(equality).isSubsetOf(Finding.TRUE, Finding.FALSE);
        List<Verdict> verdicts = Verifier.seeded(1)
                .checkAll(TauFile.parse(
                                "t.tau",
                                program.declarations() + "claim all: " + equality + "\nclaim some up to signs: "
                                        + equality)
                        .claims());
        assertThat(verdicts.get(0).isAsStated()).as(equality).isEqualTo(!bySigns.contains(Finding.FALSE));
        assertThat(verdicts.get(1).isAsStated())
                .as("up to signs, %s", equality)
                .isEqualTo(bySigns.contains(Finding.TRUE));
        assertThat(verdicts.get(0).holdsUpToSigns())
                .as("the remark on %s", equality)
                .isEqualTo(bySigns.size() == 2);
        return verdicts.get(0).outcome();
    }
}
