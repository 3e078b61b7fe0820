package org.taucheck.lattice.internal.formulae;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Expr;

/** Formulae that choose between two others. As in a file, a choice is a function whose clauses have guards. */
public final class Choices {
    /** Tells the functions that are made here from those that a user has named. */
    private enum Mark implements Symbol.Host {
        CHOICE;

        @Override
        public Sort sort() {
            return Sort.ANY;
        }
    }

    private Choices() {}

    /**
     * Returns one formula where a comparison holds, and another elsewhere.
     *
     * @throws IllegalArgumentException if any of them reads a field, which a function's clauses would hide
     */
    public static Expr of(Operator comparison, Expr left, Expr right, Expr then, Expr otherwise) {
        List<Term> parts = Formula.termsOf(List.of(left, right, then, otherwise));
        Term all = Terms.list(parts);
        if (Terms.mentions(all, Symbol.Kind.FIELD)) {
            throw new IllegalArgumentException(
                    "a condition cannot read a field, or choose between formulae that do; multiply them by a choice between 1 and 0");
        }
        List<Term> variables = Terms.uses(Terms.freeVariables(all).stream()
                .sorted(Comparator.comparing(Binder::axis, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList());
        Symbol choice = Symbol.of(Symbol.Kind.FUNCTION, "cases", variables.size())
                .host(Mark.CHOICE)
                .build();
        Term.Call head = choice.call(variables);
        List<Clause> clauses = clauses(head, comparison.of(parts.get(0), parts.get(1)), parts.get(2));
        clauses.addAll(clauses(head, null, parts.get(3)));
        choice.define(clauses);
        return Formula.of(head);
    }

    /** Returns {@code HEAD = BODY if GUARD}, with a clause for each case if the body is a choice. */
    static List<Clause> clauses(Term.Call head, @Nullable Term guard, Term body) {
        List<Clause> clauses = new ArrayList<>();
        if (!(body instanceof Term.Call call) || call.symbol().host() != Mark.CHOICE) {
            clauses.add(new Clause(head, guard, body, null));
            return clauses;
        }
        for (Clause clause : call.symbol().clauses()) {
            Substitution arguments = Substitution.of(List.copyOf(Terms.freeVariables(clause.head())), call.parts());
            List<Term> terms = Terms.deeply(clause.body(), () -> arguments.in(clause.terms()));
            Term both = clause.guard() == null
                    ? guard
                    : guard == null ? terms.get(1) : Operator.AND.of(guard, terms.get(1));
            clauses.add(new Clause(head, both, terms.get(0), null));
        }
        return clauses;
    }
}
