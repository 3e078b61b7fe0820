package org.taucheck.analysis.internal.symbolic;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.taucheck.analysis.internal.algebra.Algebra;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.terms.polynomials.PolynomialTerms;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.LimitException;

/**
 * Some gates, replayed in the rational functions of the generic data.
 *
 * @param data the variables, in their sorted order
 * @param ring the functions of those
 * @param values the value of each gate
 */
record ExpandedGates(List<Gate.Datum> data, RationalFunctions ring, List<RationalFunction> values) {
    /** The bytes that a term takes besides its exponents, and how many polynomials of the largest size may be alive. */
    private static final int TERM_OVERHEAD = 80;

    private static final int LARGEST_ALIVE = 8;

    /** Elimination is given up at the first sum with more terms than this. */
    private static final int TERMS_IN_ELIMINATION = 64;

    static ExpandedGates of(List<Gate> roots, int maxTerms) {
        return of(roots, maxTerms, false);
    }

    /** If a product is expected, every minor is first tried for one. */
    static ExpandedGates of(List<Gate> roots, int maxTerms, boolean expectsProduct) {
        List<Gate> leaves = Gate.below(roots, gate -> false).stream()
                .filter(gate -> gate.kind == Gate.Kind.DATUM)
                .sorted(Comparator.comparing(gate -> (Gate.Datum) gate.detail))
                .toList();
        RationalFunctions ring = ring(leaves.size(), maxTerms);
        Map<Gate, RationalFunction> variables = new HashMap<>();
        for (Gate leaf : leaves) {
            variables.put(leaf, ring.variable(variables.size()));
        }
        return new ExpandedGates(
                leaves.stream().map(leaf -> (Gate.Datum) leaf.detail).toList(),
                ring,
                replay(roots, variables, ring, expectsProduct));
    }

    /** Returns the functions of some variables, with the limit on terms lowered to what the heap can hold. */
    static RationalFunctions ring(int variables, int maxTerms) {
        long fit = Runtime.getRuntime().maxMemory() / LARGEST_ALIVE / (TERM_OVERHEAD + (long) variables);
        if (fit < variables) {
            throw Fault.limit(Limit.HEAP, "a polynomial in " + variables + " variables does not fit in memory");
        }
        return Algebra.field((int) Math.min(maxTerms, fit));
    }

    /** Replays the roots from the values of some gates, which must cover the data, keeping no value longer than needed. */
    static List<RationalFunction> replay(
            List<Gate> roots, Map<Gate, RationalFunction> given, RationalFunctions ring, boolean expectsProduct) {
        List<Gate> gates = Gate.below(roots, given::containsKey);
        gates.removeIf(given::containsKey);
        Map<Gate, Integer> uses = new HashMap<>();
        Stream.concat(roots.stream(), gates.stream().flatMap(gate -> gate.inputs.stream()))
                .forEach(gate -> uses.merge(gate, 1, Integer::sum));
        Map<Gate, RationalFunction> values = new HashMap<>(given);
        for (Gate gate : gates) {
            Deadline.check();
            values.put(gate, step(gate, gate.inputs.stream().map(values::get).toList(), ring, expectsProduct));
            for (Gate input : gate.inputs) {
                if (uses.merge(input, -1, Integer::sum) == 0) {
                    values.remove(input);
                }
            }
        }
        return roots.stream().map(values::get).toList();
    }

    /** Expanding over a common denominator swells, so a matrix of fractions is first tried for a product formula. */
    private static RationalFunction step(
            Gate gate, List<RationalFunction> inputs, RationalFunctions ring, boolean expectsProduct) {
        if (gate.isMinor() && (expectsProduct || inputs.stream().anyMatch(RationalFunction::dividesBySum))) {
            try {
                return gate.apply(
                        ring.keepingProducts(expectsProduct ? 6 * TERMS_IN_ELIMINATION : TERMS_IN_ELIMINATION), inputs);
            } catch (LimitException noProduct) {
                return gate.apply(ring, inputs);
            }
        }
        return gate.apply(ring, inputs);
    }

    PolynomialTerms terms() {
        return new PolynomialTerms(
                data.stream()
                        .map(datum -> Terms.datum(datum.name(), Terms.numbers(datum.indices())))
                        .toList(),
                ring);
    }
}
