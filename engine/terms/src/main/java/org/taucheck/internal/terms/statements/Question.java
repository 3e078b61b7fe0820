package org.taucheck.internal.terms.statements;

import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Term;

/**
 * {@code discover NAME: degree D in LIST for LOOPS}.
 *
 * @param name its name
 * @param degree the degree of the relations
 * @param list the values among which they are sought
 * @param loops the sites
 */
public record Question(String name, Term degree, Term list, Loops loops) {}
