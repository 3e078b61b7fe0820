package org.taucheck.proofs.internal.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Value;
import org.taucheck.proofs.internal.reading.ClauseChoice;
import org.taucheck.proofs.internal.reading.Meaning;
import org.taucheck.proofs.internal.reading.TermReader;

/** Finds what the user calls the Pfaffians of a case: the largest formulae that are linear in them. */
final class NamedValues {
    private final TermReader reader;
    private final FormWriter writer;
    private final Map<Term, Value> values = new LinkedHashMap<>();

    private NamedValues(TermReader reader, FormWriter writer) {
        this.reader = reader;
        this.writer = writer;
    }

    /** Returns each formula, in the writer's names, with its value. */
    static Map<Term, Value> of(Equality line, Map<Binder, Meaning> site, TermReader reader, FormWriter writer) {
        NamedValues named = new NamedValues(reader, writer);
        line.sides().forEach(side -> named.search(side, site));
        return named.values;
    }

    private void search(Term term, Map<Binder, Meaning> scope) {
        if (term.is(Operator.HIROTA)) {
            List<Term> times = term.parts().subList(2, term.parts().size());
            for (int subset = 0; subset < 1 << times.size(); subset++) {
                int chosen = subset;
                List<Term> some = IntStream.range(0, times.size())
                        .filter(i -> (chosen >> i & 1) == 1)
                        .mapToObj(times::get)
                        .toList();
                term.parts()
                        .subList(0, 2)
                        .forEach(function -> search(
                                some.isEmpty()
                                        ? function
                                        : new Term.Operation(
                                                Origin.NONE, Operator.DIFF, Terms.join(List.of(function), some)),
                                scope));
            }
        } else if (term.isArithmetic()) {
            term.parts().forEach(part -> search(part, scope));
        } else if (reader.read(term, scope) instanceof Meaning.Scalar scalar
                && !BlockPfaffian.in(scalar.value()).isEmpty()) {
            Value value = scalar.value();
            if (!value.dividesBy(BlockPfaffian.class::isInstance)
                    && value.collected(BlockPfaffian.class::isInstance).keySet().stream()
                            .allMatch(product -> product.degree() <= 1)) {
                values.putIfAbsent(closed(term, scope), value);
            } else if (term.calls(Symbol.Kind.FUNCTION)) {
                ClauseChoice choice = reader.choiceOf((Term.Call) term, scope);
                search(choice.clause().body(), Objects.requireNonNull(choice.direct()));
            } else if (term.is(Operator.DIFF)) {
                search(term.part(0), scope);
            }
        }
    }

    private Term closed(Term term, Map<Binder, Meaning> scope) {
        Map<Binder, Term> variables = new HashMap<>();
        Terms.freeVariables(term)
                .forEach(variable -> variables.put(variable, writer.term(Objects.requireNonNull(scope.get(variable)))));
        return Affine.tidy(Substitution.of(variables).in(term));
    }
}
