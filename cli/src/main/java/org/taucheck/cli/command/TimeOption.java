package org.taucheck.cli.command;

import java.math.BigDecimal;
import java.time.Duration;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LimitException;
import picocli.CommandLine.Option;

/** The time budget of a command that searches or expands. */
final class TimeOption {
    @Option(
            names = {"--time", "--timeout"},
            paramLabel = "SECONDS",
            description = "Stop after this long (default: 60).")
    double seconds = 60;

    Duration limit() {
        return limit(seconds);
    }

    static Duration limit(double seconds) {
        if (!(seconds > 0)) {
            throw new InputException("taucheck: --time must be a positive number of seconds, not " + seconds);
        }
        return Duration.ofMillis((long) Math.ceil(Math.min(seconds, 1e9) * 1000));
    }

    /** Returns the error for when the time ran out with nothing to show. */
    LimitException passed(String work) {
        return passed(seconds, work);
    }

    static LimitException passed(double seconds, String work) {
        return new LimitException("taucheck: " + work + " did not finish in "
                + BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + " s; raise the limit with --time");
    }
}
