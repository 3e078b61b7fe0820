package org.taucheck.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.taucheck.notation.PrintedFormula;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.wording.VerdictText;

/** The lines of a plain report about the formulae that a claim reads from LaTeX. */
final class PrintedText {
    private PrintedText() {}

    /** Returns each formula beside how it was read; or if one fails, and not all are wanted, just those on its line. */
    static List<String> readings(Verdict verdict, boolean all) {
        Optional<String> failing = all ? Optional.empty() : VerdictText.citation(verdict);
        List<String> lines = new ArrayList<>();
        for (PrintedFormula formula : PrintedFormula.of(verdict.claim())) {
            if (failing.isPresent() && !failing.get().equals(formula.toString())) {
                continue;
            }
            lines.add(formula.toString());
            lines.add("  printed  " + formula.latex());
            lines.add("  read as  " + formula.reading());
            if (!formula.sideConditions().isEmpty()) {
                lines.add("  " + notApplied(formula.sideConditions()));
            }
        }
        return lines;
    }

    /** Returns a line on the conditions beside the formulae, if there are any. */
    static List<String> sideConditions(Claim claim) {
        List<String> conditions = PrintedFormula.of(claim).stream()
                .flatMap(formula -> formula.sideConditions().stream())
                .distinct()
                .toList();
        return conditions.isEmpty() ? List.of() : List.of(notApplied(conditions));
    }

    private static String notApplied(List<String> conditions) {
        return "printed beside it, and not applied: " + String.join("  ", conditions);
    }
}
