package org.taucheck.notation.internal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Symmetry;

/** A statement, as written. One that declares several names is split into one for each. */
public sealed interface Statement {
    /** Returns where it stands. */
    Span span();

    /** What a declaration declares. */
    enum Kind {
        PARAM,
        VARIABLE,
        RANDOM,
        LABEL,
        PFAFFIAN,
        RANDOM_PFAFFIAN
    }

    /**
     * A name that is declared as one of the {@link Kind}s.
     *
     * @param variables what follows {@code of}
     * @param solved whether a {@link Solving} names it
     */
    record Declaration(
            Span span,
            Kind kind,
            Syntax.Name name,
            int arity,
            Symmetry symmetry,
            List<Syntax.Name> variables,
            boolean solved)
            implements Statement {}

    /** {@code solving EQUATION(ARGUMENTS), ...}, after the declaration of some unknowns. */
    record Solving(Span span, List<Syntax.Name> unknowns, List<Syntax.Call> equations) implements Statement {}

    /** A clause of a definition, or with a Pfaffian's name an element clause. The head holds the patterns. */
    record Clause(
            Span span,
            Syntax.Call head,
            Syntax body,
            @Nullable Syntax condition) implements Statement {
        /** Returns the name defined. */
        public String name() {
            return head.callee().text();
        }
    }

    /** {@code flow t: CLAUSE}. */
    record Flow(Span span, Syntax.Name time, Clause clause) implements Statement {}

    /** One line of a named equation. */
    record EquationLine(
            Span span,
            Syntax.Name name,
            List<Syntax.Name> parameters,
            List<Syntax.Name> axes,
            Syntax left,
            Syntax right)
            implements Statement {}

    /** A {@code claim} or a {@code refute}. A single side is the call of a named equation. */
    record Assertion(
            Span span, boolean refutation, boolean upToSigns, Syntax.Name name, List<Syntax> sides, Syntax.Loops loops)
            implements Statement {}

    /** {@code discover NAME: degree D in LIST for LOOPS}. */
    record Discover(Span span, Syntax.Name name, Syntax degree, Syntax list, Syntax.Loops loops) implements Statement {}

    /** {@code paper "path"}. */
    record Manuscript(Span span, String path) implements Statement {}

    /** {@code notation $LEFT$ = RIGHT}. */
    record Notation(Span span, Span left, Syntax right) implements Statement {}

    /** {@code include "path"}. */
    record Include(Span span, String path) implements Statement {}

    /** Returns its expressions and conditions, leaving out the patterns of a clause. */
    default List<Syntax> formulae() {
        List<@Nullable Syntax> roots = new ArrayList<>();
        if (this instanceof Flow flow) {
            return flow.clause().formulae();
        } else if (this instanceof Clause clause) {
            Collections.addAll(roots, clause.body(), clause.condition());
        } else if (this instanceof EquationLine line) {
            Collections.addAll(roots, line.left(), line.right());
        } else if (this instanceof Assertion claim) {
            roots.addAll(claim.sides());
            roots.addAll(claim.loops().parts());
        } else if (this instanceof Solving solving) {
            roots.addAll(solving.equations());
        } else if (this instanceof Notation notation) {
            roots.add(notation.right());
        } else if (this instanceof Discover request) {
            Collections.addAll(roots, request.degree(), request.list());
            roots.addAll(request.loops().parts());
        }
        return roots.stream().filter(Objects::nonNull).toList();
    }
}
