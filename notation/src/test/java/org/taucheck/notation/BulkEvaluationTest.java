package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.internal.algebra.rings.Bounds;
import org.taucheck.internal.algebra.rings.Bulk;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.InputException;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.internal.residuals.Residuals;

/** Holds matrices that are filled a line at a time against the same ones evaluated entry by entry. */
class BulkEvaluationTest {
    private static final String DATA = """
        param q, z
        random a(i, j), b(i, j) skew, c(i, j) symmetric, x(i), y(i)
        labels d, e, star(j)
        """;

    private static final String SITES = " for n in 23..27, k in 0..2, l in 0..1";

    private static Residuals claim(String definitions, String value) {
        return Residuals.of(Program.compile(
                        new Source(
                                "bulk.tau",
                                DATA + definitions.replace(';', '\n') + "\nclaim t: " + value + " = 0" + SITES,
                                null),
                        Map.of(),
                        Limits.DEFAULT)
                .claim("t"));
    }

    /** Returns each site's terms, or its fault. */
    private static <E> List<Object> outcomes(Residuals claim, DrawnData<E> draw) {
        return Workers.deep(() -> {
            Residuals.Values<E> values = claim.over(draw);
            List<Object> outcomes = new ArrayList<>();
            for (int site = 0; site < claim.siteCount(); site++) {
                try {
                    values.at(site).forEach(balance -> outcomes.add(balance.terms()));
                } catch (DivisionByZeroException | InputException e) {
                    outcomes.add(String.valueOf(e.getMessage()));
                }
            }
            return outcomes;
        });
    }

    private static List<Object> sameInBulk(Residuals claim) {
        SeededData data = new SeededData(5, 0, 0);
        List<Object> expected = outcomes(claim, data.draw());
        assertThat(outcomes(claim, Bulk.allowedIn(data.draw()))).isEqualTo(expected);
        assertThat(outcomes(claim, Bulk.allowedIn(Bounds.draw()))).isEqualTo(outcomes(claim, Bounds.draw()));
        return expected;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a(k+i, l+j)",
                "a(k-i, 2*l+j)",
                "x(i+j+k+l)",
                "b(i+k, j+l) + c(j, i)",
                "a(i+k, j) + k",
                "a(i+k, j+l)*y(l)",
                "a(i+n, j+k)",
                "a(i + 20*k, j)",
                "1/(x(i+k) - y(j))",
                "x(i)^(j-3+k)",
                "x(i)^(l-2*j)",
                "(x(j) + y(i))^-3 + a(i, j)^0",
                "(i+1)^j",
                "0^j + a(i, j)",
                "1/(i+j+k+1)",
                "(-1)^(i*j)*x(j)^i",
                "2^(i+j)/3 - a(j, i)",
                "binomial(i+j+k, j)",
                "x(i) + x(j) + a(i, j) - 1 + q - z*j + 2*i + y(j) - y(i)*x(j) + k",
                "delta(i+k, j+l)",
                "x(i+k)*y(j+l)",
                "sum(a(i+k, m)*c(m, j+l) for m in 0..1) + b(i, j)",
                "diff(q^2*a(i, j), t)",
                "entry(matrix([a(i, j), 1])*j, 1, 1)"
            })
    void anEntryGivesTheSameDeterminantAndPfaffian(String entry) {
        String flow = "flow t: q = 1";
        assertThat(sameInBulk(claim(
                        flow,
                        "det(" + entry + " for i in 0..n-1, j in 0..n-1) + pf(" + entry
                                + " for i in 1..2*div(n+1, 2), j in 1..2*div(n+1, 2))")))
                .allMatch(List.class::isInstance);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        f(i, j, 0) = a(i, j); f(i, j, m) = f(i, j, m-1) + q*f(i+1, j+1, m-1)   | det(f(i, j, k+l) for i in 0..n, j in n..0 by -1)
        f(0) = q; f(1) = z; f(i) = f(i-1)*x(i) + f(i-2)                        | det(f(i+j+k) for i in 0..n, j in 0..n)
        f(i, i) = 2; f(i, 7) = q; f(i, j) = x(i)^j if i < j; f(i, j) = a(i, j) | det(f(i+k, j) for i in 0..n, j in [-5, 0..n-1])
        f(i, j) = a(i, j) if even(i+j); f(i, j) = 1/2 if j in [1, 9]; f(i, j) = j | det(f(i, j+l) for i in 0..n, j in 0..n)
        f(i, 0) = x(i); f(i, m) = f(i, m-1) - f(i+100, m-1)                    | det(f(j, k)^i for i in 0..n, j in 0..n)
        f(w, j, m) = w^j*(1 - q*w)^-m                                          | det(f(x(i), j, k) + f(y(i), j, -l) for i in 1..n, j in 1..n)
        f(star(j), i) = a(i, j); f(j, i) = x(j)^i                              | det(f(s, i) for i in 0..n+5, s in [0..5, [star(j) for j in 1..n]])
        f(i, j) = a(i, j)                                                      | det(f(i+k, j) for i in 0..27-n+23, j in 0..27-n+23)
        random pfaffian P; P[m](d, i) = x(i+m)                                 | P[k](d, e, 0..2*n-1)
        pfaffian P; P[m](i, j) = a(i+m, j) if i < j                            | P[k](2*n-1..0 by -1) + P[l](0..n, 40..40+n) + P[0](0..2*n-2, 1)
        pfaffian P; P[m](i, j) = (x(i) - x(j))/(x(i) + x(j) + m) + i^3 - j^3   | P[k](0..2*n-1)
        pfaffian P; P[m](i, j) = c(j, i)*(i - j); P[m](d, _) = m               | P[k](d, -n..n)
        pfaffian P; P[0](i, j) = b(i, j); P[m](i, j) = q^2*P[m-1](i, j) + q*P[m-1](i+1, j) + q*P[m-1](i, j+1) + P[m-1](i+1, j+1) | P[k+l](0..2*n-1)
        pfaffian P; P[0](i, star(j)) = a(i, j); P[m](i, star(j)) = P[m-1](d, e, i, star(j+1)) - P[m-1](i, star(j)); P[m](d, star(j)) = x(j); P[m](e, i) = y(i); P[m](_, _) = 0 | P[k](0..n, [star(j) for j in n..0 by -1])
        pfaffian P; P[m](star(0), star(j)) = 1 if j > 0; P[m](star(i), star(j)) = a(i+m, j) if i < j | P[k]([star(j) for j in 2*n-1..0 by -1])
        """)
    void definitionsAndFamiliesGiveTheSameValues(String definitions, String value) {
        assertThat(sameInBulk(claim(definitions.replace("; ", ";"), value))).allMatch(List.class::isInstance);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        f(i, j) = a(i, j)/(j - 25)                        | det(f(i, j) for i in 0..n, j in 0..n)     | the divisor j - 25 is zero
        f(i, j) = a(i, j) if j < 26                       | det(f(i, j+k) for i in 0..n, j in 0..n)   | no clause gives
        f(i, j) = a(i, j) if j < 25; f(i, j) = f(i, j)    | det(f(i, j) for i in 0..n, j in 0..n)     | needs itself
        f(i, j) = [i] if j == 25; f(i, j) = a(i, j)       | det(f(i, j) for i in 0..n, j in 0..n)     | gives the list
        pfaffian P; P(i, j) = b(i, j) + delta(i + j, 70)  | P(0..2*n-1)                               | is not skew
        """)
    void aFaultIsExplainedAsItIsOneByOne(String definitions, String value, String message) {
        assertThat(sameInBulk(claim(definitions.replace("; ", ";"), value)).toString())
                .contains(message);
    }

    @Test
    void randomEntriesGiveTheSameValues() {
        assertSameOnRandomEntries(8);
    }

    @Tag("sweep")
    @Test
    void soDoManyMore() {
        assertSameOnRandomEntries(40);
    }

    private static void assertSameOnRandomEntries(int rounds) {
        Random random = new Random(11);
        for (int round = 0; round < rounds; round++) {
            sameInBulk(claim(
                    "f(i, j, k, l) = " + formula(random, 2, false) + " if i + 3 < j;f(i, j, k, l) = "
                            + formula(random, 2, false),
                    "det(a(i+k, j+l) + " + formula(random, 2, true) + " for i in 0..n, j in 0..n)"));
        }
    }

    private static String formula(Random random, int depth, boolean calls) {
        if (depth > 0) {
            String left = "(" + formula(random, depth - 1, calls) + ")";
            return random.nextInt(5) == 0
                    ? left + "^" + pick(random, "2", "-1", "j", "(i-j)")
                    : left + pick(random, "+", "-", "*", "/") + "(" + formula(random, depth - 1, calls) + ")";
        }
        String first = pick(random, "i", "i+k", "j", "j+l+1", "i+j", "2*j", "k");
        String second = pick(random, "j", "j+l", "i+k-1", "-j", "3");
        return pick(random, "a(%s, %s)", "b(%s, %s)", "x(%s)", "q", "%s + 1", calls ? "f(%s, %s, 1, 0)" : "-2")
                .formatted(first, second);
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @Test
    void theShortCutsAreTakenOnlyWhereTheyAreAllowed() {
        Residuals claim = claim("", "det(a(k+i, l+j) for i in 0..2*n, j in 0..2*n)");
        DrawnData<Long> plain = new SeededData(1, 0, 0).draw();
        DrawnData<Long> bulk = Bulk.allowedIn(new SeededData(1, 0, 0).draw());
        assertThat(outcomes(claim, bulk)).isEqualTo(outcomes(claim, plain));
        assertThat(bulk.steps()).isLessThan(plain.steps() * 2 / 3);
    }
}
