package org.taucheck.cli.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taucheck.internal.algebra.work.Deadline;

class StatusLineTest {
    private static final String CLEAR = "\r\u001b[K";

    @Test
    void showsTheTimeAndWhereItIsKnownTheShare() {
        assertThat(StatusLine.text("prove", Double.NaN, 125)).isEqualTo("prove 2:05");
        assertThat(StatusLine.text("det", 0.5, 3)).isEqualTo("det 0:03 [" + "=".repeat(15) + " ".repeat(15) + "] 50%");
    }

    @Test
    void appearsOnATerminalAloneAndGivesWayToOutput() throws InterruptedException {
        CountDownLatch drawn = new CountDownLatch(1);
        StringWriter screen = new StringWriter() {
            @Override
            public void flush() {
                if (toString().contains("growth")) {
                    drawn.countDown();
                }
            }
        };
        StringWriter file = new StringWriter();
        Console piped = console(file, false);
        Console terminal = console(screen, true);
        piped.status().start("growth");
        terminal.status().start("growth");
        assertThat(drawn.await(2, TimeUnit.MINUTES)).isTrue();
        for (Console console : List.of(piped, terminal)) {
            console.out().print("done");
            console.status().stop();
        }
        assertThat(screen.toString()).startsWith(CLEAR + "growth ").endsWith(CLEAR + "done");
        assertThat(file).hasToString("done");
    }

    @Test
    void abandonedWorkPrintsNothingAndWritesNoFile(@TempDir Path folder) throws InterruptedException {
        StringWriter text = new StringWriter();
        Console console = console(text, false);
        OutputFile file = new OutputFile(folder.resolve("out.txt"), List.of());
        for (Runnable output : List.<Runnable>of(() -> console.out().print("late"), () -> file.write("late"))) {
            CountDownLatch released = new CountDownLatch(1);
            CountDownLatch ended = new CountDownLatch(1);
            Deadline.run(Duration.ZERO, () -> {
                Uninterruptibles.awaitUninterruptibly(released);
                try {
                    output.run();
                } finally {
                    ended.countDown();
                }
            });
            released.countDown();
            ended.await();
        }
        Deadline.run(Duration.ofDays(1), () -> console.out().print("in time"));
        assertThat(text).hasToString("in time");
        assertThat(folder).isEmptyDirectory();
    }

    private static Console console(StringWriter text, boolean interactive) {
        PrintWriter both = new PrintWriter(text);
        return new Console(InputStream.nullInputStream(), both, both, false, interactive);
    }
}
