package org.taucheck.analysis.internal.symbolic;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.rings.Bounds;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.lattice.LimitException;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;
import org.taucheck.verification.internal.residuals.Residuals;
import org.taucheck.verification.internal.residuals.Sweep;

/**
 * Proves claims at their listed sites by expanding each residual.
 *
 * <p>One evaluation modulo a prime comes first. If it succeeds it certifies that no divisor is identically zero, and if
 * a residual is not zero it certifies the failure. It never contributes to a verdict of "proved".
 */
public final class SiteProver {
    /** The usual limit on the terms of a polynomial. */
    public static final int MAX_TERMS = 2_000_000;

    /** A residual is expanded only to be shown, so it gets less room. */
    private static final int MAX_TERMS_OF_FAILURE = 50_000;

    private static final int TERMS_SHOWN = 8;

    /** Even an unfinished proof counts its sites, so a short share of the time does not cut their listing off. */
    private static final Duration LEAST_TIME_TO_LIST = Duration.ofSeconds(5);

    private final int maxTerms;

    private final Set<List<Object>> shown = new HashSet<>();

    /** One site of one claim. Its degree stands for its cost. */
    private record Task(Attempt attempt, int site, double degree) {}

    private SiteProver(int maxTerms) {
        this.maxTerms = maxTerms;
    }

    /** Works on some claims for at most the given time, from the cheapest site up. */
    public static List<ProofProgress> prove(List<Residuals> claims, long seed, Duration time, int maxTerms) {
        List<ProofProgress> proofs = claims.stream().map(ProofProgress::new).toList();
        if (!Deadline.run(Comparators.max(time, LEAST_TIME_TO_LIST), () -> claims.forEach(Residuals::siteCount))) {
            throw Fault.limit(
                    Limit.TIME, "taucheck: the time ran out before the sites were listed; " + Limit.TIME.advice());
        }
        Deadline.run(time, () -> new SiteProver(maxTerms).run(proofs, seed));
        return proofs.stream().map(ProofProgress::snapshot).toList();
    }

    private void run(List<ProofProgress> proofs, long seed) {
        List<Task> tasks = new ArrayList<>();
        for (ProofProgress proof : proofs) {
            Verdict verdict = Verifier.seeded(seed).withTrials(1).check(proof.claim());
            proof.checked(verdict);
            if (verdict.outcome() == Verdict.Outcome.HOLDS) {
                addTasks(proof, IntStream.range(0, verdict.sites().size()), tasks);
            } else if (verdict.outcome() == Verdict.Outcome.FAILS) {
                addTasks(proof, IntStream.of(verdict.sites().indexOf(Verdict.SiteResult.FAILS)), tasks);
            }
        }
        tasks.sort(Comparator.comparingDouble(Task::degree));
        tasks.forEach(task -> task.attempt.work(task.site));
    }

    private void addTasks(ProofProgress proof, IntStream sites, List<Task> tasks) {
        Attempt attempt = new Attempt(proof);
        Sweep<Bounds.Bound> bounds = new Sweep<>(proof.claim(), Bounds.draw());
        sites.forEach(site -> tasks.add(new Task(
                attempt,
                site,
                bounds.at(site).stream()
                        .flatMap(scalar -> scalar.terms().stream())
                        .mapToDouble(Bounds.Bound::degree)
                        .max()
                        .orElse(0))));
    }

    /** The work on one claim. */
    private final class Attempt {
        private final ProofProgress proof;
        private final Circuit circuit;
        private final Sweep<Gate> terms;
        private boolean over;

        Attempt(ProofProgress proof) {
            this.proof = proof;
            this.circuit = new Circuit(
                    proof.claim().query().limits().integerBits(), Math.max(maxTerms, MAX_TERMS), Limit.TERMS);
            this.terms = new Sweep<>(proof.claim(), circuit.draw());
        }

        void work(int site) {
            try {
                if (!over) {
                    over = proof.failingSite().isPresent() || !prove(site);
                    if (over) {
                        proof.failsAt(site);
                        describe(site);
                    }
                }
            } catch (LimitException e) {
                over = true;
                proof.stoppedBy(e.rethrowUnlessLimit(), "a limit: " + e.getMessage());
            } catch (OutOfMemoryError e) {
                over = true;
                proof.stoppedBy(Limit.HEAP, "the limit of the heap");
            }
        }

        private List<ScalarEquation<Gate>> scalars(int site) {
            List<ScalarEquation<Gate>> values = terms.at(site);
            if (values.isEmpty()) {
                throw new IllegalStateException("a divisor that is not zero modulo a prime is zero: " + terms.cause());
            }
            return values;
        }

        private boolean prove(int site) {
            int expansions = 0;
            for (ScalarEquation<Gate> scalar : scalars(site)) {
                Obligation obligation = new Obligation(scalar.residual(), maxTerms);
                List<Object> key = obligation.key();
                if (!shown.contains(key)) {
                    if (!obligation.holds()) {
                        return false;
                    }
                    shown.add(key);
                    expansions++;
                }
            }
            proof.proved(site, expansions);
            return true;
        }

        private void describe(int site) {
            for (ScalarEquation<Gate> scalar : scalars(site)) {
                if (scalar.terms().isEmpty() && !scalar.where().isEmpty()) {
                    proof.leaves("not zero, whatever the signs of the roots", false);
                    return;
                }
                ExpandedGates expansion =
                        ExpandedGates.of(List.of(scalar.residual()), Math.min(maxTerms, MAX_TERMS_OF_FAILURE));
                RationalFunction value = expansion.values().get(0);
                if (!expansion.ring().isZero(value)) {
                    proof.leaves(
                            expansion.terms().factored(value, TERMS_SHOWN)
                                    + scalar.where().stream()
                                            .map(where -> ", " + where)
                                            .collect(Collectors.joining()),
                            true);
                    return;
                }
            }
        }
    }
}
