package org.taucheck.verification.internal.residuals;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.verification.Verdict;

/**
 * One evaluation of a claim at its sites, on one draw, and the one rule that turns what it finds into a verdict. In a
 * ring that cannot compare values, only a zero divisor counts against a site.
 *
 * @param <E> the type of the ring's elements
 */
public final class Sweep<E> {
    /** Past a site with a zero divisor the other sites only fill in the picture, so they get little time. */
    private static final long STEPS_PAST_UNDEFINED = 300_000;

    /** How far to go. */
    public enum Reach {
        EVERY_SITE,
        BRIEFLY_PAST_UNDEFINED,
        UNTIL_TROUBLE
    }

    private final Residuals claim;
    private final DrawnData<E> draw;
    private final boolean compares;
    private final Residuals.Values<E> values;
    private final Verdict.SiteResult[] results;
    private int firstTrouble = -1;
    private int firstUndefined = -1;
    private String cause = "";
    private boolean anyTerm;
    private boolean comparesPoles;

    /** Starts with no site evaluated. It belongs to one thread with a deep stack. */
    public Sweep(Residuals claim, DrawnData<E> draw) {
        this.claim = claim;
        this.draw = draw;
        this.compares = Capabilities.of(draw.ring()).comparesValues();
        this.values = claim.over(draw);
        this.results = new Verdict.SiteResult[claim.siteCount()];
        Arrays.fill(results, Verdict.SiteResult.UNCHECKED);
    }

    /** Goes through the sites in order, and shows the visitor its equations: none at an undefined site. */
    public Sweep<E> run(Reach reach, Consumer<List<ScalarEquation<E>>> visitor) {
        long lastStep = Long.MAX_VALUE;
        for (int site = 0; site < results.length && draw.steps() <= lastStep; site++) {
            visitor.accept(at(site));
            if (reach == Reach.UNTIL_TROUBLE && firstTrouble >= 0) {
                break;
            } else if (reach == Reach.BRIEFLY_PAST_UNDEFINED && site == firstUndefined) {
                lastStep = draw.steps() + STEPS_PAST_UNDEFINED;
            }
        }
        return this;
    }

    /** Evaluates one site, and returns its equations: none if a divisor is zero there. */
    public List<ScalarEquation<E>> at(int site) {
        List<ScalarEquation<E>> terms;
        try {
            terms = values.at(site);
            results[site] = !compares || Residuals.firstFailing(draw.ring(), terms) == null
                    ? Verdict.SiteResult.HOLDS
                    : Verdict.SiteResult.FAILS;
        } catch (ZeroDivisor e) {
            terms = List.of();
            results[site] = Verdict.SiteResult.UNDEFINED;
            if (firstUndefined < 0 || site < firstUndefined) {
                firstUndefined = site;
                cause = String.valueOf(e.getMessage());
            }
        }
        if (results[site] != Verdict.SiteResult.HOLDS && (firstTrouble < 0 || site < firstTrouble)) {
            firstTrouble = site;
        }
        for (ScalarEquation<E> scalar : terms) {
            anyTerm |= scalar.cut() == ScalarEquation.Cut.SERIES;
            comparesPoles |= scalar.cut() == ScalarEquation.Cut.POLES;
            for (E term : scalar.terms()) {
                anyTerm = anyTerm || !draw.ring().isZero(term);
            }
        }
        return terms;
    }

    /** Returns what this draw alone says. If one site fails and another is undefined, the earlier decides. */
    public Verdict.Outcome outcome() {
        if (firstTrouble >= 0) {
            return firstTrouble == firstUndefined ? Verdict.Outcome.UNDEFINED : Verdict.Outcome.FAILS;
        }
        boolean saysNothing = !anyTerm && (comparesPoles || claim.needsATerm());
        return results.length == 0 || saysNothing ? Verdict.Outcome.VACUOUS : Verdict.Outcome.HOLDS;
    }

    /** Says why a claim with sites is vacuous. */
    public String causeOfVacuity() {
        return comparesPoles
                ? "no term has a pole of the order of O or worse, so nothing is compared; for a large variable x, write O(1/x^n)"
                : "every term is zero at every site";
    }

    /** Whether the outcome is that it holds. */
    public boolean holds() {
        return outcome() == Verdict.Outcome.HOLDS;
    }

    /** Returns what was found at each site. */
    public List<Verdict.SiteResult> results() {
        return List.of(results);
    }

    /** Returns the first site that fails or is undefined, or -1. */
    public int firstTrouble() {
        return firstTrouble;
    }

    /** Returns the first site with a zero divisor, or -1. */
    public int firstUndefined() {
        return firstUndefined;
    }

    /** Names that divisor. */
    public String cause() {
        return cause;
    }
}
