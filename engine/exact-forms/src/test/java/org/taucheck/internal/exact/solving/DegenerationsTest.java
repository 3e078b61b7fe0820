package org.taucheck.internal.exact.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taucheck.internal.exact.solving.Claims.K;
import static org.taucheck.internal.exact.solving.Claims.N;
import static org.taucheck.internal.exact.solving.Claims.at;
import static org.taucheck.internal.exact.solving.Claims.recurrence;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.times;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

class DegenerationsTest {
    private static Degenerations of(Function<Symbol, Term> line) {
        Symbol u = recurrence(line);
        Degenerations found = new Degenerations(Set.of("k"));
        return Workers.deep(() -> {
            found.add(Claims.system(u), List.of(Indeterminate.of(u, List.of(BigInteger.ZERO))));
            return found;
        });
    }

    @Test
    void aLinearLineDegeneratesWhereItLosesAnEnd() {
        Degenerations found =
                of(u -> plus(times(K, at(u, 1)), times(minus(K, 1), at(u, 0)), times(minus(K, 3), at(u, -1))));
        assertThat(found.cases()).hasToString("[[k], [k^2 - 3*k]]");
        assertThat(found.unsettled()).isEmpty();
    }

    @Test
    void aConstantThatIsOnlyAddedGivesNoCase() {
        assertThat(of(u -> plus(at(u, 1), at(u, 0), K)).cases()).isEmpty();
    }

    @Test
    void aLineThatChangesWithTheSiteIsNotSettled() {
        Degenerations found = of(u -> minus(at(u, 1), times(minus(N, K), at(u, 0))));
        assertThat(found.cases()).isNotEmpty();
        assertThat(found.unsettled()).containsExactly("E");
    }
}
