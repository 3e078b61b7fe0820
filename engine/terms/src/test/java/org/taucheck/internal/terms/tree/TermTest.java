package org.taucheck.internal.terms.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taucheck.internal.terms.TermKit.along;
import static org.taucheck.internal.terms.TermKit.any;
import static org.taucheck.internal.terms.TermKit.arbitrary;
import static org.taucheck.internal.terms.TermKit.array;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.clause;
import static org.taucheck.internal.terms.TermKit.define;
import static org.taucheck.internal.terms.TermKit.each;
import static org.taucheck.internal.terms.TermKit.flows;
import static org.taucheck.internal.terms.TermKit.function;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.label;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.matrix;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.neg;
import static org.taucheck.internal.terms.TermKit.onLine;
import static org.taucheck.internal.terms.TermKit.op;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.param;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.prod;
import static org.taucheck.internal.terms.TermKit.range;
import static org.taucheck.internal.terms.TermKit.solving;
import static org.taucheck.internal.terms.TermKit.sum;
import static org.taucheck.internal.terms.TermKit.term;
import static org.taucheck.internal.terms.TermKit.terms;
import static org.taucheck.internal.terms.TermKit.time;
import static org.taucheck.internal.terms.TermKit.times;
import static org.taucheck.internal.terms.TermKit.unknown;
import static org.taucheck.internal.terms.TermKit.variable;
import static org.taucheck.internal.terms.TermKit.when;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;

class TermTest {
    private final Binder i = index("i");
    private final Binder j = index("j");
    private final Symbol a = param("a");
    private final Symbol b = param("b");

    private List<Term> differentTerms() {
        Binder own = index("k");
        return terms(
                1,
                2,
                i,
                j,
                a,
                b,
                call(array("a", 1), 1),
                plus(a, b),
                plus(b, a),
                minus(a, b),
                plus(a, b, 1),
                times(a, b),
                over(a, b),
                pow(a, b),
                range(a, b),
                Binder.coordinate(1),
                sum(own, loop(own, 0, 1)),
                prod(own, loop(own, 0, 1)),
                sum(i, loop(own, 0, 1)),
                sum(own, loop(own, 0, 1), when(op(Operator.ODD, own))));
    }

    @Test
    void termsAreEqualJustIfTheyAreBuiltAlikeWhereverTheyStand() {
        List<Term> first = differentTerms();
        List<Term> second =
                differentTerms().stream().map(term -> onLine(2, term)).toList();
        for (int m = 0; m < first.size(); m++) {
            assertThat(second.get(m)).hasSameHashCodeAs(first.get(m));
            for (int n = 0; n < first.size(); n++) {
                assertThat(first.get(m).equals(second.get(n)))
                        .as("%s and %s", first.get(m), second.get(n))
                        .isEqualTo(m == n);
            }
        }
    }

    @Test
    void onlyPlainDataLabelsAndFieldsAreKnownByTheirNames() {
        assertThat(List.of(param("x"), label("d", 1))).isEqualTo(List.of(param("x"), label("d", 1)));
        assertThat(List.of(
                        variable("x"),
                        arbitrary("x", 0, variable("t")),
                        unknown("x", 0),
                        function("x", 0),
                        label("x", 0),
                        array("x", 1)))
                .doesNotContain(param("x"))
                .doesNotContain(variable("x"), function("x", 0));
        assertThat(array("x", Symmetry.SKEW)).isNotEqualTo(array("x", 2));
    }

    @Test
    void aTermsSortIsTheNarrowestThatIsCertain() {
        Symbol mixed = function("f", 1);
        define(mixed, clause(call(mixed, 0), 1), clause(call(mixed, i), a));
        Loops loop = loop(i, 0, 1);
        assertThat(terms(neg(times(2, plus(i, 1))), function("N", List.of(), 4)))
                .extracting(Term::sort)
                .containsOnly(Sort.INTEGER);
        assertThat(terms(over(i, 1), pow(2, i), plus(i, a), BigFraction.ONE_HALF, call(mixed, 0), sum(i, loop)))
                .extracting(Term::sort)
                .containsOnly(Sort.SCALAR);
        assertThat(terms(
                        range(0, 1),
                        each(i, loop),
                        matrix(1, loop, loop(j, 0, 1)),
                        label("d", 0),
                        op(Operator.ODD, i),
                        any("x")))
                .extracting(Term::sort)
                .containsExactly(Sort.LIST, Sort.LIST, Sort.MATRIX, Sort.LABEL, Sort.CONDITION, Sort.ANY);
        assertThat(Sort.LIST.or(Sort.INTEGER)).isEqualTo(Sort.ANY);
    }

    @Test
    void aComparisonAcceptsItsSigns() {
        assertThat(Arrays.stream(Operator.values())
                        .filter(Operator::isComparison)
                        .map(operator -> operator.spelling() + " "
                                + IntStream.of(-1, 0, 1)
                                        .filter(operator::accepts)
                                        .boxed()
                                        .toList()))
                .containsExactly("== [0]", "!= [-1, 1]", "< [-1]", "<= [-1, 0]", "> [1]", ">= [0, 1]");
    }

    @Test
    void aSymbolIsDefinedOnce() {
        assertThatThrownBy(() -> define(function("f", List.of(), 1))).hasMessage("f is already defined");
        assertThatThrownBy(() -> solving(List.of(a), List.of(), term(a))).hasMessage("a awaits no equations");
    }

    @Test
    void aSettingIsAConstantUnlessItsDatumMoves() {
        Symbol t = time("t");
        Symbol set = Symbol.of(Symbol.Kind.DATUM, "s", 0).setTo(BigFraction.TWO).build();
        assertThat(Arrays.asList(set.constant(), set.isSetLast(), set.movesAlong(t)))
                .containsExactly(BigFraction.TWO, false, false);
        flows(set, along(t, clause(call(set), 1)));
        assertThat(Arrays.asList(set.constant(), set.isSetLast(), set.movesAlong(t)))
                .containsExactly(null, true, true);
    }

    @Test
    void buildersLeaveOutWhatIsIdle() {
        assertThat(List.of(
                        Terms.shifted(term(i), 0),
                        Terms.shifted(term(i), -2),
                        Terms.negated(neg(a)),
                        Terms.sum(List.of()),
                        Terms.product(List.of()),
                        Terms.power(term(a), 1),
                        Terms.quotient(List.of(), terms(a, b)),
                        Terms.collectedProduct(terms(a, 1, b, a)),
                        Terms.datum("u", Terms.numbers(1, 2))))
                .map(Term::toString)
                .containsExactly("i", "i - 2", "a", "0", "1", "a", "1/a/b", "a^2*b", "u(1, 2)");
        assertThat(Terms.valueOf(neg(neg(-3)))).isEqualTo(new BigFraction(-3));
        assertThat(Terms.valueOf(plus(1, 2))).isNull();
    }

    @Test
    void walksGoInTheOrderWrittenAndRewritingFromTheLeaves() {
        Term term = times(plus(a, 1), neg(b));
        assertThat(Terms.within(term)).containsExactly(term, plus(a, 1), term(a), term(1), neg(b), term(b));
        assertThat(Terms.rewritten(
                        term, part -> part.equals(term(a)) ? term(b) : part.equals(plus(b, 1)) ? term(7) : part))
                .hasToString("7*(-b)");
        assertThat(List.of(Terms.mentions(term, Symbol.Kind.DATUM), Terms.mentions(term, Symbol.Kind.FUNCTION)))
                .containsExactly(true, false);
    }

    @Test
    void symbolsAreReachedThroughClausesFlowsAndEquations() {
        Symbol w = unknown("w", 0);
        solving(List.of(w), List.of(), minus(w, b));
        Symbol moving = param("m");
        flows(moving, along(time("t"), clause(call(moving), w)));
        Symbol f = function("f", 1);
        define(f, clause(call(f, i), call(f, moving), op(Operator.LESS, i, a)));
        assertThat(Terms.reachedFrom(List.of(call(f, 0)))).containsExactlyInAnyOrder(f, moving, a, w, b);
        assertThat(Terms.reachedBeforeSolving(call(f, 0))).containsExactlyInAnyOrder(f, moving, a, w);
    }

    @Test
    void loopsStandFromTheirFirstVariableToTheirLastBracket() {
        Source source = new Source("s", "for k in (L) ", null);
        Term list = term(a).withOrigin(
                        Origin.of(new Span(source, 10, 11), List.of()).bracketed(new Span(source, 9, 12)));
        Loops loops = loop(new Binder("k", Sort.ANY, new Span(source, 4, 5)), list);
        assertThat(loops.span().text()).isEqualTo("k in (L)");
        assertThat(loops.withList(0, range(0, 1)).span().text()).isEqualTo("k");
        assertThat(Loops.NONE.span()).isNull();
    }

    @Test
    void anIndexIsCollectedIfItIsAffine() {
        assertThat(Affine.of(plus(times(2, minus(i, 1)), neg(i), times(j, -3), a, neg(a))))
                .hasToString("i-3*j-2");
        assertThat(terms(times(i, j), over(i, 2), pow(i, 1), BigFraction.ONE_HALF, times(1 << 20, 1 << 20, i)))
                .allMatch(term -> Affine.of(term) == null);
        assertThat(Affine.distance(plus(i, 3), minus(i, 1))).isEqualTo(4);
        assertThat(Affine.distance(term(i), term(j))).isNull();
        assertThat(Affine.tidy(times(plus(1, 1), call(array("f", 1), plus(1, i, -2)))))
                .hasToString("(1 + 1)*f(i-1)");
    }
}
