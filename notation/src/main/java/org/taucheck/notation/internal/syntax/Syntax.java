package org.taucheck.notation.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;

/** An expression or a condition, as written. */
public sealed interface Syntax {
    /** Returns where it stands. */
    Span span();

    /** A number, read exactly. */
    record Literal(Span span, BigFraction value) implements Syntax {}

    /** A name. */
    record Name(Span span, String text) implements Syntax {}

    /** {@code _}. */
    record Hole(Span span) implements Syntax {}

    /** {@code f(x, y)}, or {@code Pf[k, l](x, y)} with a site. */
    record Call(Span span, Name callee, List<Syntax> site, List<Syntax> arguments) implements Syntax {}

    /** A leading minus. */
    record Negation(Span span, Syntax operand) implements Syntax {}

    /** {@code not COND}. */
    record Not(Span span, Syntax operand) implements Syntax {}

    /** Two operands, and the operator that stands at {@code sign}. */
    record Binary(Span span, Infix operator, Span sign, Syntax left, Syntax right) implements Syntax {}

    /** An expression in round brackets. */
    record Group(Span span, Syntax inner) implements Syntax {}

    /** {@code a..b} or {@code a..b by step}. */
    record Range(
            Span span, Syntax from, Syntax to, @Nullable Syntax step) implements Syntax {}

    /** The integers from {@code from + raised} to {@code to - lowered}, for a variable of {@code 1 <= i < j <= n}. */
    record Between(Span span, Syntax from, int raised, Syntax to, int lowered) implements Syntax {}

    /** A list in square brackets. A comprehension has one item, which is a {@link Generator}. */
    record Brackets(Span span, List<Syntax> items) implements Syntax {}

    /** {@code EXPR for LOOPS}. */
    record Generator(Span span, Syntax body, Loops loops) implements Syntax {}

    /**
     * A claim's equations in LaTeX.
     *
     * @param span where the reference stands; or with none, the LaTeX itself
     * @param reference a label or a number of the manuscript
     * @param pick which of its equations, from 1; or 0 for all
     */
    record Printed(Span span, @Nullable String reference, int pick) implements Syntax {}

    /** {@code i in LIST}. */
    record Loop(Name variable, Syntax list) {}

    /** Nested loops, the first changing slowest, and the condition that filters them. */
    record Loops(List<Loop> loops, @Nullable Syntax condition) {
        /** No loops, and so one site. */
        public static final Loops NONE = new Loops(List.of(), null);

        /** Returns the lists and the condition. */
        public List<Syntax> parts() {
            List<Syntax> parts = new ArrayList<>();
            for (Loop loop : loops) {
                parts.add(loop.list());
            }
            if (condition != null) {
                parts.add(condition);
            }
            return parts;
        }
    }

    /** The operators with two operands. */
    enum Infix {
        PLUS("+"),
        MINUS("-"),
        TIMES("*"),
        DIVIDE("/"),
        POWER("^"),
        EQUAL("=="),
        UNEQUAL("!="),
        LESS("<"),
        AT_MOST("<="),
        GREATER(">"),
        AT_LEAST(">="),
        IN("in"),
        AND("and"),
        OR("or");

        private final String spelling;

        Infix(String spelling) {
            this.spelling = spelling;
        }

        /** Returns how it is written. */
        public String spelling() {
            return spelling;
        }

        /** Whether it gives a value, and not a condition. */
        public boolean isArithmetic() {
            return compareTo(POWER) <= 0;
        }
    }

    /** Returns the expressions directly inside this one, in the order written. A call's own name is not one. */
    default List<Syntax> children() {
        if (this instanceof Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (this instanceof Call call) {
            List<Syntax> children = new ArrayList<>(call.site());
            children.addAll(call.arguments());
            return children;
        } else if (this instanceof Negation negation) {
            return List.of(negation.operand());
        } else if (this instanceof Not not) {
            return List.of(not.operand());
        } else if (this instanceof Group group) {
            return List.of(group.inner());
        } else if (this instanceof Range range) {
            return range.step() == null
                    ? List.of(range.from(), range.to())
                    : List.of(range.from(), range.to(), range.step());
        } else if (this instanceof Between between) {
            return List.of(between.from(), between.to());
        } else if (this instanceof Brackets brackets) {
            return brackets.items();
        } else if (this instanceof Generator generator) {
            List<Syntax> children = generator.loops().parts();
            children.add(0, generator.body());
            return children;
        }
        return List.of();
    }

    /** Returns this expression and all those inside it, each before its children. */
    default List<Syntax> descendants() {
        List<Syntax> all = new ArrayList<>();
        collect(this, all);
        return all;
    }

    private static void collect(Syntax syntax, List<Syntax> all) {
        all.add(syntax);
        for (Syntax child : syntax.children()) {
            collect(child, all);
        }
    }
}
