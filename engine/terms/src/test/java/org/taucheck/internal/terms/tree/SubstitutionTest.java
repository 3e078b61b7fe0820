package org.taucheck.internal.terms.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taucheck.internal.terms.TermKit.array;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.onLine;
import static org.taucheck.internal.terms.TermKit.op;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.sum;
import static org.taucheck.internal.terms.TermKit.term;
import static org.taucheck.internal.terms.TermKit.terms;
import static org.taucheck.internal.terms.TermKit.times;
import static org.taucheck.internal.terms.TermKit.when;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SubstitutionTest {
    private final Binder i = index("i");
    private final Binder n = index("n");

    @Test
    void allVariablesAreReplacedAtOnce() {
        assertThat(Substitution.of(List.of(i, n), terms(n, plus(i, 1))).in(pow(i, n)))
                .isEqualTo(pow(n, plus(i, 1)));
    }

    @Test
    void aLoopCapturesNoVariableOfAValue() {
        Term substituted =
                Substitution.of(Map.of(n, term(i))).in(sum(times(i, n), loop(i, 0, n), when(op(Operator.LESS, i, n))));
        assertThat(substituted).hasToString("sum(i1*i for i1 in 0..i if i1 < i)");
        assertThat(Terms.freeVariables(substituted)).containsExactly(i);
        assertThat(substituted).isNotEqualTo(sum(times(i, i), loop(i, 0, i), when(op(Operator.LESS, i, i))));
    }

    @Test
    void neitherABoundVariableNorANamesakeIsReplaced() {
        Substitution five = Substitution.of(Map.of(i, term(5)));
        Term closed = sum(i, loop(i, 0, 2));
        assertThat(five.in(plus(closed, index("i"), i))).hasToString("sum(i for i in 0..2) + i + 5");
    }

    @Test
    void aValueTakesTheVariablesPlaceUnlessItHasItsOwn() {
        Term use = onLine(3, i);
        assertThat(Substitution.of(Map.of(i, term(5))).in(use).span().line()).isEqualTo(3);
        assertThat(Substitution.of(Map.of(i, onLine(8, 5))).in(use).span().line())
                .isEqualTo(8);
    }

    @Test
    void aLineTakesFunctionsForItsFieldsWithoutConfusingTheirSiteWithItsAxes() {
        Symbol u = Symbol.of(Symbol.Kind.FIELD, "u", 1).build();
        Symbol f = array("f", 2);
        Equality line = new Equality(List.of(u), List.of(n), call(u, plus(n, 1)), times(n, u), null);
        SiteFunction argument = site -> call(f, i, site.get(0));
        Term left = line.instantiate(line.left(), List.of(argument), terms(minus(i, 2)));
        assertThat(left).isEqualTo(call(f, i, plus(minus(i, 2), 1)));
        assertThat(left.origin().alias()).isEqualTo("u(n+1)");
        assertThat(Constraint.lines("E", List.of(line, line), List.of(argument)))
                .extracting(each -> each.title() + ": " + each.residual())
                .containsExactly("line 1 of E: f(i, n+1) - n*f(i, n)", "line 2 of E: f(i, n+1) - n*f(i, n)");
    }
}
