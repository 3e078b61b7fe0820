package org.taucheck.lattice;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.taucheck.lattice.internal.formulae.Formula;
import org.taucheck.lattice.internal.formulae.LatticeFunctions;
import org.taucheck.lattice.internal.formulae.NamedFunction;

/**
 * A function on a lattice, written once for every ring. Every {@link Expr} without fields is one, and {@link #of} makes
 * one from a lambda. To work in the ring yourself, implement it with a reference to a generic method.
 *
 * <p>The error bound of a verdict rests on one rule: a function reaches its values through the ring's arithmetic and
 * the draw's data alone, and never branches on a value.
 */
@FunctionalInterface
public interface LatticeFunction {
    /**
     * Returns the function whose value at each site is that of the formula which the lambda gives for the site. The
     * lambda may branch on the site and recur through {@link #at}; each value is computed once. Determinants at
     * different sites share no work, as they do within one formula.
     */
    static LatticeFunction of(Function<Site, Expr> formula) {
        return LatticeFunctions.chosen(formula);
    }

    /** Returns a function under a name, by which formulae, relations and messages call it. */
    static LatticeFunction named(String name, LatticeFunction function) {
        return recursive(name, self -> function);
    }

    /**
     * Returns a named function whose definition uses its own values. The operator is called once, with the function.
     *
     * <pre>{@code
     * LatticeFunction.recursive("f", f -> Expr.ifLess(n, Expr.of(2), n, f.at(n.minus(1)).plus(f.at(n.minus(2)))))
     * }</pre>
     */
    static LatticeFunction recursive(String name, UnaryOperator<LatticeFunction> definition) {
        return NamedFunction.of(name, definition);
    }

    /** Returns the function's values for one choice of ring and generic data. */
    <E> LatticeValues<E> over(Draw<E> draw);

    /** Returns its value at a site given by formulae, as in {@code tau.at(n.plus(1), k)}. */
    default Expr at(Expr... site) {
        return Formula.of(LatticeFunctions.asTerms(this, "f").at(Formula.termsOf(List.of(site))));
    }
}
