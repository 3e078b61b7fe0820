package org.taucheck.internal.evaluator.definitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taucheck.internal.evaluator.BuiltinKit.builtin;
import static org.taucheck.internal.evaluator.Evaluated.assertAgree;
import static org.taucheck.internal.evaluator.Evaluated.assertRefused;
import static org.taucheck.internal.evaluator.Evaluated.datum;
import static org.taucheck.internal.evaluator.Evaluated.shown;
import static org.taucheck.internal.evaluator.Evaluated.value;
import static org.taucheck.internal.terms.TermKit.any;
import static org.taucheck.internal.terms.TermKit.array;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.clause;
import static org.taucheck.internal.terms.TermKit.define;
import static org.taucheck.internal.terms.TermKit.each;
import static org.taucheck.internal.terms.TermKit.family;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.label;
import static org.taucheck.internal.terms.TermKit.list;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.neg;
import static org.taucheck.internal.terms.TermKit.onLine;
import static org.taucheck.internal.terms.TermKit.op;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.randomFamily;
import static org.taucheck.internal.terms.TermKit.range;
import static org.taucheck.internal.terms.TermKit.times;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.evaluator.Oracle;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;

class FamilyTest {
    private final Binder i = index("i");
    private final Binder j = index("j");
    private final Binder m = index("m");
    private final Symbol a = array("a", 2);
    private final Symbol d = label("d", 0);
    private final Symbol e = label("e", 0);
    private final Symbol p = family("P", 1);

    @Test
    void aPfaffianIsTheSumOverPairingsOfItsLabelsInAnyOrder() {
        define(
                p,
                clause(call(p, m, d, e), 7),
                clause(call(p, m, d, i), call(a, m, i)),
                clause(call(p, m, any(Binder.BLANK), e), m),
                clause(call(p, m, i, j), call(a, plus(i, m), j), op(Operator.LESS, i, j)));
        Oracle.assertMeant(each(
                list(
                        call(p, m),
                        call(p, m, 1, d),
                        call(p, m, e, e),
                        call(p, m, list(2, 1)),
                        call(p, m, 3, d, e, 0),
                        call(p, m, range(0, 5)),
                        call(p, m, e, range(0, 5), d),
                        call(p, m, 4, 2, d, range(0, 1), 5),
                        call(p, m, range(0, 4), 3)),
                loop(m, 0, 1)));
        assertAgree(call(p, 0, d, range(0, 4)), neg(call(p, 0, 0, d, range(1, 4))), call(p, 0, 0, d, range(1, 4)));
    }

    @Test
    void aClauseThatMatchesBothOrdersMustBeSkew() {
        define(
                p,
                clause(call(p, 0, i, j), builtin("div", minus(pow(i, 3), pow(j, 3)), 1)),
                clause(call(p, 1, i, j), times(i, j)),
                clause(call(p, 2, i, j), onLine(3, call(a, i, j))));
        assertThat(shown(call(p, 0, 2, 1))).isEqualTo("7");
        assertRefused(call(p, 1, 1, 2), "the rule i*j is not skew on (1, 2)");
        assertRefused(call(p, 2, 1, 2), "test.tau:3:1", "this clause is not skew", "if i < j");
    }

    @Test
    void aNameInALabelsPositionMatchesIntegersOnly() {
        define(p, clause(call(p, m, i, j), minus(i, j)));
        assertThat(shown(call(p, 0, 1L << 62, 0))).isEqualTo("4611686018427387904");
        assertRefused(call(p, 4, 1, d), "no clause gives P[4](d, 1)", "_ matches any label");
        assertRefused(call(p, 0, 1, over(1, 2)), "1/2 is not an integer");
        assertRefused(call(p, 0, range(0, 2)), "a Pfaffian of 3 labels");
    }

    @Test
    void aRandomElementIsNamedByItsSiteAndLabelsAloneAndIsSkew() {
        Symbol r = randomFamily("R", 1);
        assertThat(value(list(
                        call(r, 3, 1, 2),
                        call(r, 3, 2, 1),
                        call(r, 3, 1, e),
                        call(r, 3, e, d),
                        call(r, 3, 1L << 62, 0))))
                .isEqualTo(List.of(
                        datum("R[3]", 1, 2),
                        datum("R[3]", 1, 2).negate(),
                        datum("R[3](e, 1)").negate(),
                        datum("R[3](d, e)").negate(),
                        datum("R[3](0, 4611686018427387904)").negate()));
    }
}
