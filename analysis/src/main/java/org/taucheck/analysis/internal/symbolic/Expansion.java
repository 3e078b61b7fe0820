package org.taucheck.analysis.internal.symbolic;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.taucheck.analysis.internal.algebra.Fraction;
import org.taucheck.analysis.internal.algebra.FractionText;
import org.taucheck.analysis.internal.algebra.Fractions;
import org.taucheck.lattice.LimitException;

/**
 * Some gates, expanded into rational functions of the generic data.
 *
 * @param data the variables, in their sorted order
 * @param ring the functions of those
 * @param values the value of each gate
 */
record Expansion(List<Gate.Datum> data, Fractions ring, List<Fraction> values) {
    /** The bytes that a term takes besides its exponents, and how many polynomials of the largest size may be alive. */
    private static final int TERM_OVERHEAD = 160;

    private static final int LARGEST_ALIVE = 8;

    static Expansion of(List<Gate> roots, int maxTerms) {
        List<Gate> leaves = Gate.below(roots, gate -> false).stream()
                .filter(gate -> gate.kind == Gate.Kind.DATUM)
                .sorted(Comparator.comparing(gate -> (Gate.Datum) gate.detail))
                .toList();
        Fractions ring = ring(leaves.size(), maxTerms);
        Map<Gate, Fraction> variables = new HashMap<>();
        for (Gate leaf : leaves) {
            variables.put(leaf, ring.variable(variables.size()));
        }
        List<Gate.Datum> data =
                leaves.stream().map(leaf -> (Gate.Datum) leaf.detail).toList();
        return new Expansion(data, ring, Gate.evaluate(roots, variables, ring));
    }

    /** Returns the functions of some variables, with the limit on terms lowered to what the heap can hold. */
    static Fractions ring(int variables, int maxTerms) {
        long fit = Runtime.getRuntime().maxMemory() / LARGEST_ALIVE / (TERM_OVERHEAD + 4L * variables);
        if (fit < variables) {
            throw new LimitException("a polynomial in " + variables + " variables does not fit in memory");
        }
        return new Fractions(variables, (int) Math.min(maxTerms, fit));
    }

    FractionText text() {
        return new FractionText(data.stream().map(Gate.Datum::toString).toList(), false);
    }
}
