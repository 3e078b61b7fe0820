package org.taucheck.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.analysis.internal.algebra.Algebra;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.algebra.rings.Bounds;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

class ExactValuesTest {
    private static String value(String file, String expression) {
        return ExactValues.of(Programs.file(file), expression).text(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/3 + 0.5                             | 5/6
            (y - x)^2                             | x^2 - 2*x*y + y^2
            (x^2 - y^2)/(2*x - 2*y)               | (x + y)/2
            1/(y - x) + 1/x                       | -y/(x*(x - y))
            x/(-6*y^2)                            | -x/(6*y^2)
            x - x                                 | 0
            a(10, 2) + a(2, 9) + a(-1, 0)         | a(-1, 0) + a(2, 9) - a(2, 10)
            pf(a(i, j) for i in 0..3, j in 0..3)  | a(0, 1)*a(2, 3) - a(0, 2)*a(1, 3) + a(0, 3)*a(1, 2)
            [d, 1..2, x/x]                        | [d, 1, 2, 1]
            """)
    void valuesAreInLowestTermsAndAStableOrder(String expression, String expected) {
        assertThat(value("param y, x; random a(i, j) skew; labels d", expression))
                .isEqualTo(expected);
    }

    @Test
    void somos8FirstLeavesTheIntegersAtItsEighteenthTerm() {
        String somos = Programs.exampleText("somos.tau");
        assertThat(value(somos, "[somos(8, n) for n in 17..18]")).isEqualTo("[14815, 420514/7]");
    }

    @Test
    void theLambdaDeterminantOfOrderThreeHasItsEightTerms() {
        assertThat(value(Programs.exampleText("lambda-determinant.tau"), "T(3, 1, 1)"))
                .isEqualTo("(lam^3*a(1, 3)*a(2, 2)^2*a(3, 1) + lam^2*a(1, 2)*a(2, 1)*a(2, 3)*a(3, 2)"
                        + " + lam^2*a(1, 2)*a(2, 2)*a(2, 3)*a(3, 1) + lam^2*a(1, 3)*a(2, 1)*a(2, 2)*a(3, 2)"
                        + " + lam*a(1, 1)*a(2, 2)*a(2, 3)*a(3, 2) + lam*a(1, 2)*a(2, 1)*a(2, 2)*a(3, 3)"
                        + " + lam*a(1, 2)*a(2, 1)*a(2, 3)*a(3, 2) + a(1, 1)*a(2, 2)^2*a(3, 3))/a(2, 2)");
    }

    @Test
    void aRatioOfSolitonsPastesBack() {
        String file =
                "param c; random p(i), q(i), u(i), v(i); tau(m) = det(u(i)*p(i)^j/(1-c*p(i))^m + v(i)*q(i)^j/(1-c*q(i))^m for i in 1..2, j in 0..1)";
        String claims = "; claim a: tau(0)/tau(1) = " + value(file, "tau(0)/tau(1)") + "; refute b: tau(2) = "
                + value(file, "1/tau(2)");
        assertThat(Verifier.seeded(1).checkAll(Programs.file(file + claims).claims()))
                .hasSize(2)
                .allMatch(Verdict::isAsStated);
    }

    @Test
    void faultsOfTheFileAreStillFound() {
        assertThatThrownBy(() -> value("param x", "0/((x+1)*x - x^2 - x)")).isInstanceOf(DivisionByZeroException.class);
        assertThatThrownBy(() -> value("random x(i); pfaffian P; P(i, j) = x(i)*x(j)", "P(0, 1)"))
                .hasMessageContaining("not skew");
    }

    @Property(seed = "5", tries = 150)
    @Tag("sweep")
    void manyRandomFormulaePasteBack(@ForAll long seed) {
        aRandomFormulaPastesBackAndStaysWithinItsBounds(seed);
    }

    /** Ties three independent rings together: residues, expanded fractions, and bounds. */
    @Property(seed = "6", tries = 25)
    void aRandomFormulaPastesBackAndStaysWithinItsBounds(@ForAll long seed) {
        String formula = formula(new Random(seed), 3);
        String file = "param x, y; flow t: x = y^2";
        String value;
        try {
            value = value(file, formula);
        } catch (DivisionByZeroException e) {
            return;
        }
        List<Verdict> verdicts = Verifier.seeded(seed)
                .checkAll(Programs.file(file + "; claim c: 1 + " + formula + " = 1 + (" + value + "); refute r: 1 + "
                                + formula + " = " + value)
                        .claims());
        assertThat(verdicts).allMatch(Verdict::isAsStated);
        Bounds.Bound bound = Workers.deep(
                () -> Programs.of(file).query(formula).over(Bounds.draw()).at(0).get(0));
        RationalFunctions ring = Algebra.field(Prover.MAX_TERMS);
        RationalFunction exact = ring.reduced(Workers.deep(() -> Programs.of(file)
                .query(formula)
                .over(DrawnData.of(ring, (name, at) -> ring.variable(name.equals("x") ? 0 : 1)))
                .at(0)
                .get(0)));
        assertThat((double) ring.numerator(exact).degree()).isLessThanOrEqualTo(bound.degree());
        assertThat(exact.coefficient().getNumerator().abs().doubleValue())
                .isLessThanOrEqualTo(Math.pow(2, bound.height()));
    }

    private static String formula(Random random, int depth) {
        if (depth == 0) {
            return List.of("x", "y", "3", "x", "y", "7/2").get(random.nextInt(6));
        }
        String a = formula(random, depth - 1);
        String b = formula(random, random.nextInt(depth));
        return switch (random.nextInt(7)) {
            case 0 -> "(" + a + " + " + b + ")";
            case 1 -> "(" + a + " - " + b + ")";
            case 2 -> "(" + a + ")*(" + b + ")";
            case 3 -> "(" + a + ")/(" + b + ")";
            case 4 -> "(" + a + ")^" + (random.nextInt(5) - 2);
            case 5 -> "diff(" + a + ", t)";
            default -> depth > 2 ? a : "det((" + a + ")^delta(i, j) + i*(" + b + ") for i in 0..2, j in 0..2)";
        };
    }
}
