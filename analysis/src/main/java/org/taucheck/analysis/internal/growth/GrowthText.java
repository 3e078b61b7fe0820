package org.taucheck.analysis.internal.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taucheck.internal.terms.source.Names;

/**
 * Puts measured degrees into words, and says no more than they show.
 *
 * @param sequence what was measured
 * @param measured its degrees
 * @param count how many of them were asked for
 */
public record GrowthText(Sequence sequence, Degrees measured, int count) {
    /** Returns the report, without a final line break. */
    public String report(String subject, long seed) {
        List<String> lines = new ArrayList<>(List.of(subject));
        int all = measured.all().size();
        lines.add("  degrees  " + degrees(0, count)
                + (count < 2 ? "" : "   (from " + label(0) + " to " + label(count - 1) + ")"));
        if (all > count) {
            lines.add("  further  " + degrees(count, all) + "   (up to " + label(all - 1) + ", to test a law)");
        }
        Optional<Law> fit = measured.law();
        boolean confirmed = fit.isPresent() && measured.confirmsLaw(sequence.stated());
        if (confirmed) {
            Law law = fit.get();
            lines.add("  growth   " + describe(law));
            lines.add("  entropy  "
                    + (law.entropy() == 0
                            ? "0"
                            : String.format(Locale.ROOT, "%.4f = log(%.6f)", law.entropy(), Math.exp(law.entropy()))));
            lines.add("  series   " + law.generatingFunction() + ", confirmed by "
                    + Names.count(law.spare(), "further term"));
        } else {
            lines.add("  growth   not enough terms to confirm a law" + lastRatios());
            fit.ifPresent(law -> lines.add("  guess    " + describe(law)
                    + "; it fits these terms, but too few further ones could be computed to test it"));
        }
        lines.add("  Laurent  " + laurent());
        lines.add(conclusion(confirmed ? fit : Optional.empty()) + " (two random lines agree; seed " + seed + ").");
        return String.join("\n", lines);
    }

    private String label(int term) {
        return sequence.label().apply(term);
    }

    private String degrees(int from, int to) {
        return measured.all().subList(from, to).stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    private String laurent() {
        int first = measured.firstNotLaurent();
        if (first < 0) {
            return "yes: every value is a Laurent polynomial in the data";
        }
        return first >= count
                ? "yes in the stated range, but not at " + label(first)
                : "no: first not at " + (label(first).isEmpty() ? "this value" : label(first));
    }

    private static String describe(Law law) {
        return law.degree() == 0
                ? law.kind()
                : "polynomial of degree " + law.degree()
                        + (law.degree() > 3
                                ? ""
                                : List.of(" (linear)", " (quadratic)", " (cubic)")
                                        .get(law.degree() - 1));
    }

    /** Ratios that sink towards 1 point to polynomial growth, and ratios that stay above it to exponential. */
    private String lastRatios() {
        List<Integer> degrees = measured.all();
        String ratios = IntStream.range(Math.max(1, degrees.size() - 3), degrees.size())
                .filter(i -> degrees.get(i - 1) > 0)
                .mapToObj(i -> String.format(Locale.ROOT, "%.2f", (double) degrees.get(i) / degrees.get(i - 1)))
                .collect(Collectors.joining(", "));
        return ratios.isEmpty() ? "" : "; the last ratios are " + ratios;
    }

    private String conclusion(Optional<Law> law) {
        if (count > 0 && measured.all().stream().allMatch(degree -> degree == 0)) {
            return "These values do not depend on any random data, so they say nothing about integrability";
        }
        boolean cannotRunOn = sequence.available() == sequence.stated();
        return law.map(found -> "This is evidence " + (found.entropy() == 0 ? "for" : "against")
                        + " integrability, not a proof")
                .orElse((cannotRunOn
                                ? "No law yet: give one range, such as n in 4..20, which taucheck can run further"
                                : "No law from the terms within reach")
                        + ". Ratios that sink towards 1 suggest polynomial growth, and steady ones exponential");
    }
}
