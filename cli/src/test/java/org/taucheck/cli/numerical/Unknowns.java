package org.taucheck.cli.numerical;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A system for {@code solving}, with its general solution as clauses for the {@link Calculator}.
 *
 * @param families the clauses of each family of solutions
 * @param facts two sides that are equal, or nearly or sometimes so, and a third that is wrong
 */
record Unknowns(String names, String header, List<Formula> lines, List<List<Formula>> families, List<String> facts) {
    static final Unknowns NONE = new Unknowns("", "", List.of(), List.of(List.of()), List.of());

    /** Reads a paragraph of systems.txt. */
    static Unknowns parse(String paragraph) {
        return new Unknowns(
                rows(paragraph, "names").findFirst().orElseThrow(),
                rows(paragraph, "header").findFirst().orElseThrow(),
                rows(paragraph, "line").map(Formula::parse).toList(),
                rows(paragraph, "family")
                        .map(row -> Splitter.on(';')
                                .splitToStream(row)
                                .map(Formula::parse)
                                .toList())
                        .toList(),
                rows(paragraph, "fact").toList());
    }

    private static Stream<String> rows(String paragraph, String word) {
        return paragraph
                .lines()
                .filter(row -> row.startsWith(word))
                .map(row -> row.substring(word.length()).strip());
    }

    boolean isSingle() {
        return families.size() == 1 && !families.toString().contains("either");
    }

    String declarations() {
        return lines.isEmpty()
                ? ""
                : lines.stream()
                                .map(line -> "equation " + header + ": " + line + "\n")
                                .collect(Collectors.joining()) + names + " solving " + header.replaceAll(" at .*", "")
                        + "\n";
    }

    /** Returns the lines at a few sites. */
    Stream<Formula> instances() {
        return lines.stream()
                .flatMap(line -> Stream.of("0", "1", "2")
                        .map(n -> line.toString().replaceAll("\\bn\\b", n).replaceAll("\\bm\\b", "0")))
                .distinct()
                .map(Formula::parse);
    }
}
