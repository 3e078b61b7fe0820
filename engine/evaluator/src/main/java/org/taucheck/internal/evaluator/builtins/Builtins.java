package org.taucheck.internal.evaluator.builtins;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

/** The built-in functions, as symbols. */
public final class Builtins {
    private static final Map<String, Symbol> SYMBOLS = new LinkedHashMap<>();

    static {
        for (Builtin row : Builtin.values()) {
            SYMBOLS.put(
                    row.spelling(),
                    Symbol.of(Symbol.Kind.BUILT_IN, row.spelling(), Symbol.ANY_ARITY)
                            .host(row)
                            .build());
        }
    }

    private Builtins() {}

    /** Returns their names. */
    public static Set<String> names() {
        return Collections.unmodifiableSet(SYMBOLS.keySet());
    }

    /**
     * Returns a call of one.
     *
     * @throws Fault if it does not take so many arguments
     */
    public static Term call(String name, List<Term> arguments, Origin origin) {
        Symbol symbol = Objects.requireNonNull(SYMBOLS.get(name), name);
        Builtin row = (Builtin) Objects.requireNonNull(symbol.host());
        if (!row.takes(arguments.size())) {
            throw Span.errorAt(
                    origin.span(),
                    name + " does not take " + Names.count(arguments.size(), "argument") + "; write " + row.usage());
        }
        return new Term.Call(origin, symbol, arguments);
    }

    /** Returns a call of one that stands in no text. */
    public static Term call(String name, Term... arguments) {
        return call(name, List.of(arguments), Origin.NONE);
    }

    /** Whether a term is {@code O(...)}. */
    public static boolean isRemainder(Term term) {
        return term instanceof Term.Call call && call.symbol().host() == Builtin.O;
    }
}
