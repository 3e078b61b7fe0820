package org.taucheck.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.openjdk.jmh.runner.RunnerException;

/** Prints the tables of docs/performance.md. */
final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws IOException, RunnerException {
        List<String> parts = args.length == 0 ? List.of("speed", "scaling", "repair", "prove") : List.of(args);
        System.out.println("FLINT " + Timed.run(Speed.PEER, "version").output().strip() + ", Java " + Runtime.version()
                + ", " + Runtime.getRuntime().availableProcessors() + " cores");
        for (String part : parts) {
            switch (part) {
                case "speed" -> Speed.print();
                case "scaling" -> Reach.printScaling();
                case "repair" -> PlantedSlips.print();
                case "prove" -> Reach.printProofs();
                default ->
                    throw new IllegalArgumentException("the parts are speed, scaling, repair and prove, not " + part);
            }
        }
    }

    static void header(String... cells) {
        System.out.println();
        row((Object[]) cells);
        System.out.println("|---".repeat(cells.length) + "|");
    }

    static void row(Object... cells) {
        System.out.println(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
    }

    static String seconds(double seconds) {
        return seconds < 1
                ? String.format(Locale.ROOT, "%.3g ms", 1000 * seconds)
                : String.format(Locale.ROOT, "%.3g s", seconds);
    }

    static String ratio(double a, double b) {
        return String.format(Locale.ROOT, "%.1f", a / b);
    }
}
