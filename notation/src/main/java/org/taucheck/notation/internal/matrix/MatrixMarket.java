package org.taucheck.notation.internal.matrix;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.notation.MatrixFile.Options;

/** Reads Matrix Market files: coordinate or array; general, symmetric or skew-symmetric. */
final class MatrixMarket {
    /** Writers lose a percent sign or add a blank, and the line means the same. */
    private static final Pattern BANNER = Pattern.compile(
            "(?i)[%# \\t]*+Matrix(?:Market\\b|[ _-]Market(?=\\s++matrix\\s++(?:coordinate|array)))(.*)");

    private static final String FORM = "in a Matrix Market file, this line should read ";

    private final MatrixText text;
    private final Options options;
    private final Numerals numerals;
    private final boolean coordinate;
    private final String type;
    private final Symmetry symmetry;

    private MatrixMarket(MatrixText text, Cell kind, Options options) {
        this.text = text;
        this.options = options;
        this.numerals = new Numerals(text, options);
        List<Cell> words = Delimited.words(text, kind, 4, FORM + "%%MatrixMarket matrix FORMAT TYPE SYMMETRY");
        choice(words.get(0), "matrix");
        coordinate = choice(words.get(1), "coordinate", "array").equals("coordinate");
        type = choice(words.get(2), "integer", "unsigned-integer", "real", "double", "rational", "pattern");
        if (type.equals("pattern") && !coordinate) {
            throw text.error(words.get(2).start(), "a pattern has coordinates, and cannot be an array");
        }
        symmetry = switch (choice(words.get(3), "general", "symmetric", "hermitian", "skew-symmetric")) {
            case "general" -> Symmetry.NONE;
            case "skew-symmetric" -> Symmetry.SKEW;
            default -> Symmetry.SYMMETRIC;
        };
    }

    /** Returns the matrix, or null if the text has no banner. */
    static @Nullable Grid read(MatrixText text, Options options) {
        for (Cell line : text.remarks()) {
            Matcher banner = text.matcher(BANNER, line);
            if (banner.matches()) {
                return new MatrixMarket(text, MatrixText.group(banner, 1), options)
                        .read(text.without(List.of(line)).contentLines());
            }
        }
        return null;
    }

    private Grid read(List<Cell> lines) {
        if (lines.isEmpty()) {
            throw text.error(text.length(), "the line that gives the matrix's size is missing; add it");
        }
        List<Cell> head = words(lines.get(0), coordinate ? 3 : 2, coordinate ? "ROWS COLUMNS ENTRIES" : "ROWS COLUMNS");
        StatedSize size = StatedSize.of(text, head.get(0), head.get(1));
        ListedEntries entries = new ListedEntries(text, size, symmetry, options);
        List<Cell> body = lines.subList(1, lines.size());
        long order = size.order();
        long stored =
                symmetry == Symmetry.NONE ? order * order : order * (order + (symmetry == Symmetry.SKEW ? -1 : 1)) / 2;
        ListedEntries.requireCount(
                text,
                size.offset(),
                coordinate ? text.integer(head.get(2), 0, Integer.MAX_VALUE) : stored,
                body.size());
        if (coordinate) {
            readCoordinates(entries, body);
        } else {
            readColumns(entries, size.order(), body);
        }
        return entries.grid();
    }

    private void readCoordinates(ListedEntries entries, List<Cell> lines) {
        boolean pattern = type.equals("pattern");
        for (Cell line : lines) {
            List<Cell> words = pattern ? words(line, 2, "ROW COLUMN") : words(line, 3, "ROW COLUMN VALUE");
            Cell last = words.get(words.size() - 1);
            entries.put(words.get(0), words.get(1), 1, pattern ? BigFraction.ONE : value(last), last);
        }
    }

    private void readColumns(ListedEntries entries, int order, List<Cell> lines) {
        int next = 0;
        for (int j = 0; j < order; j++) {
            int belowDiagonal = symmetry == Symmetry.SKEW ? j + 1 : j;
            for (int i = symmetry == Symmetry.NONE ? 0 : belowDiagonal; i < order; i++) {
                Cell cell = words(lines.get(next++), 1, "VALUE").get(0);
                entries.put(i, j, value(cell), cell);
            }
        }
    }

    private BigFraction value(Cell cell) {
        BigFraction value = numerals.read(cell);
        if ((type.endsWith("integer") && !value.getDenominator().equals(BigInteger.ONE))
                || (type.startsWith("unsigned") && value.signum() < 0)) {
            throw text.error(
                    cell.start(),
                    "the banner says that the entries are of the type " + type + ", but " + text.quote(cell)
                            + " is not; correct it, or write real in the banner");
        }
        return value;
    }

    private List<Cell> words(Cell line, int count, String form) {
        return Delimited.words(text, line, count, FORM + form);
    }

    private String choice(Cell word, String... allowed) {
        String chosen = text.of(word).toLowerCase(Locale.ROOT);
        if (!List.of(allowed).contains(chosen)) {
            throw text.error(word.start(), text.quote(word) + " cannot be read; use " + String.join(" or ", allowed));
        }
        return chosen;
    }
}
