package org.taucheck.cli.command;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.internal.suggestions.Repairs;
import org.taucheck.cli.io.Console;
import org.taucheck.cli.io.OutputFile;
import org.taucheck.cli.report.Refused;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.notation.internal.files.TextFile;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Suggests the smallest changes that make failing claims true. */
@Command(
        description = "Find the smallest changes that make failing claims true.",
        sortOptions = false,
        footer = {
            "",
            "Exit code 0: a repair was found, or none is needed; 1: some claim has none; 2: bad input.",
            "Example:  taucheck repair examples/glv.tau --claim relaxed_as_printed"
        })
final class RepairCommand implements Subcommand {
    private static final List<String> SEARCHED = List.of(
            "new coefficients for the terms: rational in the params and loop variables, or with a factor like (-1)^n",
            "one slip in a claim, an equation or a definition: a sign, an index or integer off by one,",
            "  a parameter inverted or swapped, two arguments exchanged",
            "one missing or extra term, from the claim's stencil",
            "a boundary clause, a narrower range, a special value of a param");

    @Parameters(paramLabel = "FILE", description = "A .tau file.")
    Path file = Path.of("");

    @Option(names = "--claim", paramLabel = "NAME", description = "Repair only this claim, or this refute. Repeatable.")
    List<String> claims = new ArrayList<>();

    @Option(
            names = "--output",
            paramLabel = "OUT",
            description = "Write the file with the best change made; or the manuscript, if OUT ends in .tex.")
    @Nullable
    Path output;

    @Mixin
    TimeOption time = new TimeOption();

    @Mixin
    FileOptions options = new FileOptions();

    @Override
    public int run(Console console) {
        InputFiles inputs = InputFiles.of(file, options);
        List<FileClaim> chosen = inputs.choose(claims, options, console);
        int exit = BAD_INPUT;
        if (!chosen.isEmpty()) {
            Program program = inputs.programs().get(0);
            OutputFile target = output == null ? null : new OutputFile(output, List.of(program));
            Repairs result = search(program, chosen, inputs);
            List<String> refused = inputs.refused().stream().map(Refused::name).toList();
            if (!chosen.stream().map(Claim::name).allMatch(refused::contains)) {
                exit = report(result, program, refused, target, console);
            }
        }
        return inputs.printErrors(console) ? BAD_INPUT : exit;
    }

    /** If some claims cannot be evaluated, those that were chosen are refused, and the search goes on without any of them. */
    private Repairs search(Program program, List<FileClaim> chosen, InputFiles inputs) {
        Predicate<FileClaim> wanted = claim -> claims.isEmpty() ? !claim.isRefutation() : claims.contains(claim.name());
        Deadline end = Deadline.after(time.limit());
        try {
            return Repairs.search(program.without(), wanted, options.seed(), end.left());
        } catch (Fault fault) {
            Map<Claim, Throwable> errors = new ConcurrentHashMap<>();
            Verifier verifier = Verifier.seeded(options.seed()).withTrials(1);
            if (fault.passes(Limit.TIME)
                    || !Deadline.run(end.left(), () -> verifier.checkAll(program.claims(), verdict -> {}, errors::put))
                    || errors.isEmpty()) {
                throw fault;
            }
            Maps.filterKeys(errors, chosen::contains).forEach(inputs::refuse);
            Program rest =
                    program.without(errors.keySet().stream().map(Claim::name).toArray(String[]::new));
            return Repairs.search(rest, wanted, options.seed(), end.left());
        }
    }

    private int report(
            Repairs result, Program program, List<String> refused, @Nullable OutputFile target, Console console) {
        List<Repairs.Suggestion> suggestions = result.suggestions();
        List<String> unmended = new ArrayList<>(result.failing());
        if (unmended.isEmpty()) {
            console.out()
                    .println("Nothing to repair: "
                            + (!refused.isEmpty()
                                    ? "every claim that has no error"
                                    : claims.isEmpty() ? "every claim" : String.join(", ", claims))
                            + " holds (seed " + options.seed() + ")."
                            + (claims.isEmpty() && program.fileClaims().stream().anyMatch(Claim::isRefutation)
                                    ? " To find the true form of a refute, name it with --claim."
                                    : ""));
        }
        for (int i = 0; i < suggestions.size(); i++) {
            print(i + 1, suggestions.get(i), console);
        }
        if (!suggestions.isEmpty()) {
            unmended.removeAll(suggestions.get(0).mends());
        }
        printEnding(result, unmended, console);
        if (target != null && (result.failing().isEmpty() || !suggestions.isEmpty())) {
            write(target, program, suggestions);
            console.out().println("Wrote " + output + (suggestions.isEmpty() ? ", unchanged." : " with change 1."));
        }
        return unmended.isEmpty() ? OK : NOT_AS_STATED;
    }

    private static void print(int number, Repairs.Suggestion suggestion, Console console) {

        console.out()
                .println(console.bold(number + ". " + suggestion.description())
                        + (suggestion.weakens() ? " (this only claims less)" : ""));
        for (String line : suggestion.diff()) {
            console.out().println("   " + (line.startsWith("@") ? line : console.marked(line, line.startsWith("+"))));
        }
        console.out().println("   mends " + String.join(", ", suggestion.mends()) + "; " + suggestion.confirmation());
        console.out().println();
    }

    private void printEnding(Repairs result, List<String> unmended, Console console) {
        if (!unmended.isEmpty()) {
            console.out().println("No small change mends " + String.join(", ", unmended) + ". Searched:");
            SEARCHED.forEach(line -> console.out().println("  " + line));
            console.out()
                    .println(
                            "Two slips at once are beyond it. 'taucheck discover' finds the equations that a solution does satisfy.");
        }
        if (!result.failing().isEmpty()) {
            console.out()
                    .println("Tried " + Names.count(result.tried(), "change") + " (seed " + options.seed() + ")."
                            + (result.finished()
                                    ? ""
                                    : " The time ran out first: raise --time, or lower the order with --set."));
        }
    }

    private void write(OutputFile target, Program program, List<Repairs.Suggestion> suggestions) {
        Map<Source, String> texts =
                suggestions.isEmpty() ? Map.of() : suggestions.get(0).texts();
        List<Source> printed = texts.keySet().stream()
                .filter(source -> !program.ownSources().contains(source))
                .toList();
        boolean asLatex = String.valueOf(output).toLowerCase(Locale.ROOT).endsWith(".tex");
        if (!printed.isEmpty()
                && (!asLatex || printed.size() > 1 || printed.get(0).path() == null)) {
            throw Fault.of(output + ": not written, because the best change is in the manuscript, at "
                    + printed.get(0).name() + "; make it there" + (asLatex ? "" : ", or name a new .tex file"));
        } else if (asLatex && printed.isEmpty() && !program.sources().equals(program.ownSources())) {
            throw Fault.of(output + ": not written, because the manuscript needs no change; name a .tau file");
        }
        Source changed = printed.isEmpty() ? program.sources().get(0) : printed.get(0);
        for (Source source : texts.keySet()) {
            if (printed.isEmpty() && !source.equals(changed)) {
                throw Fault.of(output + ": not written, because the best change is in the included file "
                        + source.name() + "; make it there");
            }
        }
        target.write(TextFile.read(Objects.requireNonNull(changed.path()))
                .encode(texts.getOrDefault(changed, changed.text())));
    }
}
