package org.taucheck.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.taucheck.equations.dckp.Dckp;
import org.taucheck.equations.dkp.Dkp;
import org.taucheck.equations.glv.Glv;
import org.taucheck.equations.miwa.Miwa;
import org.taucheck.equations.toda.DkpToda;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.PrimeField;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Solution;
import org.taucheck.lattice.internal.equations.EquationCatalog;
import org.taucheck.lattice.internal.equations.Equations;
import org.taucheck.lattice.internal.equations.FieldValue;
import org.taucheck.lattice.internal.formulae.Formula;
import org.taucheck.pfaffian.Elements;
import org.taucheck.pfaffian.Evolution;
import org.taucheck.pfaffian.Label;
import org.taucheck.pfaffian.Series;

class BuiltInEquationsTest {
    private static final Label D = Label.named("d");

    @Property(seed = "1", tries = 4)
    void eachFamilySolvesItsEquation(@ForAll @IntRange(min = 1, max = 7) int order, @ForAll long seed) {
        Stream.of(
                        Dkp.solution(order),
                        Miwa.solution(order),
                        Glv.solution(order),
                        Glv.relaxedSolution(order),
                        DkpToda.solution(order),
                        DkpToda.relaxedSolution(order),
                        Dckp.solution(order))
                .forEach(solution -> TauAssertions.assertHolds(solution, seed));
    }

    @Provide
    Arbitrary<Expr> weights() {
        return EvolutionArbitraries.weights();
    }

    @Property(seed = "2", tries = 8)
    void glvHoldsForItsOwnWeightOnly(@ForAll("weights") Expr lam) {
        LatticeFunction tau = Elements.skew("a")
                .with(D, Series.INTEGERS, i -> Expr.generic("alpha", i))
                .along(1, Evolution.shift())
                .along(2, Evolution.wronski(lam))
                .tau(D);
        Region region = Region.box(Site.of(0, 0, 0), Site.of(4, 1, 1));
        TauAssertions.assertHolds(Solution.of(Glv.RELAXED, region, tau, lam), 1);
        TauAssertions.assertFails(Solution.of(Glv.RELAXED, region, tau, lam.negated()), 1);
    }

    @Example
    void aFailingEvolutionShrinksToTheShift() {
        Shrinkable<Evolution> evolution = EvolutionArbitraries.evolutions(D, Label.named("e")).generator(100).stream(
                        new Random(3))
                .filter(drawn -> drawn.value().toString().startsWith("gram"))
                .findFirst()
                .orElseThrow();
        for (Optional<Shrinkable<Evolution>> next = Optional.of(evolution);
                next.isPresent();
                next = evolution.shrink().min(Comparator.naturalOrder())) {
            evolution = next.get();
        }
        assertThat(evolution.value()).hasToString("shift");
    }

    static List<Solution> families() {
        return EquationCatalog.solutions();
    }

    /** The sites lie one step inside the region, so that every mutant stays where the family is defined. */
    @ParameterizedTest
    @MethodSource("families")
    void anyOneWrongSignOrShiftIsCaught(Solution family) {
        Region region = Region.of(List.of(Site.of(2, 1, 1), Site.of(3, 1, 1)));
        Equation equation = family.equation();
        Draw<Long> draw = Draw.of(
                PrimeField.modulo(1_000_000_007),
                (name, indices) -> new SplittableRandom(31L * name.hashCode() + 1_000_003L * Arrays.hashCode(indices))
                        .nextLong(1_000_000_007));
        List<LatticeValues<Long>> values =
                family.arguments().stream().map(f -> f.over(draw).memoised()).toList();
        Predicate<Term> vanishes = residual -> region.sites().stream()
                .allMatch(site -> Equations.evaluator(equation, draw, values)
                                .values(residual, 3)
                                .at(site)
                        == 0);
        for (Equation.Relation line : equation.relations()) {
            Term residual = Equations.residual(line);
            assertThat(vanishes.test(residual)).isTrue();
            List<Term> mutants = mutants(residual);
            assertThat(mutants).hasSizeGreaterThanOrEqualTo(40).noneMatch(vanishes);
            Equation wrong = Equation.named("mutant", equation.fields().toArray(Field[]::new))
                    .equating(Formula.of(mutants.get(0)), Expr.of(0));
            TauAssertions.assertFails(new Solution(wrong, region, family.arguments()), 1);
        }
    }

    private static List<Term> mutants(Term term) {
        List<Term> mutants = new ArrayList<>();
        FieldValue value = FieldValue.of(term, 3);
        if (value != null) {
            for (int axis = 0; axis < 3; axis++) {
                for (int step : new int[] {-1, 1}) {
                    mutants.add(new FieldValue(
                                    value.field(),
                                    value.offset().with(axis, value.offset().get(axis) + step))
                            .term());
                }
            }
            return mutants;
        }
        for (int i = 0; i < term.parts().size(); i++) {
            List<Term> changed = term.is(Operator.POWER) && i == 1 ? List.of() : mutants(term.part(i));
            for (Term part :
                    term instanceof Term.Sum ? Terms.join(changed, List.of(Terms.negated(term.part(i)))) : changed) {
                List<Term> parts = new ArrayList<>(term.parts());
                parts.set(i, part);
                mutants.add(term.withParts(parts));
            }
        }
        return mutants;
    }
}
