package org.taucheck.proofs;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.terms.statements.Summand;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.TauFile;
import org.taucheck.proofs.internal.attempt.OpenClaim;
import org.taucheck.proofs.internal.checker.Advisor;
import org.taucheck.proofs.internal.checker.Checker;
import org.taucheck.proofs.internal.checker.Derivation;
import org.taucheck.proofs.internal.checker.Theorem;
import org.taucheck.proofs.internal.search.Strategist;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/** Runs the checker alone, so that no sampling can hide a fault of its own. */
public final class Checks {
    public static final Path EXAMPLES = Path.of("..", "examples");

    private Checks() {}

    public static Claim claim(String text) {
        return TauFile.parse("test.tau", text).claims().get(0);
    }

    public static Derivation derive(Claim claim, UnaryOperator<Advisor> tampering, String... kept) {
        Theorem theorem = OpenClaim.of(claim, Set.of(kept)).theorem();
        return Workers.deep(() ->
                new Checker(theorem, tampering.apply(new Strategist(theorem.lines(), Set.of()))).run());
    }

    public static boolean proves(Claim claim, String... kept) {
        return derive(claim, advisor -> advisor, kept).isProof();
    }

    public static boolean proves(String text) {
        return proves(claim(text));
    }

    public static Verdict.Outcome checked(String text) {
        return Verifier.seeded(1).withTrials(1).check(claim(text)).outcome();
    }

    public static OrderProof proof(String text) {
        return OrderProver.within(Duration.ofMinutes(5)).prove(claim(text));
    }

    /** Returns the theorem with its first summand doubled, which is false wherever that summand is not 0. */
    public static Theorem spoiled(Theorem theorem) {
        Equality line = theorem.lines().get(0);
        Term extra = Summand.inside(line.left()).get(0).signed();
        return new Theorem(
                List.of(new Equality(List.of(), List.of(), Terms.sum(List.of(line.left(), extra)), line.right(), null)),
                theorem.loops(),
                theorem.unbounded());
    }
}
