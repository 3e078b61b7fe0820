package org.taucheck.lattice.internal.formulae;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.tree.SiteFunction;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.PrimeField;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;

class LatticeFunctionsTest {
    private static final Expr N = Expr.coordinate(0);
    private static final Expr K = Expr.coordinate(1);
    private static final PrimeField FIELD = PrimeField.modulo(1_000_003);

    private static long value(LatticeFunction function, int... site) {
        return function.over(Draw.of(FIELD, (name, indices) -> 2L)).at(Site.of(site));
    }

    @Test
    void nestedConditionsChooseAsJavaDoes() {
        Expr inner = Expr.ifEqual(K, Expr.of(1), N.plus(10), Expr.ifLess(K, N, Expr.of(20), K.plus(30)));
        Expr outer = Expr.ifLess(N, Expr.of(2), inner.at(K, N), inner);
        for (Site site : Region.box(Site.of(0, 0), Site.of(3, 3)).sites()) {
            int n = site.get(site.get(0) < 2 ? 1 : 0);
            int k = site.get(site.get(0) < 2 ? 0 : 1);
            assertThat(Stream.of(outer, LatticeFunction.named("g", outer)).map(f -> value(f, site.get(0), site.get(1))))
                    .containsOnly(k == 1 ? n + 10L : k < n ? 20L : k + 30L);
        }
    }

    @Test
    void anInnerConditionIsNotReadWhereTheOuterOneFails() {
        Expr inner = Expr.ifLess(Expr.function("div", Expr.of(6), N), Expr.of(3), Expr.of(1), Expr.of(2));
        assertThat(value(Expr.ifLess(Expr.of(0), N, inner, Expr.of(5)), 0)).isEqualTo(5);
        assertThatThrownBy(() -> value(inner, 0)).hasMessageContaining("zero");
    }

    @Test
    void aRecursionComputesEachValueOnce() {
        AtomicInteger calls = new AtomicInteger();
        LatticeFunction byFormula = LatticeFunction.recursive(
                "f", f -> Expr.ifLess(N, Expr.of(2), N, f.at(N.minus(1)).plus(f.at(N.minus(2)))));
        LatticeFunction byLambda = LatticeFunction.recursive(
                "g",
                g -> LatticeFunction.of(site -> {
                    calls.incrementAndGet();
                    return site.get(0) < 2 ? N : g.at(N.minus(1)).plus(g.at(N.minus(2)));
                }));
        assertThat(value(byFormula, 30)).isEqualTo(value(byLambda, 30)).isEqualTo(832_040);
        assertThat(calls).hasValue(31);
        assertThat(byFormula.at(N.plus(1)).times(byLambda.at(N))).hasToString("f(n+1)*g(n)");
    }

    @Test
    void aNamedFunctionReadsNeitherAFieldNorALoopAroundIt() {
        LatticeFunction field = LatticeFunction.named("w", new Field("u").at(0));
        assertThatThrownBy(() -> field.at(N)).hasMessageStartingWith("w reads a field");
        assertThatThrownBy(() -> field.at(N)).as("the second time").hasMessageStartingWith("w reads a field");
        assertThatThrownBy(
                        () -> Expr.sum(0, 3, i -> LatticeFunction.named("w", i).at(N)))
                .hasMessageContaining("w reads the variable i of a loop");
        assertThatThrownBy(() -> Expr.ifLess(N, K, new Field("u").at(0), K))
                .hasMessageContaining("cannot read a field");
    }

    @Test
    void onlyDifferentThingsOfOneNameArePrintedApart() {
        LatticeFunction one = LatticeFunction.of(site -> N);
        LatticeFunction other = LatticeFunction.of(site -> K);
        assertThat(one.at(N).plus(one.at(K))).hasToString("f(n) + f(k)");
        assertThat(one.at(N).plus(other.at(K))).hasToString("f(n) + f1(k)");
        assertThat(Expr.generic("k").times(N)).hasToString("k*n");
        assertThat(Expr.generic("k").times(K)).hasToString("generic_k*k");
    }

    @Test
    void anIteratedMapIsNotWrittenOut() {
        Expr squared = Stream.iterate(Expr.generic("x"), x -> x.times(x).plus(1))
                .skip(60)
                .findFirst()
                .orElseThrow();
        assertThat(value(squared, 0))
                .isEqualTo(Stream.iterate(2L, x -> (x * x + 1) % 1_000_003)
                        .skip(60)
                        .findFirst()
                        .orElseThrow());
    }

    @Test
    void aQueryHasTheFunctionsValuesAtTheRegionsSites() {
        Region region = Region.box(Site.of(1, 5), Site.of(2, 5));
        SiteFunction calls = LatticeFunctions.asCalls(N.times(K), "g");
        Query query = LatticeFunctions.on(LatticeFunctions.of(calls, "a product"), region);
        assertThat(calls.at(Terms.numbers(2, 5))).hasToString("g(2, 5)");
        assertThat(query.over(DrawnData.of(FIELD, (name, indices) -> 0L)).at(1)).containsExactly(10L);
        assertThatThrownBy(() -> LatticeFunctions.on(N, Region.of(List.of(Site.of(0), Site.of(0, 0)))))
                .hasMessageContaining("does not fit");
        assertThatThrownBy(() -> LatticeFunctions.on(Expr.skew("a", N, K).plus(Expr.symmetric("a", N, K)), region))
                .hasMessageContaining("two different arrays");
    }
}
