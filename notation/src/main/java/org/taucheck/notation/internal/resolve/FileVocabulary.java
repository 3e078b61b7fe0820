package org.taucheck.notation.internal.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.latex.internal.tree.Vocabulary;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;

/** Tells the reader of LaTeX what the names of a file are used for. */
final class FileVocabulary {
    private FileVocabulary() {}

    static Vocabulary of(List<Statement> statements, SymbolTable table, Dependences dependences) {
        Set<String> varying = varying(statements, table);
        Set<String> matrices = closure(Set.of("matrix", "identity"), statements, body -> List.of(body));
        Map<String, Vocabulary.Meaning> names = new HashMap<>();
        for (Symbol symbol : table.symbols().values()) {
            String name = symbol.name();
            Vocabulary.Role role = symbol.kind() == Symbol.Kind.FAMILY
                    ? Vocabulary.Role.PFAFFIAN
                    : symbol.kind() == Symbol.Kind.LABEL
                            ? Vocabulary.Role.LABEL
                            : matrices.contains(name)
                                    ? Vocabulary.Role.MATRIX
                                    : varying.contains(name) && !table.times().containsKey(name)
                                            ? Vocabulary.Role.FUNCTION
                                            : Vocabulary.Role.CONSTANT;
            names.put(
                    name,
                    new Vocabulary.Meaning(
                            role,
                            role == Vocabulary.Role.PFAFFIAN ? symbol.siteLength() : symbol.arity(),
                            symbol.variables().stream().map(Symbol::name).toList(),
                            symbol.kind() == Symbol.Kind.DATUM,
                            dependences.of(name)));
        }
        return new Vocabulary(names, Set.copyOf(table.times().keySet()));
    }

    /** Returns the names that are in sight inside some loops. */
    static Vocabulary inside(Vocabulary file, Locals locals) {
        Map<String, Vocabulary.Meaning> names = new HashMap<>(file.names());
        locals.names().forEach(name -> names.put(name, Vocabulary.Meaning.of(Vocabulary.Role.LOOP_VARIABLE)));
        return new Vocabulary(names, file.times());
    }

    /** Returns the names whose values may depend on a time. */
    private static Set<String> varying(List<Statement> statements, SymbolTable table) {
        Set<String> moving = new HashSet<>(table.times().keySet());
        table.symbols().values().stream()
                .filter(symbol -> !symbol.variables().isEmpty())
                .map(Symbol::name)
                .forEach(moving::add);
        for (Statement statement : statements) {
            if (statement instanceof Statement.Flow flow) {
                moving.add(flow.clause().name());
            }
        }
        return closure(moving, statements, Syntax::descendants);
    }

    /** Returns some names, and those whose definitions have one of them in the parts that are looked at. */
    private static Set<String> closure(
            Set<String> start, List<Statement> statements, Function<Syntax, List<Syntax>> parts) {
        Set<String> names = new HashSet<>(start);
        for (int before = -1; before < names.size(); ) {
            before = names.size();
            for (Statement statement : statements) {
                if (statement instanceof Statement.Clause clause
                        && parts.apply(clause.body()).stream().anyMatch(part -> names.contains(nameOf(part)))) {
                    names.add(clause.name());
                }
            }
        }
        return names;
    }

    /** Returns the name that some syntax is or calls, or an empty one. */
    static String nameOf(Syntax syntax) {
        return syntax instanceof Syntax.Name name
                ? name.text()
                : syntax instanceof Syntax.Call call ? call.callee().text() : "";
    }
}
