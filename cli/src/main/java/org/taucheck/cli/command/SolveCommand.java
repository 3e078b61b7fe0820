package org.taucheck.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.taucheck.analysis.UnknownConstants;
import org.taucheck.cli.io.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Finds unknown constants. */
@Command(
        description = "Find the values of some params that make every claim hold, and print them as definitions.",
        sortOptions = false,
        footer = {
            "",
            "Exit code 0: a solution was found; 1: there is none that is rational in the other params;",
            "2: bad input, a limit was passed, or the equations are out of reach.",
            "Example:  taucheck solve examples/solve/kdv-solitons.tau w1 w2 A"
        })
final class SolveCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "A .tau file with claims.")
    Path file = Path.of("");

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "NAME", split = ",", description = "The params to find.")
    List<String> names = new ArrayList<>();

    @Mixin
    TimeOption time = new TimeOption();

    @Mixin
    FileOptions options = new FileOptions();

    @Override
    public int run(Console console) {
        UnknownConstants answer =
                UnknownConstants.of(options.loadWhole(file, console), names, options.seed(), time.limit());
        console.out().println(answer);
        if (!answer.solutions().isEmpty()) {
            return OK;
        }
        return answer.isComplete() ? NOT_AS_STATED : BAD_INPUT;
    }
}
