package org.taucheck.notation.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;

/** Resolves one clause: its patterns, its guard and its body. */
final class ClauseResolver {
    private final SymbolTable table;
    private Locals locals = Locals.NONE;

    private ClauseResolver(SymbolTable table) {
        this.table = table;
    }

    static Clause resolve(Statement.Clause clause, SymbolTable table, Span statement) {
        return new ClauseResolver(table).run(clause, statement);
    }

    private Clause run(Statement.Clause clause, Span statement) {
        Symbol symbol = table.named(clause.name());
        List<Term> patterns = new ArrayList<>();
        for (Syntax pattern : clause.head().children()) {
            boolean isLabel = symbol.kind() == Symbol.Kind.FAMILY && patterns.size() >= symbol.siteLength();
            patterns.add(
                    pattern(pattern, isLabel, isLabel || symbol.kind() == Symbol.Kind.DATUM ? Sort.INTEGER : Sort.ANY));
        }
        TermResolver terms = new TermResolver(table, null);
        Term body = terms.value(clause.body(), locals);
        return new Clause(
                new Term.Call(CallResolver.originOf(clause.head()), symbol, patterns),
                clause.condition() == null ? null : terms.condition(clause.condition(), locals),
                body,
                statement);
    }

    private Term pattern(Syntax syntax, boolean isLabel, Sort sort) {
        Origin origin = Origin.of(syntax.span(), List.of());
        if (isInteger(syntax)) {
            return new TermResolver(table, null).value(syntax, Locals.NONE);
        } else if (syntax instanceof Syntax.Hole) {
            return new Term.Variable(origin, new Binder(Binder.BLANK, Sort.ANY, syntax.span()));
        } else if (syntax instanceof Syntax.Name name) {
            Symbol label = table.label(name.text());
            if (label != null && (label.arity() == 0 || isLabel)) {
                table.checkArity(label, 0, name.span());
                return new Term.Call(origin, label, List.of());
            } else if (locals.variable(name.text()) == null) {
                locals = locals.with(new Binder(name.text(), sort, name.span()));
            }
            return new Term.Variable(origin, Objects.requireNonNull(locals.variable(name.text())));
        } else if (syntax instanceof Syntax.Call call
                && call.site().isEmpty()
                && table.label(call.callee().text()) != null) {
            Symbol label = table.named(call.callee().text());
            table.checkArity(label, call.arguments().size(), call.span());
            List<Term> indices = new ArrayList<>();
            for (Syntax index : call.arguments()) {
                indices.add(pattern(index, false, Sort.INTEGER));
            }
            return new Term.Call(CallResolver.originOf(call), label, indices);
        }
        throw syntax.span()
                .error(
                        "a pattern is an integer, a name, a declared label or _"
                                + "\nShift the other side: f(n+1) = 2*f(n) is written f(n) = 2*f(n-1). For other cases add a condition with 'if'.");
    }

    private static boolean isInteger(Syntax syntax) {
        return syntax instanceof Syntax.Negation negation
                ? isInteger(negation.operand())
                : syntax instanceof Syntax.Literal literal && literal.value().isInteger();
    }
}
