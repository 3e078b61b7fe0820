package org.taucheck.cli.io;

import java.io.PrintWriter;
import java.util.function.DoubleConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on standard error, shown only on a terminal and only once the work has taken a second. */
public final class ProgressDisplay implements DoubleConsumer, AutoCloseable {
    private static final long QUIET_NANOS = 1_000_000_000;
    private static final int STEPS = 100;
    private static final int WIDTH = 72;
    private static final String CLEAR_LINE = "\r\u001b[K";

    private final Console console;
    private final String task;
    private final long started = System.nanoTime();
    private @Nullable Bar bar;

    public ProgressDisplay(Console console, String task) {
        this.console = console;
        this.task = task;
    }

    /** Takes the share of the work done, from 0 to 1. */
    @Override
    public synchronized void accept(double share) {
        if (bar == null && console.interactive() && System.nanoTime() - started > QUIET_NANOS) {
            bar = new Bar(console.err(), task);
        }
        if (bar != null) {
            bar.show(share);
        }
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.erase();
            bar = null;
        }
    }

    /** A class of its own, so that short runs never load the library. */
    private static final class Bar {
        private final PrintWriter err;
        private final ProgressBar bar;
        private boolean erased;

        Bar(PrintWriter err, String task) {
            this.err = err;
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(STEPS)
                    .hideEta()
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
            // Ctrl-C must not leave half a bar in front of the prompt.
            Runtime.getRuntime().addShutdownHook(new Thread(this::clear));
        }

        void show(double share) {
            bar.stepTo((long) (share * STEPS));
        }

        void erase() {
            bar.close();
            clear();
        }

        private synchronized void draw(String line) {
            if (!erased) {
                err.print(CLEAR_LINE + line);
                err.flush();
            }
        }

        private synchronized void clear() {
            draw("");
            erased = true;
        }
    }
}
