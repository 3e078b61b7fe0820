package org.taucheck.lattice;

/** An error or a warning about a place in a text. {@link #toString} gives it as the command prints it. */
public final class Diagnostic {
    private final String file;
    private final int line;
    private final int column;
    private final String excerpt;
    private final String cause;
    private final String hint;

    /** The excerpt is the line of text, and under it a line that marks the place. The hint may be empty. */
    public Diagnostic(String file, int line, int column, String excerpt, String cause, String hint) {
        this.file = file;
        this.line = line;
        this.column = column;
        this.excerpt = excerpt;
        this.cause = cause;
        this.hint = hint;
    }

    /** Returns the name of the file or text. */
    public String file() {
        return file;
    }

    /** Returns the line, counted from 1. */
    public int line() {
        return line;
    }

    /** Returns the column, counted in characters from 1. */
    public int column() {
        return column;
    }

    /** Returns what is wrong, in one line. */
    public String cause() {
        return cause;
    }

    /** Returns further lines of advice and context, or an empty string. */
    public String hint() {
        return hint;
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column + ": " + cause + "\n    " + excerpt.replace("\n", "\n    ")
                + (hint.isEmpty() ? "" : "\n  " + hint.replace("\n", "\n  "));
    }
}
