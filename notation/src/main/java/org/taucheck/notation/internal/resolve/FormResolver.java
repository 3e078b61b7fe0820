package org.taucheck.notation.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.lattice.internal.term.Operator;
import org.taucheck.lattice.internal.term.Origin;
import org.taucheck.lattice.internal.term.Spelling;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.term.Terms;
import org.taucheck.notation.internal.syntax.Syntax;

/** Resolves the built-in forms whose arguments are not plain values: sum, prod, det, pf, diff and hirota. */
final class FormResolver {
    static final List<String> NAMES = List.of("sum", "prod", "det", "pf", "diff", "hirota", "even", "odd");

    private final TermResolver terms;
    private final Syntax.Call call;
    private final Locals locals;
    private final String name;

    FormResolver(TermResolver terms, Syntax.Call call, Locals locals) {
        this.terms = terms;
        this.call = call;
        this.locals = locals;
        this.name = call.callee().text();
    }

    Term resolve() {
        return switch (name) {
            case "sum" -> comprehension(Term.Comprehension.Form.SUM, generator("i in 0..n"));
            case "prod" -> comprehension(Term.Comprehension.Form.PRODUCT, generator("i in 0..n"));
            case "det" -> comprehension(Term.Comprehension.Form.DETERMINANT, matrix("i in ROWS, j in COLUMNS"));
            case "pf" -> comprehension(Term.Comprehension.Form.PFAFFIAN, matrix("i in L, j in L"));
            case "diff" -> derivative(Operator.DIFF, "diff(EXPR, t)");
            default -> derivative(Operator.HIROTA, "hirota(F, G, t)");
        };
    }

    private Term comprehension(Term.Comprehension.Form form, Syntax.Generator generator) {
        return terms.comprehension(CallResolver.originOf(call), form, generator, locals);
    }

    private Syntax.Generator generator(String loops) {
        if (call.arguments().size() == 1 && call.arguments().get(0) instanceof Syntax.Generator generator) {
            return generator;
        }
        throw call.span().error(name + " needs its loops: write " + name + "(EXPR for " + loops + ")");
    }

    private Syntax.Generator matrix(String usage) {
        Syntax.Generator generator = generator(usage);
        if (generator.loops().loops().size() != 2 || generator.loops().condition() != null) {
            throw call.span()
                    .error(name + " takes two loops and no 'if': " + name + "(EXPR for " + usage + ")"
                            + "\nTo leave rows out, filter the list: i in [m for m in 0..n if m != 2].");
        }
        return generator;
    }

    private Term derivative(Operator operator, String usage) {
        List<Syntax> arguments = call.arguments();
        int functions = operator.differentiated();
        if (arguments.size() <= functions) {
            throw call.span().error(name + " needs at least one time: write " + usage);
        }
        List<Term> times = new ArrayList<>();
        for (Syntax argument : arguments.subList(functions, arguments.size())) {
            times.add(time(argument));
        }
        return new Term.Operation(
                CallResolver.originOf(call),
                operator,
                Terms.join(terms.values(arguments.subList(0, functions), locals), times));
    }

    private Term time(Syntax argument) {
        if (!(argument instanceof Syntax.Name time)) {
            throw argument.span().error("expected the name of a time; for a higher order repeat it: t, t");
        }
        Symbol symbol = terms.table.times().get(time.text());
        if (symbol == null) {
            throw time.span()
                    .error("no flow has the time '" + time.text() + "'"
                            + Spelling.advice(
                                    time.text(),
                                    terms.table.times().keySet(),
                                    "add one, such as 'flow " + time.text() + ": x = 1'"));
        }
        return new Term.Call(Origin.of(time.span(), List.of(time.span())), symbol, List.of());
    }
}
