package org.taucheck.internal.evaluator.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taucheck.internal.evaluator.Evaluated.assertAgree;
import static org.taucheck.internal.evaluator.Evaluated.assertRefused;
import static org.taucheck.internal.evaluator.Evaluated.evaluate;
import static org.taucheck.internal.evaluator.Evaluated.rationals;
import static org.taucheck.internal.evaluator.Evaluated.shown;
import static org.taucheck.internal.terms.TermKit.array;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.diff;
import static org.taucheck.internal.terms.TermKit.label;
import static org.taucheck.internal.terms.TermKit.list;
import static org.taucheck.internal.terms.TermKit.terms;
import static org.taucheck.internal.terms.TermKit.variable;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;

class JavaCallTest {
    private final AtomicInteger starts = new AtomicInteger();

    private Symbol code(Sort sort, BiFunction<DrawnData<Object>, int[], Object> values) {
        return Symbol.of(Symbol.Kind.OPAQUE, "code", 1)
                .host(new JavaCall.Code() {
                    @Override
                    public Sort sort() {
                        return sort;
                    }

                    @Override
                    public Function<int[], Object> over(DrawnData<Object> draw) {
                        starts.incrementAndGet();
                        return site -> values.apply(draw, site);
                    }
                })
                .build();
    }

    @Test
    void codeIsStartedOnceAndAskedAtEachSite() {
        Symbol code = code(Sort.SCALAR, (draw, site) -> draw.value("a", site[0]));
        Symbol a = array("a", 1);
        assertAgree(list(call(code, 1), call(code, -2)), list(call(a, 1), call(a, -2)), list(call(a, 1), call(a, 2)));
        assertThat(starts).hasValue(1);
        assertRefused(call(code, 1L << 31), "below 2^31");
        assertRefused(diff(call(code, 0), variable("x")), "cannot be differentiated");
        assertRefused(call(a, call(code, 0)), "Java code counts as generic");
    }

    @Test
    void codeMayChooseLabels() {
        Symbol code = code(Sort.LIST, (draw, site) -> JavaCall.labels(terms(site[0], call(label("star", 1), 2))));
        assertThat(shown(call(code, 5))).isEqualTo("[5, star(2)]");
    }

    @Test
    void aFieldHasOnlyTheValuesThatItIsBoundTo() {
        Symbol u = Symbol.of(Symbol.Kind.FIELD, "u", 1).build();
        assertThat(evaluate(
                        rationals(),
                        call(u, 3),
                        SizeLimits.DEFAULT,
                        evaluation -> evaluation.bind(u, site -> new BigFraction(site[0], 7))))
                .isEqualTo(new BigFraction(3, 7));
        assertRefused(call(u, 3), "the field u has no value here");
    }
}
