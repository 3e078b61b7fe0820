package org.taucheck.notation.internal.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.notation.Limits;
import org.taucheck.notation.internal.syntax.Span;
import org.taucheck.notation.internal.syntax.Spelling;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;
import org.taucheck.verification.internal.Names;

/** What the names of a file stand for. It is complete, and no longer changes, before any clause is compiled. */
final class Symbols {
    private final Limits limits;
    private final Map<String, Span> declared = new LinkedHashMap<>();
    private final Map<String, Object> meanings = new HashMap<>();
    private final Map<String, List<Statement.EquationLine>> equations = new LinkedHashMap<>();
    private final List<String> times = new ArrayList<>();
    private int memoCount;

    /** A declared label with this many indices. */
    record LabelKind(int arity) {}

    Symbols(List<Statement> statements, Map<String, BigFraction> settings, Limits limits) {
        this.limits = limits;
        for (Statement statement : statements) {
            if (statement instanceof Statement.Declaration declaration) {
                declare(declaration, statements, settings.get(declaration.name().text()));
            }
        }
        for (Statement statement : statements) {
            if (statement instanceof Statement.Clause clause) {
                define(clause);
            } else if (statement instanceof Statement.EquationLine line) {
                addEquation(line);
            }
        }
        for (Statement statement : statements) {
            if (statement instanceof Statement.Flow flow) {
                addFlow(flow);
            }
        }
    }

    private void declare(Statement.Declaration declaration, List<Statement> statements, @Nullable BigFraction setting) {
        String name = declaration.name().text();
        Span earlier = declared.putIfAbsent(name, declaration.name().span());
        if (earlier != null) {
            throw declaration
                    .name()
                    .span()
                    .error("'" + name + "' is already declared at " + earlier.position() + "; choose another name");
        }
        Statement.Kind kind = declaration.kind();
        meanings.put(
                name,
                switch (kind) {
                    case PARAM, RANDOM -> new GenericArray(declaration, memoCount++, setting);
                    case LABEL -> new LabelKind(declaration.arity());
                    case PFAFFIAN, RANDOM_PFAFFIAN ->
                        new Family(
                                name,
                                siteLength(name, statements),
                                kind == Statement.Kind.RANDOM_PFAFFIAN,
                                memoCount++);
                });
    }

    /** A family's site is as long as in its first clause or, if it has none, where it is first called. */
    private static int siteLength(String family, List<Statement> statements) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.Clause clause && clause.name().equals(family)) {
                return clause.head().site().size();
            }
        }
        for (Statement statement : statements) {
            for (Syntax part : Dependencies.partsOf(statement)) {
                if (part instanceof Syntax.Call call && call.callee().text().equals(family)) {
                    return call.site().size();
                }
            }
        }
        return 0;
    }

    private void define(Statement.Clause clause) {
        String name = clause.name();
        Syntax.Call head = clause.head();
        int arity = head.arguments().size();
        Object meaning = meanings.get(name);
        if (meaning instanceof Family family) {
            if (arity != 2) {
                throw head.span().error("an element clause has two labels, as in " + name + "(i, j) = ...");
            }
            checkSite(family, head);
        } else if (meaning != null && !(meaning instanceof Definition)) {
            throw head.span()
                    .error("'" + name + "' is declared at " + position(name)
                            + ", so it cannot be defined too; remove one of the two, or choose another name");
        } else if (!head.site().isEmpty()) {
            throw head.span().error("only a Pfaffian has a site in square brackets; declare it: pfaffian " + name);
        } else if (meaning == null) {
            declared.put(name, head.span());
            meanings.put(name, new Definition(name, arity, memoCount++));
        } else if (((Definition) meaning).arity() != arity) {
            throw head.span()
                    .error(name + " has " + Names.count(((Definition) meaning).arity(), "argument") + " at "
                            + position(name) + ", but " + arity + " here; all its clauses need the same number");
        }
    }

    static void checkSite(Family family, Syntax.Call call) {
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

    private void addFlow(Statement.Flow flow) {
        Syntax.Call head = flow.clause().head();
        String name = flow.clause().name();
        if (!(meanings.get(name) instanceof GenericArray array) || !head.site().isEmpty()) {
            throw head.span()
                    .error("only a random or a param can have a flow, and '" + name + "' is neither"
                            + Spelling.advice(name, names(), "what is defined from them follows by the chain rule"));
        }
        checkArity(name, array.arity(), head.arguments().size(), head.span());
        String time = flow.time().text();
        if (!times.contains(time)) {
            times.add(time);
        }
        if (!array.flows().containsKey(times.indexOf(time))) {
            array.flows().put(times.indexOf(time), new GenericArray.Flow(time, array, memoCount++, flow.span()));
        }
    }

    /** Refuses a call with the wrong number of arguments. */
    void checkArity(String name, int expected, int found, Span span) {
        if (expected != found) {
            throw span.error(name + " takes " + (expected == 0 ? "no arguments" : Names.count(expected, "argument"))
                    + ", but has " + (found == 0 ? "none" : found) + " here"
                    + (expected == 0 ? "; for a product write " + name + "*(...)" : "")
                    + "\nIt is introduced at " + position(name) + ".");
        }
    }

    private String position(String name) {
        return Objects.requireNonNull(declared.get(name)).position();
    }

    /** Returns a {@link Definition}, a {@link GenericArray}, a {@link LabelKind} or null. */
    @Nullable
    Object meaning(String name) {
        return meanings.get(name);
    }

    /** Returns how many arguments a function or a generic array takes, and 0 for any other name. */
    int arity(String name) {
        Object meaning = meanings.get(name);
        if (meaning instanceof Definition definition) {
            return definition.arity();
        }
        return meaning instanceof GenericArray array ? array.arity() : 0;
    }

    Set<String> names() {
        return declared.keySet();
    }

    Map<String, List<Statement.EquationLine>> equations() {
        return equations;
    }

    List<String> times() {
        return times;
    }

    Limits limits() {
        return limits;
    }

    int memoCount() {
        return memoCount;
    }
}
