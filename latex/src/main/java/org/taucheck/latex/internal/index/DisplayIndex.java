package org.taucheck.latex.internal.index;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.source.Spelling;
import org.taucheck.latex.internal.document.Display;
import org.taucheck.latex.internal.document.Document;
import org.taucheck.latex.internal.layout.DisplaySplitter;
import org.taucheck.latex.internal.layout.DisplayedEquation;

/** The rows of a manuscript's displays, by what they are called. */
public final class DisplayIndex {
    private static final int MOST_LISTED = 12;

    /** An equation, and its number. */
    public record Found(
            DisplayedEquation equation, @Nullable String number) {}

    private final Document document;
    private final List<Place> places = new ArrayList<>();
    private final Map<String, List<Place>> byLabel = new LinkedHashMap<>();
    private final Map<String, List<Place>> byNumber = new LinkedHashMap<>();

    /** Lists the rows of a manuscript. */
    public DisplayIndex(Document document) {
        this.document = document;
        for (Display display : document.displays()) {
            IntStream.range(0, display.rows().size()).forEach(row -> add(new Place(display, row)));
        }
    }

    private void add(Place place) {
        places.add(place);
        for (Display.Name name : List.of(place.row().name(), place.row().group())) {
            name.labels().stream()
                    .distinct()
                    .forEach(label -> byLabel.computeIfAbsent(label, absent -> new ArrayList<>())
                            .add(place));
            if (name.number() != null) {
                byNumber.computeIfAbsent("(" + name.number() + ")", absent -> new ArrayList<>())
                        .add(place);
            }
        }
    }

    /** Returns the rows that have a number and are not empty. */
    public List<Place> numbered() {
        return places.stream()
                .filter(place -> place.row().name().number() != null && !place.isEmpty())
                .toList();
    }

    /** Returns the first of a row's label, number and line that {@link #find} would take to mean it. */
    public String reference(Place place) {
        Display.Name name = place.row().name();
        Stream<String> number = place.row().doubt() == null ? Stream.of("(" + name.number() + ")") : Stream.of();
        return Stream.concat(name.labels().stream(), number)
                .filter(reference ->
                        !reference.contains("\"") && called(reference).size() == 1)
                .findFirst()
                .orElse(lineOf(place.row().span()));
    }

    /** Returns the reference to whatever stands on the first line of a stretch. */
    public String lineOf(Span span) {
        return "line " + span.line()
                + (span.source().path() == null || span.source().equals(main()) ? "" : " of " + fileOf(span.source()));
    }

    /** Returns the name of an included file; or its path from the manuscript, if another has that name too. */
    private String fileOf(Source source) {
        String path = pathOf(source);
        String name = path.substring(path.lastIndexOf('/') + 1);
        return document.sources().stream()
                                .skip(1)
                                .filter(other -> isCalled(other, name))
                                .count()
                        > 1
                ? path
                : name;
    }

    private String pathOf(Source source) {
        Path folder = Objects.requireNonNullElse(main().path(), Path.of("main"))
                .toAbsolutePath()
                .normalize()
                .resolveSibling("");
        return folder.relativize(
                        Objects.requireNonNull(source.path()).toAbsolutePath().normalize())
                .toString()
                .replace(File.separatorChar, '/');
    }

    private boolean isCalled(Source source, String name) {
        return ("/" + pathOf(source)).endsWith("/" + name);
    }

    /** Returns the one file that a reference to a line names. */
    private Source fileCalled(String name, Span where) {
        List<Source> files = document.sources().stream()
                .filter(source -> source.path() != null && isCalled(source, name))
                .toList();
        return files.stream()
                .filter(source -> files.size() == 1 || pathOf(source).equals(name))
                .findFirst()
                .orElseThrow(() -> where.error(
                        files.isEmpty()
                                ? "the manuscript includes no file " + name
                                : "several files are called " + name + "; write one of "
                                        + files.stream().map(this::pathOf).collect(Collectors.joining(", "))));
    }

    private Source main() {
        return document.sources().get(0);
    }

    /**
     * Returns the equations that a reference means.
     *
     * @param pick which of them, from 1; or 0 for all
     * @throws Fault if there is none, or if it is not certain which is meant
     */
    public List<Found> find(String reference, int pick, Span where) {
        document.requireWhole();
        List<Place> rows = rows(reference.strip(), where);
        List<Found> all = new ArrayList<>();
        Place previous = null;
        for (Place place : rows) {
            List<DisplayedEquation> equations = place.equations();
            if (pick == 0) {
                DisplaySplitter.refuseImplication(place.display());
            }
            if (pick == 0 && equations.isEmpty() && place.row().name().number() != null && !place.isEmpty()) {
                throw noEquation(place);
            }
            for (DisplayedEquation equation : equations) {
                // What runs over several rows is met once in each, and last in full.
                if (previous != null
                        && previous.display().equals(place.display())
                        && previous.position() < place.position()
                        && equation.touches(previous.position())) {
                    all.remove(all.size() - 1);
                }
                all.add(new Found(equation, place.numberOf(equation)));
            }
            previous = place;
        }
        if (all.isEmpty()) {
            throw noEquation(rows.get(0));
        } else if (pick == 0) {
            return all;
        }
        rows.get(rows.size() - 1).unnumberedAfter().forEach(equation -> all.add(new Found(equation, null)));
        if (pick > all.size()) {
            throw where.error("\"" + reference + "\" has " + Names.count(all.size(), "equation")
                    + ", so there is no equation " + pick + "\nIt stands at "
                    + rows.get(0).row().span().position() + ".");
        }
        return List.of(all.get(pick - 1));
    }

    private static Fault noEquation(Place place) {
        return place.row().span().error("there is no equation here; only equations can be checked");
    }

    private List<Place> called(String reference) {
        return byLabel.getOrDefault(reference, byNumber.getOrDefault(reference, List.of()));
    }

    private List<Place> rows(String reference, Span where) {
        List<Place> rows = called(reference);
        if (rows.isEmpty()) {
            return reference.matches("line \\d{1,9}( of .+)?")
                    ? atLine(reference, where)
                    : refuseUnknown(reference, where);
        }
        Place first = rows.get(0);
        boolean isLabel = byLabel.containsKey(reference);
        boolean isGroup = isLabel
                ? first.row().group().labels().contains(reference)
                : reference.equals("(" + first.row().group().number() + ")");
        for (Place place : rows.subList(1, rows.size())) {
            if (!isGroup || !place.row().group().equals(first.row().group())) {
                throw where.error("two displays are called \"" + reference + "\", at "
                        + first.row().span().position() + " and "
                        + place.row().span().position()
                        + "\nGive the one that you mean a \\label of its own, and use that.");
            }
        }
        if (!isLabel && first.row().doubt() != null) {
            throw where.error("the numbers of this manuscript cannot be trusted here, because "
                    + first.row().doubt() + "\n" + askForLabel(first));
        }
        return rows;
    }

    private static String askForLabel(Place place) {
        List<String> labels = place.row().name().labels();
        return labels.isEmpty()
                ? "Give the equation a \\label, and use that."
                : "Use a label: the equation at " + place.row().span().position() + " is \"" + labels.get(0) + "\".";
    }

    private List<Place> atLine(String reference, Span where) {
        String[] words = reference.split(" ", 4);
        int line = Integer.parseInt(words[1]);
        Source file = words.length > 3 ? fileCalled(words[3], where) : main();
        Predicate<Span> covers = span -> span.source().equals(file)
                && span.line() <= line
                && line <= span.source().lineOf(span.end());
        List<Place> rows = places.stream()
                .filter(place ->
                        covers.test(place.row().span()) && !place.equations().isEmpty())
                .toList();
        if (rows.isEmpty()) {
            rows = places.stream()
                    .filter(place -> covers.test(place.display().span()))
                    .toList();
        }
        if (rows.isEmpty()) {
            throw where.error("no display stands at " + reference + " of the manuscript");
        }
        return rows;
    }

    private List<Place> refuseUnknown(String reference, Span where) {
        boolean isNumber = reference.startsWith("(");
        List<String> known = List.copyOf((isNumber ? byNumber : byLabel).keySet());
        String doubt = places.stream()
                .map(place -> place.row().doubt())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (isNumber && doubt != null) {
            throw where.error("the numbers of this manuscript cannot be trusted, because " + doubt
                    + "\nGive the equation a \\label, and use that.");
        }
        String listed = known.isEmpty()
                ? "it has none"
                : "it has " + String.join(", ", known.subList(0, Math.min(MOST_LISTED, known.size())))
                        + (known.size() > MOST_LISTED ? ", ..., " + known.get(known.size() - 1) : "");
        String advice = !isNumber && !called("(" + reference + ")").isEmpty()
                ? "; for the equation with that number write \"(" + reference + ")\""
                : isNumber ? "; " + listed : Spelling.advice(reference, known, listed);
        StringBuilder hint = new StringBuilder();
        document.missing().forEach((path, reason) -> hint.append("\nIt includes " + path + ", but " + reason + "."));
        throw where.error("no display of " + main().name() + " has the "
                + (isNumber ? "number " + reference : "label \"" + reference + "\"") + advice + hint);
    }
}
