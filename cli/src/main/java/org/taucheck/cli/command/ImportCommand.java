package org.taucheck.cli.command;

import java.nio.file.Path;
import java.util.Locale;
import org.taucheck.cli.io.Console;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.notation.Manuscript;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Prints a first file for a manuscript. */
@Command(
        description = "Print a first .tau file for a LaTeX manuscript, for its author to finish.",
        footer = {
            "",
            "Save it in the manuscript's folder.",
            "Example:  taucheck import notes/draft.tex > notes/draft.tau"
        })
final class ImportCommand implements Subcommand {
    @Parameters(paramLabel = "PAPER", description = "The manuscript's main .tex file.")
    Path paper = Path.of("");

    @Override
    public int run(Console console) {
        if (paper.toString().toLowerCase(Locale.ROOT).matches(".*\\.(pdf|dvi|tau)")) {
            throw Fault.of(paper + ": this is not LaTeX source; name the manuscript's main .tex file");
        }
        console.out().print(Manuscript.read(paper).starter(String.valueOf(paper.getFileName())));
        console.out().flush();
        return OK;
    }
}
