package org.taucheck.notation.internal.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Splits a LaTeX matrix or array into cells. A factor before it, or a power after it, is refused. */
final class LatexMatrix {
    /** Maxima writes both forms of a matrix, and lets TeX choose. */
    private static final Pattern IGNORED = Pattern.compile("(?<!\\\\)%.*|```.*"
            + "|\\\\ifx\\\\endpmatrix\\\\undefined(?:\\\\pmatrix\\{|})\\\\else|\\\\fi\\b"
            + "|\\\\(?:hline|toprule|midrule|bottomrule|displaystyle|nonumber)\\b"
            + "|\\\\(?:noalign|h?phantom|label)\\s*\\{[^{}]*}|(?<!\\\\)\\\\[,;:! ]|\\\\q?quad\\b|~");

    private static final Pattern BEGIN =
            Pattern.compile("\\\\begin\\s*\\{(?:[pbBvV]?(?:small)?matrix(?:}|\\*}(?:\\[\\w])?)"
                    + "|(?:array|tabular)}\\s*(?:\\[\\w])?\\s*\\{(?:[^{}]|\\{[^{}]*+}){0,500}+})|\\\\p?matrix\\s*\\{");
    private static final Pattern END = Pattern.compile("\\\\end\\s*\\{(?:\\w*matrix\\*?|array|tabular)}");
    private static final Pattern BREAK = Pattern.compile("&|\\\\\\\\(?:\\[[^]]*])?|\\\\cr\\b");

    private static final String DISPLAY = "\\s*\\{(?:equation|align|gather|displaymath|center|document)\\*?}";
    private static final Pattern FORMULA_START = Pattern.compile("[=$]|\\\\[\\[(]|\\\\begin" + DISPLAY);
    private static final Pattern BEFORE =
            Pattern.compile("(?:[\\s(\\[|&]|\\\\(?:left\\.?|[bB]igg?l?|det|[{|]|[lL]?[vV]ert)"
                    + "|\\\\(?:operatorname|mathrm|text)\\{(?:[pP]f|det)}|\\\\[pP]f)*+");
    private static final Pattern AFTER =
            Pattern.compile("(?:[\\s)\\]|.,;]|\\\\(?:right|[bB]igg?r?|[}|]|[rR]?[vV]ert))*+");
    private static final Pattern FORMULA_END = Pattern.compile("\\$|\\\\[])]|\\\\end" + DISPLAY + "|\\z");

    private static final String PART = "(?:\\{\\s*([-\\d.]+)\\s*}|(\\d))";
    private static final Pattern FRACTION = Pattern.compile("([-+]?)\\s*\\{?\\s*(?:\\\\[dts]?frac\\s*" + PART + "\\s*"
            + PART + "|\\{?\\s*([-\\d.]+)\\s*}?\\s*\\\\over\\s*\\{?\\s*([-\\d.]+)\\s*}?)\\s*}?");
    private static final Pattern SCIENTIFIC =
            Pattern.compile("(-?)\\s*([\\d.]+)\\s*\\\\(?:times|cdot)\\s*10\\^(?:\\{\\s*([-+]?)\\s*(\\d+)\\s*}|(\\d))");
    private static final Pattern BRACED = Pattern.compile("\\{?\\s*([-+]?)\\s*\\{?([\\d.]+(?: ?/ ?[\\d.]+)?)}?\\s*}?");

    private LatexMatrix() {}

    /** Returns the rows, or null if the text has no such matrix. */
    static @Nullable List<List<Cell>> rows(MatrixText written) {
        if (written.contentLines().stream()
                .noneMatch(line -> written.matcher(BEGIN, line).find())) {
            return null;
        }
        MatrixText text = written.without(written.matcher(IGNORED, written.from(0))
                .results()
                .map(found -> new Cell(found.start(), found.end()))
                .toList());
        Matcher begin = text.matcher(BEGIN, text.from(0));
        if (!begin.find()) {
            return null;
        }
        Cell closing = closing(text, begin);
        requireAlone(text, begin.start(), closing.end());
        return split(text, new Cell(/* start= */ begin.end(), /* end= */ closing.start()));
    }

    private static Cell closing(MatrixText text, Matcher begin) {
        if (begin.group().startsWith("\\begin")) {
            Matcher end = text.matcher(END, text.from(begin.end()));
            if (end.find()) {
                return MatrixText.group(end, 0);
            }
        } else {
            int depth = 1;
            for (int at = begin.end(); at < text.length(); at++) {
                depth += text.at(at) == '{' ? 1 : text.at(at) == '}' ? -1 : 0;
                if (depth == 0) {
                    return new Cell(at, at + 1);
                }
            }
        }
        throw text.error(begin.start(), "this matrix is never ended; check that the file is whole");
    }

    private static void requireAlone(MatrixText text, int start, int end) {
        int formula = 0;
        for (Matcher opening = text.matcher(FORMULA_START, new Cell(0, start)); opening.find(); ) {
            formula = opening.end();
        }
        int before = skip(text, BEFORE, new Cell(formula, start));
        int after = skip(text, AFTER, text.from(end));
        if (before < start || !text.matcher(FORMULA_END, text.from(after)).lookingAt()) {
            throw text.error(
                    before < start ? before : after,
                    "this would change the matrix, and is not applied; write the matrix out alone, in plain numbers");
        }
        Matcher second = text.matcher(BEGIN, text.from(end));
        if (second.find()) {
            throw text.error(second.start(), "a second matrix starts here; a file holds one");
        }
    }

    private static int skip(MatrixText text, Pattern decoration, Cell range) {
        Matcher matcher = text.matcher(decoration, range);
        return matcher.lookingAt() ? matcher.end() : range.start();
    }

    private static List<List<Cell>> split(MatrixText text, Cell body) {
        List<List<Cell>> rows = new ArrayList<>();
        List<Cell> row = new ArrayList<>();
        Matcher next = text.matcher(BREAK, body);
        for (int start = body.start(); start <= body.end(); ) {
            boolean found = next.find();
            row.add(numeral(text, text.trimmed(start, found ? next.start() : body.end())));
            if (!found || !next.group().equals("&")) {
                if (row.size() > 1 || !row.get(0).isEmpty()) {
                    rows.add(row);
                }
                row = new ArrayList<>();
            }
            start = found ? next.end() : body.end() + 1;
        }
        return rows;
    }

    private static Cell numeral(MatrixText text, Cell cell) {
        String written = text.of(cell).replace("$", "").strip();
        Matcher fraction = FRACTION.matcher(written);
        Matcher scientific = SCIENTIFIC.matcher(written);
        Matcher braced = BRACED.matcher(written);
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
