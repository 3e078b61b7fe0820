package org.taucheck.notation.internal.matrix;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Remedy;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.notation.MatrixFile.Options;

/**
 * Reads a matrix that is written as a program's expression: brackets, and around them perhaps a name and a call such as
 * {@code Matrix(4, 4, ...)}. Each argument of the call is obeyed, or refused.
 */
final class MatrixCall {

    private static final Pattern ASSIGNMENT = Pattern.compile("[\\p{L}\\p{N}_.]++[ \\t]*+(?::?=|:(?=\\s*+matrix))");

    /** The calls that leave a matrix as it is. Any other, such as a transpose, must not be skipped. */
    private static final Pattern CALL =
            Pattern.compile("(?i)(?:[\\w.]*\\.)?(?:(?:as)?array|mat|matrix(?:form)?|tensor)[ \\t]*+(?:[(\\[]|(?=\\{))");

    private static final Pattern ELEMENT_TYPE =
            Pattern.compile("(?i)(?:int|int64|bigint|float64|rational)(?=[ \\t]*\\[)");
    private static final Pattern RING = Pattern.compile("([A-Z]\\w*+(?:\\([^()]*+\\))?)\\s*+,");
    private static final Pattern SIZE = Pattern.compile("(\\d++)\\s*+,(?:\\s*+(\\d++)\\s*+,)?");

    /** Maxima's rows are the arguments themselves. */
    private static final Pattern ROWS_AS_ARGUMENTS = Pattern.compile("\\[[^\\[\\]]*+]\\s*+,\\s*+\\[");

    private static final Pattern LISTED =
            Pattern.compile("\\{(?=\\s*+(?:}|\\(\\s*+\\d++\\s*+,\\s*+\\d++\\s*+\\)\\s*+[=:]))");

    /** Maple counts from 1 and writes '='; Sage counts from 0 and writes ':'. */
    private static final Pattern ENTRY =
            Pattern.compile("\\(\\s*+(\\d++)\\s*+,\\s*+(\\d++)\\s*+\\)\\s*+([=:])([^,}]*+),?");

    private static final Pattern OPTION =
            Pattern.compile(",\\s*+(\\w++)\\s*+=\\s*+([\\w.'\"<?]*+(?:\\[[^]]*+]|\\([^)]*+\\))?)");
    private static final Set<String> HARMLESS_OPTIONS = Set.of("storage", "order", "sparse", "immutable");

    /** In Mathematica the slashes start no comment, and apply a function. */
    private static final Pattern POSTFIX =
            Pattern.compile("(?m)[ \\t]*+//[ \\t]*+(?!\\w*Form\\b|Grid\\b)[A-Z]\\w*+[ \\t;]*+$");

    private final CallScanner cursor;
    private final MatrixText text;
    private final Options options;
    private int openCalls;
    private @Nullable StatedSize size;
    private Symmetry symmetry = Symmetry.NONE;
    private final List<String> types = new ArrayList<>();

    private MatrixCall(MatrixText text, Options options) {
        this.cursor = new CallScanner(text);
        this.text = text;
        this.options = options;
    }

    /** Returns the matrix, or null if the text does not open as such an expression. */
    static @Nullable Grid read(MatrixText text, Options options) {
        MatrixCall call = new MatrixCall(text, options);
        if (!call.findOpening()) {
            return null;
        }
        Grid grid = call.matrix();
        call.types.forEach(type -> ElementType.require(type, grid));
        return grid;
    }

    /** Moves past such as {@code A = np.array(} and {@code Int}. */
    private boolean findOpening() {
        cursor.skipBlanks(true);
        while (true) {
            Matcher call = cursor.take(CALL);
            if (call == null && cursor.take(ASSIGNMENT) == null) {
                break;
            } else if (call != null
                    && call.group().endsWith("(")
                    && text.matcher(ROWS_AS_ARGUMENTS, text.from(cursor.at)).lookingAt()) {
                cursor.at = call.end() - 1;
                return true;
            } else if (call != null
                    && (call.group().endsWith("(") || call.group().endsWith("["))) {
                openCalls++;
                readRingAndSize();
            }
        }
        cursor.take(ELEMENT_TYPE);
        // R heads its columns [,1] [,2].
        return cursor.sees("[{") && text.at(cursor.at + 1) != ',';
    }

    private void readRingAndSize() {
        Matcher ring = cursor.take(RING);
        if (ring != null && !List.of("ZZ", "QQ", "RR", "RDF", "SR").contains(ring.group(1))) {
            throw text.error(ring.start(), otherRing());
        }
        Matcher sides = cursor.take(SIZE);
        if (sides != null) {
            size = StatedSize.of(
                    text, MatrixText.group(sides, 1), MatrixText.group(sides, sides.group(2) == null ? 1 : 2));
        }
    }

    private Grid matrix() {
        int opening = cursor.at;
        StatedSize stated = size;
        if (stated != null && cursor.take(LISTED) != null) {
            return listed(stated);
        }
        List<List<Cell>> rows = Brackets.rows(cursor);
        if (text.at(opening) == '{'
                && text.matcher(POSTFIX, text.from(cursor.at)).lookingAt()) {
            throw cursor.error("this function is not applied; save its result, or delete it");
        }
        readEnd();
        if (stated != null && stated.order() > 1 && rows.size() == 1) {
            ListedEntries.requireCount(
                    text,
                    stated.offset(),
                    (long) stated.order() * stated.order(),
                    rows.get(0).size());
            rows = Lists.partition(rows.get(0), stated.order());
        }
        Declarations.refuseListedEntries(text, rows);
        Grid grid = Rows.square(text, rows, new Numerals(text, options), options);
        requireSymmetry(grid);
        return stated == null ? grid : stated.require(text, grid);
    }

    private Grid listed(StatedSize stated) {
        List<Matcher> written = new ArrayList<>();
        while (!cursor.take("}")) {
            Matcher entry = cursor.take(ENTRY);
            if (entry == null) {
                throw cursor.error("an entry such as (1, 2) = 5, or the closing brace, should come here");
            }
            written.add(entry);
        }
        readEnd();
        ListedEntries entries = new ListedEntries(text, stated, symmetry, options);
        Numerals numerals = new Numerals(text, options);
        for (Matcher entry : written) {
            Cell value = text.cell(entry.start(4), entry.end(4));
            int base = entry.group(3).equals("=") ? 1 : 0;
            entries.put(MatrixText.group(entry, 1), MatrixText.group(entry, 2), base, numerals.read(value), value);
        }
        return entries.grid();
    }

    private void readEnd() {
        for (cursor.skipBlanks(true); openCalls > 0; cursor.skipBlanks(true)) {
            Matcher option = cursor.take(OPTION);
            if (option != null) {
                obey(option);
            } else if (cursor.take(")]")) {
                openCalls--;
            } else {
                throw cursor.error("the bracket that closes the call should come here");
            }
        }
        cursor.take(";:$");
        cursor.skipBlanks(true);
        if (!cursor.atEnd()) {
            throw cursor.error("the matrix has ended, but more follows; a file holds one matrix, of plain numbers");
        }
    }

    private void obey(Matcher option) {
        if (HARMLESS_OPTIONS.contains(option.group(1))) {
            return;
        } else if (List.of("dtype", "datatype").contains(option.group(1))) {
            types.add(option.group(2));
            return;
        }
        symmetry = switch (option.group(1) + "=" + option.group(2).replaceAll("[\\[\\]\\s]", "")) {
            case "shape=", "shape=rectangular" -> Symmetry.NONE;
            case "shape=symmetric" -> Symmetry.SYMMETRIC;
            case "shape=antisymmetric", "shape=skewsymmetric" -> Symmetry.SKEW;
            default ->
                throw text.error(
                        option.start(1),
                        "this option may change the matrix, and is not applied; print every entry, without it");
        };
    }

    private void requireSymmetry(Grid grid) {
        for (int i = 0; symmetry != Symmetry.NONE && i < grid.order(); i++) {
            for (int j = 0; j <= i; j++) {
                if (!grid.get(i, j)
                        .equals(symmetry == Symmetry.SKEW ? grid.get(j, i).negate() : grid.get(j, i))) {
                    throw grid.error(
                            i, j, Grid.name(i, j) + " does not fit the shape that the call gives; print every entry");
                }
            }
        }
    }

    static String otherRing() {
        return "the entries must be integers or fractions; for a finite field, delete the ring and "
                + Remedy.MODULUS.words();
    }
}
