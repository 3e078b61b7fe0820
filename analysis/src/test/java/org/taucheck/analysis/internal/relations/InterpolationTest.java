package org.taucheck.analysis.internal.relations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.analysis.internal.algebra.Algebra;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.notation.TauFile;
import org.taucheck.notation.internal.program.Program;

class InterpolationTest {
    private static final List<String> PARAMS = List.of("a", "b", "c");
    private static final RationalFunctions FIELD = Algebra.field(10_000);

    private static Optional<List<RationalFunction>> recovered(Function<Point, long[]> blackBox, int degree) {
        return new Interpolation(blackBox, PARAMS, 1, new Sampler.Effort(degree, 250)).functions(1);
    }

    private static Query query(String formula) {
        return Program.of(TauFile.parse("t.tau", "param a, b, c")).query(formula);
    }

    private static Function<Point, long[]> sampled(String formula) {
        Query query = query(formula);
        return point -> new long[] {query.over(point.draw(0)).at(0).get(0)};
    }

    private static void assertRecovered(String formula) {
        RationalFunction expected = query(formula)
                .over(DrawnData.of(FIELD, (name, indices) -> FIELD.variable(PARAMS.indexOf(name))))
                .at(0)
                .get(0);
        RationalFunction found = recovered(sampled(formula), 12).orElseThrow().get(0);
        assertThat(FIELD.isZero(FIELD.subtract(found, expected))).as(formula).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-7/3",
                "a",
                "1/c^5",
                "(a - b)/(a + b)",
                "a*b/(c*(a + 1))",
                "(a^2 + b)/(a^2 - b)",
                "(3^200*a + 1)/(2^150*b - 1)"
            })
    void recoversAFunctionFromItsResidues(String formula) {
        assertRecovered(formula);
    }

    @Provide
    Arbitrary<String> polynomials() {
        Arbitrary<Integer> exponent = Arbitraries.integers().between(0, 2);
        return Combinators.combine(Arbitraries.of(1, -2, 7, -100), exponent, exponent, exponent)
                .as((coefficient, a, b, c) -> List.of(coefficient, a, b, c))
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .uniqueElements(term -> term.subList(1, 4))
                .map(terms -> terms.stream()
                        .map(term -> "(%s)*a^%s*b^%s*c^%s".formatted(term.toArray()))
                        .collect(Collectors.joining(" + ", "(", ")")));
    }

    @Property(seed = "1", tries = 40)
    void recoversSparseQuotients(@ForAll("polynomials") String top, @ForAll("polynomials") String bottom) {
        assertRecovered(top + "/" + bottom);
    }

    @Test
    void givesUpRatherThanGuess() {
        assertThat(recovered(sampled("a^4 + 1"), 4)).isPresent();
        assertThat(recovered(sampled("a^5 + 1"), 4)).isEmpty();
        assertThat(recovered(sampled("3^2000*a + 1"), 4)).isEmpty();
        assertThat(recovered(point -> new long[] {1 + point.value(0) % 1_000_003}, 4))
                .isEmpty();
        assertThat(recovered(point -> new long[0], 4)).isEmpty();
    }
}
