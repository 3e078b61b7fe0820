package org.taucheck.lattice;

import org.taucheck.internal.algebra.faults.Notice;

/** An error or a warning about a place in a text. {@link #toString} gives it as the command prints it. */
public final class Diagnostic {
    final Notice notice;

    /** The excerpt is the line of text, and under it a line that marks the place. The hint may be empty. */
    public Diagnostic(String file, int line, int column, String excerpt, String cause, String hint) {
        notice = new Notice(file, line, column, excerpt, cause, hint);
    }

    /** Returns the name of the file or text. */
    public String file() {
        return notice.file();
    }

    /** Returns the line, counted from 1. */
    public int line() {
        return notice.line();
    }

    /** Returns the column, counted in characters from 1. */
    public int column() {
        return notice.column();
    }

    /** Returns what is wrong, in one line. */
    public String cause() {
        return notice.cause();
    }

    /** Returns further lines of advice and context, or an empty string. */
    public String hint() {
        return notice.hint();
    }

    @Override
    public String toString() {
        return notice.toString();
    }
}
