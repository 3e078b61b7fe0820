package org.taucheck.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taucheck.cli.io.Console;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.internal.equations.Reduction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reduces an equation to one dimension. */
@Command(
        description = "Print the recurrence that tau(n, k, l) = s(w1*n + w2*k + w3*l) gives, as an equation statement.",
        sortOptions = false,
        footer = {"", "Example (Somos-4):  taucheck reduce dkp --weights 1,2,2"})
final class ReduceCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "NAME", description = "The equation.")
    String name = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "The .tau file that defines it.")
    @Nullable
    Path file;

    @Option(
            names = "--weights",
            required = true,
            split = ",\\s*",
            splitSynopsisLabel = ",",
            paramLabel = "W",
            description = "An integer for each axis.")
    int[] weights = {};

    @Mixin
    FileOptions options = new FileOptions();

    @Override
    public int run(Console console) {
        Optional<Equation> reduced = Reduction.of(new EquationLookup(file, options, console).find(name), weights);
        console.out()
                .println(reduced.map(Equation::toString)
                        .orElse("# With these weights every term of " + name + " cancels: any sequence solves it."));
        return reduced.isPresent() ? OK : NOT_AS_STATED;
    }
}
