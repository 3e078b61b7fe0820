package org.taucheck.benchmarks;

import java.util.List;

/**
 * A process to be timed.
 *
 * @param words the program and its arguments
 * @param javaOptions what the launcher is to pass to Java
 */
record Invocation(List<String> words, String javaOptions) {
    static Invocation of(String... words) {
        return new Invocation(List.of(words), "");
    }

    Invocation withJavaOptions(String options) {
        return new Invocation(words, options);
    }

    /** Runs it. It must succeed: the time of a failure says nothing. */
    Timed run() {
        Timed run = Timed.attempt(javaOptions, words.toArray(String[]::new));
        if (run.exit() != 0) {
            throw new IllegalStateException(String.join(" ", words) + " failed:\n" + run.output());
        }
        return run;
    }
}
