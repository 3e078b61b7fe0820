package org.taucheck.lattice.internal;

/**
 * Marks a ring whose elements swell when divided, such as rational functions in many variables. Determinants and
 * Pfaffians over it are expanded, with no division.
 */
public interface Symbolic {}
