package org.taucheck.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.lattice.internal.bridge.Draws;

/** Formulae that a Java loop builds, on the test's own ordinary stack. */
class LargeFormulaeTest {
    private static final PrimeField FIELD = PrimeField.modulo(1_000_003);

    /** Every scalar is 2, and c(i) is i. */
    private static long value(Expr formula) {
        return formula.over(Draw.of(FIELD, (name, indices) -> FIELD.of(indices.length == 0 ? 2 : indices[0])))
                .at(Site.of(0));
    }

    @Test
    void aSumOfAHundredThousandTermsIsTheSameHoweverItIsBuilt() {
        List<Expr> terms = IntStream.rangeClosed(1, 100_000)
                .mapToObj(i -> Expr.generic("c", i))
                .toList();
        Expr fromTheLeft = terms.stream().reduce(Expr::plus).orElseThrow();
        Expr fromTheRight = terms.stream().reduce((sum, term) -> term.plus(sum)).orElseThrow();
        for (Expr sum : List.of(fromTheLeft, fromTheRight, Expr.sum(1, 100_000, i -> Expr.generic("c", i)))) {
            assertThat(value(sum)).isEqualTo(FIELD.of(5_000_050_000L));
        }
        assertThat(fromTheLeft.toString()).startsWith("c(1) + c(2) + ").endsWith(" + c(100000)");
    }

    private static Expr horner(int depth, Expr x) {
        Expr nested = Expr.of(1);
        for (int level = 0; level < depth; level++) {
            nested = nested.times(x).plus(1);
        }
        return nested;
    }

    @Test
    void deepNestingIsEvaluatedPrintedAndCompared() {
        Expr x = Expr.generic("x");
        Expr nested = horner(5_000, x);
        assertThat(value(nested)).isEqualTo(FIELD.pow(2L, 5_001) - 1);
        assertThat(nested.toString()).endsWith(" + 1)*x + 1");
        assertThat(nested.equals(horner(5_000, x))).isTrue();
        assertThat(nested.hashCode()).isEqualTo(horner(5_000, x).hashCode());
        assertThat(nested.equals(horner(5_000, Expr.generic("y")))).isFalse();
    }

    @Test
    void anEquationMayNestDeeply() {
        Field f = new Field("f");
        Equation equation = Equation.named("deep", f).at("n").equating(horner(5_000, f.at(1)), f.at(0));
        assertThat(equation.stencil().size()).isEqualTo(2);
        LatticeValues<Long> identity = site -> (long) site.get(0);
        assertThat(equation.residuals(Draw.of(FIELD, (name, indices) -> 0L), List.of(identity), Site.of(1)))
                .containsExactly(FIELD.pow(2L, 5_001) - 2);
    }

    @Test
    void aLambdaMayRecurDeeply() {
        LatticeFunction[] triangular = new LatticeFunction[1];
        triangular[0] = LatticeFunction.of(site -> site.get(0) == 0
                ? Expr.of(0)
                : triangular[0].at(Expr.coordinate(0).minus(1)).plus(Expr.generic("c", site.get(0))));
        assertThat(value(triangular[0].at(Expr.of(2_000)))).isEqualTo(FIELD.of(2_001_000));
    }

    @Test
    void aDeadlineStopsAnEvaluation() {
        Expr endless = Expr.sum(1, 1_000_000, i -> Expr.sum(1, 1_000_000, j -> Expr.generic("a", i, j)));
        assertThat(Deadline.run(
                        Duration.ofMillis(30),
                        () -> endless.over(Draws.forUsers(new SeededData(1, 0, 0).draw()))
                                .at(Site.of(0))))
                .isFalse();
    }
}
