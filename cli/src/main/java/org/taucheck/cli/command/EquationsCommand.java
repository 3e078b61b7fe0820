package org.taucheck.cli.command;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.cli.io.Console;
import org.taucheck.cli.report.CheckReport;
import org.taucheck.cli.report.TextReport;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.internal.equations.EquationCatalog;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Verifier;
import org.taucheck.verification.internal.wording.VerdictText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists equations. */
@Command(
        description = "List the equations: a file's own, the built-in ones, and those in jars on the class path.",
        sortOptions = false,
        footer = {"", "Example:  taucheck equations --verify"})
final class EquationsCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A .tau file with equations of its own.")
    @Nullable
    Path file;

    @Option(names = "--verify", description = "Check each equation written in Java against its solution family.")
    boolean verify;

    @Mixin
    FileOptions options = new FileOptions();

    @Override
    public int run(Console console) {
        EquationLookup lookup = new EquationLookup(file, options, console);
        if (verify) {
            return verify(console);
        }
        Map<String, String> rows = new LinkedHashMap<>();
        for (String name : lookup.names()) {
            List<Equality> written = lookup.written(name);
            if (written.isEmpty()) {
                Equation equation = lookup.find(name);
                rows.put(
                        head(name, equation.fields().stream().map(Field::name), equation.axes().stream()),
                        summary(equation));
            } else {
                Equality first = written.get(0);
                Span place = Objects.requireNonNull(first.span());
                rows.put(
                        head(
                                name,
                                first.fields().stream().map(Symbol::name),
                                first.axes().stream().map(Binder::name)),
                        Names.count(written.size(), "line") + ", from "
                                + place.source().name() + ":" + place.line());
            }
        }
        int width = rows.keySet().stream().mapToInt(String::length).max().orElse(0);
        rows.forEach((head, summary) -> console.out().println(VerdictText.padded(head, width) + "  " + summary));
        return OK;
    }

    private static String head(String name, Stream<String> arguments, Stream<String> axes) {
        return name
                + arguments.collect(Collectors.joining(", ", "(", ")"))
                + axes.collect(
                        () -> new StringJoiner(", ", " at ", "").setEmptyValue(""),
                        StringJoiner::add,
                        StringJoiner::merge);
    }

    private static String summary(Equation equation) {
        return Names.count(equation.relations().size(), "line") + ", "
                + Names.count(equation.stencil().size(), "point") + ", degree " + ShowCommand.degree(equation);
    }

    private int verify(Console console) {
        List<Claim> claims = EquationCatalog.solutions().stream().map(Claim::of).toList();
        List<TextReport.Row> rows = Verifier.seeded(options.seed()).checkAll(claims).stream()
                .map(verdict -> new TextReport.Row(
                        verdict.isAsStated() ? TextReport.OK : TextReport.WRONG,
                        verdict.claim(),
                        verdict.outcome().toString(),
                        VerdictText.headline(verdict),
                        VerdictText.details(verdict)))
                .toList();
        console.out().print(TextReport.table("Solution families written in Java", rows, console));
        Set<String> unchecked = new LinkedHashSet<>(EquationCatalog.equations().keySet());
        claims.forEach(claim -> unchecked.remove(claim.name()));
        if (!unchecked.isEmpty()) {
            console.out().println("No solution family is supplied for " + String.join(", ", unchecked) + ".");
        }
        int wrong = (int)
                rows.stream().filter(row -> row.mark().equals(TextReport.WRONG)).count();
        console.out().println(CheckReport.summary(rows.size(), wrong) + " (seed " + options.seed() + ").");
        return wrong == 0 ? OK : NOT_AS_STATED;
    }
}
