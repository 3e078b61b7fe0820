package org.taucheck.cli.report;

import java.util.List;
import java.util.Optional;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.proofs.OrderProof;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.wording.VerdictText;

/**
 * What the web page says of one claim, whether it was checked or proved.
 *
 * @param program the file that it belongs to
 * @param claim the claim
 * @param standing whether it is as the file states
 * @param verdict the verdict's word
 * @param headline the evidence, in one line
 * @param details further lines of explanation
 * @param check the numerical check, which has the sites and any counterexample
 * @param proof a theorem and the paragraphs of its proof, or nothing
 * @param command the command that gives this verdict again, or an empty string
 */
record Finding(
        Program program,
        FileClaim claim,
        Standing standing,
        String verdict,
        String headline,
        List<String> details,
        Optional<Verdict> check,
        List<OrderProof.Passage> proof,
        String command) {

    /** In the order in which a reader should meet them. */
    enum Standing {
        NOT_AS_STATED,
        UNFINISHED,
        AS_STATED
    }

    static Finding of(CheckReport.Entry entry) {
        Verdict verdict = entry.verdict();
        return new Finding(
                entry.program(),
                entry.claim(),
                verdict.isAsStated() ? Standing.AS_STATED : Standing.NOT_AS_STATED,
                verdict.outcome().toString(),
                VerdictText.headline(verdict),
                entry.conditions(),
                Optional.of(verdict),
                List.of(),
                entry.replayCommand());
    }

    static Finding of(CheckReport.Unfinished open) {
        return new Finding(
                open.program(),
                open.claim(),
                Standing.UNFINISHED,
                "unfinished",
                CheckReport.Unfinished.CAUSE,
                List.of(),
                Optional.empty(),
                List.of(),
                "");
    }

    String file() {
        return program.name();
    }

    String kind() {
        return CheckReport.kind(claim.isRefutation());
    }

    String badge() {
        String colour =
                switch (standing) {
                    case NOT_AS_STATED -> "bad";
                    case UNFINISHED -> "undefined";
                    case AS_STATED -> "good";
                };
        return "<span class=\"badge " + colour + "\">" + Markup.escaped(verdict)
                + (claim.isRefutation() && standing == Standing.AS_STATED ? ", as stated" : "") + "</span>";
    }
}
