package org.taucheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.internal.repair.Change;
import org.taucheck.analysis.internal.repair.Edit;
import org.taucheck.analysis.internal.repair.Search;
import org.taucheck.lattice.InputException;
import org.taucheck.notation.internal.TextFile;
import org.taucheck.notation.internal.eval.FileClaim;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.syntax.Source;
import org.taucheck.notation.internal.syntax.Span;
import org.taucheck.verification.Claim;
import org.taucheck.verification.internal.Names;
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

    @Option(names = "--output", paramLabel = "OUT", description = "Write the file with the best change made.")
    @Nullable
    Path output;

    @Mixin
    TimeOption time = new TimeOption();

    @Mixin
    FileOptions options = new FileOptions();

    @Override
    public int run(Console console) {
        Program program = options.load(file);
        CheckCommand.chosen(List.of(program), claims);
        OutputFile target = output == null ? null : new OutputFile(output, List.of(program));
        Search.Result result = Search.run(
                program,
                claim -> claims.isEmpty() ? !claim.isRefutation() : claims.contains(claim.name()),
                options.seed(),
                time.limit());
        List<Search.Suggestion> suggestions = result.suggestions();
        List<String> unmended = new ArrayList<>(result.failing());
        if (unmended.isEmpty()) {
            console.out()
                    .println("Nothing to repair: " + (claims.isEmpty() ? "every claim" : String.join(", ", claims))
                            + " holds (seed " + options.seed() + ")."
                            + (claims.isEmpty() && program.claims().stream().anyMatch(Claim::isRefutation)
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

    private static void print(int number, Search.Suggestion suggestion, Console console) {
        Change change = suggestion.change();
        console.out()
                .println(console.bold(number + ". " + change.description())
                        + (change.weakens() ? " (this only claims less)" : ""));
        for (String line : change.diff()) {
            console.out().println("   " + (line.startsWith("@") ? line : console.marked(line, line.startsWith("+"))));
        }
        console.out().println("   mends " + String.join(", ", suggestion.mends()) + "; " + suggestion.confirmation());
        console.out().println();
    }

    private void printEnding(Search.Result result, List<String> unmended, Console console) {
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

    private void write(OutputFile target, Program program, List<Search.Suggestion> suggestions) {
        Source main = program.sources().get(0);
        List<Edit> edits = new ArrayList<>();
        if (!suggestions.isEmpty()) {
            edits.addAll(suggestions.get(0).change().edits());
            for (FileClaim claim : program.claims()) {
                Span span = claim.statement().span();
                if (claim.isRefutation() && suggestions.get(0).mends().contains(claim.name())) {
                    Edit keyword =
                            new Edit(new Span(span.source(), span.start(), span.start() + "refute".length()), "claim");
                    if (edits.stream().noneMatch(keyword::overlaps)) {
                        edits.add(keyword);
                    }
                }
            }
        }
        Map<Source, String> texts = Edit.apply(edits);
        for (Source source : texts.keySet()) {
            if (!source.equals(main)) {
                throw new InputException(output + ": not written, because the best change is in the included file "
                        + source.name() + "; make it there");
            }
        }
        target.write(TextFile.read(file).encode(texts.getOrDefault(main, main.text())));
    }
}
