package org.taucheck.latex.internal.symbols;

import java.util.List;

/**
 * The line that would give an unknown symbol a meaning.
 *
 * @param left the symbol, with letters for its indices
 * @param name a name for it
 * @param variables those letters; a Pfaffian's last stands for its labels
 * @param kind what it seems to be
 */
public record Proposal(String left, String name, List<String> variables, Kind kind) {
    /** What a symbol seems to be. */
    public enum Kind {
        VALUE,
        /** A letter along which a derivative is taken. */
        TIME,
        FUNCTION,
        PFAFFIAN,
        /** A mark that makes a label of an integer. */
        LABEL,
        /** A command of some package, which may be no symbol at all. */
        COMMAND
    }

    /** Returns it with another name. */
    public Proposal named(String other) {
        return new Proposal(left, other, variables, kind);
    }

    /** Returns the meaning, in the {@code .tau} notation. */
    public String right() {
        int site = kind == Kind.PFAFFIAN ? variables.size() - 1 : 0;
        return name
                + (site == 0 ? "" : "[" + String.join(", ", variables.subList(0, site)) + "]")
                + (variables.isEmpty() ? "" : "(" + String.join(", ", variables.subList(site, variables.size())) + ")");
    }

    /** Returns the statement. */
    public String line() {
        return kind == Kind.TIME ? "variable " + name : "notation $" + left + "$ = " + right();
    }
}
