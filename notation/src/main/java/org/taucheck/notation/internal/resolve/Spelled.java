package org.taucheck.notation.internal.resolve;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Term;

/**
 * A notation, for writing a term as the manuscript would.
 *
 * @param meaning its right side
 * @param variables those of its variables
 * @param latex gives its left side, for the LaTeX of each variable by name
 */
public record Spelled(Term meaning, List<Binder> variables, Function<Map<String, String>, String> latex) {}
