package org.taucheck.notation.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Splits the bracket forms of Mathematica, Python, JSON, Julia and MATLAB into cells. */
final class Brackets {
    /** The calls that leave a matrix as it is. Any other, such as a transpose, must not be skipped. */
    private static final List<String> WRAPPERS = List.of("array", "asarray", "matrix", "tensor", "matrixform");

    private final MatrixText text;
    private int at;
    private int wrappers;

    private Brackets(MatrixText text) {
        this.text = text;
    }

    /** Returns the rows, or null if the text does not open as a bracket form. */
    static @Nullable List<List<Cell>> rows(MatrixText text) {
        Brackets reader = new Brackets(text);
        return reader.findOpening() ? reader.matrix() : null;
    }

    /** Moves past such as {@code A = np.array(} and {@code Int}. */
    private boolean findOpening() {
        while (true) {
            skipBlanks(true);
            int start = at;
            while (Character.isLetterOrDigit(text.at(at)) || text.at(at) == '_' || text.at(at) == '.') {
                at++;
            }
            String name = text.of(new Cell(start, at)).toLowerCase(Locale.ROOT);
            skipBlanks(false);
            if (!name.isEmpty() && (text.at(at) == '=' || text.has(":=", at))) {
                at = text.find("=", at) + 1;
            } else if (isOneOf(text.at(at), "([") && WRAPPERS.contains(name.substring(name.lastIndexOf('.') + 1))) {
                at++;
                wrappers++;
            } else {
                // R heads its columns [,1] [,2].
                boolean typed = List.of("", "int", "int64", "bigint", "float64", "rational")
                        .contains(name);
                return typed && isOneOf(text.at(at), "[{") && text.at(at + 1) != ',';
            }
        }
    }

    private static boolean isOneOf(char c, String characters) {
        return characters.indexOf(c) >= 0;
    }

    private List<List<Cell>> matrix() {
        int opening = at++;
        skipBlanks(true);
        if (text.at(opening) == '{' && text.at(at) == '"') {
            throw text.error(opening, "this is a JSON object; save only its list of rows, as in [[0, 1], [-1, 0]]");
        }
        List<List<Cell>> rows = isOneOf(text.at(at), "[{(") ? nestedRows(opening) : flatRows(opening);
        requireEnd();
        return rows.size() == 1 && rows.get(0).isEmpty() ? List.of() : rows;
    }

    private List<List<Cell>> nestedRows(int opening) {
        List<List<Cell>> rows = new ArrayList<>();
        while (!closes(opening)) {
            if (!isOneOf(text.at(at), "[{(")) {
                throw text.error(at, "a row in brackets, or the matrix's closing bracket, should come here");
            }
            int rowOpening = at++;
            List<Cell> row = cells(true);
            if (!closes(rowOpening)) {
                throw text.error(at, "the row's closing bracket should come here");
            }
            if (row.isEmpty() && !rows.isEmpty()) {
                throw text.error(rowOpening, "row " + (rows.size() + 1) + " is empty; fill it in or delete it");
            }
            rows.add(row);
            skipBlanks(true);
            at += text.at(at) == ',' || text.at(at) == ';' ? 1 : 0;
            skipBlanks(true);
        }
        return rows;
    }

    private List<List<Cell>> flatRows(int opening) {
        List<List<Cell>> rows = new ArrayList<>();
        while (!closes(opening)) {
            List<Cell> row = cells(false);
            if (!row.isEmpty()) {
                rows.add(row);
            }
            at += text.at(at) == ';' || text.at(at) == '\n' ? 1 : 0;
        }
        return rows;
    }

    /** Consumes the bracket that matches the one at {@code opening}, if it comes next. */
    private boolean closes(int opening) {
        char closing = "]})".charAt("[{(".indexOf(text.at(opening)));
        if (at >= text.length()) {
            throw text.error(opening, "this bracket is never closed; add '" + closing + "'");
        } else if (text.at(at) == closing) {
            at++;
            return true;
        } else if (isOneOf(text.at(at), "]})")) {
            throw text.error(at, "this bracket does not match the one it closes; write '" + closing + "'");
        }
        return false;
    }

    /** Reads one row. Commas separate its entries if it has any, and otherwise blanks do. */
    private List<Cell> cells(boolean acrossLines) {
        List<Cell> words = new ArrayList<>();
        List<Cell> entries = new ArrayList<>();
        int entryStart = 0;
        for (skipBlanks(acrossLines); at < text.length() && !isOneOf(text.at(at), "]});\n"); skipBlanks(acrossLines)) {
            if (text.at(at) == ',') {
                entries.add(joined(words.subList(entryStart, words.size())));
                entryStart = words.size();
                at++;
            } else {
                words.add(word());
            }
        }
        if (entries.isEmpty()) {
            words.replaceAll(word -> text.cell(word.start(), word.end()));
            return words;
        } else if (entryStart < words.size()) {
            entries.add(joined(words.subList(entryStart, words.size())));
        }
        return entries;
    }

    private Cell joined(List<Cell> words) {
        return words.isEmpty()
                ? new Cell(at, at)
                : text.cell(words.get(0).start(), words.get(words.size() - 1).end());
    }

    private Cell word() {
        int start = at;
        do {
            if (isOneOf(text.at(at), "[{")) {
                throw text.error(at, "a number should come here; a matrix is a list of rows of numbers");
            }
            at = text.at(at) == '(' ? Math.min(text.find(")", at) + 1, text.length()) : at + 1;
        } while (!MatrixText.isBlank(text.at(at)) && !isOneOf(text.at(at), ",;]})"));
        return new Cell(start, at);
    }

    private void requireEnd() {
        for (skipBlanks(true); wrappers > 0; skipBlanks(true)) {
            if (text.at(at) == ','
                    && text.has("dtype", text.trimmed(at + 1, text.length()).start())) {
                at = text.find(")", at);
            }
            if (!isOneOf(text.at(at), ")]")) {
                throw text.error(at, "the bracket that closes the call should come here");
            }
            at++;
            wrappers--;
        }
        at += text.at(at) == ';' ? 1 : 0;
        skipBlanks(true);
        if (at < text.length()) {
            throw text.error(at, "the matrix has ended, but more follows; a file holds one matrix, of plain numbers");
        }
    }

    private void skipBlanks(boolean acrossLines) {
        while (at < text.length() && (acrossLines || text.at(at) != '\n')) {
            if (MatrixText.isBlank(text.at(at))) {
                at++;
            } else if (text.has("(*", at)) {
                at = Math.min(text.find("*)", at) + 2, text.length());
            } else if (text.startsComment(at) && !(text.at(at) == '/' && followsNumber())) {
                at = text.find("\n", at);
            } else {
                return;
            }
        }
    }

    /** In Julia's {@code 1 // 2} the slashes start no comment. */
    private boolean followsNumber() {
        int before = at - 1;
        while (before >= 0 && text.at(before) != '\n' && MatrixText.isBlank(text.at(before))) {
            before--;
        }
        return before >= 0 && Character.isDigit(text.at(before));
    }
}
