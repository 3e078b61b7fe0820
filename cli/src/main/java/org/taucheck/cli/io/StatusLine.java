package org.taucheck.cli.io;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.work.Deadline;

/**
 * The sign of life of a long command: a line on a terminal with the time taken, and the share done where that is known.
 * It appears after a second, and gives way to all other output.
 */
public final class StatusLine {
    private static final long QUIET_MILLIS = 1000;
    private static final long TICK_MILLIS = 200;
    private static final int BAR_WIDTH = 30;
    private static final String CLEAR_LINE = "\r\u001b[K";

    private final PrintWriter out;
    private final PrintWriter terminal;
    private final boolean enabled;
    private @Nullable Thread ticker;
    private String task = "";
    private long started;
    private double share = Double.NaN;
    private boolean drawn;
    private boolean midLine;

    StatusLine(PrintWriter out, PrintWriter terminal, boolean enabled) {
        this.out = out;
        this.terminal = terminal;
        this.enabled = enabled;
    }

    /** Starts the clock, or starts it again. */
    public synchronized void start(String name) {
        stop();
        task = name;
        share = Double.NaN;
        started = System.nanoTime();
        if (enabled) {
            ticker = new Thread(this::tick, "taucheck-status");
            ticker.setDaemon(true);
            ticker.start();
        }
    }

    /** Takes the line away, as the command ends or waits for its user. */
    public synchronized void stop() {
        ticker = null;
        notifyAll();
        erase();
    }

    /** Names a stage of the work and the share of it that is done: from 0 to 1, or NaN if that is not known. */
    synchronized void show(String stage, double done) {
        task = stage;
        share = done;
    }

    synchronized String task() {
        return task;
    }

    private void tick() {
        // Ctrl-C must not leave the line in front of the prompt.
        Thread atExit = new Thread(this::stop);
        Runtime.getRuntime().addShutdownHook(atExit);
        try {
            drawUntilStopped();
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (InterruptedException | IllegalStateException exiting) {
            stop();
        }
    }

    private synchronized void drawUntilStopped() throws InterruptedException {
        while (Thread.currentThread().equals(ticker)) {
            long millis = (System.nanoTime() - started) / 1_000_000;
            if (millis >= QUIET_MILLIS && !midLine) {
                out.flush();
                terminal.print(CLEAR_LINE + text(task, share, millis / 1000));
                terminal.flush();
                drawn = true;
            }
            wait(TICK_MILLIS);
        }
    }

    static String text(String task, double share, long seconds) {
        String time = String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
        if (Double.isNaN(share)) {
            return task + " " + time;
        }
        int percent = (int) Math.max(0, Math.min(100, 100 * share));
        int filled = percent * BAR_WIDTH / 100;
        return task + " " + time + " [" + "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + percent + "%";
    }

    private void erase() {
        if (drawn) {
            terminal.print(CLEAR_LINE);
            terminal.flush();
            drawn = false;
        }
    }

    /** Returns a writer that takes this line away before it writes, and takes nothing from abandoned work. */
    PrintWriter guarding(PrintWriter stream) {
        return new PrintWriter(new Guard(stream), true);
    }

    private final class Guard extends Writer {
        private final PrintWriter stream;

        Guard(PrintWriter stream) {
            this.stream = stream;
        }

        @Override
        public void write(char[] text, int start, int length) {
            synchronized (StatusLine.this) {
                Deadline.refuseIfAbandoned();
                erase();
                stream.write(text, start, length);
                midLine = length == 0 ? midLine : text[start + length - 1] != '\n';
            }
        }

        @Override
        public void flush() {
            stream.flush();
        }

        @Override
        public void close() {
            stream.close();
        }
    }
}
