package org.taucheck.cli.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.taucheck.cli.io.ShellWords;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.wording.VerdictText;

/**
 * The outcome of one {@code check}, from which every format of report is written.
 *
 * @param seed the seed of the run
 * @param entries a verdict on each claim, file by file
 * @param unfinished the claims that the time did not reach
 * @param refused the claims and files that have an error
 */
public record CheckReport(long seed, List<Entry> entries, List<Unfinished> unfinished, List<Refused> refused) {
    /** A claim that has no verdict, and the file that it belongs to. */
    public record Unfinished(Program program, FileClaim claim) {
        public static final String CAUSE = "stopped by --time";

        public String file() {
            return program.name();
        }
    }

    /**
     * One claim and its verdict.
     *
     * @param program the file that was checked
     * @param claim the claim
     * @param verdict what was found
     * @param options the words that give another command this file's settings and limits
     * @param trials the words that fix the number of trials, if it was fixed
     */
    public record Entry(Program program, FileClaim claim, Verdict verdict, List<String> options, List<String> trials) {
        public String file() {
            return program.name();
        }

        public String kind() {
            return CheckReport.kind(claim.isRefutation());
        }

        /** Whether {@code repair} has anything to do here. */
        public boolean needsRepair() {
            return !claim.isRefutation() && verdict.outcome() == Verdict.Outcome.FAILS;
        }

        public String replayCommand() {
            List<String> words = new ArrayList<>(List.of("--claim", claim.name()));
            words.addAll(options);
            words.addAll(trials);
            Collections.addAll(words, "--seed", Long.toString(verdict.seed()));
            return ShellWords.command("check", file(), words);
        }

        public String repairCommand() {
            return ShellWords.command("repair", file(), options);
        }

        /** Returns a line for each thing that the verdict takes as non-zero. */
        List<String> conditions() {
            return CheckReport.conditions(verdict);
        }

        /** Returns the explanation in full, as lines. */
        public List<String> details() {
            List<String> lines = new ArrayList<>(VerdictText.details(verdict));
            if (claim.isRefutation() && verdict.outcome() == Verdict.Outcome.HOLDS) {
                lines.add("a refute must fail; if the formula is true, make it a claim");
            }
            lines.addAll(conditions());
            lines.add("replay: " + replayCommand());
            return lines;
        }
    }

    /** Returns the word that starts a statement. */
    static String kind(boolean refutation) {
        return refutation ? "refute" : "claim";
    }

    static List<String> conditions(Verdict verdict) {
        List<String> lines = new ArrayList<>();
        for (String formula : verdict.conditions()) {
            lines.add("where " + formula + " != 0");
        }
        return lines;
    }

    public int notAsStated() {
        int count = 0;
        for (Entry entry : entries) {
            count += entry.verdict.isAsStated() ? 0 : 1;
        }
        return count;
    }

    /** Returns the names of the files: those that have verdicts, and then the others. */
    Set<String> files() {
        Set<String> files = new LinkedHashSet<>();
        entries.forEach(entry -> files.add(entry.file()));
        unfinished.forEach(open -> files.add(open.file()));
        refused.forEach(one -> files.add(one.file()));
        return files;
    }

    /** Returns the part of this report that is about one file. */
    CheckReport of(String file) {
        return new CheckReport(
                seed,
                entries.stream().filter(entry -> entry.file().equals(file)).toList(),
                unfinished.stream().filter(open -> open.file().equals(file)).toList(),
                refused.stream().filter(one -> one.file().equals(file)).toList());
    }

    /** Returns "2 of 5 not as stated" or the like. */
    public String summary() {
        return summary(entries.size() + unfinished.size(), notAsStated(), unfinished.size(), refused);
    }

    /** The refused are not counted among the claims that were {@code tried}. */
    public static String summary(int tried, int wrong, int unfinished, List<Refused> refused) {
        int files = 0;
        for (Refused one : refused) {
            files += one.claim() == null ? 1 : 0;
        }
        int claims = tried + refused.size() - files;
        List<String> parts = new ArrayList<>();
        if (wrong > 0 || (unfinished == 0 && claims == tried && (claims > 0 || files == 0))) {
            parts.add(files > 0 && wrong == 0 ? claims + " as stated" : summary(claims, wrong));
        }
        if (unfinished > 0) {
            parts.add(unfinished + " of " + claims + " unfinished");
        }
        if (claims > tried) {
            parts.add((claims - tried) + " of " + claims + " refused");
        }
        if (files > 0) {
            parts.add(Names.count(files, "file") + " refused");
        }
        String last = parts.remove(parts.size() - 1);
        return parts.isEmpty() ? last : String.join(", ", parts) + ", and " + last;
    }

    public static String summary(int claims, int wrong) {
        if (wrong > 0) {
            return wrong + " of " + claims + " not as stated";
        }
        return claims == 1 ? "As stated" : "All " + claims + " as stated";
    }
}
