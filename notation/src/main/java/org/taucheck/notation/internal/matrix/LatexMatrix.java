package org.taucheck.notation.internal.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.latex.internal.tex.TexToken;
import org.taucheck.latex.internal.tex.Tokenizer;

/** Splits a LaTeX matrix or array into cells. A factor before it, or a power after it, is refused. */
final class LatexMatrix {
    /**
     * A token; or a command with an argument that is a mere name, as in {@code \begin{array}}.
     *
     * @param text how it is typed, without blanks
     * @param afterBlank whether a blank, or something that is ignored, stands before it
     */
    private record Word(String text, int start, int end, boolean afterBlank) {}

    /** What the words may be. They are compiled only for a text that has a backslash. */
    private static final class Forms {
        static final Pattern NAMING =
                Pattern.compile("\\\\(begin|end|operatorname|mathrm|text|noalign|h?phantom|label)");
        static final Pattern IGNORED =
                Pattern.compile("\\\\([,;:! ]|q?quad|fi|hline|(top|mid|bottom)rule|displaystyle|nonumber"
                        + "|(noalign|h?phantom|label)\\{.*)");
        static final Pattern BEGIN =
                Pattern.compile("\\\\begin\\{([pbBvV]?(small)?matrix\\*?|array|tabular)}|\\\\p?matrix");
        static final Pattern END = Pattern.compile("\\\\end\\{(\\w*matrix\\*?|array|tabular)}");
        static final String DISPLAY = "\\{(equation|align|gather|displaymath|center|document)\\*?}";
        static final Pattern FORMULA_START = Pattern.compile("[=$]|\\\\[\\[(]|\\\\begin" + DISPLAY);
        static final Pattern FORMULA_END = Pattern.compile("\\$|\\\\[])]|\\\\end" + DISPLAY);
        static final Pattern BEFORE = Pattern.compile("[(\\[|&]|\\\\(left|[bB]igg?l?|det|[{|]|[lL]?[vV]ert|[pP]f"
                + "|(operatorname|mathrm|text)\\{([pP]f|det)})");
        static final Pattern AFTER = Pattern.compile("[)\\]|.,;]|\\\\(right|[bB]igg?r?|[}|]|[rR]?[vV]ert)");
        static final String PART = "(?:\\{\\s*([-\\d.]+)\\s*}|(\\d))";
        static final Pattern FRACTION = Pattern.compile("([-+]?)\\s*\\{?\\s*(?:\\\\[dts]?frac\\s*" + PART + "\\s*"
                + PART + "|\\{?\\s*([-\\d.]+)\\s*}?\\s*\\\\over\\s*\\{?\\s*([-\\d.]+)\\s*}?)\\s*}?");
        static final Pattern SCIENTIFIC = Pattern.compile(
                "(-?)\\s*([\\d.]+)\\s*\\\\(?:times|cdot)\\s*10\\^(?:\\{\\s*([-+]?)\\s*(\\d+)\\s*}|(\\d))");
        static final Pattern BRACED = Pattern.compile("\\{?\\s*([-+]?)\\s*\\{?([\\d.]+(?: ?/ ?[\\d.]+)?)}?\\s*}?");
    }

    private final MatrixText text;
    private final List<Word> words = new ArrayList<>();

    private LatexMatrix(MatrixText text) {
        this.text = text;
        List<TexToken> tokens = Tokenizer.of(text.of(text.from(0)));
        int skipTo = 0;
        for (int at = 0; at < tokens.size(); at++) {
            TexToken token = tokens.get(at);
            int start = token.span().start();
            String word = token.isCommand() ? "\\" + token.text() : token.text();
            if ((token.is('`') && text.has("```", start))
                    || (!token.isBlank() && text.startsComment(start) && text.column(start) == 0)) {
                skipTo = text.find("\n", start);
            } else if (token.isCommand("ifx") && text.has("\\ifx\\endpmatrix\\undefined", start)) {
                // Maxima writes both forms of a matrix, and lets TeX choose.
                skipTo = text.find("\\else", start) + 1;
            } else if (token.isCommand() && Forms.NAMING.matcher(word).matches()) {
                int closing = endOfName(tokens, at);
                word += closing == at ? "" : "{" + TexToken.spelling(tokens.subList(at + 1, closing)) + "}";
                at = closing;
            }
            if (start >= skipTo
                    && !token.isBlank()
                    && !token.is('~')
                    && !(token.isCommand() && Forms.IGNORED.matcher(word).matches())) {
                boolean afterBlank = !words.isEmpty() && words.get(words.size() - 1).end < start;
                words.add(new Word(word, start, tokens.get(at).span().end(), afterBlank));
            }
        }
    }

    /** Returns the place of the brace that ends the name after a command; or that of the command, if none follows. */
    private static int endOfName(List<TexToken> tokens, int command) {
        int opening = command + 1;
        while (opening < tokens.size() && tokens.get(opening).isBlank()) {
            opening++;
        }
        int closing = opening + 1;
        while (closing < tokens.size() && tokens.get(closing).braces() == 0) {
            closing++;
        }
        return closing < tokens.size()
                        && tokens.get(opening).is('{')
                        && tokens.get(closing).is('}')
                ? closing
                : command;
    }

    /** Returns the rows, or null if the text has no such matrix. */
    static @Nullable List<List<Cell>> rows(MatrixText text) {
        for (Cell line : text.find("\\", 0) < text.length() ? text.contentLines() : List.<Cell>of()) {
            if (text.of(line).indexOf('\\') >= 0) {
                return new LatexMatrix(text).rows();
            }
        }
        return null;
    }

    private @Nullable List<List<Cell>> rows() {
        int begin = find(Forms.BEGIN, 0);
        if (begin == words.size()) {
            return null;
        }
        String opening = words.get(begin).text;
        boolean isEnvironment = opening.startsWith("\\begin");
        boolean hasColumns = opening.endsWith("{array}") || opening.endsWith("{tabular}");
        int body = begin + 1;
        if ((hasColumns || opening.endsWith("*}")) && is(body, "[") && is(body + 2, "]")) {
            body += 3;
        }
        if (hasColumns || !isEnvironment) {
            if (!is(body, "{")) {
                throw text.error(words.get(begin).start, "braces must follow this; check that the file is whole");
            }
            body = hasColumns ? closing(body) + 1 : body + 1;
        }
        int end = isEnvironment ? find(Forms.END, body) : closing(body - 1);
        if (end >= words.size()) {
            throw text.error(words.get(begin).start, "this matrix is never ended; check that the file is whole");
        }
        requireAlone(begin, end);
        return split(body, end);
    }

    private boolean is(int at, String word) {
        return at < words.size() && words.get(at).text.equals(word);
    }

    private boolean is(int at, Pattern form) {
        return at < words.size() && form.matcher(words.get(at).text).matches();
    }

    /** Returns the place of the next command of some form, or else the number of words. */
    private int find(Pattern command, int from) {
        int at = from;
        while (at < words.size() && !(words.get(at).text.length() > 1 && is(at, command))) {
            at++;
        }
        return at;
    }

    private int closing(int brace) {
        int at = brace;
        for (int depth = 1; depth > 0 && ++at < words.size(); ) {
            depth += is(at, "{") ? 1 : is(at, "}") ? -1 : 0;
        }
        return at;
    }

    private void requireAlone(int begin, int end) {
        int before = begin;
        while (before > 0 && !is(before - 1, Forms.FORMULA_START)) {
            before--;
        }
        while (before < begin && is(before, Forms.BEFORE)) {
            before += is(before, "\\left") && is(before + 1, ".") ? 2 : 1;
        }
        int after = end + 1;
        while (is(after, Forms.AFTER)) {
            after++;
        }
        if (before < begin || (after < words.size() && !is(after, Forms.FORMULA_END))) {
            throw text.error(
                    words.get(before < begin ? before : after).start,
                    "this would change the matrix, and is not applied; write the matrix out alone, in plain numbers");
        }
        int second = find(Forms.BEGIN, end + 1);
        if (second < words.size()) {
            throw text.error(words.get(second).start, "a second matrix starts here; a file holds one");
        }
    }

    private List<List<Cell>> split(int body, int end) {
        List<List<Cell>> rows = new ArrayList<>();
        List<Cell> row = new ArrayList<>();
        for (int start = body, at = body; at <= end; at++) {
            boolean endsRow = at == end || is(at, "\\\\") || is(at, "\\cr");
            if (!endsRow && !is(at, "&")) {
                continue;
            }
            row.add(numeral(start, at));
            if (endsRow) {
                if (row.size() > 1 || !row.get(0).isEmpty()) {
                    rows.add(row);
                }
                row = new ArrayList<>();
            }
            if (is(at, "\\\\") && is(at + 1, "[") && !words.get(at + 1).afterBlank) {
                at = IntStream.range(at, end)
                        .filter(i -> is(i, "]"))
                        .findFirst()
                        .orElse(at);
            }
            start = at + 1;
        }
        return rows;
    }

    private Cell numeral(int from, int to) {
        Cell cell = new Cell(words.get(from).start, from == to ? words.get(from).start : words.get(to - 1).end);
        StringBuilder typed = new StringBuilder();
        for (Word word : words.subList(from, to)) {
            typed.append(word.afterBlank ? " " : "").append(word.text.equals("$") ? "" : word.text);
        }
        String written = typed.toString().strip();
        Matcher fraction = Forms.FRACTION.matcher(written);
        Matcher scientific = Forms.SCIENTIFIC.matcher(written);
        Matcher braced = Forms.BRACED.matcher(written);
        if (fraction.matches()) {
            return cell.spelled(groups(fraction, 1, 2, 3, 6).replace("--", "") + "/" + groups(fraction, 4, 5, 7));
        } else if (scientific.matches()) {
            return cell.spelled(groups(scientific, 1, 2) + "e" + groups(scientific, 3, 4, 5));
        }
        return braced.matches() ? cell.spelled(groups(braced, 1, 2)) : cell;
    }

    /** Joins those of the groups that took part in the match. */
    private static String groups(Matcher match, int... numbers) {
        return Arrays.stream(numbers)
                .mapToObj(match::group)
                .filter(Objects::nonNull)
                .collect(Collectors.joining());
    }
}
