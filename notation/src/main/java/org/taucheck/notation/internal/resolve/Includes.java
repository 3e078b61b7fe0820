package org.taucheck.notation.internal.resolve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.notation.internal.syntax.Parser;
import org.taucheck.notation.internal.syntax.Statement;

/** Parses a file and puts the statements of each included file in its place. A file is included only once. */
public final class Includes {
    private final Function<Path, Source> reader;
    private final int maxNesting;
    private final List<Statement> statements = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();
    private final Set<Path> open = new HashSet<>();
    private final Set<Path> done = new HashSet<>();

    public Includes(Source source, Function<Path, Source> reader, int maxNesting) {
        this.reader = reader;
        this.maxNesting = maxNesting;
        add(source);
    }

    public List<Statement> statements() {
        return statements;
    }

    /** Returns the statements, apart from the claims of some names. */
    public List<Statement> statementsWithout(Set<String> claims) {
        List<Statement> rest = new ArrayList<>();
        for (Statement statement : statements) {
            if (!(statement instanceof Statement.Assertion claim
                    && claims.contains(claim.name().text()))) {
                rest.add(statement);
            }
        }
        return rest;
    }

    public List<Source> sources() {
        return sources;
    }

    private void add(Source source) {
        sources.add(source);
        Path identity = identity(source.path() == null ? Path.of("") : source.path());
        open.add(identity);
        for (Statement statement : Parser.statements(source, maxNesting)) {
            if (statement instanceof Statement.Include include) {
                include(include);
            } else {
                statements.add(statement);
            }
        }
        open.remove(identity);
        done.add(identity);
    }

    private void include(Statement.Include include) {
        Path path = beside(include.path(), include.span());
        if (open.contains(identity(path))) {
            throw include.span().error(path + " includes itself, directly or through other files; remove one include");
        } else if (!Files.isRegularFile(path)) {
            throw include.span().error("there is no file " + path + "; the name is relative to the including file");
        } else if (!done.contains(identity(path))) {
            add(reader.apply(path));
        }
    }

    /** Returns the files that a source names itself. */
    public static List<Path> namedIn(Source source, int maxNesting) {
        List<Path> paths = new ArrayList<>();
        for (Statement statement : Parser.statements(source, maxNesting)) {
            if (statement instanceof Statement.Include include) {
                paths.add(beside(include.path(), include.span()));
            }
        }
        return paths;
    }

    /** Returns the file that a statement names, relative to its own. */
    static Path beside(String typed, Span statement) {
        try {
            String name = typed.replace('\\', '/');
            Path from = statement.source().path();
            return from == null ? Path.of(name) : from.resolveSibling(name);
        } catch (InvalidPathException e) {
            throw statement.error("this is not a file name that the system accepts: " + e.getReason());
        }
    }

    static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }
}
