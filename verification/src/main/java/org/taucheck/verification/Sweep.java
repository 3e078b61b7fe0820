package org.taucheck.verification;

import java.util.Arrays;
import java.util.List;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Ring;
import org.taucheck.verification.internal.Residuals;

/** One evaluation of a claim at all its sites, on one draw. */
final class Sweep {
    /** Past a site with a zero divisor the other sites only fill in the picture, so they get little time. */
    private static final long STEPS_PAST_UNDEFINED = 300_000;

    private final Verdict.SiteResult[] results;
    private int firstFailing = -1;
    private int firstUndefined = -1;
    private String cause = "";
    private boolean anyTerm;

    <E> Sweep(Residuals claim, Draw<E> draw, Runnable afterEachSite) {
        results = new Verdict.SiteResult[claim.siteCount()];
        Arrays.fill(results, Verdict.SiteResult.UNCHECKED);
        Residuals.Values<E> values = claim.over(draw);
        long lastStep = Long.MAX_VALUE;
        for (int site = 0; site < results.length && draw.steps() <= lastStep; site++) {
            try {
                List<List<E>> terms = values.at(site);
                noteTerms(draw.ring(), terms);
                boolean vanishes = claim.failingLine(draw.ring(), terms) < 0;
                results[site] = vanishes ? Verdict.SiteResult.HOLDS : Verdict.SiteResult.FAILS;
                if (!vanishes && firstFailing < 0) {
                    firstFailing = site;
                }
            } catch (DivisionByZeroException e) {
                results[site] = Verdict.SiteResult.UNDEFINED;
                if (firstUndefined < 0) {
                    firstUndefined = site;
                    cause = String.valueOf(e.getMessage());
                    lastStep = draw.steps() + STEPS_PAST_UNDEFINED;
                }
            }
            afterEachSite.run();
        }
    }

    private <E> void noteTerms(Ring<E> ring, List<List<E>> lines) {
        for (List<E> line : lines) {
            for (E term : line) {
                anyTerm |= !ring.isZero(term);
            }
        }
    }

    List<Verdict.SiteResult> results() {
        return List.of(results);
    }

    /** Returns the index of the first site with a residual that is not zero, or -1. */
    int firstFailing() {
        return firstFailing;
    }

    /** Returns the index of the first site with a zero divisor, or -1. */
    int firstUndefined() {
        return firstUndefined;
    }

    /** Names that divisor. */
    String cause() {
        return cause;
    }

    boolean passed() {
        return firstFailing < 0 && firstUndefined < 0;
    }

    /** Whether the first site that does not hold is one that fails. */
    boolean failed() {
        return firstFailing >= 0 && (firstUndefined < 0 || firstFailing < firstUndefined);
    }

    /** Whether any term at any site is not zero. */
    boolean anyTerm() {
        return anyTerm;
    }
}
