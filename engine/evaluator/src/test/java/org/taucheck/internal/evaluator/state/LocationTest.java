package org.taucheck.internal.evaluator.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taucheck.internal.evaluator.BuiltinKit.builtin;
import static org.taucheck.internal.evaluator.Evaluated.assertRefused;
import static org.taucheck.internal.evaluator.Evaluated.assertUndefined;
import static org.taucheck.internal.evaluator.Evaluated.value;
import static org.taucheck.internal.terms.TermKit.array;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.function;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.label;
import static org.taucheck.internal.terms.TermKit.list;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.onLine;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.param;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.range;
import static org.taucheck.internal.terms.TermKit.sum;
import static org.taucheck.internal.terms.TermKit.term;
import static org.taucheck.internal.terms.TermKit.times;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Notice;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Symbol;

/** What an error says, and where it says that it is. */
class LocationTest {
    private final Binder i = index("i");
    private final Symbol q = param("q");
    private final Symbol a = array("a", 1);

    @Test
    void anErrorNamesItsPlaceTheVariablesAndTheCallsThatLedThere() {
        Symbol f = function("f", List.of(i), call(a, onLine(4, over(i, 2))));
        Symbol g = function("g", List.of(i), times(call(f, plus(i, 1)), call(f, plus(i, 2))));
        assertThatThrownBy(() -> value(call(g, 1))).isInstanceOfSatisfying(Fault.class, fault -> {
            Notice notice = fault.notice().orElseThrow();
            assertThat(notice.line()).isEqualTo(4);
            assertThat(notice.toString())
                    .contains(
                            "3/2 is not an integer, at i = 3",
                            "an argument of a must be one",
                            "This came up in f(3), for g(1), for the test.");
        });
    }

    @Test
    void aTermOutsideAnyTextIsQuoted() {
        assertRefused(call(a, plus(q, 1)), "in q + 1: an argument of a must be an integer");
        assertRefused(call(a, plus(Collections.nCopies(50, q).toArray())), "+ q ...: ");
    }

    @Test
    void aZeroDivisorNamesTheCallAndThePlace() {
        Symbol f = function("f", List.of(i), over(q, onLine(2, minus(i, 1))));
        assertUndefined(call(f, 1), "the divisor i - 1 is zero in f(1), where i = 1 (test.tau:2:1)");
        assertUndefined(over(1, minus(q, q)), "the divisor q - q is zero");
    }

    @Test
    void aValueOfTheWrongKindGetsAdviceForThatKind() {
        assertRefused(plus(q, range(1, 2)), "gives the list [1, 2]", "To add up a list");
        assertRefused(plus(q, list(list(1), list(2))), "write matrix([1], [2])");
        assertRefused(plus(1, label("d", 0)), "gives the label d", "only names a row");
        assertRefused(call(a, label("d", 0)), "must be an integer, but d gives the label d");
        assertRefused(sum(i, loop(i, term(3))), "a list is needed here, but 3 gives the number 3");
        assertRefused(builtin("trace", q), "a matrix is needed here, but q gives a generic value");
        assertRefused(builtin("trace", list(1, 2)), "Brackets splice", "matrix([a, b], [c, d])");
        assertRefused(builtin("pochhammer", builtin("identity", 2), 1), "a 2 by 2 matrix", "Take one entry");
    }
}
