package org.taucheck.proofs.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.proofs.internal.checker.Argument;
import org.taucheck.proofs.internal.checker.Core;
import org.taucheck.proofs.internal.checker.Derivation;
import org.taucheck.proofs.internal.checker.Step;
import org.taucheck.proofs.internal.checker.Theorem;
import org.taucheck.proofs.internal.forms.AtomPolynomial;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.PowerProduct;
import org.taucheck.proofs.internal.reading.Lemma;
import org.taucheck.proofs.internal.reading.Meaning;

/** Says in a few words why a case holds. */
public final class CaseSummaries {
    private static final int MOST_CASES_LISTED = 6;

    private CaseSummaries() {}

    /** Returns a line for each idea of a derivation, with the cases that it settles. */
    public static List<String> summary(Derivation derivation) {
        Map<String, Set<String>> cases = new LinkedHashMap<>();

        for (Derivation.Case proved : derivation.cases()) {
            cases.computeIfAbsent(of(new CaseStory(proved, derivation.theorem())), idea -> new LinkedHashSet<>())
                    .add(where(derivation.theorem(), proved.line(), proved.site()));
        }
        List<String> lines = new ArrayList<>();
        List<String> solved = derivation.lemmas().stream()
                .filter(Lemma::isClosedForm)
                .map(lemma -> lemma.call().symbol().name())
                .distinct()
                .toList();
        if (!solved.isEmpty()) {
            lines.add("induction along the recursion gives " + String.join(" and ", solved) + " in closed form");
        }
        cases.forEach((idea, places) -> {
            List<String> parts = List.of(idea.split("; ", -1));
            lines.add((cases.size() == 1 ? "" : listed(places) + ": ") + parts.get(0));
            parts.subList(1, parts.size()).forEach(part -> lines.add("  " + part));
        });
        return lines;
    }

    /** Returns a line and a part of the region in words, which are empty for the whole of a single line. */
    public static String where(Theorem theorem, int line, Map<Binder, Meaning> site) {
        return Stream.of(theorem.lines().size() > 1 ? "line " + (line + 1) : "", SiteNames.describe(site, theorem))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" at "));
    }

    /** Returns some places, or the first few and the last of many. */
    public static String listed(Collection<String> places) {
        List<String> all = List.copyOf(places);
        return String.join(
                "; ",
                all.size() <= MOST_CASES_LISTED
                        ? all
                        : List.of(all.get(0), all.get(1), "...", all.get(all.size() - 1)));
    }

    private static String of(CaseStory story) {
        Argument argument = story.proved.inference().argument();
        if (argument == null) {
            return "the definitions give both sides the same normal form";
        } else if (argument instanceof Argument.Induction) {
            return "by induction on the length of its sums and products";
        } else if (argument instanceof Argument.Products) {
            return "eliminating a row leaves a matrix of the same family, so the value is a product";
        } else if (story.cores().isEmpty()) {
            return "the matrices have a fixed size, and are expanded";
        }
        boolean determinants = story.hasOnlyDeterminants();
        String how = preparation(story);
        return "the " + (determinants ? "determinants" : "Pfaffians")
                + (story.cores().size() == 1
                        ? " share a core"
                        : " share " + story.cores().size() + " cores")
                + (how.isEmpty() ? "" : ", after " + how) + "; what is left is " + identity(story);
    }

    /** Returns the kinds of step that led to the core, or an empty text if the labels only had to be sorted. */
    static String preparation(CaseStory story) {
        List<Step> steps = story.members().stream()
                .flatMap(member -> member.steps().stream())
                .toList();
        List<String> kinds = new ArrayList<>();
        if (steps.stream()
                .anyMatch(step -> step instanceof Step.Combine combine
                        && combine.coefficients().stream()
                                        .filter(each -> !each.isZero())
                                        .count()
                                > 1)) {
            kinds.add("a triangular change of basis");
        } else if (steps.stream()
                .anyMatch(step -> step instanceof Step.Scale
                        || (step instanceof Step.Combine combine
                                && combine.coefficients().size() == 1))) {
            kinds.add("scaling");
        }
        if (steps.stream().anyMatch(Step.Border.class::isInstance)) {
            kinds.add("bordering");
        }
        return String.join(" and ", kinds);
    }

    /** Names the small identity by its degree and its number of terms, where those single out a classical one. */
    static String identity(CaseStory story) {
        Map<PowerProduct, AtomPolynomial> terms =
                story.proved.inference().goal().collected(BlockPfaffian.class::isInstance);
        int degree =
                terms.keySet().stream().mapToInt(PowerProduct::degree).max().orElse(0);
        boolean determinants = story.hasOnlyDeterminants();
        if (story.cores().stream().anyMatch(Core::isHankel)) {
            return "a consequence of the Christoffel-Darboux formula";
        } else if (story.cores().stream().anyMatch(core -> !core.relations().isEmpty())) {
            return "a consequence of the Sylvester equation of a Cauchy matrix";
        } else if (degree == 1) {
            return "an expansion along the border";
        } else if (degree == 2 && terms.size() == 3 && determinants) {
            boolean coreIsAValue = story.members().stream()
                    .anyMatch(member -> Core.singlesOf(member.bordered().pfaffian()) == 0);
            return coreIsAValue ? "Jacobi's identity" : "a three-term Pluecker relation";
        } else if (degree == 2 && terms.size() == 4 && !determinants) {
            return "the four-term identity for Pfaffians";
        } else if (degree == 4
                && terms.size() == 12
                && story.members().size() == 8
                && story.cores().get(0).isSymmetric()) {
            return "Cayley's hyperdeterminant of principal minors";
        }
        return "an identity of degree " + degree + " in the " + (determinants ? "minors" : "Pfaffians")
                + " of a matrix of fixed size";
    }

    /** Returns the first step that was beyond the rules, with the case in which it was met. */
    public static Optional<String> obstacle(Derivation derivation) {
        return derivation.gaps().stream().findFirst().map(gap -> {
            String where = where(derivation.theorem(), gap.line(), gap.site());
            return (where.isEmpty() ? "" : "for " + where + ", ") + gap.cause();
        });
    }

    /** Returns the cases that were proved. */
    public static List<String> provedParts(Derivation derivation) {
        return derivation.cases().stream()
                .map(proved -> where(derivation.theorem(), proved.line(), proved.site()))
                .toList();
    }
}
