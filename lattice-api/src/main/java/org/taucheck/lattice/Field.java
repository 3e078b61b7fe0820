package org.taucheck.lattice;

import org.taucheck.lattice.internal.Tree;

/**
 * An argument of an equation: an unknown such as tau, or a coefficient such as lam.
 *
 * @param name what formulae call it
 */
public record Field(String name) {
    /** Returns the value at an offset from the site: {@code tau.at(1, 0, 0)} is tau(n+1, k, l). */
    public Expr at(int... offset) {
        return new Tree.Value(name, Site.of(offset));
    }

    /** Returns the field as a coefficient: it is read at the site itself, and is no part of the stencil. */
    public Expr asCoefficient() {
        return new Tree.Coefficient(name);
    }
}
