package org.taucheck.notation.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.internal.EquationCatalog;
import org.taucheck.notation.internal.syntax.Spelling;
import org.taucheck.notation.internal.syntax.Syntax;
import org.taucheck.verification.internal.Names;

/** Resolves the names in an expression: variables first, then the file's own names, then the built-in ones. */
final class CallCompiler {
    private static final List<String> FORMS = List.of("sum", "prod", "det", "pf", "diff", "hirota", "even", "odd");

    private final Compiler compiler;

    /** An argument, with the scope in which it was written. */
    record Operand(Syntax syntax, Scope scope) {
        Place place() {
            return Compiler.place(syntax, scope);
        }
    }

    CallCompiler(Compiler compiler) {
        this.compiler = compiler;
    }

    Node name(Syntax.Name name, Scope scope) {
        Scope binding = scope.find(name.text());
        if (binding == null) {
            return global(name, List.of(), new Place(name.span(), scope), scope);
        }
        Scope.Argument argument = binding.argument();
        if (argument == null) {
            return compiler.variable(binding.slot());
        }
        List<Operand> site = new ArrayList<>();
        for (Syntax.Name axis : argument.axes()) {
            site.add(new Operand(axis, argument.axesScope()));
        }
        return passed(argument.syntax(), argument.scope(), site, name.text());
    }

    Node call(Syntax.Call call, Scope scope) {
        String name = call.callee().text();
        Scope binding = scope.find(name);
        Object meaning = compiler.symbols.meaning(name);
        Scope.Argument argument = binding == null ? null : binding.argument();
        if (binding != null && argument == null && !(meaning instanceof Symbols.LabelKind)) {
            throw call.span()
                    .error("'" + name + "' is a variable here, and cannot be called; for a product write " + name
                            + "*(...)" + (meaning == null ? "" : ", or rename the variable that hides the function"));
        } else if (argument == null && meaning instanceof Family family) {
            return pfaffian(family, call, scope);
        } else if (!call.site().isEmpty()) {
            throw call.span()
                    .error("only a Pfaffian has a site in square brackets, and '" + name + "' is not declared as one"
                            + Spelling.advice(name, compiler.symbols.names(), "write: pfaffian " + name));
        } else if (argument == null && meaning == null) {
            return builtin(call, scope);
        }
        List<Operand> operands = new ArrayList<>();
        for (Syntax syntax : call.arguments()) {
            operands.add(new Operand(syntax, scope));
        }
        return argument != null
                ? passed(argument.syntax(), argument.scope(), operands, name)
                : global(call.callee(), operands, new Place(call.span(), scope), scope);
    }

    boolean isParity(Syntax.Call call, Scope scope) {
        String name = call.callee().text();
        return (name.equals("even") || name.equals("odd"))
                && scope.find(name) == null
                && compiler.symbols.meaning(name) == null;
    }

    /** Whether an equation's argument is a function's name or a call with holes, and not a value. */
    boolean isFunction(Syntax argument, Scope scope) {
        if (argument instanceof Syntax.Name name && scope.find(name.text()) == null) {
            return compiler.symbols.arity(name.text()) > 0;
        }
        return !holesIn(argument).isEmpty();
    }

    /** Compiles one use of what a claim passes to an equation. */
    Node passed(Syntax argument, Scope scope, List<Operand> operands, String parameter) {
        if (!isFunction(argument, scope)) {
            for (Operand operand : operands) {
                compiler.value(operand.syntax, operand.scope);
            }
            return compiler.value(argument, scope);
        }
        List<Syntax> holes = holesIn(argument);
        int arity = argument instanceof Syntax.Name name ? compiler.symbols.arity(name.text()) : holes.size();
        if (arity != operands.size()) {
            throw argument.span()
                    .error(argument.span().oneLine() + (holes.isEmpty() ? " takes " : " has holes for ")
                            + Names.count(arity, "argument") + ", but the equation calls its " + parameter + " with "
                            + operands.size()
                            + "\nWrite a call with a hole for each of those, and the rest filled in: tau(N, _, _, _).");
        } else if (argument instanceof Syntax.Name name) {
            return global(name, operands, new Place(name.span(), scope), scope);
        }
        for (int i = 0; i < arity; i++) {
            Operand operand = operands.get(i);
            compiler.fill(holes.get(i), () -> compiler.value(operand.syntax, operand.scope));
        }
        return compiler.value(argument, scope);
    }

    private static List<Syntax> holesIn(Syntax argument) {
        List<Syntax> holes = argument.descendants();
        holes.removeIf(part -> !(part instanceof Syntax.Hole));
        return holes;
    }

    private Node global(Syntax.Name callee, List<Operand> operands, Place place, Scope scope) {
        String name = callee.text();
        Symbols symbols = compiler.symbols;
        Object meaning = symbols.meaning(name);
        if (meaning instanceof Family) {
            throw place.span().error(name + " is a family of Pfaffians; give it labels, as in " + name + "(0..3)");
        } else if (meaning instanceof Definition definition) {
            symbols.checkArity(name, definition.arity(), operands.size(), place.span());
            BigFraction setting = compiler.setting(name);
            return setting != null ? number(setting) : new Definition.Call(definition, bound(operands), place);
        } else if (meaning instanceof GenericArray array) {
            symbols.checkArity(name, array.arity(), operands.size(), place.span());
            BigFraction constant = array.constant();
            return constant != null ? number(constant) : new GenericArray.Entry(array, integers(operands, name));
        } else if (meaning instanceof Symbols.LabelKind label) {
            symbols.checkArity(name, label.arity(), operands.size(), place.span());
            return label.arity() == 0
                    ? new Node.Constant(new Plain.Label(name), compiler.codes)
                    : new Lists.IndexedLabel(name, integers(operands, name), place);
        }
        throw unknown(callee, scope, false);
    }

    private Node number(BigFraction number) {
        return new Node.Constant(Plain.of(number), compiler.codes);
    }

    private Node[] bound(List<Operand> operands) {
        Node[] nodes = new Node[operands.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = compiler.bound(operands.get(i).syntax, operands.get(i).scope);
        }
        return nodes;
    }

    private Node[] integers(List<Operand> operands, String name) {
        Node[] nodes = new Node[operands.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = compiler.integer(operands.get(i).syntax, operands.get(i).scope, "an argument of " + name);
        }
        return nodes;
    }

    private InputException unknown(Syntax.Name name, Scope scope, boolean called) {
        String text = name.text();
        if (compiler.symbols.equations().containsKey(text)
                || EquationCatalog.equations().containsKey(text)) {
            return name.span()
                    .error("'" + text + "' is an equation, and has no value; write 'claim NAME: " + text
                            + "(...) for LOOPS' with no '='");
        } else if (FORMS.contains(text) || Builtin.named(text) != null) {
            return name.span().error("'" + text + "' is a built-in function, and needs its arguments in brackets");
        } else if (compiler.symbols.times().contains(text)) {
            return name.span()
                    .error("the time '" + text + "' has no value; to use it in a formula, add 'param " + text
                            + "' and 'flow " + text + ": " + text + " = 1'");
        } else if (text.contains("_") && compiler.symbols.meaning(text.substring(0, text.indexOf('_'))) != null) {
            return name.span()
                    .error("'" + text + "' is unknown; an index is an argument: write "
                            + text.substring(0, text.indexOf('_')) + "(" + text.substring(text.indexOf('_') + 1) + ")");
        }
        List<String> candidates = scope.names();
        candidates.addAll(compiler.symbols.names());
        if (called) {
            candidates.addAll(FORMS);
            Arrays.stream(Builtin.values()).forEach(builtin -> candidates.add(builtin.spelling()));
        }
        String otherwise = called
                ? "define it, or declare generic values with 'random " + text + "(i)'"
                : "give it a loop such as 'for " + text + " in 0..3', declare it with 'param " + text
                        + "', or define it";
        return name.span().error("'" + text + "' is unknown" + Spelling.advice(text, candidates, otherwise));
    }

    private Node pfaffian(Family family, Syntax.Call call, Scope scope) {
        Symbols.checkSite(family, call);
        Node[] site = new Node[family.siteLength()];
        for (int i = 0; i < site.length; i++) {
            site[i] = compiler.bound(call.site().get(i), scope);
        }
        return new PfaffianCall(
                family,
                site,
                compiler.values(call.arguments(), scope),
                places(call.arguments(), scope),
                new Place(call.span(), scope));
    }

    static Place[] places(List<Syntax> arguments, Scope scope) {
        Place[] places = new Place[arguments.size()];
        for (int i = 0; i < places.length; i++) {
            places[i] = Compiler.place(arguments.get(i), scope);
        }
        return places;
    }

    private Node builtin(Syntax.Call call, Scope scope) {
        String name = call.callee().text();
        if (isParity(call, scope)) {
            throw Compiler.notAValue(call);
        } else if (FORMS.contains(name)) {
            return new FormCompiler(compiler, call, scope).compile();
        }
        Builtin builtin = Builtin.named(name);
        if (builtin == null) {
            throw unknown(call.callee(), scope, true);
        }
        List<Syntax> arguments = call.arguments();
        if (arguments.size() < builtin.leastArguments || arguments.size() > builtin.mostArguments) {
            throw call.span()
                    .error(name + " does not take " + Names.count(arguments.size(), "argument") + "; write "
                            + builtin.usage);
        }
        return new Builtin.Call(
                builtin, compiler.values(arguments, scope), places(arguments, scope), new Place(call.span(), scope));
    }
}
