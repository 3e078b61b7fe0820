package org.taucheck.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.taucheck.analysis.Consistency;
import org.taucheck.cli.io.Console;
import org.taucheck.cli.report.JsonReport;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.notation.internal.program.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tests consistency around the cube. */
@Command(
        description = "Test an equation on a square for consistency around the cube, and derive its Lax pair.",
        sortOptions = false,
        footer = {
            "",
            "The output can be appended to FILE and checked.",
            "Exit code 0: it is consistent; 1: it is not; 2: bad input, or a limit was passed.",
            "Example:  taucheck consistency examples/abs.tau --equation h1"
        })
final class ConsistencyCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .tau file.")
    Path file = Path.of("");

    @Option(
            names = "--equation",
            required = true,
            paramLabel = "NAME",
            description = "An equation NAME(u, p, q) of FILE, with the parameters of its two directions.")
    String equation = "";

    @Option(names = "--json", description = "Print JSON in place of the statements.")
    boolean json;

    @Mixin
    TimeOption time = new TimeOption();

    @Mixin
    FileOptions options = new FileOptions();

    @Override
    public int run(Console console) {
        Program program = options.load(file, console);
        List<Consistency> answers = new ArrayList<>();
        if (!Deadline.run(time.limit(), () -> answers.add(Consistency.of(program, equation, options.seed())))) {
            throw time.passed("the test of " + equation);
        }
        Consistency answer = answers.get(0);
        if (json) {
            JsonReport.print(console, out -> {
                out.writeStringField("equation", equation);
                out.writeBooleanField("consistent", answer.isConsistent());
                out.writeObjectField("tetrahedron", answer.tetrahedron().orElse(null));
                out.writeBooleanField("exact", answer.isExact());
                out.writeStringField("laxPair", answer.laxPair().orElse(null));
                out.writeStringField("report", answer.toString());
            });
        } else {
            console.out().println(answer);
        }
        return answer.isConsistent() ? OK : NOT_AS_STATED;
    }
}
