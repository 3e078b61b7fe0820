package org.taucheck.notation.internal.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;

/** Which names each definition and equation mentions. It ignores hiding, and so errs towards too many. */
public final class Dependencies {
    private static final int CHEAP_SIZE = 24;

    private final Map<String, Set<String>> mentions = new HashMap<>();
    private final Map<String, List<Statement.Clause>> clauses = new HashMap<>();

    /** Reads a file's statements. A flow counts as part of the data that it moves. */
    public Dependencies(List<Statement> statements) {
        for (Statement statement : statements) {
            mentions.computeIfAbsent(nameOf(statement), absent -> new HashSet<>())
                    .addAll(namesIn(partsOf(statement)));
            if (statement instanceof Statement.Clause clause) {
                clauses.computeIfAbsent(clause.name(), name -> new ArrayList<>())
                        .add(clause);
            }
        }
    }

    /** Returns the name that a statement gives a meaning to, or "" if nothing can refer to it. */
    public static String nameOf(Statement statement) {
        if (statement instanceof Statement.Clause clause) {
            return clause.name();
        } else if (statement instanceof Statement.Flow flow) {
            return flow.clause().name();
        } else if (statement instanceof Statement.Declaration declaration) {
            return declaration.name().text();
        }
        return statement instanceof Statement.EquationLine line ? line.name().text() : "";
    }

    /** Returns every expression in a statement, at every depth, leaving out the patterns of a clause. */
    public static List<Syntax> partsOf(Statement statement) {
        List<@Nullable Syntax> roots = new ArrayList<>();
        if (statement instanceof Statement.Flow flow) {
            return partsOf(flow.clause());
        } else if (statement instanceof Statement.Clause clause) {
            Collections.addAll(roots, clause.body(), clause.condition());
        } else if (statement instanceof Statement.EquationLine line) {
            Collections.addAll(roots, line.left(), line.right());
        } else if (statement instanceof Statement.Assertion claim) {
            Collections.addAll(roots, claim.left(), claim.right());
            roots.addAll(claim.loops().parts());
        } else if (statement instanceof Statement.Discover request) {
            Collections.addAll(roots, request.degree(), request.list());
            roots.addAll(request.loops().parts());
        }
        List<Syntax> parts = new ArrayList<>();
        for (Syntax root : roots) {
            if (root != null) {
                parts.addAll(root.descendants());
            }
        }
        return parts;
    }

    /** Returns the names that stand in some expressions themselves, called or not. */
    public static List<String> namesIn(List<Syntax> parts) {
        List<String> names = new ArrayList<>();
        for (Syntax part : parts) {
            if (part instanceof Syntax.Name name) {
                names.add(name.text());
            } else if (part instanceof Syntax.Call call) {
                names.add(call.callee().text());
            }
        }
        return names;
    }

    /** Returns the names that some expressions mention, directly or through definitions and equations. */
    public Set<String> reachedFrom(List<Syntax> parts) {
        Set<String> reached = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(namesIn(parts));
        while (!waiting.isEmpty()) {
            String name = waiting.pop();
            if (reached.add(name)) {
                waiting.addAll(mentions.getOrDefault(name, Set.of()));
            }
        }
        return reached;
    }

    boolean differentiates(List<Syntax> parts) {
        Set<String> reached = reachedFrom(parts);
        return reached.contains("diff") || reached.contains("hirota");
    }

    /**
     * Whether a function only picks and combines a few values, like an entry of a bordered matrix. Each clause makes
     * at most one further call, in its body, and none leads back, so without a memo no work can multiply.
     */
    boolean isCheap(String name, Symbols symbols) {
        for (Statement.Clause clause : clauses.getOrDefault(name, List.of())) {
            List<Syntax> parts = partsOf(clause);
            for (Syntax part : parts) {
                if (isCostly(part, symbols)) {
                    return false;
                }
            }
            int calls = callsIn(parts);
            if (parts.size() > CHEAP_SIZE
                    || calls > 1
                    || (clause.condition() != null && callsIn(clause.condition().descendants()) > 0)
                    || (calls > 0 && reachedFrom(parts).contains(name))) {
                return false;
            }
        }
        return true;
    }

    private int callsIn(List<Syntax> parts) {
        int calls = 0;
        for (String mentioned : namesIn(parts)) {
            calls += clauses.containsKey(mentioned) ? 1 : 0;
        }
        return calls;
    }

    private static boolean isCostly(Syntax part, Symbols symbols) {
        if (part instanceof Syntax.Call call) {
            Object meaning = symbols.meaning(call.callee().text());
            return meaning == null || meaning instanceof Family;
        } else if (part instanceof Syntax.Binary binary) {
            return binary.operator() == Syntax.Operator.POWER || binary.operator() == Syntax.Operator.DIVIDE;
        }
        return part instanceof Syntax.Brackets;
    }
}
