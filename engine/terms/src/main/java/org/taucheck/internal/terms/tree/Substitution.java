package org.taucheck.internal.terms.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Terms in place of variables, all at once. A loop gets fresh variables as it is passed, so nothing is captured. */
public final class Substitution {
    private final Map<Binder, Term> values;

    private Substitution(Map<Binder, Term> values) {
        this.values = values;
    }

    /** Puts each value for the variable in the same position. */
    public static Substitution of(List<Binder> variables, List<? extends Term> values) {
        return new Substitution(Map.of()).and(variables, values);
    }

    /** Puts each value for its key. */
    public static Substitution of(Map<Binder, Term> values) {
        return new Substitution(Map.copyOf(values));
    }

    private Substitution and(List<Binder> variables, List<? extends Term> more) {
        Map<Binder, Term> all = new HashMap<>(values);
        for (int i = 0; i < variables.size(); i++) {
            all.put(variables.get(i), more.get(i));
        }
        return new Substitution(all);
    }

    /** Returns a term with the substitution made. A value that stands in no text takes the variable's place in it. */
    public Term in(Term term) {
        if (term instanceof Term.Variable variable) {
            Term value = values.getOrDefault(variable.binder(), variable);
            return value.origin().span() == null && term.origin().span() != null
                    ? value.withOrigin(
                            new Origin(term.origin().span(), term.origin().outer(), List.of(), null))
                    : value;
        } else if (term instanceof Term.Comprehension loop) {
            List<Binder> fresh = new ArrayList<>();
            for (Binder variable : loop.loops().variables()) {
                fresh.add(variable.fresh());
            }
            Substitution inner = and(loop.loops().variables(), Terms.uses(fresh));
            Loops loops = loop.loops().withTerms(inner.in(loop.loops().terms()));
            return new Term.Comprehension(
                    loop.origin(), loop.form(), inner.in(loop.body()), new Loops(fresh, loops.lists(), loops.guard()));
        }
        return term.parts().isEmpty() ? term : term.withParts(in(term.parts()));
    }

    /** Returns some terms with the substitution made. */
    public List<Term> in(List<Term> terms) {
        List<Term> substituted = new ArrayList<>(terms.size());
        for (Term term : terms) {
            substituted.add(in(term));
        }
        return substituted;
    }
}
