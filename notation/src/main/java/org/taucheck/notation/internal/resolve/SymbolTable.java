package org.taucheck.notation.internal.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.source.Spelling;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;

/** What the names of a file stand for. It is complete before any formula is resolved. */
final class SymbolTable {
    private final Map<String, Symbol> symbols = new LinkedHashMap<>();
    private final Map<String, Symbol> times = new LinkedHashMap<>();
    private final Map<String, List<Statement.EquationLine>> equations = new LinkedHashMap<>();

    private final Set<String> variables = new HashSet<>();

    SymbolTable(List<Statement> statements, Map<String, BigFraction> settings) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.Flow flow) {
                addTime(flow.time());
            } else if (statement instanceof Statement.Declaration declaration
                    && declaration.kind() == Statement.Kind.VARIABLE) {
                addTime(declaration.name());
                variables.add(declaration.name().text());
            }
        }
        for (Statement statement : statements) {
            if (statement instanceof Statement.Declaration declaration) {
                declare(declaration, statements, settings.get(declaration.name().text()));
            }
        }
        for (Statement statement : statements) {
            if (statement instanceof Statement.Clause clause) {
                define(clause, settings.get(clause.name()));
            } else if (statement instanceof Statement.EquationLine line) {
                addEquation(line);
            }
        }
        for (Statement statement : statements) {
            if (statement instanceof Statement.Flow flow) {
                checkFlow(flow);
            }
        }
        for (Symbol time : times.values()) {
            time.defineTimes(List.copyOf(times.values()));
            if (isVariable(time.name())) {
                named(time.name()).defineAsVariable(time);
            }
        }
    }

    private void declare(Statement.Declaration declaration, List<Statement> statements, @Nullable BigFraction setting) {
        String name = declaration.name().text();
        if (symbols.containsKey(name)) {
            throw declaration
                    .name()
                    .span()
                    .error("'" + name + "' is already declared at " + position(name) + "; choose another name");
        }
        Statement.Kind kind = declaration.kind();
        boolean plain = declaration.variables().isEmpty() && !declaration.solved();
        Symbol.Builder symbol =
                switch (kind) {
                    case PARAM, VARIABLE, RANDOM ->
                        Symbol.of(Symbol.Kind.DATUM, name, declaration.arity())
                                .symmetry(declaration.symmetry())
                                .param(kind != Statement.Kind.RANDOM && plain)
                                .dependingOn(declaration.variables().stream()
                                        .map(this::time)
                                        .distinct()
                                        .toList())
                                .solved(declaration.solved())
                                .setTo(declaration.arity() == 0 && plain ? setting : null);
                    case LABEL -> Symbol.of(Symbol.Kind.LABEL, name, declaration.arity());
                    case PFAFFIAN, RANDOM_PFAFFIAN ->
                        Symbol.of(Symbol.Kind.FAMILY, name, siteLength(name, statements) + 2)
                                .random(kind == Statement.Kind.RANDOM_PFAFFIAN);
                };
        symbols.put(name, symbol.at(declaration.span()).build());
    }

    /** A family's site is as long as in its first clause or, if it has none, where it is first called. */
    private static int siteLength(String family, List<Statement> statements) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.Clause clause && clause.name().equals(family)) {
                return clause.head().site().size();
            }
        }
        for (Statement statement : statements) {
            for (Syntax formula : statement.formulae()) {
                for (Syntax part : formula.descendants()) {
                    if (part instanceof Syntax.Call call && call.callee().text().equals(family)) {
                        return call.site().size();
                    }
                }
            }
        }
        return 0;
    }

    private void define(Statement.Clause clause, @Nullable BigFraction setting) {
        String name = clause.name();
        Syntax.Call head = clause.head();
        int arity = head.arguments().size();
        Symbol symbol = symbols.get(name);
        if (symbol != null && symbol.kind() == Symbol.Kind.FAMILY) {
            if (arity != 2) {
                throw head.span().error("an element clause has two labels, as in " + name + "(i, j) = ...");
            }
            checkSite(symbol, head);
        } else if (symbol != null && symbol.kind() != Symbol.Kind.FUNCTION) {
            throw head.span()
                    .error("'" + name + "' is declared at " + position(name)
                            + ", so it cannot be defined too; remove one of the two, or choose another name");
        } else if (!head.site().isEmpty()) {
            throw head.span().error("only a Pfaffian has a site in square brackets; declare it: pfaffian " + name);
        } else if (symbol == null) {
            symbols.put(
                    name,
                    Symbol.of(Symbol.Kind.FUNCTION, name, arity)
                            .setTo(arity == 0 ? setting : null)
                            .at(head.span())
                            .build());
        } else if (symbol.arity() != arity) {
            throw head.span()
                    .error(name + " has " + Names.count(symbol.arity(), "argument") + " at " + position(name) + ", but "
                            + arity + " here; all its clauses need the same number");
        }
    }

    static void checkSite(Symbol family, Syntax.Call call) {
        if (call.site().size() != family.siteLength()) {
            throw call.span()
                    .error(family.name()
                            + (family.siteLength() == 0
                                    ? " has no site elsewhere, so it takes no square brackets"
                                    : " takes a site of " + Names.count(family.siteLength(), "coordinate")
                                            + " in square brackets, but has "
                                            + call.site().size() + " here"));
        }
    }

    private void addEquation(Statement.EquationLine line) {
        List<Statement.EquationLine> lines =
                equations.computeIfAbsent(line.name().text(), name -> new ArrayList<>());
        lines.add(line);
        Statement.EquationLine first = lines.get(0);
        if (first.parameters().size() != line.parameters().size()
                || first.axes().size() != line.axes().size()) {
            throw line.name()
                    .span()
                    .error("the lines of a system need the same arguments and axes, but these differ in number from "
                            + first.span().position());
        }
        Set<String> names = new HashSet<>();
        for (List<Syntax.Name> group : List.of(line.parameters(), line.axes())) {
            for (Syntax.Name name : group) {
                if (!names.add(name.text())) {
                    throw name.span().error("'" + name.text() + "' stands twice in this head; rename one");
                }
            }
        }
    }

    private void addTime(Syntax.Name name) {
        times.putIfAbsent(
                name.text(),
                Symbol.of(Symbol.Kind.TIME, name.text(), 0).at(name.span()).build());
    }

    private Symbol time(Syntax.Name name) {
        Symbol time = times.get(name.text());
        if (time == null) {
            throw name.span()
                    .error("'" + name.text() + "' is no variable"
                            + Spelling.advice(
                                    name.text(), times.keySet(), "declare it with 'variable " + name.text() + "'"));
        }
        return time;
    }

    boolean isVariable(String name) {
        return variables.contains(name);
    }

    private void checkFlow(Statement.Flow flow) {
        Syntax.Call head = flow.clause().head();
        Symbol datum = symbols.get(flow.clause().name());
        if (datum == null || datum.kind() != Symbol.Kind.DATUM || !head.site().isEmpty()) {
            String name = flow.clause().name();
            throw head.span()
                    .error("only a random or a param can have a flow, and '" + name + "' is neither"
                            + Spelling.advice(
                                    name, symbols.keySet(), "what is defined from them follows by the chain rule"));
        }
        checkArity(datum, head.arguments().size(), head.span());
        if (isVariable(datum.name())) {
            throw head.span()
                    .error(datum + " is a variable, so its derivative is 1 along itself and 0 along every other time"
                            + "\nTo give it flows, declare it with 'param'.");
        } else if (datum.variables().contains(time(flow.time()))) {
            throw head.span()
                    .error(datum + " is an arbitrary function of " + flow.time().text()
                            + ", so it cannot have a flow along it too" + "\nTake "
                            + flow.time().text() + " out of the list after 'of'.");
        }
    }

    /** Refuses a call with the wrong number of arguments. */
    void checkArity(Symbol symbol, int found, Span span) {
        int expected = symbol.arity();
        if (found > expected && !symbol.variables().isEmpty()) {
            String x = symbol.variables().get(0).name();
            throw span.error(symbol + " is written without its variables"
                    + (expected == 0 ? "" : ", and with " + Names.count(expected, "argument"))
                    + "\nA derivative is diff(" + symbol + ", " + x
                    + "). For a shifted argument use the Taylor sum, sum(diff(" + symbol + ", " + x
                    + "^k)*h^k/factorial(k) for k in 0..n).");
        } else if (expected != found) {
            throw span.error(symbol + " takes " + (expected == 0 ? "no arguments" : Names.count(expected, "argument"))
                    + ", but has " + (found == 0 ? "none" : found) + " here"
                    + (expected == 0 ? "; for a product write " + symbol + "*(...)" : "")
                    + "\nIt is introduced at " + position(symbol.name()) + ".");
        }
    }

    private String position(String name) {
        return Objects.requireNonNull(named(name).span()).position();
    }

    /** Returns the symbol of a name that the file is known to have. */
    Symbol named(String name) {
        return Objects.requireNonNull(symbols.get(name));
    }

    /** Returns the symbol of a name, if it is a label. */
    @Nullable
    Symbol label(String name) {
        Symbol symbol = symbols.get(name);
        return symbol != null && symbol.kind() == Symbol.Kind.LABEL ? symbol : null;
    }

    Map<String, Symbol> symbols() {
        return symbols;
    }

    Map<String, Symbol> times() {
        return times;
    }

    Set<String> equationNames() {
        return equations.keySet();
    }
}
