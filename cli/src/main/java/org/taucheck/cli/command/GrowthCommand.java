package org.taucheck.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.Growth;
import org.taucheck.cli.io.Console;
import org.taucheck.cli.report.JsonReport;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.terms.source.Names;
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
        FileOptions.positive("--max-degree", maxDegree);
        Growth growth;
        if (equation != null && expression == null) {
            growth = Growth.of(new EquationLookup(file, options, console).find(equation), options.seed(), maxDegree);
        } else if (equation == null && file != null && expression != null) {
            growth = Growth.of(options.load(file, console), expression, options.seed(), maxDegree);
        } else {
            throw Fault.of("taucheck growth: give either FILE 'EXPR for n in A..B', or --equation NAME [FILE]");
        }
        if (json) {
            JsonReport.print(console, out -> writeJson(growth, out));
        } else {
            console.out().println(growth);
        }
        if (!growth.isComplete()) {
            throw Fault.limit(
                    Limit.DEGREE,
                    "taucheck: stopped after " + Names.count(growth.degrees().size(), "term") + ", at the limit of "
                            + maxDegree + " on a degree; raise it with " + Limit.DEGREE.control());
        }
        return OK;
    }

    private void writeJson(Growth growth, JsonGenerator out) throws IOException {
        out.writeStringField("seed", Long.toString(options.seed()));
        writeIntegers("degrees", growth.degrees(), out);
        writeIntegers("furtherDegrees", growth.furtherDegrees(), out);
        out.writeObjectField("entropy", growth.entropy().orElse(null));
        out.writeBooleanField("laurent", growth.firstNotLaurent().isEmpty());
        out.writeStringField("firstNotLaurent", growth.firstNotLaurent().orElse(null));
        String slow = growth.polynomialDegree().orElse(0) == 0 ? "bounded" : "polynomial";
        out.writeStringField(
                "growth",
                growth.entropy()
                        .map(entropy -> entropy > 0 ? "exponential" : slow)
                        .orElse(null));
        out.writeObjectField("growthDegree", growth.polynomialDegree().orElse(null));
        out.writeStringField("generatingFunction", growth.generatingFunction().orElse(null));
    }

    private static void writeIntegers(String key, List<Integer> integers, JsonGenerator out) throws IOException {
        out.writeFieldName(key);
        out.writeArray(integers.stream().mapToInt(integer -> integer).toArray(), 0, integers.size());
    }
}
