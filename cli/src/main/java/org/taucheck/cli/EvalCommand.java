package org.taucheck.cli;

import java.nio.file.Path;
import org.taucheck.analysis.internal.Deadline;
import org.taucheck.analysis.internal.symbolic.ExactValues;
import org.taucheck.analysis.internal.symbolic.Prover;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.LimitException;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.eval.Query;
import org.taucheck.notation.internal.syntax.Latex;
import org.taucheck.verification.internal.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints exact values. */
@Command(
        description = "Print exact values, one a line. Generic data stays symbolic.",
        sortOptions = false,
        footer = {"", "Example:  taucheck eval examples/dkp.tau 'tau(n, 0, 0) for n in 1..3'"})
final class EvalCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The .tau file whose names the expression uses.")
    Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "'EXPR [for LOOPS]'", description = "What to evaluate, in quotes.")
    String expression = "";

    @Option(names = "--latex", description = "Print LaTeX.")
    boolean latex;

    @Option(names = "--max-terms", paramLabel = "N", description = "Terms of a polynomial (${DEFAULT-VALUE}).")
    int maxTerms = Prover.MAX_TERMS;

    @Mixin
    TimeOption time = new TimeOption();

    @Mixin
    FileOptions options = new FileOptions();

    private volatile boolean anyUndefined;

    @Override
    public int run(Console console) {
        Program program = options.load(file);
        Query query = program.query(expression);
        if (query.siteCount() == 0) {
            console.err().println("taucheck: the loops give no site, so there is nothing to print");
            return NOT_AS_STATED;
        }
        ExactValues values =
                new ExactValues(program, query, options.seed(), FileOptions.positive("--max-terms", maxTerms));
        if (!Deadline.run(time.limit(), () -> print(query, values, console))) {
            throw time.passed("the expansion");
        }
        return anyUndefined ? NOT_AS_STATED : OK;
    }

    private void print(Query query, ExactValues values, Console console) {
        for (int site = 0; site < query.siteCount(); site++) {
            String where = query.site(site).isEmpty() ? "" : "at " + Names.assignments(query.site(site)) + ", ";
            try {
                String value = values.at(site);
                console.out().println(latex ? Latex.expression(value) : value);
            } catch (DivisionByZeroException e) {
                anyUndefined = true;
                console.out().println("undefined");
                console.err().println("taucheck: " + where + e.getMessage());
            } catch (LimitException e) {
                throw String.valueOf(e.getMessage()).contains("\n")
                        ? e
                        : new LimitException("taucheck: " + where + e.getMessage());
            }
        }
    }
}
