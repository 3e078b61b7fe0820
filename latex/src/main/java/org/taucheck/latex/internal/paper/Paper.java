package org.taucheck.latex.internal.paper;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.latex.internal.document.Document;
import org.taucheck.latex.internal.index.DisplayIndex;
import org.taucheck.latex.internal.starter.StarterText;
import org.taucheck.latex.internal.symbols.Notations;
import org.taucheck.latex.internal.tree.Notation;
import org.taucheck.latex.internal.tree.TauLanguage;
import org.taucheck.latex.internal.tree.Vocabulary;

/** A manuscript, with the files that it includes. Immutable. */
public final class Paper {
    /** For formulae that belong to no manuscript. */
    public static final Paper NONE = new Paper(new Source("", "", null), path -> new Source("", "", path));

    private final Document document;
    private final DisplayIndex index;

    /** Reads a manuscript. The reader gives the files that it includes. */
    public Paper(Source main, Function<Path, Source> reader) {
        this.document = new Document(main, reader);
        this.index = new DisplayIndex(document);
    }

    /** Returns the manuscript, and then the files that it includes. */
    public List<Source> sources() {
        return document.sources();
    }

    /** Returns the files that it includes, and those that it would if they could be read. */
    public List<Path> included() {
        return Stream.concat(
                        sources().stream().skip(1).map(source -> Objects.requireNonNull(source.path())),
                        document.missing().keySet().stream())
                .toList();
    }

    /** Returns for each numbered display, in order, a reference that means just that one. */
    public List<String> references() {
        document.requireWhole();
        return index.numbered().stream().map(index::reference).toList();
    }

    /** Returns a first {@code .tau} file for it, which calls it by the given path. */
    public String starter(String path, TauLanguage language) {
        return StarterText.of(path, index, document, language);
    }

    /**
     * Returns its formulae under the notations of a file with these names.
     *
     * @throws Fault if the left side of a notation is not a symbol
     */
    public Formulae under(List<Notation> notations, Vocabulary names) {
        return new Formulae(index, document.macros(), new Notations(notations, document.macros(), names));
    }
}
