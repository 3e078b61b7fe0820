package org.taucheck.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.internal.growth.Growth;
import org.taucheck.analysis.internal.growth.Law;
import org.taucheck.analysis.internal.growth.Staircase;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LimitException;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.eval.Query;
import org.taucheck.verification.internal.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures degree growth. */
@Command(
        description = "Measure how degrees in the random data grow: a test of integrability.",
        sortOptions = false,
        footer = {
            "",
            "Examples:  taucheck growth examples/growth/somos4.tau 's(n) for n in 4..19'",
            "           taucheck growth --equation dkp"
        })
final class GrowthCommand implements Subcommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "FILE", description = "A .tau file.")
    @Nullable
    Path file;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "'EXPR for n in A..B'",
            description = "The sequence, in quotes.")
    @Nullable
    String expression;

    @Option(
            names = "--equation",
            paramLabel = "NAME",
            description = "Evolve this equation, built in or from FILE, from generic initial data.")
    @Nullable
    String equation;

    @Option(names = "--json", description = "Print JSON in place of the plain report.")
    boolean json;

    @Option(names = "--max-degree", paramLabel = "N", description = "Degree of any value (${DEFAULT-VALUE}).")
    int maxDegree = Growth.MAX_DEGREE;

    @Mixin
    FileOptions options = new FileOptions();

    @Override
    public int run(Console console) {
        FileOptions.positive("--max-degree", maxDegree);
        String subject;
        Growth growth;
        if (equation != null && expression == null) {
            Staircase staircase = Staircase.of(new EquationLookup(file, options).findExplicit(equation));
            subject = staircase.toString();
            growth = Growth.of(staircase, options.seed(), maxDegree);
        } else if (equation == null && file != null && expression != null) {
            Program program = options.load(file);
            Query query = program.query(expression);
            if (query.siteCount() == 0) {
                throw new InputException("taucheck growth: the loops give no site; widen the range");
            }
            subject = expression;
            growth = Growth.of(program, query, options.seed(), maxDegree);
        } else {
            throw new InputException(
                    "taucheck growth: give either FILE 'EXPR for n in A..B', or --equation NAME [FILE]");
        }
        if (json) {
            JsonReport.print(console, out -> writeJson(growth, out));
        } else {
            print(subject, growth, console.out());
        }
        if (!growth.complete()) {
            throw new LimitException(
                    "taucheck: stopped after " + Names.count(growth.degrees().size(), "term") + ", at the limit of "
                            + maxDegree + " on a degree; raise it with --max-degree");
        }
        return OK;
    }

    private void print(String subject, Growth growth, PrintWriter out) {
        List<String> labels = growth.labels();
        out.println(subject);
        out.println(
                "  degrees  " + growth.degrees().stream().map(String::valueOf).collect(Collectors.joining(" "))
                        + (labels.size() < 2
                                ? ""
                                : "   (from " + labels.get(0) + " to " + labels.get(labels.size() - 1) + ")"));
        growth.law()
                .ifPresentOrElse(
                        law -> {
                            out.println("  growth   " + describe(law));
                            out.println("  entropy  "
                                    + (law.entropy() == 0
                                            ? "0"
                                            : String.format(
                                                    Locale.ROOT,
                                                    "%.4f = log(%.6f)",
                                                    law.entropy(),
                                                    Math.exp(law.entropy()))));
                            out.println("  series   " + law.generatingFunction() + ", confirmed by "
                                    + Names.count(law.spare(), "further term"));
                        },
                        () -> out.println(
                                "  growth   not enough terms to confirm a law" + lastRatios(growth.degrees())));
        out.println("  Laurent  "
                + (growth.firstNotLaurent() < 0
                        ? "yes: every value is a Laurent polynomial in the data"
                        : "no: first not at "
                                + (labels.get(0).isEmpty() ? "this value" : labels.get(growth.firstNotLaurent()))));
        out.println(conclusion(growth) + " (two random lines agree; seed " + options.seed() + ").");
    }

    private static String describe(Law law) {
        return law.degree() == 0
                ? law.kind()
                : "polynomial of degree " + law.degree()
                        + (law.degree() > 3
                                ? ""
                                : List.of(" (linear)", " (quadratic)", " (cubic)")
                                        .get(law.degree() - 1));
    }

    /** Ratios that sink towards 1 point to polynomial growth, and ratios that stay above it to exponential. */
    private static String lastRatios(List<Integer> degrees) {
        String ratios = IntStream.range(Math.max(1, degrees.size() - 3), degrees.size())
                .filter(i -> degrees.get(i - 1) > 0)
                .mapToObj(i -> String.format(Locale.ROOT, "%.2f", (double) degrees.get(i) / degrees.get(i - 1)))
                .collect(Collectors.joining(", "));
        return ratios.isEmpty() ? "" : "; the last ratios are " + ratios;
    }

    private String conclusion(Growth growth) {
        if (!growth.degrees().isEmpty() && growth.degrees().stream().allMatch(degree -> degree == 0)) {
            return "These values do not depend on any random data, so they say nothing about integrability";
        }
        return growth.law()
                .map(law ->
                        "This is evidence " + (law.entropy() == 0 ? "for" : "against") + " integrability, not a proof")
                .orElse((equation == null ? "No law yet: try a longer range" : "No law from the terms within reach")
                        + ". Ratios that sink towards 1 suggest polynomial growth, and steady ones exponential");
    }

    private void writeJson(Growth growth, JsonGenerator out) throws IOException {
        out.writeStringField("seed", Long.toString(options.seed()));
        out.writeFieldName("degrees");
        out.writeArray(
                growth.degrees().stream().mapToInt(d -> d).toArray(),
                0,
                growth.degrees().size());
        Optional<Law> law = growth.law();
        out.writeObjectField("entropy", law.map(Law::entropy).orElse(null));
        out.writeBooleanField("laurent", growth.firstNotLaurent() < 0);
        out.writeStringField(
                "firstNotLaurent",
                growth.firstNotLaurent() < 0 ? null : growth.labels().get(growth.firstNotLaurent()));
        out.writeStringField("growth", law.map(Law::kind).orElse(null));
        out.writeObjectField(
                "growthDegree",
                law.filter(found -> found.entropy() == 0).map(Law::degree).orElse(null));
        out.writeStringField(
                "generatingFunction", law.map(Law::generatingFunction).orElse(null));
    }
}
