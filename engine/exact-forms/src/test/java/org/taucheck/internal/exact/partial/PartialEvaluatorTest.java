package org.taucheck.internal.exact.partial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taucheck.internal.exact.partial.GeneratedDefinition.N;
import static org.taucheck.internal.exact.partial.GeneratedDefinition.values;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.clause;
import static org.taucheck.internal.terms.TermKit.each;
import static org.taucheck.internal.terms.TermKit.family;
import static org.taucheck.internal.terms.TermKit.function;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.label;
import static org.taucheck.internal.terms.TermKit.list;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.op;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.term;
import static org.taucheck.internal.terms.TermKit.terms;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

/** Whatever is decided for all n from 0 up is what the compiled evaluator finds at each of them. */
class PartialEvaluatorTest {
    /** Answers for all n from the least up. */
    private record From(long least) implements SiteQuestions<Term, Affine> {
        @Override
        public LabelParts<Term> label(Term value) {
            return value instanceof Term.Call call ? new LabelParts<>(call.symbol(), call.parts()) : null;
        }

        @Override
        public boolean isNumber(Term value, Term number) {
            return label(value) == null && areEqual(value, number);
        }

        @Override
        public boolean areEqual(Term a, Term b) {
            Affine gap = integer(minus(a, b));
            return isNatural(gap) && isNatural(gap.times(-1));
        }

        @Override
        public Term read(Term term, Map<Binder, Term> scope) {
            return Substitution.of(scope).in(term);
        }

        @Override
        public Affine integer(Term value) {
            return Affine.of(value);
        }

        @Override
        public boolean isNatural(Affine integer) {
            long slope = integer.multipleOf(N.term());
            boolean atFirst = integer.constant() + slope * least >= 0;
            if (atFirst ? slope < 0 : slope > 0) {
                throw new OpenQuestion("the sign changes");
            }
            return atFirst;
        }

        @Override
        public Affine quotient(Affine integer, long divisor) {
            if (integer.stride() % divisor != 0) {
                throw new OpenQuestion("the remainder changes");
            }
            return integer.eachPartOver(divisor);
        }

        @Override
        public boolean isAmong(Term value, Term list, Map<Binder, Term> scope) {
            return read(list, scope).parts().stream().anyMatch(item -> areEqual(item, value));
        }
    }

    private static final PartialEvaluator<Term, Affine> NATURAL = new PartialEvaluator<>(new From(0));

    private static boolean takesTheSameClause(PartialEvaluator<Term, Affine> evaluator, GeneratedDefinition source) {
        Term.Call call = source.newCall();
        PartialEvaluator.TakenClause<Term> taken =
                evaluator.choose(call.symbol().clauses(), call.parts(), null).orElseThrow();
        return values(Substitution.of(taken.direct()).in(taken.clause().body()), 0)
                .equals(values(call, 0));
    }

    private static boolean hasTheSameItems(PartialEvaluator<Term, Affine> evaluator, GeneratedDefinition source) {
        Term list = source.newRange();
        SymbolicRange<Affine> range = evaluator.range(list, Map.of());
        Binder t = index("t");
        Term items = each(
                range.item(Affine.of(t.term())).term(),
                loop(t, 0, evaluator.count(range).plus(-1).term()));
        return values(items, 0).equals(values(list, 0));
    }

    /** Returns the outcomes of those trials that were decided. */
    private static List<Boolean> trials(
            int count,
            PartialEvaluator<Term, Affine> evaluator,
            BiPredicate<PartialEvaluator<Term, Affine>, GeneratedDefinition> agrees) {
        GeneratedDefinition source = new GeneratedDefinition(new Random(count));
        return Stream.generate(() -> Refusal.orNothing(() -> agrees.test(evaluator, source)))
                .limit(count)
                .flatMap(Optional::stream)
                .toList();
    }

    private static void assertAgreement(int count) {
        assertThat(trials(count, NATURAL, PartialEvaluatorTest::takesTheSameClause))
                .hasSizeBetween(count / 3, count - 1)
                .containsOnly(true);
        assertThat(trials(count / 4, NATURAL, PartialEvaluatorTest::hasTheSameItems))
                .hasSizeBetween(count / 8, count / 4 - 1)
                .containsOnly(true);
    }

    @Test
    void clausesGuardsAndRangesMeanWhatTheyDoWhenCompiled() {
        assertAgreement(800);
    }

    @Test
    @Tag("sweep")
    void soTheyDoInManyMoreDefinitions() {
        assertAgreement(30_000);
    }

    @Test
    void answersThatOverlookOneSiteAreFoundOut() {
        assertThat(trials(400, new PartialEvaluator<>(new From(1)), PartialEvaluatorTest::takesTheSameClause))
                .contains(false);
    }

    @Test
    void anOpenPatternMattersOnlyIfNoOtherFails() {
        Symbol f = function("f", 1);
        Symbol pair = label("pair", 2);
        List<Clause> clauses = List.of(clause(call(f, call(pair, 3, 0)), 1));
        assertThat(NATURAL.choose(clauses, terms(call(pair, N, 1)), null)).isEmpty();
        assertThatThrownBy(() -> NATURAL.choose(clauses, terms(call(pair, N, 0)), null))
                .isInstanceOfSatisfying(
                        OpenQuestion.class,
                        open -> assertThat(open.explanation()).isEqualTo("the sign changes, in f(pair(3, 0))"));
    }

    @Test
    void anElementsClauseIsTriedBothWaysAndItsVariablesMatchNoLabel() {
        Binder i = index("i");
        Binder j = index("j");
        Term d = call(label("d", 0));
        List<Clause> upper = List.of(clause(call(family("P", 0), i, j), 1, op(Operator.LESS, i, j)));
        assertThat(NATURAL.choose(upper, terms(plus(N, 1), N), terms(N, plus(N, 1))))
                .contains(new PartialEvaluator.TakenClause<>(upper.get(0), null, Map.of(i, term(N), j, plus(N, 1))));
        assertThat(NATURAL.choose(upper, terms(plus(N, 1), N), null)).isEmpty();
        assertThat(NATURAL.choose(upper, terms(d, N), terms(N, d))).isEmpty();
    }

    @Test
    void anOperandIsLookedAtOnlyWhereItCounts() {
        Term open = op(Operator.ODD, N);
        Term always = op(Operator.IN, N, list(-1, N));
        assertThat(NATURAL.holds(op(Operator.OR, always, open), Map.of())).isTrue();
        assertThatThrownBy(() -> NATURAL.holds(op(Operator.AND, always, open), Map.of()))
                .isInstanceOf(OpenQuestion.class);
    }

    @Test
    void aStepMustBeAFixedNumberOtherThanZero() {
        for (Term step : terms(0, plus(N, 1))) {
            assertThatThrownBy(() -> NATURAL.range(op(Operator.RANGE, 0, N, step), Map.of()))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("step of a range");
        }
    }
}
