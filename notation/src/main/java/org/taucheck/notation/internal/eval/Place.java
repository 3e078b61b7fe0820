package org.taucheck.notation.internal.eval;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LimitException;
import org.taucheck.notation.internal.syntax.Span;

/** Where an expression was written, and the checks and errors that name that place while it is evaluated. */
final class Place {
    private final Span span;
    private final Scope scope;

    Place(Span span, Scope scope) {
        this.span = span;
        this.scope = scope;
    }

    Span span() {
        return span;
    }

    String text() {
        String text = span.oneLine();
        return text.length() > 80 ? text.substring(0, 70) + "..." : text;
    }

    /** Returns an error that gives the variables here, the advice, and the calls that led here. */
    InputException fault(Workspace s, long[] frame, String cause, String advice) {
        return new InputException(diagnostic(s, frame, cause, advice));
    }

    LimitException limit(Workspace s, long[] frame, String cause, String flag) {
        return new LimitException(
                diagnostic(s, frame, cause, "If that is intended, raise the limit with " + flag + "."));
    }

    private String diagnostic(Workspace s, long[] frame, String cause, String advice) {
        String variables = scope.describe(s.codes, frame);
        return span.diagnostic(cause
                + (variables.isEmpty() ? "" : ", at " + variables)
                + (advice.isEmpty() ? "" : "\n" + advice)
                + s.run.calls.context());
    }

    /** Returns the exception for when the expression here is a divisor, and is zero. */
    DivisionByZeroException zeroDivisor(Workspace s, long[] frame) {
        String variables = s.run.calls.isEmpty() ? "" : scope.describe(s.codes, frame);
        return new DivisionByZeroException("the divisor " + text() + " is zero"
                + (s.run.calls.isEmpty() ? "" : " in " + s.run.calls.innermost())
                + (variables.isEmpty() ? "" : ", where " + variables)
                + " (" + span.position() + ")");
    }

    /** Returns the value of the expression here as an element of the ring. */
    Object element(Workspace s, long[] frame, Object value) {
        if (!(value instanceof Plain)) {
            return value;
        }
        return value instanceof Plain.Int small ? s.ring.of(small.value) : s.ring.of(number(s, frame, value));
    }

    /** Returns a plain value of the expression here as a number. */
    BigFraction number(Workspace s, long[] frame, Object value) {
        BigFraction number = Plain.number(value);
        if (number == null) {
            throw fault(
                    s,
                    frame,
                    "a value is needed here, but " + text() + " gives " + kind(value),
                    value instanceof Items
                            ? "To add up a list, write sum(x for x in LIST)."
                            : "A label only names a row of a Pfaffian.");
        }
        return number;
    }

    BigInteger integer(Workspace s, long[] frame, Object value, String role) {
        BigInteger integer = Plain.integer(value);
        if (integer != null) {
            return integer;
        }
        requirePlain(s, frame, value, role + " must be an integer");
        throw value instanceof Plain.Exact
                ? fault(
                        s,
                        frame,
                        Plain.show(value) + " is not an integer",
                        "Here " + role + " must be one. Restrict the loops with 'if', or round down with div(a, b).")
                : fault(s, frame, role + " must be an integer, but " + text() + " gives " + kind(value), "");
    }

    /** Refuses a value that depends on generic data, once it is certain that it does. */
    void requirePlain(Workspace s, long[] frame, Object value, String need) {
        if (Plain.isGeneric(value)) {
            s.run.demandExactNumbers();
            throw fault(
                    s,
                    frame,
                    need + ", but " + text() + " depends on generic data",
                    "Use a loop variable, or a definition such as N = 4; --set gives a param a number.");
        }
    }

    Items list(Workspace s, long[] frame, Object value) {
        if (value instanceof Items items) {
            return items;
        }
        throw fault(
                s,
                frame,
                "a list is needed here, but " + text() + " gives " + kind(value),
                "Write a range such as 0..n, or brackets such as [1, 3].");
    }

    void checkListSize(Workspace s, long[] frame, double size) {
        int limit = s.run.limits.listSize();
        if (size > limit) {
            throw limit(s, frame, "this list or loop passes the limit of " + limit + " items", "--max-list");
        }
    }

    void checkBits(Workspace s, long[] frame, double bits) {
        int limit = s.run.limits.integerBits();
        if (bits > limit) {
            throw limit(
                    s,
                    frame,
                    text() + " passes the limit of " + limit + " bits on the size of an integer",
                    "--max-integer-bits");
        }
    }

    static String kind(Object value) {
        if (!(value instanceof Plain)) {
            return "a generic value";
        }
        return (value instanceof Items ? "the list " : value instanceof Plain.Label ? "the label " : "the number ")
                + Plain.show(value);
    }
}
