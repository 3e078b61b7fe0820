package org.taucheck.internal.algebra.faults;

/**
 * An error or a warning about a place in a text. {@link #toString} gives it as the command prints it.
 *
 * @param file the name of the file or text
 * @param line counted from 1
 * @param column counted in characters from 1
 * @param excerpt the line of text, and under it a line that marks the place
 * @param cause what is wrong, in one line
 * @param hint further lines of advice and context, or an empty string
 */
public record Notice(String file, int line, int column, String excerpt, String cause, String hint) {
    @Override
    public String toString() {
        return file + ":" + line + ":" + column + ": " + cause + "\n    " + excerpt.replace("\n", "\n    ")
                + (hint.isEmpty() ? "" : "\n  " + hint.replace("\n", "\n  "));
    }
}
