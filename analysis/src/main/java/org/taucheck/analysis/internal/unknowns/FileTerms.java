package org.taucheck.analysis.internal.unknowns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.taucheck.internal.evaluator.builtins.Builtins;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.program.Program;

/** Turns the terms that the evaluator makes for reports, which bear only names, into terms of a file. */
final class FileTerms {
    private final Map<String, Symbol> data = new HashMap<>();

    FileTerms(Program program) {
        program.symbols().stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.DATUM || symbol.kind() == Symbol.Kind.FUNCTION)
                .forEach(symbol -> data.put(symbol.name(), symbol));
    }

    /** Returns one of its params, which may have become a definition. */
    Term named(String name) {
        return Objects.requireNonNull(data.get(name)).call();
    }

    /** Returns a term with the file's data and the real functions in it; or nothing, if it has a datum of its own. */
    Optional<Term> of(Term written) {
        if (!Terms.callsIn(List.of(written)).stream()
                .allMatch(call -> !call.calls(Symbol.Kind.DATUM)
                        || data.containsKey(call.symbol().name()))) {
            return Optional.empty();
        }
        return Optional.of(Terms.rewritten(written, part -> {
            if (part instanceof Term.Call call && call.calls(Symbol.Kind.DATUM)) {
                return Objects.requireNonNull(data.get(call.symbol().name())).call(call.parts());
            }
            return part instanceof Term.Call call && call.calls(Symbol.Kind.BUILT_IN)
                    ? Builtins.call(call.symbol().name(), call.parts(), Origin.NONE)
                    : part;
        }));
    }
}
