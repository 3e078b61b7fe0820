package org.taucheck.notation.internal.resolve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.latex.internal.tree.TauLanguage;
import org.taucheck.notation.internal.syntax.Parser;
import org.taucheck.notation.internal.syntax.Statement;

/** Finds the manuscript that a file names. */
public final class Papers {
    private Papers() {}

    /**
     * Returns the file that the {@code paper} statements name, if there is one.
     *
     * @throws Fault if they name two, or one that is not there
     */
    public static Optional<Path> namedIn(List<Statement> statements) {
        Path found = null;
        for (Statement statement : statements) {
            if (statement instanceof Statement.Manuscript paper) {
                Path path = pathOf(paper);
                if (!Files.isRegularFile(path)) {
                    throw paper.span().error("there is no file " + path + "; the name is relative to this file");
                } else if (found != null && !Includes.identity(found).equals(Includes.identity(path))) {
                    throw paper.span()
                            .error("the manuscript is already " + found
                                    + ", and a file has only one; check the other from a file of its own");
                }
                found = found == null ? path : found;
            }
        }
        return Optional.ofNullable(found);
    }

    /** Returns the files that a source names itself, whether or not they are there. */
    public static List<Path> namedIn(Source source, int maxNesting) {
        return Parser.statements(source, maxNesting).stream()
                .filter(Statement.Manuscript.class::isInstance)
                .map(statement -> pathOf((Statement.Manuscript) statement))
                .toList();
    }

    /** Returns what the writer of a first file is told, with a way to try its claims. */
    public static TauLanguage language(BiFunction<String, String, Optional<String>> trial) {
        return new TauLanguage(Parser.reservedWords(), Parser.keywords(), trial);
    }

    /** As in LaTeX, the ending may be left out. */
    private static Path pathOf(Statement.Manuscript paper) {
        Path path = Includes.beside(paper.path(), paper.span());
        Path completed = Includes.beside(paper.path() + ".tex", paper.span());
        return !Files.isRegularFile(path) && Files.isRegularFile(completed) ? completed : path;
    }
}
