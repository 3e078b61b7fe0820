package org.taucheck.proofs.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.Rewrite;

class CaseSplitTest {
    private static final Counter N = Counter.ofTheSite();
    private static final Counter K = Counter.ofTheSite();
    private static final int SIDE = 6;

    /** Returns the sites of a square that some cases reach. */
    private static Set<List<Long>> reached(List<Map<Counter, AffineIndex>> cases) {
        Set<List<Long>> sites = new HashSet<>();
        for (Map<Counter, AffineIndex> each : cases) {
            for (int point = 0; point < SIDE * SIDE; point++) {
                Rewrite at = Rewrite.of(Map.of(N, AffineIndex.of(point / SIDE), K, AffineIndex.of(point % SIDE)));
                sites.add(Stream.of(N, K)
                        .map(counter ->
                                at.in(Rewrite.of(each).in(counter.index())).constant())
                        .toList());
            }
        }
        sites.removeIf(site -> site.get(0) >= SIDE || site.get(1) >= SIDE);
        return sites;
    }

    static Stream<CaseSplit> splits() {
        return Stream.of(
                new CaseSplit.Edge(N),
                new CaseSplit.Remainders(K, 1),
                new CaseSplit.Remainders(N, 3),
                new CaseSplit.Order(N, K));
    }

    @ParameterizedTest
    @MethodSource("splits")
    void theCasesCoverTheRegionAndEachIsNeeded(CaseSplit split) {
        Set<List<Long>> square = reached(List.of(Map.of()));
        assertThat(reached(split.cases())).hasSize(SIDE * SIDE).isEqualTo(square);
        for (Map<Counter, AffineIndex> dropped : split.cases()) {
            assertThat(reached(split.cases().stream()
                            .filter(each -> !each.equals(dropped))
                            .toList()))
                    .isNotEqualTo(square);
        }
    }

    @Test
    void aSplitThatMightLoseSitesIsRefused() {
        for (CaseSplit split : List.of(
                new CaseSplit.Remainders(N, 0), new CaseSplit.Order(N, N), new CaseSplit.Order(N, Counter.natural()))) {
            assertThatThrownBy(split::cases).isInstanceOf(Refusal.class);
        }
    }
}
