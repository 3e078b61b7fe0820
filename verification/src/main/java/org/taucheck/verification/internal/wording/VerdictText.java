package org.taucheck.verification.internal.wording;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.taucheck.internal.algebra.faults.Remedy;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.verification.Counterexample;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.residuals.Cited;
import org.taucheck.verification.internal.residuals.Residuals;

/** Explains a verdict in words, for the command, its reports and the assertions alike. */
public final class VerdictText {
    private static final int WIDTH = 100;
    private static final int LONGEST_NUMBER = 60;
    private static final int MOST_VALUES = 40;

    private VerdictText() {}

    /** Returns the one line that follows the verdict's word. */
    public static String headline(Verdict verdict) {
        String sites = Names.count(verdict.sites().size(), "site");
        return switch (verdict.outcome()) {
            case HOLDS -> sites + ", " + confidence(verdict);
            case FAILS -> failure(verdict.counterexample().orElseThrow().site());
            case VACUOUS, UNDEFINED -> verdict.cause().orElseThrow();
        };
    }

    /** Returns the headline of a claim that first fails at a site. */
    public static String failure(Map<String, String> site) {
        return site.isEmpty() ? "the two sides differ" : "first at " + Names.assignments(site);
    }

    private static String confidence(Verdict verdict) {
        String trials = Names.count(verdict.trials(), "trial");
        if (verdict.errorBoundLog2().isEmpty()) {
            return trials + ", no useful error bound (degree or coefficients too large)";
        }
        double log2 = verdict.errorBoundLog2().getAsDouble();
        return Double.isInfinite(log2) ? "exact" : trials + ", error < 2^" + (long) Math.ceil(log2);
    }

    /** Returns the lines that explain a verdict further: none for one that holds. */
    public static List<String> details(Verdict verdict) {
        List<String> lines = new ArrayList<>();
        for (Verdict.SiteResult result : List.of(Verdict.SiteResult.FAILS, Verdict.SiteResult.UNDEFINED)) {
            if (verdict.sites().size() > 1 && verdict.sites().contains(result)) {
                lines.add((result == Verdict.SiteResult.FAILS ? "fails at " : "undefined at ")
                        + SiteSummary.of(verdict, result));
            }
        }
        int unchecked = Collections.frequency(verdict.sites(), Verdict.SiteResult.UNCHECKED);
        if (unchecked > 0) {
            lines.add("the last " + Names.count(unchecked, "site") + " went unchecked");
        }
        if (verdict.counterexample().isPresent()) {
            Counterexample example = verdict.counterexample().get();
            lines.addAll(wrap(data(example, MOST_VALUES) + ":"));
            whereIn(verdict, example, false)
                    .forEach(remark -> wrap("  " + remark).forEach(lines::add));
            addTerms(example, lines);
            lines.addAll(signs(verdict));
        }
        return lines;
    }

    /** Returns a verdict's counterexample in a sentence, if it has one. */
    public static List<String> brief(Verdict verdict) {
        List<String> lines = new ArrayList<>();
        verdict.counterexample().ifPresent(example -> {
            List<String> where = whereIn(verdict, example, true);
            where.add(0, data(example, MOST_VALUES));
            lines.addAll(wrap(String.join(", ", where) + ", left - right = " + shortened(example.residual())));
        });
        lines.addAll(signs(verdict));
        return lines;
    }

    private static List<String> whereIn(Verdict verdict, Counterexample example, boolean briefly) {
        Residuals claim = Residuals.of(verdict.claim());
        List<String> where = new ArrayList<>(example.remarks());
        if (claim.lines().size() > 1 && !(briefly && claim.isSystem())) {
            where.add(0, "in " + claim.describeLine(example.line()));
        }
        citation(verdict).ifPresent(place -> where.add(0, "in " + place));
        return where;
    }

    private static List<String> signs(Verdict verdict) {
        return verdict.holdsUpToSigns()
                ? List.of("it holds for some signs of the roots; to claim that, write 'claim "
                        + verdict.claim().name() + " up to signs: ...'")
                : List.of();
    }

    /** Says on which data a counterexample stands, listing at most so many values. */
    public static String data(Counterexample example, int mostValues) {
        if (example.prime().isPresent()) {
            return "on the seed's data modulo the prime " + example.prime().getAsLong()
                    + " (an exact example is too costly)";
        }
        if (example.values().isEmpty()) {
            return "with any generic data set to 0";
        }
        StringJoiner text = new StringJoiner(", ", "with ", " and any other data 0");
        int listed = 0;
        for (Map.Entry<String, String> entry : example.values().entrySet()) {
            if (listed++ == mostValues) {
                text.add((example.values().size() - mostValues) + " more values that " + Remedy.ALL_VALUES.words()
                        + " lists");
                break;
            }
            text.add(entry.getKey() + " = " + entry.getValue());
        }
        return text.toString();
    }

    private static void addTerms(Counterexample example, List<String> lines) {
        String difference = "left - right";
        int width = difference.length();
        for (Counterexample.Term term : example.terms()) {
            width = Math.max(width, Math.min(WIDTH - 30, term.text().length()));
        }
        for (Counterexample.Term term : example.terms()) {
            lines.add((term.onLeft() ? "  left   " : "  right  ") + padded(term.text(), width) + " = "
                    + shortened(term.value()));
        }
        lines.add("         " + padded(difference, width) + " = " + shortened(example.residual()));
    }

    /** Returns the text with spaces added to reach a width. */
    public static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    private static String shortened(String number) {
        if (number.length() <= LONGEST_NUMBER || number.contains("(")) {
            return number;
        }
        int slash = number.indexOf('/');
        if (slash >= 0) {
            return shortened(number.substring(0, slash)) + "/" + shortened(number.substring(slash + 1));
        }
        int digits = number.length() - (number.startsWith("-") ? 1 : 0);
        return number.substring(0, 12) + "..." + number.substring(number.length() - 12) + " (" + digits + " digits)";
    }

    /** Breaks a long line after commas that lie outside brackets. */
    private static List<String> wrap(String text) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        int comma = -1;
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            comma = c == ',' && depth == 0 ? i : comma;
            if (i - start >= WIDTH && comma > start) {
                lines.add((start == 0 ? "" : "    ") + text.substring(start, comma + 1));
                start = comma + 1;
            }
        }
        lines.add((start == 0 ? "" : "    ") + text.substring(start));
        return lines;
    }

    /** Returns where the equation that fails is printed, if it is read from LaTeX. */
    public static Optional<String> citation(Verdict verdict) {
        return verdict.counterexample()
                .flatMap(example ->
                        verdict.claim() instanceof Cited cited ? cited.citation(example.line()) : Optional.empty());
    }
}
