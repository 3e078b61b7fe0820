package org.taucheck.verification;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** Data on which a claim's residual is not zero. Numbers are written as {@code -30}, {@code 8/3} or {@code 1 + sqrt(2)}. */
public final class Counterexample {
    /**
     * A top-level summand and its value.
     *
     * @param text as it is written, with its sign
     * @param onLeft whether it stands on the left side
     * @param value its value, with that sign
     */
    public record Term(String text, boolean onLeft, String value) {}

    private final Map<String, String> site;
    private final int line;
    private final Map<String, String> values;
    private final List<Term> terms;
    private final String residual;
    private final OptionalLong prime;
    private final List<String> remarks;

    Counterexample(
            Map<String, String> site,
            int line,
            Map<String, String> values,
            List<Term> terms,
            String residual,
            OptionalLong prime,
            List<String> remarks) {
        this.remarks = List.copyOf(remarks);
        this.site = Collections.unmodifiableMap(site);
        this.line = line;
        this.values = Collections.unmodifiableMap(values);
        this.terms = List.copyOf(terms);
        this.residual = residual;
        this.prime = prime;
    }

    /** Returns the first failing site in loop order: each loop variable with its value. */
    public Map<String, String> site() {
        return site;
    }

    /** Returns which line of a coupled system, or which link of a chain, fails, counted from 0. */
    public int line() {
        return line;
    }

    /** Returns the generic data, such as {@code a(0, 1)}. Unless there is a {@link #prime}, what is not listed is 0. */
    public Map<String, String> values() {
        return values;
    }

    /** Returns the terms of the failing line. */
    public List<Term> terms() {
        return terms;
    }

    /** Returns the left side less the right side, which is not 0. */
    public String residual() {
        return residual;
    }

    /**
     * Returns the trial's prime if an exact example was too costly. Then no values are listed, and the terms and the
     * residual are residues on the data that the seed gives.
     */
    public OptionalLong prime() {
        return prime;
    }

    /** Returns what else it takes to check it by hand: the matrix entry, the order, the signs of roots, the solved values. */
    public List<String> remarks() {
        return remarks;
    }
}
