package org.taucheck.verification.internal.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Map;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Solution;
import org.taucheck.verification.Claim;
import org.taucheck.verification.internal.residuals.Residuals;

class SiteSummaryTest {
    private static String summary(int lastN, BiPredicate<Integer, Integer> chosen) {
        Field f = new Field("f");
        Region region = Region.box(Site.of(0, 0), Site.of(lastN, 3));
        Claim claim = Claim.of(
                Solution.of(Equation.named("e", f).at("n", "k").equating(f.at(0, 0), f.at(0, 0)), region, Expr.of(1)));
        BitSet indices = new BitSet();
        for (int i = 0; i < region.sites().size(); i++) {
            indices.set(
                    i,
                    chosen.test(
                            region.sites().get(i).get(0), region.sites().get(i).get(1)));
        }
        return SiteSummary.of(Residuals.of(claim), indices);
    }

    private static String phrase(BiPredicate<Integer, Integer> chosen) {
        return summary(19, chosen).split(": ", -1)[1];
    }

    @Test
    void countsComeFirst() {
        assertThat(summary(2, (n, k) -> true)).isEqualTo("all 12 sites");
        assertThat(summary(2, (n, k) -> k == 1)).isEqualTo("3 of 12 sites: only k = 1");
    }

    @Test
    void conditionsOnOneVariableAreNamed() {
        assertThat(phrase((n, k) -> n % 2 == 1)).isEqualTo("all odd n");
        assertThat(phrase((n, k) -> n % 2 == 0 && n > 2)).isEqualTo("all even n from 4 on");
        assertThat(phrase((n, k) -> n % 4 == 3)).isEqualTo("all n = 3 mod 4");
        assertThat(phrase((n, k) -> n >= 3)).isEqualTo("all n >= 3");
        assertThat(phrase((n, k) -> n <= 3)).isEqualTo("all n <= 3");
        assertThat(phrase((n, k) -> n >= 3 && n <= 5)).isEqualTo("all n in 3..5");
        assertThat(phrase((n, k) -> n != 7)).isEqualTo("all n other than 7");
        assertThat(phrase((n, k) -> n == 1 || n == 3)).isEqualTo("all n in [1, 3]");
    }

    @Test
    void soAreConditionsOnTwo() {
        assertThat(phrase((n, k) -> n == 2 && k == 0)).isEqualTo("only n = 2 and k = 0");
        assertThat(phrase((n, k) -> n > 1 && k == 0)).isEqualTo("all n >= 2 and k = 0");
        Map<String, BiPredicate<Integer, Integer>> relations = Map.of(
                "n = k", Integer::equals,
                "n != k", (n, k) -> !n.equals(k),
                "n < k", (n, k) -> n < k,
                "n > k", (n, k) -> n > k,
                "n <= k", (n, k) -> n <= k,
                "n >= k", (n, k) -> n >= k,
                "n + k odd", (n, k) -> (n + k) % 2 == 1,
                "n + k even", (n, k) -> (n + k) % 2 == 0);
        relations.forEach((text, relation) -> assertThat(phrase(relation)).isEqualTo("those with " + text));
    }

    @Test
    void wholeLayersAreNamedAndTheRestCounted() {
        assertThat(phrase((n, k) -> n <= 2 || (n == 3 && k < 2))).isEqualTo("all with n <= 2, and 2 more");
    }

    @Test
    void aScatterIsListedAndNotDescribed() {
        assertThat(phrase((n, k) -> n == 3 * k + 1)).isEqualTo("(n, k) = (1, 0), (4, 1), (7, 2), ...");
        assertThat(phrase((n, k) -> n == 7 * k + 1)).isEqualTo("(n, k) = (1, 0), (8, 1), (15, 2)");
        assertThat(phrase((n, k) -> n % 5 < 2)).isEqualTo("(n, k) = (0, 0), (0, 1), (0, 2), ...");
    }
}
