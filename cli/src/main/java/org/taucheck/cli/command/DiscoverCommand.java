package org.taucheck.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.Discovery;
import org.taucheck.cli.io.Console;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.lattice.Rationals;
import org.taucheck.notation.internal.program.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Answers a file's {@code discover} statements. */
@Command(
        description =
                "Find the homogeneous relations that a file's discover statements ask for, and print them as claims.",
        sortOptions = false,
        footer = {
            "",
            "Exit code 0: a relation was found; 1: there is none; 2: bad input, or a limit was passed.",
            "Example:  taucheck discover examples/discover/glv.tau"
        })
final class DiscoverCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .tau file with discover statements.")
    Path file = Path.of("");

    @Option(names = "--max-monomials", paramLabel = "N", description = "Monomials of an ansatz (${DEFAULT-VALUE}).")
    int maxMonomials = Discovery.MAX_MONOMIALS;

    @Option(names = "--time", paramLabel = "SECONDS", description = "Stop after this long (default: no limit).")
    @Nullable
    Double seconds;

    @Mixin
    FileOptions options = new FileOptions();

    @Override
    public boolean stopsItself() {
        return false;
    }

    @Override
    public int run(Console console) {
        Program program = options.load(file, console);
        if (program.questions().isEmpty()) {
            throw Fault.of(file + ":1:1: this file has no discover statement; add one, such as"
                    + " 'discover NAME: degree 2 in [f(n+i) for i in -2..2] for n in 0..9'");
        }
        long seed = options.seed();
        int limit = FileOptions.positive("--max-monomials", maxMonomials);
        List<Discovery> answers = Discovery.of(program, seed, limit);
        console.out()
                .println("# Found by taucheck discover, with seed " + seed
                        + program.settings().entrySet().stream()
                                .map(setting ->
                                        " and --set " + setting.getKey() + "=" + Rationals.format(setting.getValue()))
                                .collect(Collectors.joining())
                        + ".");
        answers.forEach(console.out()::println);
        return answers.stream().anyMatch(answer -> !answer.relations().isEmpty()) ? OK : NOT_AS_STATED;
    }
}
