package org.taucheck.analysis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.internal.symbolic.SiteProver;
import org.taucheck.analysis.internal.symbolic.SymbolicValues;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.internal.formulae.LatticeFunctions;
import org.taucheck.notation.TauFile;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Verifier;

/**
 * The exact values of an expression at some sites, with the generic data as symbols: what {@code taucheck eval} prints.
 * Each is computed when it is asked for. It belongs to one thread at a time, and stops if that is interrupted.
 */
public final class ExactValues {
    private final Query query;
    private final int maxTerms;
    private final boolean factored;
    private @Nullable SymbolicValues values;

    private ExactValues(Query query, int maxTerms, boolean factored) {
        this.factored = factored;
        this.query = query;
        this.maxTerms = maxTerms;
    }

    /**
     * Returns the values of {@code EXPR [for LOOPS]}, in the names of a file.
     *
     * @throws InputException if the expression has an error
     */
    public static ExactValues of(TauFile file, String expression) {
        return new ExactValues(Program.of(file).query(expression), SiteProver.MAX_TERMS, false);
    }

    /** Returns the values of a lattice function on a region. */
    public static ExactValues of(LatticeFunction function, Region region) {
        return new ExactValues(LatticeFunctions.on(function, region), SiteProver.MAX_TERMS, false);
    }

    /** Returns these values under another limit on the terms of a polynomial than two million. */
    public ExactValues withMaxTerms(int limit) {
        return new ExactValues(query, limit, factored);
    }

    /** Returns these values as products: of primes, or of polynomials that are split as far as can be done quickly. */
    public ExactValues factored() {
        return new ExactValues(query, maxTerms, true);
    }

    /** Returns the number of sites. */
    public int size() {
        return query.siteCount();
    }

    /** Returns the loop variables and their values at a site, counted from 0. */
    public Map<String, String> site(int index) {
        return query.site(index);
    }

    /**
     * Returns the value at a site in the {@code .tau} notation, in lowest terms.
     *
     * @throws ZeroDivisor if a divisor is zero whatever the generic data
     * @throws InputException if the value cannot be computed, or passes a limit
     */
    public String text(int index) {
        return Printer.tau().print(term(index));
    }

    /** As {@link #text}, in LaTeX. */
    public String latex(int index) {
        return Printer.latex().print(term(index));
    }

    /** For values of general solutions, returns what has been solved for, and what was taken as non-zero. */
    public List<String> assumptions() {
        return query.notes();
    }

    /** Returns the {@link #text} at every site. */
    public List<String> texts() {
        return IntStream.range(0, size()).mapToObj(this::text).toList();
    }

    private Term term(int index) {
        Objects.checkIndex(index, size());
        return Workers.deep(() -> {
            if (values == null) {
                values = new SymbolicValues(query, Verifier.fresh().seed(), maxTerms);
            }
            return values.at(index, factored);
        });
    }
}
