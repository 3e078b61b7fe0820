package org.taucheck.notation.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.internal.evaluator.builtins.Builtins;
import org.taucheck.internal.terms.source.Spelling;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.syntax.Syntax;

/** Resolves the built-in forms whose arguments are not plain values: sum, prod, det, pf, matrix, diff and hirota. */
final class FormResolver {
    static final List<String> NAMES = List.of("sum", "prod", "det", "pf", "matrix", "diff", "hirota", "even", "odd");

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
        boolean hasLoops = call.arguments().stream().anyMatch(Syntax.Generator.class::isInstance);
        if (!hasLoops
                && Builtins.names().contains(name)
                && (name.equals("matrix") || call.arguments().size() == 1)) {
            return Builtins.call(name, terms.values(call.arguments(), locals), CallResolver.originOf(call));
        }
        return switch (name) {
            case "matrix" -> comprehension(Term.Comprehension.Form.MATRIX, matrix("i in ROWS, j in COLUMNS"));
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
            times.add(order(argument));
        }
        return new Term.Operation(
                CallResolver.originOf(call),
                operator,
                Terms.join(terms.values(arguments.subList(0, functions), locals), times));
    }

    /** A time, perhaps to a power. */
    private Term order(Syntax argument) {
        if (argument instanceof Syntax.Binary power && power.operator() == Syntax.Infix.POWER) {
            return new Term.Operation(
                    Origin.of(power.span(), List.of(power.sign())),
                    Operator.POWER,
                    List.of(time(power.left()), terms.value(power.right(), locals)));
        }
        return time(argument);
    }

    private Term time(Syntax argument) {
        Symbol symbol =
                argument instanceof Syntax.Name word ? terms.table.times().get(word.text()) : null;
        String text = argument.span().oneLine();
        int position = call.arguments().indexOf(argument);
        boolean isOrder = position > 1
                && call.arguments().get(position - 1) instanceof Syntax.Name before
                && terms.table.times().containsKey(before.text())
                && symbol == null
                && (!(argument instanceof Syntax.Name word) || locals.has(word.text()));
        if (isOrder) {
            throw argument.span()
                    .error("write an order as a power: "
                            + call.arguments().get(position - 1).span().oneLine() + "^"
                            + (argument instanceof Syntax.Binary ? "(" + text + ")" : text)
                            + "\nPut commas between different times: " + name + "(..., x^2, t).");
        } else if (!(argument instanceof Syntax.Name time)) {
            throw argument.span()
                    .error("expected the name of a time; for a higher order write t^2, and for several times x^2, t");
        } else if (symbol == null) {
            throw time.span()
                    .error("no flow has the time '" + time.text() + "'"
                            + Spelling.advice(
                                    time.text(),
                                    terms.table.times().keySet(),
                                    "declare it with 'variable " + time.text() + "'"
                                            + (terms.table.symbols().containsKey(time.text())
                                                    ? " in place of its present declaration"
                                                    : "")
                                            + ", or add a flow such as 'flow " + time.text() + ": f = 1'"));
        } else if (locals.has(time.text()) && terms.table.isVariable(time.text())) {
            throw time.span()
                    .error("here " + text + " is an argument or a loop variable, which hides the variable " + text
                            + "\nLeave it out of the arguments, since the file's variable is in sight everywhere; give it a value afterwards with subs(EXPR, "
                            + text + ", VALUE).");
        }
        return new Term.Call(Origin.of(argument.span(), List.of(argument.span())), symbol, List.of());
    }
}
