package org.taucheck.notation.internal.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.latex.internal.tree.Dependence;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;

/** Works out what each name of a file is made of, so that brackets after it can be told from its arguments. */
final class Dependences {
    private final Map<String, Dependence> names = new HashMap<>();

    Dependences(List<Statement> statements, SymbolTable table) {
        for (Symbol symbol : table.symbols().values()) {
            Set<String> variables =
                    symbol.variables().stream().map(Symbol::name).collect(Collectors.toSet());
            boolean isLetter = symbol.kind() == Symbol.Kind.DATUM && symbol.arity() == 0 && variables.isEmpty();
            add(
                    symbol.name(),
                    new Dependence(isLetter ? Set.of(symbol.name()) : variables, !variables.isEmpty(), false));
        }
        for (Statement statement : statements) {
            if (statement instanceof Statement.Flow flow) {
                add(flow.clause().name(), new Dependence(Set.of(flow.time().text()), true, false));
            }
        }
        for (boolean grows = true; grows; ) {
            grows = false;
            for (Statement statement : statements) {
                if (statement instanceof Statement.Clause clause) {
                    grows |= add(clause.name(), of(clause.body(), Instantiation.freeNames(clause.head())));
                }
            }
        }
    }

    private boolean add(String name, Dependence more) {
        Dependence old = of(name);
        names.put(name, old.and(more));
        return !old.equals(of(name));
    }

    Dependence of(String name) {
        return names.getOrDefault(name, Dependence.NONE);
    }

    /** Returns what some syntax is made of, where some names are bound. */
    Dependence of(Syntax syntax, Set<String> bound) {
        if (syntax instanceof Syntax.Name name) {
            return bound.contains(name.text()) ? Dependence.NONE : of(name.text());
        }
        Set<String> inside = new HashSet<>(bound);
        if (syntax instanceof Syntax.Generator generator) {
            generator.loops().loops().forEach(loop -> inside.add(loop.variable().text()));
        }
        Dependence parts = Dependence.NONE;
        for (Syntax child : syntax.children()) {
            parts = parts.and(of(child, inside));
        }
        String callee = FileVocabulary.nameOf(syntax);
        return names.containsKey(callee) ? parts.and(of(callee)) : parts.under(callee);
    }
}
