package org.taucheck.cli.io;

import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.lattice.Diagnostic;

/**
 * The streams of one run: results go to {@code out}, progress, warnings and errors to {@code err}.
 *
 * @param in standard input
 * @param out standard output
 * @param err standard error
 * @param coloured whether results may use colour
 * @param status the sign of life
 */
public record Console(InputStream in, PrintWriter out, PrintWriter err, boolean coloured, StatusLine status) {
    public Console {
        out = status.guarding(out);
        err = status.guarding(err);
    }

    /** If {@code interactive}, standard error is a terminal, and so may show progress. */
    public Console(InputStream in, PrintWriter out, PrintWriter err, boolean coloured, boolean interactive) {
        this(in, out, err, coloured, new StatusLine(out, err, interactive));
    }

    /** The launcher says which streams are terminals, since Java cannot tell them apart. */
    public static Console system() {
        String terminals = System.getProperty("taucheck.terminals", "");
        String noColour = System.getenv("NO_COLOR");
        boolean plain = (noColour != null && !noColour.isEmpty()) || "dumb".equals(System.getenv("TERM"));
        return new Console(
                System.in,
                new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true),
                new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true),
                terminals.contains("out") && !plain,
                terminals.contains("err"));
    }

    /** Returns the text in green or red, if results may use colour. */
    public String marked(String text, boolean good) {
        return styled(good ? "32" : "1;31", text);
    }

    public String bold(String text) {
        return styled("1", text);
    }

    private String styled(String style, String text) {
        return coloured ? "\u001b[" + style + "m" + text + "\u001b[0m" : text;
    }

    /** Shows where a fault in taucheck happened, if {@code TAUCHECK_DEBUG} is set. */
    public void trace(Throwable fault) {
        if (!(fault instanceof Fault) && System.getenv("TAUCHECK_DEBUG") != null) {
            fault.printStackTrace(err);
        }
    }

    /** Prints warnings, each once. */
    public void warn(List<Diagnostic> warnings) {
        Set<String> printed = new HashSet<>();
        for (Diagnostic warning : warnings) {
            if (printed.add(warning.toString())) {
                err.println(warning);
            }
        }
    }
}
