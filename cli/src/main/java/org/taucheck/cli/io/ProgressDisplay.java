package org.taucheck.cli.io;

import java.util.function.DoubleConsumer;

/** A stage of a command that knows how far it has come, and adds a bar to the {@link StatusLine}. */
public final class ProgressDisplay implements DoubleConsumer, AutoCloseable {
    private final StatusLine status;
    private final String stage;
    private final String before;

    public ProgressDisplay(Console console, String stage) {
        this.status = console.status();
        this.stage = stage;
        this.before = status.task();
    }

    /** Takes the share of the work done, from 0 to 1. */
    @Override
    public void accept(double share) {
        status.show(stage, share);
    }

    @Override
    public void close() {
        status.show(before, Double.NaN);
    }
}
