package org.taucheck.cli.command;

import com.google.common.collect.Comparators;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.taucheck.cli.io.Console;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.work.Deadline;
import picocli.CommandLine.Option;

/** The time budget of a command that searches or expands. */
final class TimeOption {
    /** What a command has beyond its time and a tenth more, to read its files before the work and to report after it. */
    private static final Duration SLACK = Duration.ofSeconds(4);

    @Option(
            names = {"--time", "--timeout"},
            paramLabel = "SECONDS",
            description = "Stop after this long (default: 60).")
    double seconds = 60;

    Duration limit() {
        return limit(seconds);
    }

    /** Returns the time for a command's work: that given, or less if slow reading would leave none to report in. */
    static Duration limit(double seconds) {
        Duration left = Deadline.current().left().minus(SLACK.dividedBy(2));
        return Comparators.min(given(seconds), Comparators.max(left, Duration.ofMillis(1)));
    }

    /**
     * Runs a command under its time limit as a whole. A command that has partial results stops its own work sooner, and
     * reports them; this stops whatever else runs away.
     */
    static int run(String name, Subcommand command, double seconds, Console console) {
        AtomicInteger exit = new AtomicInteger();
        Duration given = given(seconds);
        Duration limit = command.stopsItself() ? given.plus(SLACK).plus(given.dividedBy(10)) : given;
        if (!Deadline.run(limit, () -> exit.set(command.run(console)))) {
            throw passed(seconds, name);
        }
        return exit.get();
    }

    private static Duration given(double seconds) {
        if (!(seconds > 0)) {
            throw Fault.of("taucheck: --time must be a positive number of seconds, not " + seconds);
        }
        return Duration.ofMillis((long) Math.ceil(Math.min(seconds, 1e9) * 1000));
    }

    /** Returns the error for when the time ran out with nothing to show. */
    Fault passed(String work) {
        return passed(seconds, work);
    }

    static Fault passed(double seconds, String work) {
        return Fault.limit(
                Limit.TIME,
                "taucheck: " + work + " did not finish in "
                        + BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + " s; "
                        + Limit.TIME.advice());
    }
}
