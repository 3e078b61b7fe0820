package org.taucheck.cli.command;

import org.taucheck.cli.io.Console;

/** One command, such as {@code check}. Picocli fills in its fields. */
public interface Subcommand {
    /** Everything is as the file states. */
    int OK = 0;

    /** It is not, or nothing was found. */
    int NOT_AS_STATED = 1;

    /** Bad input or usage, or a limit was passed. */
    int BAD_INPUT = 2;

    /** Does the work on a deep stack, and returns the exit code. Bad input is thrown as an {@code InputException}. */
    int run(Console console);

    /** Puts what has ended the run in its report files, so that none of an earlier run is left standing. */
    default void recordFailure(Throwable fault) {}

    /** Whether the command, if it takes {@code --time}, stops its work then and says how far it has come. */
    default boolean stopsItself() {
        return true;
    }
}
