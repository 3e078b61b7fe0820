package org.taucheck.analysis.internal.symbolic;

import java.util.Comparator;
import java.util.List;
import org.taucheck.analysis.internal.algebra.Algebra;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateExpansion;
import org.taucheck.internal.terms.polynomials.PolynomialTerms;
import org.taucheck.internal.terms.tree.Terms;

/**
 * The {@link GateExpansion} of some gates, in a field that factors and with the data in their sorted order.
 *
 * @param data the variables, in their sorted order
 * @param ring the functions of those
 * @param values the value of each gate
 */
record ExpandedGates(List<Gate.Datum> data, RationalFunctions ring, List<RationalFunction> values) {
    /** The bytes that a term takes besides its exponents, and how many polynomials of the largest size may be alive. */
    private static final int TERM_OVERHEAD = 80;

    private static final int LARGEST_ALIVE = 8;

    static ExpandedGates of(List<Gate> roots, int maxTerms) {
        return of(roots, maxTerms, false);
    }

    /** If a product is expected, every minor is first tried for one. */
    static ExpandedGates of(List<Gate> roots, int maxTerms, boolean expectsProduct) {
        List<Gate> leaves = Gate.below(roots, gate -> false).stream()
                .filter(gate -> gate.kind == Gate.Kind.DATUM)
                .sorted(Comparator.comparing(gate -> (Gate.Datum) gate.detail))
                .toList();
        GateExpansion expansion = new GateExpansion(
                ring(leaves.size(), maxTerms),
                expectsProduct ? GateExpansion.Products.ALL : GateExpansion.Products.OF_FRACTIONS);
        leaves.forEach(expansion::of);
        return new ExpandedGates(
                leaves.stream().map(leaf -> (Gate.Datum) leaf.detail).toList(), expansion.ring, expansion.once(roots));
    }

    /** Returns the functions of some variables, with the limit on terms lowered to what the heap can hold. */
    static RationalFunctions ring(int variables, int maxTerms) {
        long fit = Runtime.getRuntime().maxMemory() / LARGEST_ALIVE / (TERM_OVERHEAD + (long) variables);
        if (fit < variables) {
            throw Fault.limit(Limit.HEAP, "a polynomial in " + variables + " variables does not fit in memory");
        }
        return Algebra.field((int) Math.min(maxTerms, fit));
    }

    PolynomialTerms terms() {
        return new PolynomialTerms(
                data.stream()
                        .map(datum -> Terms.datum(datum.name(), Terms.numbers(datum.indices())))
                        .toList(),
                ring);
    }
}
