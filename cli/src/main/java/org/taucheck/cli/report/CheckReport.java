package org.taucheck.cli.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.taucheck.cli.io.ShellWords;
import org.taucheck.notation.internal.shared.FileClaim;
import org.taucheck.notation.internal.shared.Program;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.shared.VerdictText;

/**
 * The outcome of one {@code check}, from which every format of report is written.
 *
 * @param seed the seed of the run
 * @param entries a verdict on each claim, file by file
 * @param unfinished the claims that the time did not reach
 */
public record CheckReport(long seed, List<Entry> entries, List<Unfinished> unfinished) {
    /** A claim that has no verdict, and the file that it belongs to. */
    public record Unfinished(Program program, FileClaim claim) {
        public static final String CAUSE = "stopped by --time";

        public String file() {
            return program.sources().get(0).name();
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
            return program.sources().get(0).name();
        }

        public String kind() {
            return claim.isRefutation() ? "refute" : "claim";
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

        /** Returns the explanation in full, as lines. */
        public List<String> details() {
            List<String> lines = new ArrayList<>(VerdictText.details(verdict));
            if (claim.isRefutation() && verdict.outcome() == Verdict.Outcome.HOLDS) {
                lines.add("a refute must fail; if the formula is true, make it a claim");
            }
            lines.add("replay: " + replayCommand());
            return lines;
        }
    }

    public int notAsStated() {
        int count = 0;
        for (Entry entry : entries) {
            count += entry.verdict.isAsStated() ? 0 : 1;
        }
        return count;
    }

    /** Returns the entries by the name of their file, in order. */
    public Map<String, List<Entry>> byFile() {
        Map<String, List<Entry>> files = new LinkedHashMap<>();
        for (Entry entry : entries) {
            files.putIfAbsent(entry.file(), new ArrayList<>());
            Objects.requireNonNull(files.get(entry.file())).add(entry);
        }
        return files;
    }

    /** Returns the part of this report that is about one file. */
    CheckReport of(String file) {
        return new CheckReport(
                seed,
                entries.stream().filter(entry -> entry.file().equals(file)).toList(),
                unfinished.stream().filter(open -> open.file().equals(file)).toList());
    }

    /** Returns "2 of 5 not as stated" or the like. */
    public String summary() {
        return summary(entries.size() + unfinished.size(), notAsStated(), unfinished.size());
    }

    static String summary(int claims, int wrong, int unfinished) {
        if (unfinished == 0) {
            return summary(claims, wrong);
        }
        return (wrong > 0 ? summary(claims, wrong) + ", and " : "") + unfinished + " of " + claims + " unfinished";
    }

    public static String summary(int claims, int wrong) {
        if (wrong > 0) {
            return wrong + " of " + claims + " not as stated";
        }
        return claims == 1 ? "As stated" : "All " + claims + " as stated";
    }
}
