package org.taucheck.pfaffian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Solution;
import org.taucheck.lattice.internal.bridge.Draws;

class IdentitiesTest {
    static Stream<Named<Solution>> identities() {
        return Stream.of(
                        Identities.expansion(3),
                        Identities.congruence(3),
                        Identities.bilinear(4, 2),
                        Identities.bilinear(6, 2),
                        Identities.bilinear(3, 2),
                        Identities.bilinear(5, 2),
                        Identities.gramEven(3),
                        Identities.gramOdd(3),
                        Identities.wronskiEven(3),
                        Identities.wronskiOdd(3))
                .map(identity -> Named.of(identity.equation().name(), identity));
    }

    private static List<Long> side(Solution identity, int side, long seed) {
        Draw<Long> draw = Draws.forUsers(new SeededData(seed, 0, 0).draw());
        return identity.region().sites().stream()
                .map(identity.arguments().get(side).over(draw)::at)
                .toList();
    }

    /** Sides that are not 0 would differ if one were negated. */
    @ParameterizedTest
    @MethodSource("identities")
    void theSidesAgreeOnTheSameDataOnly(Solution identity) {
        assertThat(side(identity, 0, 1))
                .isNotEmpty()
                .doesNotContain(0L)
                .isEqualTo(side(identity, 1, 1))
                .doesNotContainAnyElementsOf(side(identity, 1, 2));
    }

    @Test
    void theBilinearIdentityNeedsAnExtraLabel() {
        assertThatThrownBy(() -> Identities.bilinear(0, 2)).hasMessageContaining("at least one extra label");
    }
}
