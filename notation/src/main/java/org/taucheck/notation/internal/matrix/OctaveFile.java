package org.taucheck.notation.internal.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.notation.MatrixFile.Options;

/** Reads what Octave's {@code save} writes: comments that give the type and the size, and then the entries. */
final class OctaveFile {
    private static final Pattern FIELD =
            Pattern.compile("\\s*[#%]\\s*(type|rows|columns|nnz|ndims|size|orient):\\s*(.*?)\\s*");

    /** Words of a type that do not change how its entries are laid out. */
    private static final Pattern PRECISION = Pattern.compile("\\b(?:global|float|bool|u?int\\d+) ");

    private final MatrixText text;
    private final Options options;
    private final Map<String, Cell> fields;
    private final Numerals numerals;
    private final List<Cell> lines;

    private OctaveFile(MatrixText text, Map<String, Cell> fields, Options options) {
        this.text = text;
        this.options = options;
        this.fields = fields;
        this.numerals = new Numerals(text, options);
        this.lines = text.contentLines();
    }

    /** Returns the matrix, or null if the text does not have Octave's header. */
    static @Nullable Grid read(MatrixText text, Options options) {
        Map<String, Cell> fields = new HashMap<>();
        List<Cell> types = new ArrayList<>();
        boolean signed = false;
        for (Cell line : text.remarks()) {
            Matcher field = text.matcher(FIELD, line);
            if (field.matches()) {
                fields.putIfAbsent(field.group(1), MatrixText.group(field, 2));
                if (field.group(1).equals("type")) {
                    types.add(MatrixText.group(field, 2));
                }
            }
            signed |= text.has("# Created by Octave", line.start());
        }
        if (types.isEmpty()
                || !(signed || (fields.size() > 1 && text.of(types.get(0)).endsWith("matrix")))) {
            return null;
        } else if (types.size() > 1) {
            throw text.error(
                    types.get(1).start(),
                    "this Octave file holds several values; save one matrix, as in: save a.txt A");
        }
        return new OctaveFile(text, fields, options).read(types.get(0));
    }

    private Grid read(Cell type) {
        return switch (PRECISION.matcher(text.of(type)).replaceAll("")) {
            case "matrix" -> fields.containsKey("ndims") ? byColumns() : size().require(text, byRows());
            case "scalar" -> new StatedSize(1, type.start()).require(text, byRows());
            case "sparse matrix" -> sparse();
            case "diagonal matrix" -> diagonal();
            case "permutation matrix" -> permutation();
            default ->
                throw text.error(
                        type.start(),
                        "Octave's type " + text.quote(type) + " cannot be read; save a real matrix, full or sparse");
        };
    }

    private Grid byRows() {
        List<List<Cell>> rows = new ArrayList<>();
        lines.forEach(line -> rows.add(Delimited.split(text, line, Delimited.BLANKS)));
        return Rows.square(text, rows, numerals, options);
    }

    /** Arrays of integers and of truth values have a line of dimensions, and then an entry on each line. */
    private Grid byColumns() {
        Cell dimensions = lines.isEmpty() ? field("ndims") : lines.get(0);
        List<Cell> sides = words(dimensions, 2, "ROWS COLUMNS");
        StatedSize size = StatedSize.of(text, sides.get(0), sides.get(1));
        ListedEntries entries = entries(size);
        ListedEntries.requireCount(text, size.offset(), (long) size.order() * size.order(), lines.size() - 1L);
        for (int k = 0; k < lines.size() - 1; k++) {
            Cell cell = single(lines.get(k + 1));
            entries.put(k % size.order(), k / size.order(), numerals.read(cell), cell);
        }
        return entries.grid();
    }

    private Grid sparse() {
        ListedEntries entries = entries(size());
        Cell count = field("nnz");
        ListedEntries.requireCount(text, count.start(), text.integer(count, 0, Integer.MAX_VALUE), lines.size());
        for (Cell line : lines) {
            List<Cell> words = words(line, 3, "ROW COLUMN VALUE");
            entries.put(words.get(0), words.get(1), 1, numerals.read(words.get(2)), words.get(2));
        }
        return entries.grid();
    }

    private Grid diagonal() {
        ListedEntries entries = oneForEachRow(size());
        for (int i = 0; i < lines.size(); i++) {
            Cell cell = single(lines.get(i));
            entries.put(i, i, numerals.read(cell), cell);
        }
        return entries.grid();
    }

    /** Line k says where the 1 of column k stands, or with the orientation r, the 1 of row k. */
    private Grid permutation() {
        ListedEntries entries = oneForEachRow(StatedSize.of(text, field("size"), field("size")));
        boolean byColumns = text.of(field("orient")).equals("c");
        for (int k = 0; k < lines.size(); k++) {
            Cell cell = single(lines.get(k));
            int image = text.integer(cell, 1, lines.size()) - 1;
            entries.put(byColumns ? image : k, byColumns ? k : image, BigFraction.ONE, cell);
        }
        return entries.grid();
    }

    private ListedEntries oneForEachRow(StatedSize size) {
        ListedEntries.requireCount(text, size.offset(), size.order(), lines.size());
        return entries(size);
    }

    private ListedEntries entries(StatedSize size) {
        return new ListedEntries(text, size, Symmetry.NONE, options);
    }

    private StatedSize size() {
        return StatedSize.of(text, field("rows"), field("columns"));
    }

    private Cell field(String name) {
        Cell value = fields.get(name);
        if (value == null) {
            throw text.error(field("type").start(), "an Octave file of this type needs a line '# " + name + ": ...'");
        }
        return value;
    }

    private Cell single(Cell line) {
        return words(line, 1, "VALUE").get(0);
    }

    private List<Cell> words(Cell line, int count, String form) {
        return Delimited.words(text, line, count, "in an Octave file of this type, this line should read " + form);
    }
}
