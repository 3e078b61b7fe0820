package org.taucheck.proofs.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.analysis.Proof;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.lattice.InputException;
import org.taucheck.notation.TauFile;
import org.taucheck.proofs.Checks;
import org.taucheck.proofs.OrderProof;
import org.taucheck.proofs.OrderProver;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/** A proof names each divisor that may be zero in its region, and the evaluator confirms that no other is. */
class DivisorConditionsTest {
    private static final String DATA = "random p(i), q(i), a(i, j); param x; ";
    private static final int FAR_END = 10;

    private static OrderProof proof(String statements) {
        return Checks.proof((DATA + statements).replace("; ", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            claim c: sum((p(i)^2 - p(50)^2)/(p(i) - p(50)) for i in 1..n) = sum(p(i) + p(50) for i in 1..n) | prod(p(i) - p(50) for i in 1..n)
            claim c: det(a(i, j)*(i - 50)/(i - 50) for i in 1..n, j in 1..n) = det(a(i, j) for i in 1..n, j in 1..n) | prod(i - 50 for i in 1..n)
            claim c: x + 0*(1/(x*(n - 50)^2)) = x                                  | n - 50
            claim c: 1/(n - 50) + x = (1 + x*(n - 50))/(n - 50)                    | n - 50
            variable t; claim c: diff(t + log(p(n) - p(50)) - log(p(n) - p(50)), t) = 1 | p(n) - p(50)
            f(u, e) = u^e; claim c: f(n - 50, -1)*(n - 50)*f(n - 7, 2) = (n - 7)^2 | n - 50
            f(0) = 1; f(m) = x*f(m-1)*(m - 50)/(m - 50); claim c: f(n)/x = f(n-1)  | prod(m - 50 for m in 1..n)
            f(m) = (m - 51)/(m - 51) if odd(m); f(m) = 1; claim c: f(n) = 1        | prod(n - 51 for r in [1] if odd(n))
            flow t: p(i) = q(i)*(i - 50)/(i - 50); claim c: x + diff(p(n+1) - p(n+1), t) = x | n - 49
            f(0, k) = p(k); f(n, k) = f(n-1, k+1)*(k - 50)/(k - 50); claim c: f(n, 0) = p(n) | k - 50
            claim c: sum(1/(p(i) - q(i)) for i in 1..n)*(n + 1)/(n + 1) = sum(1/(p(i) - q(i)) for i in 1..n) |
            f(m) = 1 if m == 5; f(m) = (m - 5)/(m - 5); claim c: f(n) = 1           |
            pfaffian P; P(i, j) = (i - j)*p(0)*(i + j - 9)/(i + j - 9); f(m) = [0, m]; claim c: P(f(n)) = -n*p(0) | i + j - 9
            claim c: (1 + exp(n*x))/(1 + exp(n*x)) = 1                             |
            h = det(a(i, j) for i in 1..3, j in 1..3); claim c: n*h/h = n          |
            """)
    void theConditionsAreTheDivisorsThatMayVanish(String statements, String condition) {
        OrderProof proof = proof(statements + " for n in 1..3");
        assertThat(proof.outcome()).as(proof.toString()).isEqualTo(Proof.Outcome.PROVED);
        assertThat(proof.conditions()).isEqualTo(condition == null ? List.of() : List.of(condition));
        assertThat(proof.explanation().get(0))
                .isEqualTo("for n >= 1" + (condition == null ? "" : ", under 1 condition"));
        assertThat(proof.passages().get(0).text().contains("\\ne")).isEqualTo(condition != null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            h(n) = det(p(i)*q(j) for i in 1..n, j in 1..n); f(n) = 1 if n < 9; f(n) = h(n)/h(n); claim c: f(n) = 1 | with n >= 9
            flow t: p(i) = factorial(9 - i); claim c: x + diff(p(n) - p(n), t) = x                   | negative length
            f(m) = 1 if m < 9; flow t: p(i) = f(i); g(m) = 0*p(m); claim c: x + g(n) + diff(g(n), t) = x | no clause
            flow t: p(i) = 1/(i - 9); d(u) = diff(u, t); claim c: x + d(0) + d(p(n) - p(n)) = x      | an argument is differentiated
            flow t: p(i) = p(i+1)*factorial(9 - i); claim c: x + diff(0*p(0), t^n) = x               | order of a derivative grows
            flow t: p(i) = q(i) if i > 8; flow s: q(i) = 1; claim c: x + diff(0*p(n), t, s) = x      | commute
            """)
    void whatHasNoValueInAWholeCaseIsNotProved(String statements, String cause) {
        OrderProof proof = proof(statements + " for n in 1..3");
        assertThat(proof.outcome()).isEqualTo(Proof.Outcome.UNFINISHED);
        assertThat(proof.cause().orElseThrow()).contains(cause);
    }

    @Test
    void aCertificateKeepsToSitesThatMeetTheConditions() {
        String claim = "claim c: (n^2 - k^2)/(n - k) = n + k for n in 0..3, k in 0..3";
        assertThat(Checks.checked(claim)).isEqualTo(Verdict.Outcome.UNDEFINED);
        assertThat(TauFile.parse("steps.tau", OrderProof.certificate(List.of(proof(claim))))
                        .claims())
                .isNotEmpty()
                .allMatch(step -> Verifier.seeded(1).check(step).isAsStated());
    }

    @Test
    void aVariableThatIsSetIsNotGeneric() {
        TauFile file = TauFile.parse("test.tau", "variable t\nclaim c: (t + n - 50)/(t + n - 50) = 1 for n in 1..3");
        OrderProver prover = OrderProver.within(Duration.ofMinutes(5));
        assertThat(prover.prove(file.claim("c")).conditions()).isEmpty();
        assertThat(prover.prove(file.with("t", 0).claim("c")).conditions()).containsExactly("t + n - 50");
    }

    private static boolean hasValue(String definitions, String formula, int n) {
        try {
            return Checks.checked(definitions + "claim c: %s = %1$s for n in [%d]".formatted(formula, n))
                    != Verdict.Outcome.UNDEFINED;
        } catch (InputException noValue) {
            return false;
        }
    }

    @Test
    void plantedDivisorsAreFound() {
        assertExact(40);
    }

    @Tag("sweep")
    @Test
    void manyMorePlantedDivisorsAreFound() {
        assertExact(Integer.getInteger("fuzz.runs", 150));
    }

    /** Up to a few needless ones, the conditions fail just where the evaluator finds no value. */
    private static void assertExact(int runs) {
        int excluded = 0;
        int needless = 0;

        for (int seed = 0; seed < runs; seed++) {
            PlantedDivisors planted = new PlantedDivisors(seed);
            String file = planted.definitions() + "claim c: %s = %1$s for n in 1..2".formatted(planted.formula);
            Derivation derivation = Checks.derive(Checks.claim(file), advisor -> advisor);
            List<NonzeroCondition> conditions = Workers.deep(derivation::conditions);
            if (!derivation.isProof() || conditions.stream().anyMatch(condition -> condition.call() != null)) {
                continue;
            }
            for (int n = 1; n <= FAR_END; n++) {
                int site = n;
                boolean promised = conditions.stream()
                        .allMatch(
                                condition -> hasValue(planted.definitions(), "1/(" + condition.formula() + ")", site));
                boolean defined = hasValue(planted.definitions(), planted.formula, n);
                assertThat(defined || !promised)
                        .as("n = %d, under %s, in%n%s", n, conditions, file)
                        .isTrue();
                excluded += defined ? 0 : 1;
                needless += defined && !promised ? 1 : 0;
            }
        }
        assertThat(excluded).isGreaterThan(runs / 2);
        assertThat(needless).isLessThan(excluded / 20);
    }
}
