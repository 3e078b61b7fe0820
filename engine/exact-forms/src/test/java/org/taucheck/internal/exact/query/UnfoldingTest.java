package org.taucheck.internal.exact.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taucheck.internal.exact.partial.GeneratedDefinition.N;
import static org.taucheck.internal.exact.partial.GeneratedDefinition.values;
import static org.taucheck.internal.terms.TermKit.array;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.det;
import static org.taucheck.internal.terms.TermKit.each;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.list;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.op;
import static org.taucheck.internal.terms.TermKit.pf;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.prod;
import static org.taucheck.internal.terms.TermKit.sum;
import static org.taucheck.internal.terms.TermKit.times;
import static org.taucheck.internal.terms.TermKit.when;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.partial.GeneratedDefinition;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

class UnfoldingTest {
    private static final Binder I = index("i");
    private static final Binder J = index("j");
    private static final Symbol A = array("a", 2);

    private static Term unfolded(Term term) {
        return Unfolding.of(term, SizeLimits.DEFAULT);
    }

    @Test
    void aCallThatIsWrittenOutKeepsItsValuesOnBothSidesOfZero() {
        GeneratedDefinition source = new GeneratedDefinition(new Random(3));
        int written = 0;
        for (int trial = 0; trial < 300; trial++) {
            Term.Call call = source.newCall();
            Term body = unfolded(call);
            assertThat(values(body, -4))
                    .as("%s, with %s", call, call.symbol().clauses())
                    .isEqualTo(values(call, -4))
                    .isNotEqualTo(values(plus(call, 1), -4));
            written += body.equals(call) ? 0 : 1;
        }
        assertThat(written).isBetween(75, 250);
    }

    @Test
    void aRangeOfFixedLengthGivesItsItems() {
        GeneratedDefinition source = new GeneratedDefinition(new Random(4));
        int written = 0;
        for (int trial = 0; trial < 150; trial++) {
            Term range = source.newRange();
            Optional<List<Term>> items = Unfolding.items(range, SizeLimits.DEFAULT);
            items.ifPresent(each -> assertThat(values(Terms.list(each), -4))
                    .isEqualTo(values(range, -4))
                    .isNotEqualTo(values(list(range, N), -4)));
            written += items.isPresent() ? 1 : 0;
        }
        assertThat(written).isBetween(60, 140);
    }

    @Test
    void loopsAndMinorsOfFixedSizeAreWrittenOut() {
        Term next = plus(N, 1);
        for (Term term : List.of(
                sum(call(A, I, J), loop(I, N, next), loop(J, N, I), when(op(Operator.UNEQUAL, I, J))),
                prod(call(A, I, 0), loop(I, list(7, each(times(2, J), loop(J, N, next))))),
                det(call(A, I, J), loop(I, N, next), loop(J, 0, 1)),
                pf(call(A, I, J), loop(I, N, plus(N, 3)), loop(J, N, plus(N, 3))))) {
            assertThat(Terms.within(unfolded(term))).noneMatch(Term.Comprehension.class::isInstance);
            assertThat(values(unfolded(term), 0)).isEqualTo(values(term, 0));
        }
    }

    @Test
    void whatDependsOnTheVariableStays() {
        for (Term term : List.of(
                sum(call(A, I, 0), loop(I, 0, N)),
                sum(call(A, I, 0), loop(I, N, plus(N, 20_000))),
                sum(call(A, I, 0), loop(I, N, plus(N, 1)), when(op(Operator.EVEN, I))),
                sum(call(A, I, 0), loop(I, 0, 1), when(op(Operator.IN, N, list(I)))))) {
            assertThat(unfolded(term)).isSameAs(term);
        }
    }

    @Test
    void aStepOfZeroIsAFault() {
        assertThatThrownBy(() -> unfolded(sum(I, loop(I, op(Operator.RANGE, N, plus(N, 1), 0)))))
                .isInstanceOf(Fault.class)
                .hasMessageContaining("step");
    }
}
