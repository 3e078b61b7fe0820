package org.taucheck.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints what {@link Warm} measures. */
final class WarmTimes {
    private WarmTimes() {}

    static void print() throws RunnerException {
        Map<String, Double> times = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(Warm.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            // The least time, as the peer reports its own.
            times.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getStatistics().getMin());
        }
        ToDoubleFunction<String> warm = name -> Objects.requireNonNull(times.get(name));
        Benchmarks.header("Work, on one warm thread", "Time", "Beside", "Its time", "Ratio");
        double flint = Double.parseDouble(
                Invocation.of(Speed.PEER, "time", "1024").run().output());
        row("Pfaffian mod p of order 1024", warm.applyAsDouble("order1024"), "FLINT's determinant", flint);
        for (String name : List.of("dkp", "glv")) {
            row(
                    "`" + name + ".tau`, N = " + Warm.CLAIM_ORDER,
                    warm.applyAsDouble(name + "InFile"),
                    "the Java family",
                    warm.applyAsDouble(name + "InJava"));
        }
        for (String method : List.of("glv", "toda")) {
            row(
                    "Condensation `" + method + "` mod p, order " + Warm.CONDENSED_ORDER,
                    warm.applyAsDouble(method),
                    "elimination",
                    warm.applyAsDouble("elimination"));
        }
    }

    private static void row(String work, double time, String beside, double its) {
        Benchmarks.row(work, Benchmarks.seconds(time), beside, Benchmarks.seconds(its), Benchmarks.ratio(time, its));
    }
}
