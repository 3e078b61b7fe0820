package org.taucheck.notation.internal.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.statements.Assertion;
import org.taucheck.internal.terms.statements.Question;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Constraint;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.internal.equations.FieldValue;
import org.taucheck.notation.internal.syntax.Parser;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;

/** The statements of a file, with every name resolved. Immutable. */
public final class ResolvedFile {
    private final List<Statement> statements;
    private final SymbolTable table;
    private final PrintedClaims printed;
    private final Map<String, List<Equality>> equations = new LinkedHashMap<>();
    private final Map<String, Assertion> assertions = new LinkedHashMap<>();
    private final Map<String, Span> claimPlaces = new LinkedHashMap<>();

    /** Takes the error of one claim. */
    @FunctionalInterface
    public interface Refusals {
        void add(String name, boolean refutation, Span place, Fault fault);
    }

    /**
     * Resolves statements, which needs a deep stack.
     *
     * @param settings numbers for params and for definitions without arguments; other names are passed over
     * @param refused takes each claim that has an error, which is then left out
     * @throws Fault at the first error in any other statement
     */
    public ResolvedFile(
            List<Statement> statements, Map<String, BigFraction> settings, PrintedClaims printed, Refusals refused) {
        this.statements = statements;
        this.printed = printed;
        this.table = new SymbolTable(statements, settings);
        printed.prepare(statements, table);
        Map<String, List<Clause>> clauses = new HashMap<>();
        Map<String, Map<String, List<Clause>>> flows = new HashMap<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Clause clause) {
                clauses.computeIfAbsent(clause.name(), name -> new ArrayList<>())
                        .add(ClauseResolver.resolve(clause, table, clause.span()));
            } else if (statement instanceof Statement.Flow flow) {
                flows.computeIfAbsent(flow.clause().name(), name -> new LinkedHashMap<>())
                        .computeIfAbsent(flow.time().text(), time -> new ArrayList<>())
                        .add(ClauseResolver.resolve(flow.clause(), table, flow.span()));
            } else if (statement instanceof Statement.EquationLine line) {
                equation(line.name().text());
            } else if (statement instanceof Statement.Assertion claim) {
                try {
                    add(claim);
                } catch (Fault fault) {
                    refused.add(claim.name().text(), claim.refutation(), claim.span(), fault);
                }
            } else if (statement instanceof Statement.Solving solving) {
                constrain(solving);
            }
        }
        for (Symbol symbol : table.symbols().values()) {
            if (clauses.containsKey(symbol.name())) {
                symbol.define(clauses.get(symbol.name()));
            } else if (flows.containsKey(symbol.name())) {
                List<Symbol.Flow> all = new ArrayList<>();
                flows.get(symbol.name())
                        .forEach((time, rates) -> all.add(new Symbol.Flow(
                                Objects.requireNonNull(table.times().get(time)),
                                rates,
                                rates.get(0).span())));
                symbol.defineFlows(all);
            }
        }
        table.symbols().values().forEach(ResolvedFile::checkUsed);
    }

    private void add(Statement.Assertion claim) {
        Span earlier = claimPlaces.putIfAbsent(claim.name().text(), claim.span());
        if (earlier != null) {
            throw claim.name()
                    .span()
                    .error("there is already a claim '" + claim.name().text() + "' at " + earlier.position()
                            + "; choose another name");
        }
        assertions.put(claim.name().text(), ClaimResolver.resolve(claim, table, this::equation, printed));
    }

    private void constrain(Statement.Solving solving) {
        List<Symbol> unknowns = solving.unknowns().stream()
                .map(name -> table.named(name.text()))
                .toList();
        List<Constraint.Line> lines = new ArrayList<>();
        for (Syntax.Call call : solving.equations()) {
            EquationCall applied = new EquationCall(table, call, this::equation);
            int axes = applied.lines.get(0).axes().size();
            for (Symbol unknown : unknowns) {
                if (unknown.arity() != 0 && unknown.arity() != axes) {
                    throw call.span()
                            .error(call.callee().text() + " has " + axes + (axes == 1 ? " axis" : " axes") + ", but "
                                    + unknown + " has " + Names.count(unknown.arity(), "argument")
                                    + "\nGive each unknown one argument for each axis of its equations.");
                }
            }
            lines.addAll(
                    Constraint.lines(call.callee().text(), applied.lines, applied.arguments(Locals.NONE, List.of())));
        }
        Constraint constraint = new Constraint(unknowns, lines, solving.span());
        unknowns.forEach(unknown -> unknown.constrain(constraint));
    }

    private static void checkUsed(Symbol unknown) {
        Constraint constraint = unknown.constraint();
        if (constraint != null
                && constraint.terms().stream()
                        .noneMatch(line -> Terms.reachedBeforeSolving(line).contains(unknown))) {
            throw Objects.requireNonNull(unknown.span())
                    .error(unknown + " stands before 'solving', but the equations do not use it"
                            + "\nPass it to them, or declare it in a statement of its own.");
        }
    }

    private List<Equality> equation(String name) {
        List<Equality> lines = equations.get(name);
        if (lines == null) {
            lines = new ArrayList<>();
            for (Statement statement : statements) {
                if (statement instanceof Statement.EquationLine line
                        && line.name().text().equals(name)) {
                    lines.add(line(line));
                }
            }
            equations.put(name, lines);
        }
        return lines;
    }

    private Equality line(Statement.EquationLine line) {
        TermResolver terms = new TermResolver(table, null);
        Locals locals = Locals.NONE;
        List<Binder> axes = new ArrayList<>();
        for (Syntax.Name axis : line.axes()) {
            axes.add(terms.variable(axis, Sort.ANY));
            locals = locals.with(axes.get(axes.size() - 1));
        }
        List<Symbol> fields = new ArrayList<>();
        for (Syntax.Name parameter : line.parameters()) {
            fields.add(FieldValue.symbol(parameter.text()));
            locals = locals.with(fields.get(fields.size() - 1));
        }
        return new Equality(
                fields, axes, terms.value(line.left(), locals), terms.value(line.right(), locals), line.span());
    }

    /** Returns the file's names: those declared, and then those defined. */
    public Collection<Symbol> symbols() {
        return Collections.unmodifiableCollection(table.symbols().values());
    }

    /** Returns the lines of the file's own equations, by name, in the order written. */
    public Map<String, List<Equality>> equations() {
        Map<String, List<Equality>> inOrder = new LinkedHashMap<>();
        table.equationNames().forEach(name -> inOrder.put(name, Objects.requireNonNull(equations.get(name))));
        return inOrder;
    }

    /** Returns the claims and refutations in order. */
    public Collection<Assertion> assertions() {
        return Collections.unmodifiableCollection(assertions.values());
    }

    /** Returns the names of the claims and refutations in order, with those that were refused. */
    public List<String> claimNames() {
        return List.copyOf(claimPlaces.keySet());
    }

    /** Resolves the {@code discover} statements, whose faults concern no other command. */
    public List<Question> questions() {
        List<Question> questions = new ArrayList<>();
        TermResolver terms = new TermResolver(table, null);
        for (Statement statement : statements) {
            if (statement instanceof Statement.Discover request) {
                TermResolver.Inside inside = terms.loops(request.loops(), Locals.NONE);
                questions.add(new Question(
                        request.name().text(),
                        terms.value(request.degree(), Locals.NONE),
                        terms.value(request.list(), inside.locals()),
                        inside.loops()));
            }
        }
        return questions;
    }

    /** Resolves {@code EXPR [for LOOPS]} in the file's names. */
    public Query query(Source text, int maxNesting, SizeLimits limits) {
        Syntax.Generator parsed = Parser.query(text, maxNesting);
        TermResolver terms = new TermResolver(table, null);
        TermResolver.Inside inside = terms.loops(parsed.loops(), Locals.NONE);
        return Query.of(terms.value(parsed.body(), inside.locals()), inside.loops(), limits);
    }
}
