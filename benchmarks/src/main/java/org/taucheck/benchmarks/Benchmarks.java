package org.taucheck.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.openjdk.jmh.runner.RunnerException;

/** Prints the tables of docs/performance.md. */
final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws IOException, RunnerException {
        List<String> parts = args.length == 0 ? List.of("speed") : List.of(args);
        System.out.println("FLINT "
                + Invocation.of(Speed.PEER, "version").run().output().strip() + ", Java " + Runtime.version() + ", "
                + Runtime.getRuntime().availableProcessors() + " cores, load " + load() + " at the start");
        for (String part : parts) {
            switch (part) {
                case "speed" -> Speed.print();
                case "warm" -> WarmTimes.print();
                case "scaling" -> Reach.printScaling();
                case "repair" -> PlantedSlips.print();
                case "prove" -> Reach.printProofs();
                default -> EarlierRelease.print(checkout(part));
            }
        }
    }

    private static Path checkout(String part) {
        if (!Files.isExecutable(Path.of(part, "taucheck"))) {
            throw new IllegalArgumentException(
                    "name speed, warm, scaling, repair, prove or the checkout of a release, not " + part);
        }
        return Path.of(part);
    }

    private static String load() {
        return String.format(
                Locale.ROOT,
                "%.1f",
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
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
        return String.format(Locale.ROOT, "%.2f", a / b);
    }
}
