package org.taucheck.internal.terms.tree;

import java.util.List;

/** The forms of the language that have a syntax of their own, apart from sums, products and loops. */
public enum Operator {
    NEGATE("-"),
    POWER("^"),
    /** The first item, the last, and perhaps the step. */
    RANGE(".."),
    /** Items in square brackets, which splice the lists among them. */
    LIST("[]"),
    EQUAL("=="),
    UNEQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    IN("in"),
    AND("and"),
    OR("or"),
    NOT("not"),
    EVEN("even"),
    ODD("odd"),
    /** A function, and then times, each perhaps to a power that gives its order. */
    DIFF("diff"),
    /** Two functions, and then times. */
    HIROTA("hirota");

    private final String spelling;

    Operator(String spelling) {
        this.spelling = spelling;
    }

    /** Returns how it is written. */
    public String spelling() {
        return spelling;
    }

    /** Whether it compares two integers. */
    public boolean isComparison() {
        return compareTo(EQUAL) >= 0 && compareTo(AT_LEAST) <= 0;
    }

    /** For a comparison, whether it holds given the sign of the left side less the right. */
    public boolean accepts(int sign) {
        return switch (this) {
            case EQUAL -> sign == 0;
            case UNEQUAL -> sign != 0;
            case LESS -> sign < 0;
            case AT_MOST -> sign <= 0;
            case GREATER -> sign > 0;
            case AT_LEAST -> sign >= 0;
            default -> throw new IllegalStateException(this + " is no comparison");
        };
    }

    /** Returns how many functions it differentiates: none, unless it is a derivative. */
    public int differentiated() {
        return this == DIFF ? 1 : this == HIROTA ? 2 : 0;
    }

    /** Returns it on some operands. */
    public Term.Operation of(Term... operands) {
        return new Term.Operation(Origin.NONE, this, List.of(operands));
    }
}
