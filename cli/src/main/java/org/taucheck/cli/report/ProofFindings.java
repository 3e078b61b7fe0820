package org.taucheck.cli.report;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.taucheck.analysis.Proof;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.proofs.OrderProof;
import org.taucheck.verification.Verdict;

/** The web page of {@code prove}. */
public final class ProofFindings {
    private static final String MEANING = "A proof and a failure are both certain. A claim is proved where it says, and"
            + " wherever its conditions hold and no divisor is zero. Nothing is asserted of one that is unfinished.";

    private ProofFindings() {}

    /** Returns the page for proofs at the listed sites. */
    public static String atListedSites(Program program, List<Proof> proofs, List<Refused> refused) {
        return page(proofs.stream().map(proof -> finding(program, proof)).toList(), refused);
    }

    /** Returns the page for proofs at every order. */
    public static String atEveryOrder(Program program, List<OrderProof> proofs, List<Refused> refused) {
        return page(proofs.stream().map(proof -> finding(program, proof)).toList(), refused);
    }

    /** Returns the page for a run that has only errors. */
    public static String ofErrors(List<Refused> refused) {
        return page(List.of(), refused);
    }

    private static Finding finding(Program program, Proof proof) {
        List<String> lines = proof.explanation();
        return new Finding(
                program,
                (FileClaim) proof.claim(),
                standing(proof.outcome(), proof.isAsStated()),
                proof.outcome().toString(),
                lines.get(0),
                Stream.concat(lines.stream().skip(1).limit(1), conditions(proof.check()).stream())
                        .distinct()
                        .toList(),
                proof.check().filter(check -> check.outcome() == Verdict.Outcome.FAILS),
                List.of(),
                "");
    }

    private static Finding finding(Program program, OrderProof proof) {
        List<String> lines = proof.explanation();
        Optional<Verdict> failure = proof.check().filter(check -> check.outcome() == Verdict.Outcome.FAILS);
        return new Finding(
                program,
                (FileClaim) proof.claim(),
                standing(proof.outcome(), proof.isAsStated()),
                proof.outcome().toString(),
                lines.get(0),
                failure.isPresent() ? conditions(failure) : lines.subList(1, lines.size()),
                failure,
                proof.passages(),
                "");
    }

    private static List<String> conditions(Optional<Verdict> check) {
        return check.map(CheckReport::conditions).orElse(List.of());
    }

    private static Finding.Standing standing(Proof.Outcome outcome, boolean asStated) {
        if (outcome == Proof.Outcome.UNFINISHED) {
            return Finding.Standing.UNFINISHED;
        }
        return asStated ? Finding.Standing.AS_STATED : Finding.Standing.NOT_AS_STATED;
    }

    private static String page(List<Finding> findings, List<Refused> refused) {
        List<Finding.Standing> standings =
                findings.stream().map(Finding::standing).toList();
        return HtmlReport.of(
                findings,
                refused,
                CheckReport.summary(
                        findings.size(),
                        Collections.frequency(standings, Finding.Standing.NOT_AS_STATED),
                        Collections.frequency(standings, Finding.Standing.UNFINISHED),
                        refused),
                MEANING);
    }
}
