package org.taucheck.notation.internal.syntax;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Set;

/** A name such as {@code xₙ} is one name, which does not move with n. Where n is a variable, that cannot be meant. */
public final class LoweredIndices {
    private LoweredIndices() {}

    /** Refuses such a name in a statement. */
    public static void refuse(Statement statement) {
        Set<String> bound = new HashSet<>();
        Statement.Clause clause = statement instanceof Statement.Flow flow
                ? flow.clause()
                : statement instanceof Statement.Clause own ? own : null;
        if (clause != null) {
            for (Syntax pattern : clause.head().descendants()) {
                if (pattern instanceof Syntax.Name name) {
                    bound.add(name.text());
                }
            }
            refuse(clause.head().callee(), bound);
        } else if (statement instanceof Statement.EquationLine line) {
            for (Syntax.Name axis : line.axes()) {
                bound.add(axis.text());
            }
        } else if (statement instanceof Statement.Assertion claim) {
            bind(claim.loops(), bound);
        } else if (statement instanceof Statement.Discover request) {
            bind(request.loops(), bound);
        }
        for (Syntax formula : statement.formulae()) {
            refuse(formula, bound);
        }
    }

    /** Refuses such a name in some syntax, around which some variables are bound. */
    static void refuse(Syntax syntax, Set<String> bound) {
        Set<String> inside = bound;
        if (syntax instanceof Syntax.Name name) {
            refuseName(name, bound);
        } else if (syntax instanceof Syntax.Call call) {
            refuseName(call.callee(), bound);
        } else if (syntax instanceof Syntax.Generator generator) {
            inside = new HashSet<>(bound);
            bind(generator.loops(), inside);
        }
        for (Syntax child : syntax.children()) {
            refuse(child, inside);
        }
    }

    private static void bind(Syntax.Loops loops, Set<String> bound) {
        for (Syntax.Loop loop : loops.loops()) {
            bound.add(loop.variable().text());
        }
    }

    private static void refuseName(Syntax.Name name, Set<String> bound) {
        String text = name.text();
        for (int at = 0; at < text.length() && !bound.contains(text); at++) {
            if (!Characters.isSmallLetter(text.codePointAt(at))) {
                continue;
            }
            String index = Normalizer.normalize(Character.toString(text.codePointAt(at)), Normalizer.Form.NFKC);
            if (bound.contains(index)) {
                throw name.span()
                        .error(text + " is one name, and does not move with " + index
                                + "; write an index as an argument, as in x(" + index + "), and a power as x^" + index);
            }
        }
    }
}
