package org.taucheck.analysis.internal.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** The exact values of an expression, as terms in the generic data. It belongs to one thread with a deep stack. */
public final class SymbolicValues {
    private final Query.Values<Gate> gates;

    /** A circuit cannot compare values, so an evaluation modulo a prime makes the file's checks for it. */
    private final List<Query.Values<Long>> probes = new ArrayList<>();

    private final int maxTerms;

    /** The seed only serves to find errors and zero divisors, and never changes a value. */
    public SymbolicValues(Query query, long seed, int maxTerms) {
        this.gates = query.over(
                new Circuit(query.limits().integerBits(), Math.max(maxTerms, SiteProver.MAX_TERMS), Limit.TERMS)
                        .draw());
        this.maxTerms = maxTerms;
        for (int attempt = 0; attempt < SeededData.ATTEMPTS; attempt++) {
            probes.add(query.over(new SeededData(seed, 0, attempt).draw()));
        }
    }

    /**
     * Returns the value at a site.
     *
     * @throws ZeroDivisor if a divisor is zero whatever the generic data
     */
    public Term at(int site, boolean factored) {
        probe(site, 0);
        Term value = gates.termAt(site, gate -> {
            if (gate.kind == Gate.Kind.NUMBER) {
                return Terms.number((BigFraction) gate.detail);
            }
            ExpandedGates expansion = ExpandedGates.of(List.of(gate), maxTerms, factored);
            RationalFunction function = expansion.values().get(0);
            return factored
                    ? expansion.terms().factored(SimpleFactors.splitOff(function, expansion.ring()))
                    : expansion.terms().expanded(function);
        });
        return factored ? SimpleFactors.ofNumbers(value) : value;
    }

    private void probe(int site, int attempt) {
        try {
            probes.get(attempt).termAt(site, residue -> Terms.ZERO);
        } catch (ZeroDivisor e) {
            if (attempt == probes.size() - 1) {
                throw e;
            }
            probe(site, attempt + 1);
        }
    }
}
