package org.taucheck.notation;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.latex.internal.paper.Paper;
import org.taucheck.lattice.InputException;
import org.taucheck.notation.internal.files.TextFile;
import org.taucheck.notation.internal.program.StarterTrials;
import org.taucheck.notation.internal.resolve.Papers;

/**
 * A LaTeX manuscript, with the files that it includes. Immutable. To check its formulae, name it in the {@code paper}
 * statement of a {@link TauFile}.
 */
public final class Manuscript {
    private final Paper paper;

    private Manuscript(Paper paper) {
        this.paper = paper;
    }

    /**
     * Reads a manuscript, in any encoding that a {@code .tau} file may have. It runs nothing and writes nothing.
     *
     * @throws InputException if the file cannot be read as text
     */
    public static Manuscript read(Path path) {
        return new Manuscript(Workers.deep(() -> new Paper(TextFile.source(path), TextFile::source)));
    }

    /** Returns for each numbered display, in order, a label or a number by which {@code printed} finds just that one. */
    public List<String> references() {
        return paper.references();
    }

    /**
     * Returns a first {@code .tau} file, as {@code taucheck import} prints it. Each of its claims is tried on generic data.
     *
     * @param path what its {@code paper} statement calls the manuscript
     * @throws InputException if that has a quotation mark or a line break, which the statement cannot hold
     */
    public String starter(String path) {
        if (path.chars().anyMatch(c -> c == '"' || c == '”' || Source.endsLine(c))) {
            throw new InputException(
                    path + ": a .tau file cannot name a file with a quotation mark or a line break; rename it");
        }
        StarterTrials trials =
                new StarterTrials(Objects.requireNonNull(paper.sources().get(0).path()));
        return Workers.deep(() -> paper.starter(path, Papers.language(trials::refusal)));
    }
}
