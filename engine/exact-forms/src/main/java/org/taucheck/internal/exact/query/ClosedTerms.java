package org.taucheck.internal.exact.query;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.rings.Bounds;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.evaluator.circuit.TermRing;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** Asks the evaluator about terms that have no free variable and no field. */
final class ClosedTerms {
    private static final long MAX_STEPS = 2_000_000;
    private static final Term GENERIC = Terms.datum("generic", List.of());

    private final SizeLimits limits;

    ClosedTerms(SizeLimits limits) {
        this.limits = limits;
    }

    static boolean isClosed(Term term) {
        return Terms.freeVariables(term).isEmpty() && !Terms.mentions(term, Symbol.Kind.FIELD);
    }

    /** Returns the number, the label or the list of those that a term gives; or null if it gives generic data. */
    @Nullable
    Term exact(Term term) {
        if (term instanceof Term.Literal) {
            return term;
        }
        Term value = Workers.deep(() -> Query.of(term, Loops.NONE, limits)
                .over(Bounds.draw())
                .withExactNumbers()
                .termAt(0, bound -> GENERIC));
        return Terms.mentions(value, Symbol.Kind.DATUM) || Terms.mentions(value, Symbol.Kind.BUILT_IN) ? null : value;
    }

    /** Returns a term with its exact value in place of each largest closed part, unless that is a list. */
    Term simplified(Term term) {
        if (!isClosed(term)) {
            return term.isArithmetic() || term.calls(Symbol.Kind.LABEL) ? Terms.mapParts(term, this::simplified) : term;
        }
        Term exact = term.sort() == Sort.LIST ? null : exact(term);
        return exact == null || exact.is(Operator.LIST) ? term : exact;
    }

    /** Whether a condition holds. */
    boolean holds(Term condition) {
        return Query.of(Terms.ZERO, new Loops(List.of(), List.of(), condition), limits)
                        .siteCount()
                > 0;
    }

    /** Returns a term as arithmetic in the generic data; or as it is, if that would be too long. */
    Term formula(Term term) {
        Query query = Query.of(term, Loops.NONE, limits);
        Set<Symbol> reached = Terms.reachedFrom(List.of(term));
        if (reached.stream().anyMatch(symbol -> symbol.kind() == Symbol.Kind.OPAQUE || symbol.constraint() != null)) {
            return term;
        }
        Term written = Workers.deep(() -> {
            try {
                // Formulae cannot be compared, so the checks on skewness and on flows are made modulo a prime.
                query.over(new SeededData(0, 0, 0).draw()).termAt(0, residue -> GENERIC);
                return query.over(new TermRing().draw().limitedTo(MAX_STEPS))
                        .withExactNumbers()
                        .termAt(0, formula -> formula);
            } catch (Fault tooLong) {
                tooLong.rethrowUnlessLimit();
                return term;
            }
        });
        // The roots, exponentials and matrices in a value are only for printing.
        return Terms.mentions(written, Symbol.Kind.BUILT_IN)
                ? term
                : withOwnSymbols(written, reached).orElse(term);
    }

    /** A draw knows data by name alone. The elements of a random Pfaffian have no symbol, and are not written out. */
    private static Optional<Term> withOwnSymbols(Term formula, Set<Symbol> symbols) {
        Map<List<Object>, Symbol> data = new HashMap<>();
        symbols.stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.DATUM)
                .forEach(symbol -> data.put(List.of(symbol.name(), symbol.arity()), symbol));
        boolean[] known = {true};
        Term own = Terms.deeply(
                formula,
                () -> Terms.rewritten(formula, part -> {
                    if (!(part instanceof Term.Call call && call.calls(Symbol.Kind.DATUM))) {
                        return part;
                    }
                    Symbol symbol = data.get(
                            List.<Object>of(call.symbol().name(), call.parts().size()));
                    known[0] &= symbol != null;
                    return symbol == null ? part : symbol.call(call.parts());
                }));
        return known[0] ? Optional.of(own) : Optional.empty();
    }
}
