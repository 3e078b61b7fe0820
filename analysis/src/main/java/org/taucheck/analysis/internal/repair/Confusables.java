package org.taucheck.analysis.internal.repair;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.program.Program;

/** Which names could have been written for which, in one statement. */
final class Confusables {
    private static final List<List<String>> PAIRS = List.of(
            List.of("even", "odd"),
            List.of("min", "max"),
            List.of("sum", "prod"),
            List.of("floor", "ceil"),
            List.of("sin", "cos"),
            List.of("sinh", "cosh"),
            List.of("tanh", "sech"),
            List.of("sech", "cosh"),
            List.of("tan", "tanh"));

    /** The names by their kind: a word for those that stand alone, and for the others the shape of a call. */
    private final Map<Object, Set<String>> kinds = new HashMap<>();

    /** The terms are those of the statement, which may use the fields of an equation. */
    Confusables(Program program, List<Term> terms) {
        for (Symbol symbol : program.symbols()) {
            add(symbol, symbol.arity());
            symbol.flows().forEach(flow -> add(flow.time(), 0));
        }
        for (Term.Call call : Terms.callsIn(terms)) {
            if (call.calls(Symbol.Kind.FIELD)) {
                add(call.symbol(), call.parts().size());
            }
        }
    }

    private void add(Symbol symbol, int arguments) {
        kinds.computeIfAbsent(kindOf(symbol, arguments), absent -> new LinkedHashSet<>())
                .add(symbol.name());
    }

    private static Object kindOf(Symbol symbol, int arguments) {
        return switch (symbol.kind()) {
            case FAMILY -> List.of(symbol.kind(), symbol.siteLength());
            case DATUM, FIELD -> arguments == 0 ? Symbol.Kind.DATUM : arguments;
            case FUNCTION, LABEL -> arguments == 0 ? symbol.kind() : arguments;
            case TIME, BUILT_IN, OPAQUE -> symbol.kind();
        };
    }

    /** Returns the generic scalars, and in an equation its own coefficients. */
    Set<String> params() {
        return kinds.getOrDefault(Symbol.Kind.DATUM, Set.of());
    }

    /** Returns the other names that a call could have. */
    List<String> of(Term.Call call) {
        String name = call.symbol().name();
        return call.calls(Symbol.Kind.BUILT_IN)
                ? ofBuiltIn(name)
                : kinds.getOrDefault(kindOf(call.symbol(), call.parts().size()), Set.of()).stream()
                        .filter(other -> !other.equals(name))
                        .toList();
    }

    static List<String> ofBuiltIn(String name) {
        return PAIRS.stream()
                .filter(pair -> pair.contains(name))
                .map(pair -> pair.get(1 - pair.indexOf(name)))
                .toList();
    }

    /** Whether two or more of some factors may be matrices, so that their order may matter. */
    boolean areMatrices(List<Term> factors) {
        return factors.stream()
                        .filter(factor -> Terms.within(factor).stream().anyMatch(part -> part.sort() == Sort.MATRIX)
                                || Terms.reachedFrom(List.of(factor)).stream()
                                        .anyMatch(symbol -> symbol.sort() == Sort.MATRIX))
                        .count()
                >= 2;
    }
}
