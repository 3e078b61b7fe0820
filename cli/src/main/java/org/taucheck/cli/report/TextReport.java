package org.taucheck.cli.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.taucheck.cli.io.Console;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Counterexample;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.shared.VerdictText;

/** The plain report: a line for each claim, and the whole story where one is not as stated. */
public final class TextReport {
    public static final String OK = "ok";
    public static final String WRONG = "WRONG";

    private static final int WIDEST_NAME = 32;

    /** One claim's line, and the lines beneath it. */
    public record Row(String mark, Claim claim, String verdict, String headline, List<String> details) {}

    private TextReport() {}

    public static void write(CheckReport report, boolean verbose, Console console) {
        StringBuilder text = new StringBuilder();
        Set<String> repairs = new LinkedHashSet<>();
        for (Map.Entry<String, List<CheckReport.Entry>> file : report.byFile().entrySet()) {
            List<Row> rows = new ArrayList<>();
            for (CheckReport.Entry entry : file.getValue()) {
                Verdict verdict = entry.verdict();
                rows.add(new Row(
                        verdict.isAsStated() ? OK : WRONG,
                        entry.claim(),
                        verdict.outcome().toString(),
                        VerdictText.headline(verdict),
                        explanation(entry, verbose)));
                if (entry.needsRepair()) {
                    repairs.add(entry.repairCommand());
                }
            }
            text.append(table(file.getKey(), rows, console));
            file.getValue().stream()
                    .flatMap(entry -> entry.verdict().assumptions().stream())
                    .distinct()
                    .forEach(note -> text.append("  solving: ").append(note).append('\n'));
        }
        text.append(report.summary() + " (seed " + report.seed() + ").\n");
        for (String repair : repairs) {
            text.append("To look for the true formula: ").append(repair).append('\n');
        }
        console.out().print(text);
        console.out().flush();
    }

    /** Lays out the claims of one file in columns. */
    public static String table(String file, List<Row> rows, Console console) {
        int nameWidth = 0;
        int verdictWidth = 0;
        for (Row row : rows) {
            nameWidth =
                    Math.max(nameWidth, Math.min(WIDEST_NAME, row.claim.name().length()));
            verdictWidth = Math.max(verdictWidth, row.verdict.length());
        }
        StringBuilder text = new StringBuilder(console.bold(file)).append('\n');
        for (Row row : rows) {
            boolean good = row.mark.equals(OK);
            text.append("  " + console.marked(VerdictText.padded(row.mark, WRONG.length()), good)
                    + (row.claim.isRefutation() ? " refute " : " claim  ")
                    + VerdictText.padded(row.claim.name(), nameWidth) + "  "
                    + console.marked(VerdictText.padded(row.verdict, verdictWidth), good) + "  " + row.headline + "\n");
            for (String line : row.details) {
                text.append("          ").append(line).append('\n');
            }
        }
        return text.toString();
    }

    private static List<String> explanation(CheckReport.Entry entry, boolean verbose) {
        Verdict verdict = entry.verdict();
        Optional<Counterexample> example = verdict.counterexample();
        List<String> lines = new ArrayList<>(
                verbose || !verdict.isAsStated()
                        ? PrintedText.readings(verdict, verbose)
                        : PrintedText.sideConditions(entry.claim()));
        if (!verdict.isAsStated() || (verbose && example.isPresent())) {
            lines.addAll(entry.details());
        } else {
            lines.addAll(VerdictText.brief(verdict));
        }
        return lines;
    }
}
