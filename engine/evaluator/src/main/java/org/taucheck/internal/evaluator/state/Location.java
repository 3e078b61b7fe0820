package org.taucheck.internal.evaluator.state;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.Remedy;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.MatrixValue;
import org.taucheck.internal.evaluator.value.Remainder;
import org.taucheck.internal.evaluator.value.ValueList;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** A term among its variables, with the checks on its value and the errors that name it while it is evaluated. */
public final class Location {
    private final Term term;
    private final VariableSlots scope;

    public Location(Term term, VariableSlots scope) {
        this.term = term;
        this.scope = scope;
    }

    /** Returns the location of a stretch of text that is not one term, such as some loops. */
    public static Location of(@Nullable Span span) {
        return new Location(
                Terms.ZERO.withOrigin(span == null ? Origin.NONE : Origin.of(span, List.of())), VariableSlots.EMPTY);
    }

    public Term term() {
        return term;
    }

    /** Returns the variables in sight. */
    public VariableSlots scope() {
        return scope;
    }

    /** Returns where the term stands, if it is in a text. */
    public @Nullable Span span() {
        return term.origin().span();
    }

    /** Returns the term as its author would know it. */
    public String text() {
        String alias = term.origin().alias();
        String text = alias != null ? alias : span() != null ? term.span().oneLine() : term.toString();
        return text.length() > 80 ? text.substring(0, 70) + "..." : text;
    }

    /** Returns an error here, with no more than the message. */
    public Fault error(String message) {
        return Span.errorAt(span(), message);
    }

    /** Returns an error that gives the variables here, the advice, and the calls that led here. */
    public Fault fault(Workspace s, long[] frame, String cause, String advice) {
        return error(message(s, frame, cause, advice));
    }

    /** As {@link #fault}, for a limit that can be raised. */
    public Fault limit(Workspace s, long[] frame, String cause, Limit limit) {
        return Span.limitAt(span(), limit, message(s, frame, cause, "If that is intended, " + limit.advice() + "."));
    }

    private String message(Workspace s, long[] frame, String cause, String advice) {
        String variables = scope.describe(s.interner, frame);
        return (span() == null && !term.parts().isEmpty() ? "in " + text() + ": " : "")
                + cause
                + (variables.isEmpty() ? "" : ", at " + variables)
                + (advice.isEmpty() ? "" : "\n" + advice)
                + s.evaluation.calls.context();
    }

    /** Returns the exception for when the term is a divisor, and is zero. */
    public ZeroDivisor zeroDivisor(Workspace s, long[] frame) {
        CallStack calls = s.evaluation.calls;
        String variables = calls.isEmpty() ? "" : scope.describe(s.interner, frame);
        return ZeroDivisor.of("the divisor " + text() + " is zero"
                + (calls.isEmpty() ? "" : " in " + calls.innermost())
                + (variables.isEmpty() ? "" : ", where " + variables)
                + (span() == null ? "" : " (" + term.span().position() + ")"));
    }

    /** Returns the term's value as an element of the ring. */
    public Object element(Workspace s, long[] frame, Object value) {
        if (!(value instanceof ExactValue)) {
            return value;
        }
        return value instanceof ExactValue.Int small ? s.ring.of(small.value) : s.ring.of(number(s, frame, value));
    }

    /** Returns an exact value of the term as a number. */
    public BigFraction number(Workspace s, long[] frame, Object value) {
        BigFraction number = ExactValue.number(value);
        if (number == null) {
            throw fault(s, frame, "a value is needed here, but " + text() + " gives " + kind(value), adviceOn(value));
        }
        return number;
    }

    /** Returns the term's value as an integer. The role completes the sentence "... must be an integer". */
    public BigInteger integer(Workspace s, long[] frame, Object value, String role) {
        BigInteger integer = ExactValue.integer(value);
        if (integer != null) {
            return integer;
        }
        requireExact(s, frame, value, role + " must be an integer");
        throw value instanceof ExactValue.Rational
                ? fault(
                        s,
                        frame,
                        ExactValue.show(value) + " is not an integer",
                        "Here " + role + " must be one. Restrict the loops with 'if', or round down with div(a, b).")
                : fault(s, frame, role + " must be an integer, but " + text() + " gives " + kind(value), "");
    }

    /** Refuses a value that depends on generic data, once it is certain that it does. */
    public void requireExact(Workspace s, long[] frame, Object value, String need) {
        if (ExactValue.isGeneric(value)) {
            s.evaluation.demandExactNumbers();
            throw fault(
                    s,
                    frame,
                    need + ", but " + text()
                            + (Terms.reachedFrom(List.of(term)).stream()
                                            .anyMatch(symbol -> symbol.kind() == Symbol.Kind.BUILT_IN
                                                    && symbol.sort() == Sort.SCALAR
                                                    && !symbol.name().equals("binomial"))
                                    ? " is irrational, or depends on generic data"
                                    : " depends on generic data"),
                    span() == null
                            ? (Terms.mentions(term, Symbol.Kind.OPAQUE)
                                    ? "The value of a function written as Java code counts as generic, even if it is a number; write it as an Expr."
                                    : "")
                            : "Use a loop variable, or a definition such as N = 4; " + Remedy.SETTING.words()
                                    + " gives a param a number.");
        }
    }

    /** Returns the term's value as a list. */
    public ValueList list(Workspace s, long[] frame, Object value) {
        if (value instanceof ValueList items) {
            return items;
        }
        throw fault(
                s,
                frame,
                "a list is needed here, but " + text() + " gives " + kind(value),
                "Write a range such as 0..n, or brackets such as [1, 3].");
    }

    /** Refuses a list or a loop with too many items. */
    public void checkListSize(Workspace s, long[] frame, double size) {
        int limit = s.evaluation.limits.listSize();
        if (size > limit) {
            throw limit(s, frame, "this list or loop passes the limit of " + limit + " items", Limit.LIST_SIZE);
        }
    }

    /** Refuses an exact number with too many bits. */
    public void checkBits(Workspace s, long[] frame, double bits) {
        int limit = s.evaluation.limits.integerBits();
        if (bits > limit) {
            throw limit(
                    s,
                    frame,
                    text() + " passes the limit of " + limit + " bits on the size of an integer",
                    Limit.INTEGER_BITS);
        }
    }

    /** Names a value for a message. */
    public static String kind(Object value) {
        if (!(value instanceof ExactValue)) {
            return "a generic value";
        } else if (value instanceof MatrixValue matrix) {
            return matrix.shape();
        } else if (value instanceof Remainder) {
            return "an order of vanishing";
        }
        return (value instanceof ValueList
                        ? "the list "
                        : value instanceof ExactValue.Label ? "the label " : "the number ")
                + ExactValue.show(value);
    }

    private String adviceOn(Object value) {
        if (value instanceof ValueList) {
            return term.is(Operator.LIST)
                            && !term.parts().isEmpty()
                            && term.part(0).is(Operator.LIST)
                    ? matrixAdvice()
                    : "To add up a list, write sum(x for x in LIST). For a matrix write matrix([a, b], [c, d]).";
        } else if (value instanceof MatrixValue) {
            return "Take one entry with entry(A, i, j), or det(A) or trace(A).";
        }
        return value instanceof Remainder
                ? "O(...) stands only as a summand of a side of a claim, outside any brackets."
                : "A label only names a row of a Pfaffian.";
    }

    private String matrixAdvice() {
        boolean rows = term.is(Operator.LIST)
                && !term.parts().isEmpty()
                && term.parts().stream().allMatch(row -> row.is(Operator.LIST));
        return "Brackets splice their lists into one. For a matrix write matrix("
                + (rows
                        ? term.parts().stream().map(Term::toString).collect(Collectors.joining(", "))
                        : "[a, b], [c, d]")
                + ").";
    }

    /** Returns the term's value as a matrix. */
    public MatrixValue matrix(Workspace s, long[] frame, Object value) {
        if (value instanceof MatrixValue matrix) {
            return matrix;
        }
        throw fault(
                s,
                frame,
                "a matrix is needed here, but " + text() + " gives " + kind(value),
                value instanceof ValueList
                        ? matrixAdvice()
                        : "Write matrix([a, b], [c, d]), or matrix(EXPR for i in ROWS, j in COLUMNS).");
    }

    /** Returns the term's value if it is a number or an element of the ring. */
    public Object scalar(Workspace s, long[] frame, Object value) {
        if (value instanceof ExactValue && !(value instanceof ExactValue.Int)) {
            number(s, frame, value);
        }
        return value;
    }
}
