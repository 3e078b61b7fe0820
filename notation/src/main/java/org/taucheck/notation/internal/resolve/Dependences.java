package org.taucheck.notation.internal.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.latex.internal.tree.Ingredients;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;

/** Works out what each name of a file is made of, so that brackets after it can be told from its arguments. */
final class Dependences {
    private final Map<String, Ingredients> names = new HashMap<>();

    Dependences(List<Statement> statements, SymbolTable table) {
        for (Symbol symbol : table.symbols().values()) {
            Set<String> variables =
                    symbol.variables().stream().map(Symbol::name).collect(Collectors.toSet());
            boolean isDatum = symbol.kind() == Symbol.Kind.DATUM;
            if (!variables.isEmpty()) {
                add(symbol.name(), new Ingredients(variables, Set.of(Ingredients.Trait.IMPLICIT)));
            } else if (isDatum && symbol.arity() == 0) {
                add(symbol.name(), new Ingredients(Set.of(symbol.name()), Set.of()));
            } else {
                boolean isData = isDatum || symbol.kind() == Symbol.Kind.FAMILY;
                add(symbol.name(), new Ingredients(Set.of(), isData ? Set.of(Ingredients.Trait.DATA) : Set.of()));
            }
        }
        for (Statement statement : statements) {
            if (statement instanceof Statement.Flow flow) {
                add(
                        flow.clause().name(),
                        new Ingredients(Set.of(flow.time().text()), Set.of(Ingredients.Trait.IMPLICIT)));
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

    private boolean add(String name, Ingredients more) {
        Ingredients old = of(name);
        names.put(name, old.and(more));
        return !old.equals(of(name));
    }

    Ingredients of(String name) {
        return names.getOrDefault(name, Ingredients.NONE);
    }

    /** Returns what some syntax is made of, where some names are bound. */
    Ingredients of(Syntax syntax, Set<String> bound) {
        if (syntax instanceof Syntax.Name name) {
            return bound.contains(name.text()) ? Ingredients.NONE : of(name.text());
        }
        Set<String> inside = new HashSet<>(bound);
        if (syntax instanceof Syntax.Generator generator) {
            generator.loops().loops().forEach(loop -> inside.add(loop.variable().text()));
        }
        List<Ingredients> parts =
                syntax.children().stream().map(child -> of(child, inside)).toList();
        String callee = FileVocabulary.nameOf(syntax);
        return Ingredients.of(names.containsKey(callee) ? "" : callee, parts).and(of(callee));
    }
}
