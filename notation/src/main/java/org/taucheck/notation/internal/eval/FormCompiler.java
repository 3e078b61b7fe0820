package org.taucheck.notation.internal.eval;

import java.util.List;
import org.taucheck.notation.internal.syntax.Spelling;
import org.taucheck.notation.internal.syntax.Syntax;

/** Compiles the built-in forms whose arguments are not plain values: sum, prod, det, pf, diff and hirota. */
final class FormCompiler {
    private final Compiler compiler;
    private final Syntax.Call call;
    private final Scope scope;
    private final String name;
    private final Place place;

    FormCompiler(Compiler compiler, Syntax.Call call, Scope scope) {
        this.compiler = compiler;
        this.call = call;
        this.scope = scope;
        this.name = call.callee().text();
        this.place = new Place(call.span(), scope);
    }

    Node compile() {
        return switch (name) {
            case "sum" -> fold(Plain.Int.ZERO, Syntax.Operator.PLUS);
            case "prod" -> fold(Plain.Int.ONE, Syntax.Operator.TIMES);
            case "det", "pf" -> matrix();
            case "diff" -> derivative(1, "diff(EXPR, t)");
            default -> derivative(2, "hirota(F, G, t)");
        };
    }

    private Syntax.Generator generator(String loops) {
        if (call.arguments().size() == 1 && call.arguments().get(0) instanceof Syntax.Generator generator) {
            return generator;
        }
        throw call.span().error(name + " needs its loops: write " + name + "(EXPR for " + loops + ")");
    }

    private Node fold(Plain start, Syntax.Operator operator) {
        Syntax.Generator generator = generator("i in 0..n");
        Loops loops = compiler.loops(generator.loops(), scope, false);
        Place body = Compiler.place(generator.body(), loops.scope());
        Arithmetic step = new Arithmetic(operator, place, place, body);
        return new Loops.Fold(loops, compiler.value(generator.body(), loops.scope()), start, step, place);
    }

    private Node matrix() {
        String usage = name.equals("det") ? "i in ROWS, j in COLUMNS" : "i in L, j in L";
        Syntax.Generator generator = generator(usage);
        if (generator.loops().loops().size() != 2 || generator.loops().condition() != null) {
            throw call.span()
                    .error(name + " takes two loops and no 'if': " + name + "(EXPR for " + usage + ")"
                            + "\nTo leave rows out, filter the list: i in [m for m in 0..n if m != 2].");
        }
        int outer = compiler.frameSize();
        Loops loops = compiler.loops(generator.loops(), scope, false);
        Compiler.Tracked entry = compiler.tracked(generator.body(), loops.scope(), outer);
        Place entryPlace = Compiler.place(generator.body(), loops.scope());
        return new MatrixNode(name.equals("pf"), loops, entry.node, entry.slots, entryPlace, place);
    }

    private Node derivative(int operands, String usage) {
        List<Syntax> arguments = call.arguments();
        if (arguments.size() <= operands) {
            throw call.span().error(name + " needs at least one time: write " + usage);
        }
        List<String> times = compiler.symbols.times();
        int[] orders = new int[times.size()];
        for (Syntax argument : arguments.subList(operands, arguments.size())) {
            if (!(argument instanceof Syntax.Name time)) {
                throw argument.span().error("expected the name of a time; for a higher order repeat it: t, t");
            } else if (!times.contains(time.text())) {
                throw time.span()
                        .error("no flow has the time '" + time.text() + "'"
                                + Spelling.advice(
                                        time.text(), times, "add one, such as 'flow " + time.text() + ": x = 1'"));
            }
            orders[times.indexOf(time.text())]++;
        }
        List<Syntax> functions = arguments.subList(0, operands);
        return new Derivative(compiler.values(functions, scope), CallCompiler.places(functions, scope), orders, place);
    }
}
