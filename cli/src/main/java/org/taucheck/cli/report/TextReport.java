package org.taucheck.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.taucheck.cli.io.Console;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Counterexample;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.wording.VerdictText;

/** The plain report: a line for each claim, and the whole story where one is not as stated. */
public final class TextReport {
    public static final String OK = "ok";
    public static final String WRONG = "WRONG";

    private static final String ERROR = "ERROR";
    private static final int WIDEST_NAME = 32;

    /** One claim's line, and the lines beneath it. */
    public record Row(
            String mark, String name, boolean refutation, String verdict, String headline, List<String> details) {
        public Row(String mark, Claim claim, String verdict, String headline, List<String> details) {
            this(mark, claim.name(), claim.isRefutation(), verdict, headline, details);
        }
    }

    private TextReport() {}

    /** Prints nothing if there are only errors, which go to the other stream. */
    public static void write(CheckReport report, boolean verbose, Console console) {
        if (report.entries().isEmpty() && report.unfinished().isEmpty()) {
            return;
        }
        StringBuilder text = new StringBuilder();
        Set<String> repairs = new LinkedHashSet<>();
        for (String file : report.files()) {
            CheckReport part = report.of(file);
            List<Row> rows = new ArrayList<>();
            for (CheckReport.Entry entry : part.entries()) {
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
            if (!rows.isEmpty() || !part.refused().isEmpty()) {
                List<String> order = rows.isEmpty()
                        ? List.of()
                        : part.entries().get(0).program().claimNames();
                text.append(table(file, withRefused(rows, part.refused(), order), console));
            }
            for (Refused whole : part.refused()) {
                if (whole.claim() == null) {
                    text.append("  " + console.marked(ERROR, false) + " " + whole.cause() + "\n");
                }
            }
            part.entries().stream()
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

    /** Returns the rows and one for each refused claim, in the order of some names. */
    public static List<Row> withRefused(List<Row> rows, List<Refused> refused, List<String> order) {
        if (refused.isEmpty()) {
            return rows;
        }
        List<Row> all = new ArrayList<>(rows);
        for (Refused one : refused) {
            Refused.Heading claim = one.claim();
            if (claim != null) {
                all.add(new Row(ERROR, claim.name(), claim.refutation(), "refused", one.cause(), List.of()));
            }
        }
        all.sort(Comparator.comparingInt(row -> order.indexOf(row.name)));
        return all;
    }

    /** Lays out the claims of one file in columns. */
    public static String table(String file, List<Row> rows, Console console) {
        int nameWidth = 0;
        int verdictWidth = 0;
        for (Row row : rows) {
            nameWidth = Math.max(nameWidth, Math.min(WIDEST_NAME, row.name.length()));
            verdictWidth = Math.max(verdictWidth, row.verdict.length());
        }
        StringBuilder text = new StringBuilder(console.bold(file)).append('\n');
        for (Row row : rows) {
            boolean good = row.mark.equals(OK);
            text.append("  " + console.marked(VerdictText.padded(row.mark, WRONG.length()), good)
                    + (row.refutation ? " refute " : " claim  ")
                    + VerdictText.padded(row.name, nameWidth) + "  "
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
            lines.addAll(entry.conditions());
        }
        return lines;
    }
}
