package org.taucheck.analysis.internal.unknowns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.taucheck.analysis.internal.formulae.AtomField;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.algebra.rings.SmallPrimeField;

/**
 * The values of some unknowns in terms of the other atoms. To put them into a long equation is dear, so this also tells
 * cheaply what would come of it.
 */
final class PartialSolution {
    private static final SeededData POINT = new SeededData(0, 0, 0);

    /** The values, by their variables. */
    final Map<Integer, RationalFunction> values;

    private final AtomField field;
    private final Map<Integer, Long> residues = new HashMap<>();

    PartialSolution(AtomField field, Map<Integer, RationalFunction> values) {
        this.field = field;
        this.values = values;
    }

    /**
     * Returns these values and one more, which has none of their unknowns in it.
     *
     * @throws ZeroDivisor if an earlier value has no meaning there
     */
    PartialSolution and(int unknown, RationalFunction value) {
        Map<Integer, RationalFunction> more = new LinkedHashMap<>(values);
        more.replaceAll((x, old) ->
                old.variables().get(unknown) ? field.ring.reduced(field.substituted(old, unknown, value)) : old);
        more.put(unknown, value);
        return new PartialSolution(field, more);
    }

    /** Returns the numerator of a polynomial on these values. */
    Polynomial in(Polynomial polynomial) {
        Polynomial result = polynomial;
        for (Map.Entry<Integer, RationalFunction> value : values.entrySet()) {
            if (result.degreeIn(value.getKey()) > 0) {
                RationalFunction image = field.substituted(result, value.getKey(), value.getValue());
                result = field.ring.numerator(image);
            }
        }
        return result;
    }

    /** Returns the variables that a polynomial may have on these values. */
    BitSet variablesOf(Polynomial polynomial) {
        BitSet variables = polynomial.variables();
        values.forEach((unknown, value) -> {
            if (variables.get(unknown)) {
                variables.clear(unknown);
                variables.or(value.variables());
            }
        });
        return variables;
    }

    /** Whether a polynomial on these values is zero at one point modulo a prime. If not, it is not zero. */
    boolean seemsToSolve(Polynomial polynomial) {
        return residue(polynomial) == 0;
    }

    private long residue(Polynomial polynomial) {
        SmallPrimeField prime = POINT.field();
        int[] variables = polynomial.variables().stream().toArray();
        long[] point = Arrays.stream(variables).mapToLong(this::residue).toArray();
        long sum = 0;
        for (int term = 0; term < polynomial.size(); term++) {
            long product = prime.of(polynomial.coefficient(term));
            for (int i = 0; i < variables.length; i++) {
                for (int power = polynomial.exponent(term, variables[i]); power > 0; power--) {
                    product = prime.multiply(product, point[i]);
                }
            }
            sum = prime.add(sum, product);
        }
        return sum;
    }

    private long residue(int variable) {
        Long known = residues.get(variable);
        if (known == null) {
            RationalFunction value = values.get(variable);
            known = value == null
                    ? POINT.value("atom", new long[] {variable})
                    : POINT.field()
                            .divide(residue(field.ring.numerator(value)), residue(field.ring.denominator(value)));
            residues.put(variable, known);
        }
        return known;
    }

    /** Returns how many variables stand in the values: the fewer, the more degenerate they are. */
    int detail() {
        return values.values().stream()
                .mapToInt(value -> value.variables().cardinality())
                .sum();
    }
}
