package org.taucheck.internal.evaluator.definitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taucheck.internal.evaluator.Evaluated.assertRefused;
import static org.taucheck.internal.evaluator.Evaluated.computed;
import static org.taucheck.internal.evaluator.Evaluated.shown;
import static org.taucheck.internal.terms.TermKit.any;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.clause;
import static org.taucheck.internal.terms.TermKit.define;
import static org.taucheck.internal.terms.TermKit.function;
import static org.taucheck.internal.terms.TermKit.label;
import static org.taucheck.internal.terms.TermKit.list;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.onLine;
import static org.taucheck.internal.terms.TermKit.op;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.param;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.range;
import static org.taucheck.internal.terms.TermKit.sum;
import static org.taucheck.internal.terms.TermKit.term;
import static org.taucheck.internal.terms.TermKit.times;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.evaluator.Oracle;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;

class ProcedureTest {
    private final Binder i = any("i");
    private final Binder j = any("j");
    private final Symbol q = param("q");
    private final Symbol d = label("d", 0);
    private final Symbol star = label("star", 1);

    @Test
    void theFirstClauseThatMatchesGivesTheValue() {
        Symbol f = function("f", 2);
        Binder blank = any(Binder.BLANK);
        define(
                f,
                clause(call(f, d, blank), 1),
                clause(call(f, call(star, 0), blank), 2),
                clause(call(f, call(star, i), i), 3),
                clause(call(f, call(star, i), blank), times(10, i)),
                clause(call(f, i, i), 4),
                clause(call(f, -1, j), 5, op(Operator.GREATER, j, 0)),
                clause(call(f, blank, blank), 6));
        assertThat(shown(list(
                        call(f, d, d),
                        call(f, call(star, 0), 0),
                        call(f, call(star, 7), 7),
                        call(f, call(star, 7), 8),
                        call(f, -1, -1),
                        call(f, -1, 1),
                        call(f, -1, 0),
                        call(f, label("e", 0), 0))))
                .isEqualTo("[1, 2, 3, 70, 4, 5, 6, 6]");
        assertRefused(call(f, q, q), "a repeated pattern compares its arguments");
    }

    @Test
    void eachValueIsComputedOnce() {
        Symbol f = function("f", 1);
        define(
                f,
                clause(call(f, i), q, op(Operator.LESS, i, 2)),
                clause(call(f, i), plus(call(f, minus(i, 1)), call(f, minus(i, 2)))));
        Oracle.assertMeant(call(f, 12));
        assertThat(computed(call(f, 4))).containsExactly("f[1]", "f[0]", "f[2]", "f[3]", "f[4]");
    }

    @Test
    void anArgumentMayBeAnyValue() {
        Symbol total = function("total", List.of(i), sum(pow(j, 2), loop(j, term(i))));
        Oracle.assertMeant(list(
                call(total, list(q, over(1, 2))), call(total, range(1, 3)), call(total, list(1, 2, 4))));
    }

    @Test
    void aCallThatNoClauseGivesIsRefusedAtItsPlaceWithItsSymbolsAdvice() {
        Symbol f = function("f", 1);
        assertRefused(
                onLine(5, call(define(f, clause(call(f, 0), 1)), d)),
                "test.tau:5:1",
                "no clause gives f(d)",
                "Add a clause");
        Symbol advised =
                Symbol.of(Symbol.Kind.FUNCTION, "g", 0).advice("Widen %s.").build();
        assertRefused(advised, "no clause gives g", "Widen the test.");
    }
}
