package org.taucheck.latex.internal.starter;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.latex.internal.document.Document;
import org.taucheck.latex.internal.index.DisplayIndex;
import org.taucheck.latex.internal.index.Place;
import org.taucheck.latex.internal.symbols.Proposal;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.TauLanguage;
import org.taucheck.latex.internal.tree.Vocabulary;

/** The text of the first file. Nothing of the manuscript's reaches it but on one line, in a comment or a notation. */
public final class StarterText {
    private static final int LONGEST_EXCERPT = 110;

    private final DisplayIndex index;
    private final Glossary glossary;
    private final Set<String> claimNames;
    private final TauLanguage language;
    private final List<Entry> entries = new ArrayList<>();

    /**
     * A claim.
     *
     * @param comments what stands above it
     * @param isRead whether the proposed notations give it a reading
     * @param isNumbered whether it stands for a numbered display
     */
    private record Entry(List<String> comments, String claim, boolean isRead, boolean isNumbered) {}

    private StarterText(DisplayIndex index, Survey survey, Document document, TauLanguage language) {
        this.index = index;
        this.language = language;
        this.glossary = new Glossary(survey, document.macros(), language);
        this.claimNames = new HashSet<>(language.reserved());
    }

    /** Returns the file, which calls the manuscript by the given path. */
    public static String of(String path, DisplayIndex index, Document document, TauLanguage language) {
        document.requireWhole();
        List<Place> places = index.numbered();
        Survey survey = new Survey(
                places.stream().flatMap(place -> place.equations().stream()).toList());
        // The first pass finds the variables of differentiation, which change how earlier subscripts read.
        places.forEach(new StarterText(index, survey, document, language)::claim);
        StarterText text = new StarterText(index, survey, document, language);
        places.forEach(text::claim);
        return text.whole(path, places.size(), document);
    }

    /** Returns the notations and the declarations, as they are once their comment signs are gone. */
    private String statements() {
        return Stream.of(
                        glossary.times.stream().map(time -> "variable " + time),
                        glossary.proposals.values().stream().map(Proposal::line),
                        glossary.proposals.values().stream()
                                .map(this::declaration)
                                .flatMap(Optional::stream))
                .flatMap(Function.identity())
                .collect(Collectors.joining("\n"));
    }

    private String whole(String path, int displays, Document document) {
        List<String> claims = new ArrayList<>();
        String statements = statements();
        int readable = 0;
        int wanting = 0;
        for (Entry entry : entries) {
            Optional<String> refusal =
                    entry.isRead ? language.trial().apply(statements, entry.claim) : Optional.empty();
            claims.addAll(entry.comments);
            refusal.ifPresent(cause -> claims.add("# Cannot be read with generic data: " + plain(cause)));
            claims.add("# " + entry.claim);
            readable += entry.isNumbered && entry.isRead && refusal.isEmpty() ? 1 : 0;
            wanting += entry.isNumbered && refusal.isPresent() ? 1 : 0;
        }
        List<String> lines = new ArrayList<>(List.of(
                "# " + readable + " of the " + Names.count(displays, "numbered display")
                        + " can be read. To check one:",
                "#   1. see that the notation lines for its symbols say what you mean;",
                "#   2. define or declare the names on their right;",
                "#   3. remove the # before its claim, and set the ranges."));
        if (wanting > 0) {
            lines.add("# Of the others, " + wanting + " may only lack definitions in place of generic data.");
        }
        lines.addAll(List.of("# Save this file in the manuscript's folder.", "paper \"" + path + "\""));
        document.missing()
                .forEach((file, reason) ->
                        lines.add("# It includes " + plain(file.toString()) + ", but " + reason + "."));
        if (!glossary.times.isEmpty()) {
            lines.addAll(List.of(
                    "",
                    "# Derivatives are taken along these. Declare them so, or give each a flow.",
                    "# variable " + String.join(", ", glossary.times)));
        }
        if (!glossary.proposals.isEmpty()) {
            lines.addAll(List.of("", "# Proposed meanings. A superscript that no line claims is a power."));
            glossary.proposals.values().forEach(proposal -> lines.add(proposal.line()));
            lines.addAll(List.of("", "# Each of these needs a definition, unless it is to be generic."));
            if (!glossary.times.isEmpty()) {
                lines.add("# Generic data is constant, unless its line ends with 'of' and its variables.");
            }
            glossary.proposals
                    .values()
                    .forEach(proposal -> declaration(proposal).ifPresent(line -> lines.add("# " + line)));
        }
        lines.addAll(claims);
        document.displays().stream()
                .filter(display ->
                        display.rows().stream().allMatch(row -> row.name().number() == null))
                .findFirst()
                .ifPresent(display -> lines.addAll(List.of(
                        "",
                        "# A display without a number is called by its line, as in: printed \""
                                + plain(index.lineOf(display.span())) + "\"")));
        return String.join("\n", lines) + "\n";
    }

    private Optional<String> declaration(Proposal proposal) {
        Vocabulary.Role role =
                Objects.requireNonNull(glossary.names.get(proposal.name())).role();
        if (proposal.right().startsWith("delta(") && proposal.variables().size() == 2) {
            return Optional.empty();
        }
        return Optional.of(
                (role == Vocabulary.Role.PFAFFIAN
                        ? "random pfaffian " + proposal.name()
                        : (role == Vocabulary.Role.LABEL
                                        ? "labels "
                                        : proposal.variables().isEmpty() ? "param " : "random ")
                                + proposal.right()
                                + (glossary.isDifferentiated(proposal)
                                        ? " of " + String.join(", ", glossary.times)
                                        : "")));
    }

    private void claim(Place place) {
        String reference = index.reference(place);
        Span span = place.span();
        String excerpt = plain(Spans.oneLine(span));
        List<String> heading = List.of(
                "",
                "# "
                        + (place.row().doubt() == null
                                ? "(" + plain(String.valueOf(place.row().name().number())) + "), "
                                : "")
                        + plain(index.lineOf(span)) + ": "
                        + (excerpt.length() > LONGEST_EXCERPT
                                ? excerpt.substring(0, LONGEST_EXCERPT) + " ..."
                                : excerpt));
        statement(heading, reference, 0, span);
        int own = place.equations().size();
        for (int more = 1; own > 0 && more <= place.unnumberedAfter().size(); more++) {
            statement(List.of("# The equation after it, which has no number:"), reference, own + more, span);
        }
    }

    private void statement(List<String> heading, String reference, int pick, Span where) {
        List<String> comments = new ArrayList<>(heading);
        Set<String> loops = new LinkedHashSet<>();
        boolean read = true;
        try {
            for (DisplayIndex.Found found : index.find(reference, pick, where)) {
                glossary.read(found.equation(), loops);
                found.equation()
                        .asides()
                        .forEach(aside -> comments.add("# Beside it, and not applied: " + plain(Spans.oneLine(aside))));
            }
        } catch (Fault e) {
            comments.add("# Cannot be read: "
                    + plain(e.notice()
                            .map(fault ->
                                    fault.file() + ":" + fault.line() + ":" + fault.column() + ": " + fault.cause())
                            .orElse("")));
            read = false;
        }
        String stem =
                reference.replaceAll("[^\\p{Alnum}]+", "_").replaceAll("^_|_$", "") + (pick == 0 ? "" : "_" + pick);
        String name = Printer.freshName(stem.matches("\\p{Alpha}.*") ? stem : "eq_" + stem, claimNames);
        String claim = "claim " + name + ": printed \"" + plain(reference) + "\"" + (pick == 0 ? "" : ", " + pick)
                + (loops.isEmpty()
                        ? ""
                        : loops.stream().map(loop -> loop + " in 1..3").collect(Collectors.joining(", ", " for ", "")));
        entries.add(new Entry(comments, claim, read, pick == 0));
    }

    private static String plain(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }
}
