package org.taucheck.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One whole process.
 *
 * @param exit its exit code
 * @param output what it printed, on either stream
 * @param seconds the time on the clock
 */
record Timed(int exit, String output, double seconds) {
    private static final double LEAST_SECONDS = 0.5;

    static Timed attempt(String javaOptions, String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("TAUCHECK_JAVA_OPTS", javaOptions);
        try {
            long start = System.nanoTime();
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Timed(process.waitFor(), output, (System.nanoTime() - start) / 1e9);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Runs some commands in turn, so that a busy spell of the machine falls on all alike, and returns the median run of
     * each, in order. One that takes under half a second runs several times in each round.
     */
    static Map<Invocation, Timed> inTurn(int rounds, List<Invocation> commands) {
        Map<Invocation, List<Timed>> runs = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (Invocation command : commands) {
                List<Timed> own = runs.computeIfAbsent(command, absent -> new ArrayList<>());
                for (double spent = 0; spent < LEAST_SECONDS; spent += own.get(own.size() - 1).seconds) {
                    own.add(command.run());
                }
            }
        }
        Map<Invocation, Timed> medians = new LinkedHashMap<>();
        runs.forEach((command, own) -> medians.put(
                command,
                own.stream()
                        .sorted(Comparator.comparingDouble(Timed::seconds))
                        .toList()
                        .get(own.size() / 2)));
        return medians;
    }
}
