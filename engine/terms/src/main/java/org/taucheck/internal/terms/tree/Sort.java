package org.taucheck.internal.terms.tree;

/** What kind of thing a term gives, as far as can be known without evaluating it. */
public enum Sort {
    /** An exact integer. */
    INTEGER,
    /** An exact number, a generic value, or what arithmetic makes of matrices. */
    SCALAR,
    /** A matrix. */
    MATRIX,
    /** A declared label. */
    LABEL,
    /** A list. */
    LIST,
    /** True or false. */
    CONDITION,
    /** Not known. */
    ANY;

    /** Returns the narrowest sort that covers both. */
    public Sort or(Sort other) {
        return this == other ? this : isScalar() && other.isScalar() ? SCALAR : ANY;
    }

    /** Whether it is a number or a generic value. */
    public boolean isScalar() {
        return this == INTEGER || this == SCALAR;
    }
}
