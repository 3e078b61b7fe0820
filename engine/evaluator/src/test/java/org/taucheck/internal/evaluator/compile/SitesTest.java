package org.taucheck.internal.evaluator.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taucheck.internal.evaluator.BuiltinKit.sqrt;
import static org.taucheck.internal.terms.TermKit.any;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.label;
import static org.taucheck.internal.terms.TermKit.list;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.nest;
import static org.taucheck.internal.terms.TermKit.op;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.param;
import static org.taucheck.internal.terms.TermKit.when;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.evaluator.PolynomialRecording;
import org.taucheck.internal.evaluator.node.LoopNest;
import org.taucheck.internal.evaluator.state.VariableSlots;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;

class SitesTest {
    private final Binder n = index("n");
    private final Binder k = any("k");

    private static Sites sites(Loops loops, int most) {
        Linker linker = new Linker();
        TermCompiler compiler = linker.compilerFor(loops.terms());
        LoopNest nest = compiler.loops(loops, VariableSlots.EMPTY, true);
        linker.finish();
        return Sites.of(
                loops.variables(),
                nest,
                compiler.frameSize(),
                linker,
                new SizeLimits(most, 99, 99, 99, 9999),
                null,
                limits -> new PolynomialRecording());
    }

    private static List<String> described(Sites sites) {
        return IntStream.range(0, sites.count())
                .mapToObj(site -> Names.assignments(sites.describe(site)))
                .toList();
    }

    @Test
    void theFirstLoopChangesSlowest() {
        Sites sites = sites(nest(loop(n, 1, 2), loop(k, 0, n), when(op(Operator.UNEQUAL, k, 1))), 3);
        assertThat(described(sites)).containsExactly("n = 1, k = 0", "n = 2, k = 0", "n = 2, k = 2");
        assertThat(sites.frame(1, 3)).containsExactly(2, 0, 0);
    }

    @Test
    void aGenericItemIsKeptAsItsFormula() {
        Sites sites = sites(loop(k, list(label("d", 0), sqrt(param("q")))), 9);
        assertThat(described(sites)).containsExactly("k = d", "k = item 2 of [d, sqrt(q)]");
        assertThat(sites.interner().isGeneric(sites.frame(0, 1)[0])).isFalse();
        assertThat(sites.interner().isGeneric(sites.frame(1, 1)[0])).isTrue();
    }

    @Test
    void aRegionIsListedAsItIsGiven() {
        Linker linker = new Linker();
        List<Binder> axes = List.of(n, k);
        VariableSlots slots = linker.compilerFor(List.of()).declare(axes);
        assertThat(described(Sites.of(axes, slots, linker, List.of(new long[] {3, -1}))))
                .containsExactly("n = 3, k = -1");
    }

    @Test
    void sitesThatAreTooManyOrUndefinedAreRefused() {
        assertThatThrownBy(() -> sites(loop(n, 1, 4), 3))
                .isInstanceOfSatisfying(
                        Fault.class, fault -> assertThat(fault.limit()).contains(Limit.SITES));
        assertThatThrownBy(() -> sites(loop(n, 1, over(1, 0)), 3))
                .isInstanceOf(Fault.class)
                .hasMessageContaining("the sites cannot be listed: the divisor 0 is zero");
    }
}
