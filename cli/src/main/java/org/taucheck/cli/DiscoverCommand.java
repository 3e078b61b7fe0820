package org.taucheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.taucheck.analysis.internal.discovery.Discovery;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.Rationals;
import org.taucheck.lattice.internal.Workers;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.verification.Claim;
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

    @Mixin
    FileOptions options = new FileOptions();

    @Override
    public int run(Console console) {
        Program program = options.load(file);
        List<Statement.Discover> requests = program.statements().stream()
                .filter(Statement.Discover.class::isInstance)
                .map(Statement.Discover.class::cast)
                .toList();
        if (requests.isEmpty()) {
            throw new InputException(file + ":1:1: this file has no discover statement; add one, such as"
                    + " 'discover NAME: degree 2 in [f(n+i) for i in -2..2] for n in 0..9'");
        }
        long seed = options.seed();
        int limit = FileOptions.positive("--max-monomials", maxMonomials);
        List<Discovery> answers =
                Workers.allCores().map(requests.size(), i -> new Discovery(program, requests.get(i), seed, limit));
        Set<String> names = program.claims().stream().map(Claim::name).collect(Collectors.toCollection(HashSet::new));
        List<String> lines = new ArrayList<>();
        answers.forEach(answer -> lines.addAll(answer.lines(names)));
        console.out()
                .println("# Found by taucheck discover, with seed " + seed
                        + program.settings().entrySet().stream()
                                .map(setting ->
                                        " and --set " + setting.getKey() + "=" + Rationals.format(setting.getValue()))
                                .collect(Collectors.joining())
                        + ".");
        lines.forEach(console.out()::println);
        return lines.stream().anyMatch(line -> !line.startsWith("#")) ? OK : NOT_AS_STATED;
    }
}
