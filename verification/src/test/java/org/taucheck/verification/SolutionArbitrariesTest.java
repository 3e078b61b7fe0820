package org.taucheck.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.taucheck.equations.glv.Glv;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Solution;

class SolutionArbitrariesTest {
    @Provide
    Arbitrary<Solution> solutions() {
        return SolutionArbitraries.solutions(5);
    }

    @Property(seed = "1", tries = 24)
    void everyKindIsDrawnAndHoldsButNotOnceItIsDisturbed(@ForAll("solutions") Solution drawn) {
        Statistics.collect(drawn.equation().name());
        Statistics.coverage(kinds -> Stream.of("glv_relaxed", "dkp_toda_relaxed", "miwa", "dckp")
                .forEach(kind -> kinds.check(kind).count(count -> count > 0)));
        TauAssertions.assertHolds(drawn, 1);
        List<LatticeFunction> disturbed = new ArrayList<>(drawn.arguments());
        Expr[] site = {Expr.coordinate(0), Expr.coordinate(1), Expr.coordinate(2)};
        disturbed.set(0, disturbed.get(0).at(site).plus(Expr.generic("noise", site)));
        TauAssertions.assertFails(new Solution(drawn.equation(), drawn.region(), disturbed), 1);
    }

    @Provide
    Arbitrary<Solution> relaxedGlv() {
        return SolutionArbitraries.wronskiType(6)
                .filter(drawn -> drawn.equation().equals(Glv.RELAXED));
    }

    @Property(seed = "1")
    @PerProperty(FailsOnTheSmallestSolution.class)
    void theWeightDoesNotMatter(@ForAll("relaxedGlv") Solution drawn) {
        TauAssertions.assertHolds(
                Solution.of(Glv.EQUATION, drawn.region(), drawn.arguments().get(0)), 1);
    }

    static final class FailsOnTheSmallestSolution implements PerProperty.Lifecycle {
        @Override
        public void onSuccess() {
            throw new AssertionError("the false property was not refuted");
        }

        @Override
        public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
            Solution shrunk =
                    (Solution) result.falsifiedParameters().orElseThrow().get(0);
            assertThat(shrunk.region().sites()).containsExactly(Site.of(1, 0, 0));

            return result.mapToSuccessful();
        }
    }

    @Test
    void theHighestOrderMustBePositive() {
        assertThatThrownBy(() -> SolutionArbitraries.solutions(0)).isInstanceOf(IllegalArgumentException.class);
    }
}
