package org.taucheck.cli.command;

import java.nio.file.Path;
import org.taucheck.analysis.ExactValues;
import org.taucheck.analysis.Prover;
import org.taucheck.cli.io.Console;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.lattice.LimitException;
import org.taucheck.notation.internal.program.Program;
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

    @Option(names = "--factor", description = "Print values as products.")
    boolean factor;

    @Option(names = "--max-terms", paramLabel = "N", description = "Terms of a polynomial (${DEFAULT-VALUE}).")
    int maxTerms = Prover.MAX_TERMS;

    @Mixin
    TimeOption time = new TimeOption();

    @Mixin
    FileOptions options = new FileOptions();

    private volatile boolean anyUndefined;

    @Override
    public int run(Console console) {
        Program program = options.load(file, console);
        console.warn(program.warnings(program.query(expression)));
        ExactValues values =
                ExactValues.of(program, expression).withMaxTerms(FileOptions.positive("--max-terms", maxTerms));
        if (values.size() == 0) {
            console.err().println("taucheck: the loops give no site, so there is nothing to print");
            return NOT_AS_STATED;
        }

        if (!Deadline.run(time.limit(), () -> print(factor ? values.factored() : values, console))) {
            throw time.passed("the expansion");
        }
        values.assumptions().forEach(note -> console.err().println("solving: " + note));
        return anyUndefined ? NOT_AS_STATED : OK;
    }

    private void print(ExactValues values, Console console) {
        for (int site = 0; site < values.size(); site++) {
            String where = values.site(site).isEmpty() ? "" : "at " + Names.assignments(values.site(site)) + ", ";
            try {
                console.out().println(latex ? values.latex(site) : values.text(site));
            } catch (ZeroDivisor e) {
                anyUndefined = true;
                console.out().println("undefined");
                console.err().println("taucheck: " + where + e.getMessage());
            } catch (LimitException e) {
                throw e.notice().isPresent()
                        ? e
                        : Fault.limit(e.rethrowUnlessLimit(), "taucheck: " + where + e.getMessage());
            }
        }
    }
}
