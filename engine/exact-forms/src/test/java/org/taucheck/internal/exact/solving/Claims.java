package org.taucheck.internal.exact.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.param;
import static org.taucheck.internal.terms.TermKit.solving;
import static org.taucheck.internal.terms.TermKit.unknown;

import com.google.common.collect.Iterables;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.lines.ClaimLayout;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.exact.recording.CompiledConstraints;
import org.taucheck.internal.terms.TermKit;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** Asks what is zero on the general solutions of some equations. */
final class Claims {
    static final Binder N = TermKit.index("n");
    static final Binder M = TermKit.index("m");
    static final Symbol K = param("k");
    static final Symbol X = TermKit.variable("x");
    static final Symbol T = TermKit.variable("t");
    static final Symbol H = TermKit.variable("h");

    private Claims() {}

    /** Returns a field at a shift from the site n. */
    static Term at(Symbol field, int shift) {
        return call(field, Terms.shifted(N.term(), shift));
    }

    /** Returns the general solution u(n) of a line, which is given in u. */
    static Symbol recurrence(Function<Symbol, Term> line, Symbol... variables) {
        Symbol u = unknown("u", 1, variables);
        solving(List.of(u), List.of(N), line.apply(u));
        return u;
    }

    /** Returns the claim that the sum of some terms is zero. */
    static Query query(ClaimLayout.Purpose purpose, Object... summands) {
        return Query.of(Terms.ZERO, Loops.NONE, SizeLimits.DEFAULT)
                .with(
                        TermKit.terms(summands),
                        new ClaimLayout(List.of(Collections.nCopies(summands.length, true)), purpose));
    }

    static boolean holds(Query query) {
        return Workers.deep(() -> query.over(new SeededData(1, 0, 0).draw()).equationsAt(0)).stream()
                .allMatch(equation -> equation.residual() == 0);
    }

    static boolean isZero(Object... summands) {
        return holds(query(ClaimLayout.Purpose.HOLD, summands));
    }

    static void assertZeroUnlike(Object zero, Object other) {
        assertThat(isZero(zero)).as("%s is zero", zero).isTrue();
        assertThat(isZero(other)).as("%s is zero", other).isFalse();
    }

    private static Query settled(Term term) {
        Query query = query(ClaimLayout.Purpose.HOLD, term);
        holds(query);
        return query;
    }

    static List<String> notes(Term term) {
        return settled(term).notes();
    }

    static List<String> conditions(Term term) {
        return settled(term).conditions().stream().map(Term::toString).toList();
    }

    static SolvedSystem system(Symbol unknown) {
        Term value = unknown.call(Collections.nCopies(unknown.arity(), Terms.ZERO));
        return Iterables.getOnlyElement(CompiledConstraints.systemsIn(List.of(value), SizeLimits.DEFAULT));
    }

    static Lines lines(Symbol unknown) {
        return Workers.deep(() -> system(unknown).lines());
    }
}
