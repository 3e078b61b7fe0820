package org.taucheck.proofs.internal.search;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.checker.Theorem;

/** Chooses functions to treat as arbitrary. A Hankel matrix of any moments obeys what one of generic moments does. */
public final class Generalisations {
    private Generalisations() {}

    /** Returns the families and the functions that give the elements of the matrices. */
    public static Set<Symbol> elementsOf(Theorem theorem) {
        Set<Symbol> elements = new HashSet<>();
        of(theorem).forEach(elements::addAll);
        Terms.reachedFrom(theorem.sides()).stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.FAMILY)
                .forEach(elements::add);
        return elements;
    }

    /** Returns the functions that the entries of the matrices call, as one set, or no set if there are none. */
    public static List<Set<Symbol>> of(Theorem theorem) {
        List<Term> sides = theorem.sides();
        List<Term> all = Terms.join(
                sides,
                Terms.reachedFrom(sides).stream()
                        .flatMap(symbol -> symbol.clauses().stream())
                        .map(Clause::body)
                        .toList());
        Set<Symbol> entries = Terms.within(all).stream()
                .filter(term -> term instanceof Term.Comprehension loop
                        && (loop.form() == Term.Comprehension.Form.DETERMINANT
                                || loop.form() == Term.Comprehension.Form.PFAFFIAN))
                .flatMap(matrix -> Terms.callsIn(List.of(matrix.part(0))).stream())
                .filter(call ->
                        call.calls(Symbol.Kind.FUNCTION) && !call.parts().isEmpty())
                .map(Term.Call::symbol)
                .collect(Collectors.toSet());
        return entries.isEmpty() ? List.of() : List.of(entries);
    }
}
