package org.taucheck.proofs;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.taucheck.analysis.Prover;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.terms.source.Spelling;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.Solution;
import org.taucheck.proofs.internal.attempt.Attempt;
import org.taucheck.proofs.internal.attempt.OpenClaim;
import org.taucheck.proofs.internal.scheduling.FairShares;
import org.taucheck.verification.Claim;

/**
 * Proves claims for every order. A range whose last value mentions no loop variable loses that end, and so does each axis
 * of a Java solution's box. Immutable.
 *
 * <pre>{@code
 * OrderProof proof = OrderProver.within(Duration.ofMinutes(1)).prove(Miwa.solution(4));
 * }</pre>
 */
public final class OrderProver {
    private final Duration time;
    private final Set<String> kept;
    private final long seed;
    private final int maxTerms;

    private OrderProver(Duration time, Set<String> kept, long seed, int maxTerms) {
        this.maxTerms = maxTerms;
        this.time = time;
        this.kept = kept;
        this.seed = seed;
    }

    /** Returns a prover that stops after some time, with what it has proved by then. */
    public static OrderProver within(Duration time) {
        return new OrderProver(time, Set.of(), 0, Prover.MAX_TERMS);
    }

    /** Returns this prover with the ranges of these variables left as they are. A Java solution's are n, k and l. */
    public OrderProver keeping(String... variables) {
        return new OrderProver(time, Set.copyOf(List.of(variables)), seed, maxTerms);
    }

    /** Returns this prover with another seed than 0 for the checks that look for a failure. */
    public OrderProver withSeed(long other) {
        return new OrderProver(time, kept, other, maxTerms);
    }

    /** Returns this prover with another limit on terms, for a region that stays finite and is proved site by site. */
    public OrderProver withMaxTerms(int limit) {
        return new OrderProver(time, kept, seed, limit);
    }

    /**
     * Tries to prove that a solution solves its equation from the first corner of its box on.
     *
     * @throws InputException if its region is not a box
     */
    public OrderProof prove(Solution solution) {
        return prove(Claim.of(solution));
    }

    /** Tries to prove a claim. */
    public OrderProof prove(Claim claim) {
        return proveAll(List.of(claim)).get(0);
    }

    /**
     * Shares the one span of time fairly among several claims, and returns the proofs in order.
     *
     * @throws InputException if a claim cannot be evaluated at its stated sites, or none has a variable that is to be kept
     */
    public List<OrderProof> proveAll(List<? extends Claim> claims) {
        List<OpenClaim> open =
                claims.stream().map(claim -> OpenClaim.of(claim, kept)).toList();
        requireKept(open);
        return FairShares.of(open, time, this::attempt, OrderProof::ranOutOfTime);
    }

    /**
     * As {@link #proveAll(List)}, but one claim's error spares the others. That claim has no proof in the list, and is
     * handed to {@code refused} with what it threw.
     *
     * @throws InputException if no claim has a variable that is to be kept
     */
    public List<OrderProof> proveAll(List<? extends Claim> claims, BiConsumer<Claim, Throwable> refused) {
        List<OpenClaim> open = new ArrayList<>();
        for (Claim claim : claims) {
            FairShares.tried(() -> OpenClaim.of(claim, kept), fault -> refused.accept(claim, fault))
                    .ifPresent(open::add);
        }
        if (open.size() == claims.size()) {
            requireKept(open);
        }
        return FairShares.<OpenClaim, OrderProof>sparing(
                open,
                time,
                this::attempt,
                OrderProof::ranOutOfTime,
                (claim, fault) -> refused.accept(claim.claim(), fault));
    }

    private void requireKept(List<OpenClaim> open) {
        Set<String> variables = new LinkedHashSet<>();
        open.forEach(claim -> variables.addAll(claim.theorem().loops().names()));
        for (String name : kept) {
            if (!variables.contains(name)) {
                throw new InputException("cannot keep '" + name + "': no claim has such a loop variable"
                        + Spelling.advice(
                                name,
                                variables,
                                variables.isEmpty() ? "there are none" : "they are " + String.join(", ", variables)));
            }
        }
    }

    /** A region that stays finite can also be proved site by site. */
    private OrderProof attempt(OpenClaim claim, Duration share) {
        boolean finite = claim.theorem().unbounded().isEmpty();
        Deadline end = Deadline.after(share);
        Attempt attempt = Attempt.on(claim, seed, finite ? share.dividedBy(3) : share);
        boolean open = finite
                && !attempt.isProved()
                && attempt.failure().isEmpty()
                && attempt.doubt().isEmpty();
        return new OrderProof(
                attempt,
                open
                        ? Prover.within(end.left())
                                .withSeed(seed)
                                .withMaxTerms(maxTerms)
                                .prove(claim.claim())
                        : null);
    }
}
