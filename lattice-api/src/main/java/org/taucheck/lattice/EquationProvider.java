package org.taucheck.lattice;

import java.util.List;

/**
 * Makes equations known to {@code .tau} files and to the command. Name the implementing class in {@code
 * META-INF/services/org.taucheck.lattice.EquationProvider}, and put its jar on the class path.
 */
public interface EquationProvider {
    /** Returns the equations. */
    List<Equation> equations();

    /** Returns solution families of those equations, which {@code taucheck equations --verify} checks. */
    default List<Solution> solutions() {
        return List.of();
    }
}
