package org.taucheck.lattice;

import java.util.Arrays;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.internal.Tree;

/**
 * A formula in the values of fields near a site, the site's coordinates, generic data and numbers. It prints in the
 * {@code .tau} notation. A formula without fields is itself a lattice function, such as a coefficient.
 *
 * <p>Get formulae from {@link Field} and from the factories here; do not implement this interface.
 */
public interface Expr extends LatticeFunction {
    /** Returns an integer. */
    static Expr of(long integer) {
        return of(new BigFraction(integer));
    }

    /** Returns a fraction. */
    static Expr of(BigFraction fraction) {
        return new Tree.Constant(fraction);
    }

    /** Returns a generic scalar, or with indices one entry of a generic array. Indices must come out as integers. */
    static Expr generic(String name, Expr... indices) {
        return new Tree.Generic(name, Arrays.stream(indices).map(Tree::of).toList());
    }

    /** Returns the site's coordinate on an axis, counted from 0. */
    static Expr coordinate(int axis) {
        return new Tree.Coordinate(axis);
    }

    /** Returns {@code this + other}. */
    Expr plus(Expr other);

    /** Returns {@code this - other}. */
    Expr minus(Expr other);

    /** Returns {@code -this}. */
    Expr negated();

    /** Returns {@code this * other}. */
    Expr times(Expr other);

    /** Returns {@code this / other}. */
    Expr dividedBy(Expr other);

    /** Returns a power whose exponent is built from integers and coordinates, such as (-1)^n. */
    Expr pow(Expr exponent);

    /** Returns an integer power. */
    default Expr pow(int exponent) {
        return pow(of(exponent));
    }
}
