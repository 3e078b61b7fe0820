package org.taucheck.analysis.internal.repair;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.taucheck.notation.internal.eval.Dependencies;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;

/** Which names could have been written for which, in one statement. */
final class Kin {
    private final List<String> params = new ArrayList<>();
    private final Set<String> labels = new LinkedHashSet<>();
    private final Set<String> times = new LinkedHashSet<>();

    /** The names that can be called, by their number of arguments; a Pfaffian goes by minus one less its site's length. */
    private final Map<Integer, Set<String>> callable = new HashMap<>();

    Kin(Program program, Statement statement) {
        for (Statement other : program.statements()) {
            if (other instanceof Statement.Declaration declaration) {
                declare(declaration);
            } else if (other instanceof Statement.Flow flow) {
                times.add(flow.time().text());
            } else if (other instanceof Statement.Clause clause && program.isDefined(clause.name())) {
                add(shape(clause.head()), clause.name());
            }
        }
        if (statement instanceof Statement.EquationLine line) {
            List<String> own = line.parameters().stream().map(Syntax.Name::text).toList();
            for (Syntax part : Dependencies.partsOf(line)) {
                if (part instanceof Syntax.Call call
                        && own.contains(call.callee().text())) {
                    add(shape(call), call.callee().text());
                } else if (part instanceof Syntax.Name name
                        && own.contains(name.text())
                        && !params.contains(name.text())) {
                    params.add(name.text());
                }
            }
        }
    }

    private void declare(Statement.Declaration declaration) {
        String name = declaration.name().text();
        if (declaration.arity() > 0) {
            add(declaration.arity(), name);
        } else if (declaration.kind() == Statement.Kind.LABEL) {
            labels.add(name);
        } else if (declaration.kind() == Statement.Kind.PARAM || declaration.kind() == Statement.Kind.RANDOM) {
            params.add(name);
        }
    }

    private void add(int shape, String name) {
        callable.computeIfAbsent(shape, absent -> new LinkedHashSet<>()).add(name);
    }

    private static int shape(Syntax.Call call) {
        return call.site().isEmpty()
                ? call.arguments().size()
                : -1 - call.site().size();
    }

    /** Returns the generic scalars, and in an equation its own coefficients. */
    List<String> params() {
        return params;
    }

    boolean isLabel(String name) {
        return labels.contains(name);
    }

    /** Returns the names of the same kind as one that stands alone. */
    Collection<String> of(String name) {
        return Stream.<Collection<String>>concat(Stream.of(params, labels, times), callable.values().stream())
                .filter(kind -> kind.contains(name))
                .findFirst()
                .orElse(List.of());
    }

    /** Returns the other names that a call could have. */
    List<String> of(Syntax.Call call) {
        String name = call.callee().text();
        Set<String> kind = callable.getOrDefault(shape(call), Set.of());
        List<String> others = new ArrayList<>(kind.contains(name) ? kind : Set.of());
        for (List<String> pair : List.of(List.of("even", "odd"), List.of("min", "max"), List.of("sum", "prod"))) {
            others.addAll(pair.contains(name) ? pair : List.of());
        }
        others.remove(name);
        return others;
    }
}
