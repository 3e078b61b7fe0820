package org.taucheck.notation.internal.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.source.Spelling;
import org.taucheck.internal.terms.statements.Lambda;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.internal.equations.EquationCatalog;
import org.taucheck.lattice.internal.equations.Equations;
import org.taucheck.notation.internal.syntax.Syntax;

/** Resolves a named equation on its arguments, and sees that those fit. */
final class EquationCall {
    final List<Equality> lines;
    private final SymbolTable table;
    private final Syntax.Call call;

    /** The function gives the lines of one of the file's own equations. */
    EquationCall(SymbolTable table, Syntax.Call call, Function<String, List<Equality>> own) {
        this.table = table;
        this.call = call;
        String name = call.callee().text();
        this.lines = table.equationNames().contains(name) ? own.apply(name) : writtenInJava(call.callee());
        List<Symbol> fields = lines.get(0).fields();
        if (call.arguments().size() != fields.size() || !call.site().isEmpty()) {
            throw call.span()
                    .error(name + " takes " + Names.count(fields.size(), "argument") + ", but has "
                            + call.arguments().size() + " here; write " + name
                            + fields.stream().map(Symbol::name).collect(Collectors.joining(", ", "(", ")")));
        }
    }

    /** Returns the arguments, given what is in sight and which of that is the equation's site. */
    List<Lambda> arguments(Locals locals, List<Binder> site) {
        List<Lambda> arguments = new ArrayList<>();
        for (Syntax syntax : call.arguments()) {
            Lambda argument = argument(syntax, locals);
            for (Equality line : lines) {
                checkUses(argument, syntax, line, line.fields().get(arguments.size()), site);
            }
            arguments.add(argument);
        }
        return arguments;
    }

    /** Generic data that such an equation names is the file's own data of that name, with its symmetry and its setting. */
    private List<Equality> writtenInJava(Syntax.Name name) {
        Equation equation = EquationCatalog.find(name.text());
        if (equation == null) {
            List<String> names = new ArrayList<>(table.equationNames());
            names.addAll(EquationCatalog.equations().keySet());
            throw name.span()
                    .error("there is no equation '" + name.text() + "'"
                            + Spelling.advice(
                                    name.text(),
                                    names,
                                    "write LEFT = RIGHT, or use one of " + String.join(", ", names)));
        } else if (equation.relations().isEmpty()) {
            throw name.span()
                    .error("the equation '" + name.text()
                            + "' equates nothing: its provider must call equating(left, right)");
        }
        List<Equality> lines = new ArrayList<>();
        for (Equality line : Equations.lines(equation)) {
            lines.add(new Equality(
                    line.fields(),
                    line.axes(),
                    Terms.rewritten(line.left(), this::inFile),
                    Terms.rewritten(line.right(), this::inFile),
                    null));
        }
        return lines;
    }

    private Term inFile(Term term) {
        Symbol own = term instanceof Term.Call call && call.calls(Symbol.Kind.DATUM)
                ? table.symbols().get(call.symbol().name())
                : null;
        return own != null
                        && own.kind() == Symbol.Kind.DATUM
                        && own.arity() == term.parts().size()
                ? own.call(term.parts())
                : term;
    }

    private Lambda argument(Syntax syntax, Locals locals) {
        List<Binder> holes = new ArrayList<>();
        Symbol function = syntax instanceof Syntax.Name name && !locals.has(name.text())
                ? table.symbols().get(name.text())
                : null;
        if (function != null
                && function.arity() > 0
                && (function.kind() == Symbol.Kind.FUNCTION || function.kind() == Symbol.Kind.DATUM)) {
            while (holes.size() < function.arity()) {
                holes.add(new Binder(Binder.BLANK, Sort.ANY, null));
            }
            return new Lambda(
                    holes,
                    new Term.Call(Origin.of(syntax.span(), List.of(syntax.span())), function, Terms.uses(holes)));
        }
        Term body = new TermResolver(table, holes).value(syntax, locals);
        if (holes.size() > 1) {
            holes.sort(Comparator.comparingInt(
                    hole -> Objects.requireNonNull(hole.span()).start()));
        }
        return new Lambda(holes, body);
    }

    private void checkUses(Lambda argument, Syntax written, Equality line, Symbol field, List<Binder> site) {
        for (Term.Call use : Terms.callsIn(line.sides())) {
            if (!use.symbol().equals(field)) {
                continue;
            }
            int count = use.parts().isEmpty() ? line.axes().size() : use.parts().size();
            if (argument.holes().isEmpty() && !use.parts().isEmpty()) {
                checkShiftable(argument.body(), written, site);
            } else if (!argument.holes().isEmpty() && argument.holes().size() != count) {
                throw written.span()
                        .error(
                                written.span().oneLine()
                                        + (written instanceof Syntax.Name ? " takes " : " has holes for ")
                                        + Names.count(argument.holes().size(), "argument")
                                        + ", but the equation calls its " + field + " with " + count
                                        + "\nWrite a call with a hole for each of those, and the rest filled in: tau(N, _, _, _).");
            }
        }
    }
    /** In dkp(tau(n, k, l)) the equation's shifts would all give one value, and many equations would then hold. */
    private void checkShiftable(Term value, Syntax written, List<Binder> site) {
        if (!Collections.disjoint(Terms.freeVariables(value), site)) {
            throw written.span()
                    .error("the equation shifts this argument, but it is one value that depends on the site"
                            + "\nPass a function's name, such as tau, or a call with holes, such as tau(_, _, _).");
        }
    }
}
