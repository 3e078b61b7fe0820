package org.taucheck.notation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.Ring;
import org.taucheck.notation.internal.files.TextFile;
import org.taucheck.notation.internal.matrix.Grid;
import org.taucheck.notation.internal.matrix.MatrixReader;
import org.taucheck.notation.internal.matrix.MatrixText;
import org.taucheck.notation.internal.matrix.Skewness;
import org.taucheck.pfaffian.Matrix;

/**
 * A square matrix of exact numbers from a file: a table, Matrix Market, LaTeX, or what a numerical or computer
 * algebra system prints. The content tells the form. Every fault is an {@link InputException} that gives
 * its line and column.
 */
public final class MatrixFile {
    /** The character before the decimals. Once it is named, the other one may separate thousands. */
    public enum DecimalMark {
        /** Found from the file, which is refused if it could be either. */
        AUTO,
        /** As in 1,234.5. */
        POINT,
        /** As in 1.234,5. */
        COMMA
    }

    /**
     * How to read a file.
     *
     * @param decimalMark the character before the decimals
     * @param maxOrder the most rows
     * @param maxDigits the most digits of a number, and the largest size of its exponent
     */
    public record Options(DecimalMark decimalMark, int maxOrder, int maxDigits) {
        /** Limits far above real use, and a decimal mark found from the file. */
        public static final Options DEFAULT = new Options(DecimalMark.AUTO, 5_000, 100_000);
    }

    private final List<String> notes = new ArrayList<>();
    private final Grid grid;

    private MatrixFile(String name, String text, Options options) {
        grid = MatrixReader.read(new MatrixText(name, text), options, notes);
    }

    /** Reads a file, in any of the usual encodings. */
    public static MatrixFile read(Path path, Options options) {
        return parse(path.toString(), TextFile.read(path).text(), options);
    }

    /** Reads a text, which messages call {@code name}. */
    public static MatrixFile parse(String name, String text, Options options) {
        return new MatrixFile(name, text, options);
    }

    /** Returns what the user should be told of the reading, such as that a row of numbers was taken for a header. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Returns the matrix over a ring, in which every denominator must have an inverse. */
    public <E> Matrix<E> square(Ring<E> ring) {
        E zero = ring.zero();
        return Matrix.of(grid.order(), (i, j) -> grid.isSet(i, j) ? grid.get(ring, i, j) : zero);
    }

    /** As {@link #square}, for a matrix that must be skew-symmetric in the ring. */
    public <E> Matrix<E> skew(Ring<E> ring) {
        Skewness.require(grid, ring);
        return square(ring);
    }

    /** Returns the skew-symmetric matrix that has the file's entries above the diagonal. */
    public <E> Matrix<E> upperTriangle(Ring<E> ring) {
        E zero = ring.zero();
        return Matrix.of(grid.order(), (i, j) -> {
            if (i == j || !grid.isSet(Math.min(i, j), Math.max(i, j))) {
                return zero;
            }
            return i < j ? grid.get(ring, i, j) : ring.negate(grid.get(ring, j, i));
        });
    }
}
