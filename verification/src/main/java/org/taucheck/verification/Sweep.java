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
                boolean vanishes = vanishes(draw.ring(), claim.lines(), values.at(site));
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

    private <E> boolean vanishes(Ring<E> ring, List<List<Residuals.Term>> lines, List<List<E>> values) {
        boolean vanishes = true;
        for (int line = 0; line < lines.size(); line++) {
            for (E term : values.get(line)) {
                anyTerm |= !ring.isZero(term);
            }
            vanishes &= ring.isZero(Residuals.residual(ring, lines.get(line), values.get(line)));
        }
        return vanishes;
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
