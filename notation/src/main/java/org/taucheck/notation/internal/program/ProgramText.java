package org.taucheck.notation.internal.program;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.latex.internal.paper.Paper;
import org.taucheck.notation.internal.files.TextFile;
import org.taucheck.notation.internal.resolve.Includes;
import org.taucheck.notation.internal.resolve.Papers;
import org.taucheck.notation.internal.resolve.PrintedClaims;

/** The parsed text of a file, of those that it includes, and of its manuscript. Immutable. Parsing needs a deep stack. */
final class ProgramText {
    private final Includes includes;
    private final @Nullable Paper paper;
    private final Map<String, List<Source>> retyped;
    private final int maxNesting;
    private final List<Source> sources;

    private ProgramText(Includes includes, @Nullable Paper paper, Map<String, List<Source>> retyped, int maxNesting) {
        this.includes = includes;
        this.paper = paper;
        this.retyped = retyped;
        this.maxNesting = maxNesting;
        List<Source> all = new ArrayList<>(includes.sources());
        if (paper != null) {
            all.addAll(paper.sources());
        }
        Set<Source> equations = new LinkedHashSet<>();
        retyped.values().forEach(equations::addAll);
        all.addAll(equations);
        this.sources = List.copyOf(all);
    }

    /** Parses a source, and reads the files that it names. */
    static ProgramText of(Source source, int maxNesting) {
        Includes includes = new Includes(source, TextFile::source, maxNesting);
        Paper paper = Papers.namedIn(includes.statements())
                .map(path -> new Paper(TextFile.source(path), TextFile::source))
                .orElse(null);
        return new ProgramText(includes, paper, Map.of(), maxNesting);
    }

    /** Returns this with new text for some of its sources. No file that it has is read again. */
    ProgramText edited(Map<Source, String> texts) {
        UnaryOperator<Source> edit =
                old -> texts.containsKey(old) ? new Source(old.name(), texts.get(old), old.path()) : old;
        Function<Path, Source> reader = path -> edit.apply(included(path));
        Map<Source, Source> made = new HashMap<>();
        Map<String, List<Source>> equations = new LinkedHashMap<>(retyped);
        equations.replaceAll((claim, old) ->
                old.stream().map(text -> made.computeIfAbsent(text, edit)).toList());
        Paper manuscript = paper == null || Collections.disjoint(paper.sources(), texts.keySet())
                ? paper
                : new Paper(edit.apply(paper.sources().get(0)), reader);
        return new ProgramText(
                new Includes(edit.apply(sources.get(0)), reader, maxNesting), manuscript, equations, maxNesting);
    }

    private Source included(Path path) {
        for (Source source : sources) {
            if (path.equals(source.path())) {
                return source;
            }
        }
        return TextFile.source(path);
    }

    /** Returns this with text in the file's own notation in place of the equations of the claims that are in LaTeX. */
    ProgramText retyped(Map<String, List<Source>> equations) {
        return new ProgramText(includes, paper, equations, maxNesting);
    }

    Includes includes() {
        return includes;
    }

    /** Returns a fresh reader of the claims that are in LaTeX. */
    PrintedClaims printedClaims() {
        return new PrintedClaims(paper, retyped, maxNesting);
    }

    List<Source> ownSources() {
        return Collections.unmodifiableList(includes.sources());
    }

    List<Source> sources() {
        return sources;
    }
}
