package org.taucheck.internal.terms.tree;

/** How an array behaves when two of its arguments are exchanged. */
public enum Symmetry {
    NONE,
    SKEW,
    SYMMETRIC
}
