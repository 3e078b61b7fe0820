package org.taucheck.analysis.internal.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.Rationals;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.eval.Query;
import org.taucheck.verification.internal.SeededData;

/** The exact values of an expression, as text that can be pasted back into a file. It needs a deep stack. */
public final class ExactValues {
    private final Query.Values<Gate> gates;
    private final Probe probe;
    private final int maxTerms;

    /** The seed only serves to find errors and zero divisors, and never changes a value. */
    public ExactValues(Program program, Query query, long seed, int maxTerms) {
        this.gates =
                query.over(new Circuit(program.limits().integerBits(), Math.max(maxTerms, Prover.MAX_TERMS)).draw());
        this.probe = new Probe(query, seed);
        this.maxTerms = maxTerms;
    }

    /**
     * Returns the value at a site.
     *
     * @throws DivisionByZeroException if a divisor is zero whatever the generic data
     */
    public String at(int site) {
        probe.evaluate(site);
        return gates.textAt(site, gate -> {
            if (gate.kind == Gate.Kind.NUMBER) {
                return Rationals.format((BigFraction) gate.detail);
            }
            Expansion expansion = Expansion.of(List.of(gate), maxTerms);
            return expansion
                    .text()
                    .expanded(expansion.ring().reduced(expansion.values().get(0)));
        });
    }

    /** A circuit cannot compare values, so an evaluation modulo a prime makes the file's checks for it. */
    private static final class Probe {
        private final List<Query.Values<Long>> draws = new ArrayList<>();

        Probe(Query query, long seed) {
            for (int attempt = 0; attempt < SeededData.ATTEMPTS; attempt++) {
                draws.add(query.over(new SeededData(seed, 0, attempt).draw()));
            }
        }

        void evaluate(int site) {
            for (int attempt = 0; ; attempt++) {
                try {
                    draws.get(attempt).textAt(site, String::valueOf);
                    return;
                } catch (DivisionByZeroException e) {
                    if (attempt == SeededData.ATTEMPTS - 1) {
                        throw e;
                    }
                }
            }
        }
    }
}
