package org.taucheck.internal.exact.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taucheck.internal.exact.solving.Claims.T;
import static org.taucheck.internal.exact.solving.Claims.X;
import static org.taucheck.internal.exact.solving.Claims.at;
import static org.taucheck.internal.exact.solving.Claims.notes;
import static org.taucheck.internal.exact.solving.Claims.recurrence;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.unknown;

import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.terms.tree.Symbol;

class RankingTest {
    @Test
    void everyCandidateIsATotalOrderThatShiftsAndDerivativesPreserve() {
        List<Symbol> fields = List.of(unknown("u", 2, X, T), unknown("v", 2, X, T));
        List<Symbol> variables = fields.get(0).variables();
        Random random = new Random(4);
        Supplier<Indeterminate> value = () -> new Indeterminate(
                fields.get(random.nextInt(2)),
                random.ints(2, -1, 2).mapToObj(BigInteger::valueOf).toList(),
                random.ints(2, 0, 2).boxed().toList(),
                Set.of());
        UnaryOperator<Indeterminate> moved =
                each -> ScalarLine.moved(each, List.of(3L, -5L), 1).derivative(variables.get(1), 2);
        for (Ranking ranking : Ranking.candidates(Maps.toMap(fields, field -> 0), variables, 2)) {
            for (int pair = 0; pair < 20; pair++) {
                Indeterminate a = value.get();
                Indeterminate b = value.get();
                assertThat(ranking.compare(a, b) == 0).isEqualTo(a.equals(b));
                assertThat(ranking.compare(moved.apply(a), moved.apply(b))).isEqualTo(ranking.compare(a, b));
                assertThat(ranking.compare(a.derivative(variables.get(0), 1), a))
                        .isPositive();
            }
        }
    }

    @Test
    void aLineIsSolvedBackwardsIfOnlyThatIsLinear() {
        assertThat(notes(call(recurrence(u -> plus(pow(at(u, 1), 2), at(u, 0), 1)), 0)))
                .containsExactly("E is solved for u(n)");
        assertThat(notes(call(recurrence(u -> plus(at(u, 1), pow(at(u, 0), 2), 1)), 0)))
                .containsExactly("E is solved for u(n+1)");
    }
}
