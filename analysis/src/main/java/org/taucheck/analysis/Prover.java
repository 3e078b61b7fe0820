package org.taucheck.analysis;

import java.time.Duration;
import java.util.List;
import org.taucheck.analysis.internal.symbolic.SiteProver;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.Solution;
import org.taucheck.verification.Claim;
import org.taucheck.verification.internal.residuals.Residuals;

/**
 * Proves claims at their listed sites, by expanding each residual in all its generic data. Immutable.
 *
 * <pre>{@code
 * Proof proof = Prover.within(Duration.ofMinutes(1)).prove(Glv.solution(4));
 * }</pre>
 */
public final class Prover {
    /** The usual limit on the terms of a polynomial. */
    public static final int MAX_TERMS = SiteProver.MAX_TERMS;

    private final Duration time;
    private final int maxTerms;
    private final long seed;

    private Prover(Duration time, int maxTerms, long seed) {
        this.time = time;
        this.maxTerms = maxTerms;
        this.seed = seed;
    }

    /** Returns a prover that stops after some time, with what it has proved by then. */
    public static Prover within(Duration time) {
        return new Prover(time, MAX_TERMS, 0);
    }

    /** Returns this prover with another limit on the terms of a polynomial. */
    public Prover withMaxTerms(int limit) {
        return new Prover(time, limit, seed);
    }

    /** Returns this prover with another seed than 0 for the check that comes first, which picks any counterexample. */
    public Prover withSeed(long other) {
        return new Prover(time, maxTerms, other);
    }

    /** Tries to prove that a solution solves its equation. */
    public Proof prove(Solution solution) {
        return prove(Claim.of(solution));
    }

    /** Tries to prove a claim. */
    public Proof prove(Claim claim) {
        return proveAll(List.of(claim)).get(0);
    }

    /**
     * Works on several claims in the one span of time, from the cheapest site up, and returns the proofs in order.
     *
     * @throws InputException if a claim cannot be evaluated
     */
    public List<Proof> proveAll(List<? extends Claim> claims) {
        return SiteProver.prove(
                        claims.stream().map(claim -> Residuals.of(claim)).toList(), seed, time, maxTerms)
                .stream()
                .map(Proof::new)
                .toList();
    }
}
