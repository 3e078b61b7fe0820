package org.taucheck.equations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Solution;
import org.taucheck.lattice.internal.bridge.Draws;
import org.taucheck.lattice.internal.equations.EquationCatalog;

class CatalogueTest {
    static Stream<Named<Solution>> families() {
        return EquationCatalog.solutions().stream()
                .map(family -> Named.of(family.equation().name(), family));
    }

    @Test
    void eachEquationIsFoundByItsNameAndHasAFamily() {
        assertThat(EquationCatalog.equations())
                .containsOnlyKeys(families().map(Named::getName).toList())
                .containsKeys("dkp", "miwa", "glv", "glv_relaxed", "dkp_toda", "dckp")
                .allSatisfy((name, equation) ->
                        assertThat(EquationCatalog.find(name)).isSameAs(equation));
        assertThat(EquationCatalog.find("dkp_tod")).isNull();
    }

    @ParameterizedTest
    @MethodSource("families")
    void eachFamilySolvesItsEquationUntilOneIsAddedToTau(Solution family) {
        Draw<Long> draw = Draws.forUsers(new SeededData(1, 0, 0).draw());
        List<LatticeValues<Long>> values =
                family.arguments().stream().map(f -> f.over(draw).memoised()).toList();
        List<LatticeValues<Long>> wrong = new ArrayList<>(values);
        wrong.set(0, site -> draw.ring().add(values.get(0).at(site), 1L));
        for (Site site : List.of(Site.of(2, 1, 1), Site.of(3, 0, 1))) {
            assertThat(family.equation().residuals(draw, values, site)).containsOnly(0L);
            assertThat(family.equation().residuals(draw, wrong, site)).doesNotContain(0L);
        }
    }
}
