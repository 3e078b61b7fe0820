package org.taucheck.internal.evaluator.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taucheck.internal.evaluator.BuiltinKit.builtin;
import static org.taucheck.internal.evaluator.Evaluated.assertAgree;
import static org.taucheck.internal.evaluator.Evaluated.assertRefused;
import static org.taucheck.internal.evaluator.Evaluated.exactValue;
import static org.taucheck.internal.evaluator.Evaluated.shown;
import static org.taucheck.internal.evaluator.Evaluated.value;
import static org.taucheck.internal.terms.TermKit.array;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.clause;
import static org.taucheck.internal.terms.TermKit.define;
import static org.taucheck.internal.terms.TermKit.det;
import static org.taucheck.internal.terms.TermKit.family;
import static org.taucheck.internal.terms.TermKit.function;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.list;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.neg;
import static org.taucheck.internal.terms.TermKit.onLine;
import static org.taucheck.internal.terms.TermKit.op;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.param;
import static org.taucheck.internal.terms.TermKit.pf;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.prod;
import static org.taucheck.internal.terms.TermKit.range;
import static org.taucheck.internal.terms.TermKit.sum;
import static org.taucheck.internal.terms.TermKit.term;
import static org.taucheck.internal.terms.TermKit.terms;
import static org.taucheck.internal.terms.TermKit.time;
import static org.taucheck.internal.terms.TermKit.times;
import static org.taucheck.internal.terms.TermKit.variable;
import static org.taucheck.internal.terms.TermKit.when;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.evaluator.Oracle;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;

class TermCompilerTest {
    private static final Symbol Q = param("q");
    private static final List<Symbol> ARRAYS =
            List.of(array("a", 2), array("b", Symmetry.SKEW), array("c", Symmetry.SYMMETRIC));
    private static final List<Operator> COMPARISONS =
            Arrays.stream(Operator.values()).filter(Operator::isComparison).toList();

    private final Binder i = index("i");
    private final Binder j = index("j");

    /** Writes terms of every kind that the oracle knows. */
    private static final class RandomTerms {
        private final Random random;
        private final List<Binder> inSight = new ArrayList<>();
        private final List<Symbol> functions = new ArrayList<>();

        RandomTerms(int seed) {
            random = new Random(seed);
            for (int count = 0; count < 2; count++) {
                Symbol f = function("f" + count, 2);
                Binder m = index("m");
                Binder n = index("n");
                inSight.add(m);
                List<Clause> clauses =
                        new ArrayList<>(List.of(clause(call(f, m, m), scalar(1)), clause(call(f, -1, m), scalar(1))));
                inSight.add(n);
                clauses.add(clause(call(f, m, n), scalar(1), condition(1)));
                clauses.add(clause(call(f, m, n), scalar(1)));
                inSight.clear();
                functions.add(f.define(clauses));
            }
        }

        private <T> T pick(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }

        Term integer() {
            Term small = term(random.nextInt(5) - 2);
            return inSight.isEmpty()
                    ? small
                    : pick(List.of(
                            small,
                            term(pick(inSight)),
                            plus(pick(inSight), small),
                            minus(small, pick(inSight)),
                            minus(pick(inSight), 1),
                            times(2, pick(inSight))));
        }

        Term condition(int depth) {
            return switch (random.nextInt(depth == 0 ? 3 : 5)) {
                case 0 -> op(pick(COMPARISONS), integer(), integer());
                case 1 -> op(pick(List.of(Operator.EVEN, Operator.ODD)), integer());
                case 2 -> op(Operator.IN, integer(), items(3));
                case 3 -> op(Operator.NOT, condition(depth - 1));
                default -> op(pick(List.of(Operator.AND, Operator.OR)), condition(depth - 1), condition(depth - 1));
            };
        }

        Term items(int count) {
            Term first = integer();
            return switch (random.nextInt(3)) {
                case 0 -> range(first, plus(first, count - 1));
                case 1 -> op(Operator.RANGE, first, minus(first, 2 * count - 1), -2);
                default -> list(Stream.generate(this::integer).limit(count).toArray());
            };
        }

        Term scalar(int depth) {
            return switch (random.nextInt(depth == 0 ? 4 : 12)) {
                case 0 -> integer();
                case 1 -> pick(terms(Q, new BigFraction(-2, 3), 1L << 61));
                case 2 -> call(pick(ARRAYS), integer(), integer());
                case 3 -> call(pick(functions.isEmpty() ? ARRAYS : functions), integer(), integer());
                case 4 ->
                    plus(Stream.generate(() -> neg(scalar(depth - 1)))
                            .limit(pick(List.of(2, 3, 10)))
                            .toArray());
                case 5 -> times(scalar(depth - 1), scalar(depth - 1));
                case 6 -> over(scalar(depth - 1), scalar(depth - 1));
                case 7 -> pow(scalar(0), random.nextInt(6) - 2);
                default -> looped(depth - 1);
            };
        }

        private Term looped(int depth) {
            int order = random.nextInt(3);
            Binder row = index("i" + inSight.size());
            Binder column = index("j" + inSight.size());
            int kind = random.nextInt(4);
            Loops rows = loop(row, items(kind == 3 ? 2 * order : order + 1));
            inSight.add(row);
            Loops columns = loop(column, items(kind == 3 ? 2 * order : order + 1));
            inSight.add(column);
            Term body = scalar(depth);
            Loops guard = when(condition(1));
            inSight.removeAll(List.of(row, column));
            return switch (kind) {
                case 0 -> sum(body, rows, columns, guard);
                case 1 -> prod(body, rows, columns, guard);
                case 2 -> det(body, rows, columns);
                default -> pf(body, rows, columns);
            };
        }
    }

    private static Object outcome(Supplier<Object> value) {
        try {
            return value.get();
        } catch (ZeroDivisor e) {
            return "undefined";
        }
    }

    private static void holdAgainstTheOracle(int count) {
        int undefined = 0;
        for (int seed = 0; seed < count; seed++) {
            Term term = new RandomTerms(seed).scalar(2);
            Object meant = outcome(() -> Oracle.of(term));
            assertThat(outcome(() -> value(term))).as("seed %d: %s", seed, term).isEqualTo(meant);
            assertThat(outcome(() -> exactValue(term)))
                    .as("seed %d: %s", seed, term)
                    .isEqualTo(meant);
            if (meant.equals("undefined")) {
                undefined++;
            } else {
                assertThat(value(plus(term, 1))).isNotEqualTo(meant);
            }
        }
        assertThat(undefined).isBetween(1, count / 2);
    }

    @Test
    void randomTermsHaveTheirMeaning() {
        holdAgainstTheOracle(150);
    }

    @Test
    @Tag("sweep")
    void manyRandomTermsHaveTheirMeaning() {
        holdAgainstTheOracle(5000);
    }

    @Test
    void aLongSumNeedsNoDeepStack() {
        assertAgree(plus(Collections.nCopies(30_000, Q).toArray()), times(30_000, Q), times(29_999, Q));
    }

    @Test
    void aSettingStandsForItsSymbol() {
        Symbol set = Symbol.of(Symbol.Kind.DATUM, "q", 0).setTo(BigFraction.TWO).build();
        assertThat(shown(range(0, set))).isEqualTo("[0, 1, 2]");
        assertRefused(range(0, Q), "the end of a range must be an integer", "q depends on generic data");
    }

    @Test
    void aVariableOutOfSightIsRefused() {
        assertRefused(plus(sum(i, loop(i, 0, 1)), onLine(3, i)), "test.tau:3:1", "i is used outside");
        assertRefused(Binder.coordinate(2), "no axis 2");
    }

    @Test
    void conditionsAndTimesAreNoValues() {
        assertThatThrownBy(() -> value(op(Operator.LESS, 1, 2))).hasMessage("the condition 1 < 2 is no value");
        assertThatThrownBy(() -> value(time("t"))).hasMessage("the time t is no value");
    }

    @Test
    void oneNameMayNotStandForPlainDataAndAVariable() {
        assertRefused(plus(param("x"), variable("x")), "x stands for two different things");
        assertAgree(plus(param("x"), param("x")), times(2, param("x")), param("x"));
    }

    @Test
    void onlyAFunctionThatPicksAFewValuesGoesWithoutAMemo() {
        Symbol a = ARRAYS.get(0);
        Symbol picks = function("f", List.of(i), plus(call(a, i, 0), 1));
        assertThat(Cheapness.of(picks)).isTrue();
        assertThat(Cheapness.of(function("g", List.of(i), call(picks, i)))).isTrue();
        Symbol recursive = function("r", 1);
        assertThat(Cheapness.of(define(recursive, clause(call(recursive, i), call(recursive, minus(i, 1))))))
                .isFalse();
        for (Term costly : List.of(times(call(picks, i), call(picks, 0)), over(1, i), pow(Q, i), builtin("abs", i))) {
            assertThat(Cheapness.of(function("g", List.of(i), costly)))
                    .as("%s", costly)
                    .isFalse();
        }
    }

    @Test
    void skewnessIsEvidentOnlyWhereItHolds() {
        Term.Call head = call(family("P", 0), i, j);
        Symbol a = ARRAYS.get(0);
        Clause skew = clause(head, plus(minus(call(a, i, j), call(a, j, i)), times(Q, call(ARRAYS.get(1), i, j))));
        assertThat(EvidentSkewness.of(skew)).isTrue();
        assertThat(EvidentSkewness.of(skew)).as("when it is remembered").isTrue();
        assertThat(EvidentSkewness.of(clause(head, plus(call(a, i, j), call(a, j, i)))))
                .isFalse();
        assertThat(EvidentSkewness.of(clause(head, over(minus(i, j), minus(Q, Q)))))
                .isFalse();
    }
}
