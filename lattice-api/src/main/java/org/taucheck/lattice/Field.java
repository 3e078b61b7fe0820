package org.taucheck.lattice;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.internal.equations.FieldValue;
import org.taucheck.lattice.internal.formulae.Formula;

/**
 * An argument of an equation: an unknown such as tau, or a coefficient such as lam.
 *
 * @param name what formulae call it
 */
public record Field(String name) {
    /** Returns the value at an offset from the site: {@code tau.at(1, 0, 0)} is tau(n+1, k, l). */
    public Expr at(int... offset) {
        return Formula.of(new FieldValue(name, Site.of(offset)).term());
    }

    /**
     * Returns the value at an offset that formulae give, such as the variables of {@link Expr#sum} or {@link Expr#det}.
     * Once those are written out, each must be a fixed integer.
     */
    public Expr shiftedBy(Expr... offset) {
        List<Term> site = new ArrayList<>();
        for (Term shift : Formula.termsOf(List.of(offset))) {
            site.add(Terms.sum(List.of(Binder.coordinate(site.size()).term(), shift)));
        }
        return Formula.of(
                Symbol.of(Symbol.Kind.FIELD, name, site.size()).build().call(site));
    }

    /** Returns the field as a coefficient: it is read at the site itself, and is no part of the stencil. */
    public Expr asCoefficient() {
        return Formula.of(FieldValue.symbol(name).call());
    }
}
