package org.taucheck.notation.internal.resolve;

import java.util.List;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.builtins.Builtins;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.source.Spelling;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.notation.internal.syntax.Syntax;

/** Resolves the names in an expression: variables first, then the file's own names, then the built-in ones. */
final class CallResolver {
    private final TermResolver terms;

    CallResolver(TermResolver terms) {
        this.terms = terms;
    }

    static Origin originOf(Syntax.Call call) {
        return Origin.of(call.span(), List.of(call.callee().span()));
    }

    Term name(Syntax.Name name, Locals locals) {
        Origin origin = Origin.of(name.span(), List.of(name.span()));
        Binder variable = locals.variable(name.text());
        Symbol field = locals.field(name.text());
        if (variable != null) {
            return new Term.Variable(origin, variable);
        } else if (field != null) {
            return new Term.Call(origin, field, List.of());
        }
        Symbol symbol = terms.table.symbols().get(name.text());
        if (symbol == null) {
            throw UnknownNames.error(name, terms.table, locals, false);
        } else if (symbol.kind() == Symbol.Kind.FAMILY) {
            throw needsLabels(symbol, name.span());
        }
        terms.table.checkArity(symbol, 0, name.span());
        return new Term.Call(origin, symbol, List.of());
    }

    static Fault needsLabels(Symbol family, Span span) {
        return span.error(family + " is a family of Pfaffians; give it labels, as in " + family + "(0..3)");
    }

    Term call(Syntax.Call call, Locals locals) {
        String name = call.callee().text();
        if (name.startsWith(TreeSyntax.BUILT_IN)) {
            Syntax.Name callee = new Syntax.Name(call.callee().span(), name.substring(TreeSyntax.BUILT_IN.length()));
            return builtin(new Syntax.Call(call.span(), callee, call.site(), call.arguments()), locals);
        }
        Symbol field = locals.field(name);
        Symbol symbol = field != null ? field : terms.table.symbols().get(name);
        if (locals.variable(name) != null && terms.table.label(name) == null) {
            throw call.span()
                    .error("'" + name + "' is a variable here, and cannot be called; for a product write " + name
                            + "*(...)" + (symbol == null ? "" : ", or rename the variable that hides the function"));
        } else if (symbol != null && symbol.kind() == Symbol.Kind.FAMILY) {
            SymbolTable.checkSite(symbol, call);
        } else if (!call.site().isEmpty()) {
            throw call.span()
                    .error("only a Pfaffian has a site in square brackets, and '" + name + "' is not declared as one"
                            + Spelling.advice(name, terms.table.symbols().keySet(), "write: pfaffian " + name));
        } else if (symbol == null) {
            return builtin(call, locals);
        } else if (field == null) {
            terms.table.checkArity(symbol, call.arguments().size(), call.span());
        }
        return new Term.Call(originOf(call), symbol, terms.values(call.children(), locals));
    }

    boolean isParity(Syntax.Call call, Locals locals) {
        String name = call.callee().text();
        return (name.equals("even") || name.equals("odd"))
                && !locals.has(name)
                && !terms.table.symbols().containsKey(name);
    }

    private Term builtin(Syntax.Call call, Locals locals) {
        String name = call.callee().text();
        if (isParity(call, locals)) {
            throw TermResolver.notAValue(call);
        } else if (FormResolver.NAMES.contains(name)) {
            return new FormResolver(terms, call, locals).resolve();
        } else if (!Builtins.names().contains(name)) {
            throw UnknownNames.error(call.callee(), terms.table, locals, true);
        }
        return Builtins.call(name, terms.values(call.arguments(), locals), originOf(call));
    }
}
