package org.taucheck.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * One whole process.
 *
 * @param exit its exit code
 * @param output what it printed, on either stream
 * @param seconds the time on the clock
 */
record Timed(int exit, String output, double seconds) {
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

    /** Runs a command that must succeed: the time of a failure says nothing. */
    static Timed run(String... command) {
        Timed run = attempt("", command);
        if (run.exit != 0) {
            throw new IllegalStateException(String.join(" ", command) + " failed:\n" + run.output);
        }
        return run;
    }

    static Timed median(int runs, String... command) {
        return IntStream.range(0, runs)
                .mapToObj(i -> run(command))
                .sorted(Comparator.comparingDouble(Timed::seconds))
                .toList()
                .get(runs / 2);
    }
}
