package org.taucheck.lattice;

import java.util.List;
import org.taucheck.lattice.internal.equations.Equations;

/**
 * Lattice functions that are said to solve an equation on a region. The verifier decides whether they do.
 *
 * @param equation the equation
 * @param region the sites at which its residuals should vanish
 * @param arguments a function for each of the equation's fields, in order
 */
public record Solution(Equation equation, Region region, List<LatticeFunction> arguments) {
    /**
     * Checks that the parts fit together.
     *
     * @throws IllegalArgumentException if the equation is empty, or the arguments or the sites do not fit it
     */
    public Solution {
        arguments = List.copyOf(arguments);
        if (equation.relations().isEmpty()) {
            throw new IllegalArgumentException(equation.name() + " equates nothing yet: call equating(left, right)");
        }
        Equations.requireArguments(equation, arguments.size());
        for (Site site : region.sites()) {
            if (site.dimension() != equation.axes().size()) {
                throw new IllegalArgumentException(
                        equation.name() + " has the axes " + equation.axes() + ", which do not fit the site " + site);
            }
        }
    }

    /** Returns the solution with these arguments. */
    public static Solution of(Equation equation, Region region, LatticeFunction... arguments) {
        return new Solution(equation, region, List.of(arguments));
    }
}
