package org.taucheck.internal.terms.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taucheck.internal.terms.TermKit.any;
import static org.taucheck.internal.terms.TermKit.array;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.neg;
import static org.taucheck.internal.terms.TermKit.nest;
import static org.taucheck.internal.terms.TermKit.onLine;
import static org.taucheck.internal.terms.TermKit.param;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.range;
import static org.taucheck.internal.terms.TermKit.term;
import static org.taucheck.internal.terms.TermKit.terms;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

class AssertionTest {
    private final Symbol a = param("a");
    private final Binder n = index("n");

    private static Equality line(Term left, Term right) {
        return new Equality(List.of(), List.of(), left, right, null);
    }

    private static Assertion claim(Equality... lines) {
        return new Assertion("c", false, false, List.of(lines), null, Loops.NONE, null);
    }

    @Test
    void linksAreAChainOnlyIfTheyShareTheVerySide() {
        Term middle = onLine(1, a);
        Assertion chain = claim(line(term(1), middle), line(middle, term(2)));
        assertThat(chain.isChain()).isTrue();
        assertThat(chain.written()).isEqualTo(terms(1, a, 2));
        Assertion system = claim(line(term(1), middle), line(onLine(2, a), term(2)));
        assertThat(system.isChain()).isFalse();
        assertThat(system.written()).isEqualTo(terms(1, a, a, 2));
    }

    @Test
    void anEquationsAxesAreTheLastLoops() {
        Symbol u = Symbol.of(Symbol.Kind.FIELD, "u", 1).build();
        Binder axis = index("x");
        Binder hole = any(Binder.BLANK);
        Binder outer = index("m");
        Equality written = new Equality(List.of(u), List.of(axis), call(u, plus(axis, 1)), term(u), null);
        Term body = call(array("f", 2), outer, hole);
        Assertion applied = new Assertion(
                        "c",
                        false,
                        false,
                        List.of(written),
                        new Assertion.Application("E", List.of(new Lambda(List.of(hole), body)), Origin.NONE),
                        Loops.NONE,
                        null)
                .over(nest(loop(outer, 0, 1), loop(n, 2, 3)));
        assertThat(applied.inClaim(0, written.left())).hasToString("f(m, n+1)");
        assertThat(applied.terms()).containsExactly(body, range(0, 1), range(2, 3), written.left(), written.right());
        assertThat(Assertion.of("c", term(n), term(a), Loops.NONE).inClaim(0, term(n)))
                .isEqualTo(term(n));
    }

    @Test
    void aSideFallsIntoSignedSummandsUnlessItIsInBrackets() {
        Term side = plus(a, 0, neg(plus(n, 1)), neg(neg(0)));
        assertThat(Summand.of(side)).map(Summand::text).containsExactly("a", "-(n + 1)");
        assertThat(Summand.of(term(0))).isEmpty();
        Term placed = onLine(1, side);
        Term bracketed = placed.withOrigin(placed.origin().bracketed(placed.span()));
        assertThat(Summand.of(bracketed)).map(Summand::text).containsExactly(side.toString());
        assertThat(Summand.inside(bracketed)).hasSize(2);
    }
}
