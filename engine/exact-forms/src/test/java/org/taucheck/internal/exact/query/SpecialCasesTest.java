package org.taucheck.internal.exact.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taucheck.internal.evaluator.BuiltinKit.coeff;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.times;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.lines.ClaimLayout;
import org.taucheck.internal.terms.TermKit;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

class SpecialCasesTest {
    private static final Symbol A = TermKit.param("a");
    private static final Symbol H = TermKit.variable("h");

    private static SpecialCases of(Term term) {
        SpecialCases special = new SpecialCases(Set.of("a"), true);
        Query line = Query.of(term, Loops.NONE, SizeLimits.DEFAULT)
                .with(List.of(term), new ClaimLayout(List.of(List.of(true)), ClaimLayout.Purpose.SAMPLE));
        return Workers.deep(() -> {
            special.add(line, 0);
            return special;
        });
    }

    @Test
    void aSeriesStartsElsewhereIfItsLeadingCoefficientIsZero() {
        assertThat(of(coeff(over(H, plus(A, -2, H)), H, 1)).cases()).contains(List.of(minus(A, 2)));
        assertThat(of(coeff(over(A, plus(2, H)), H, 1)).cases()).isEmpty();
    }

    @Test
    void anEquationAfterSolvingDegenerates() {
        Binder n = TermKit.index("n");
        Symbol u = TermKit.unknown("u", 1);
        TermKit.solving(List.of(u), List.of(n), minus(times(A, call(u, plus(n, 1))), call(u, n)));
        SpecialCases special = of(call(u, 3));
        assertThat(special.cases()).contains(List.of(call(A)));
        assertThat(special.unsettledLines()).isEmpty();
    }
}
