package org.taucheck.cli.command;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.cli.io.Console;
import org.taucheck.equations.Condensations;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.lattice.BigPrimeField;
import org.taucheck.lattice.PrimeField;
import org.taucheck.lattice.Rationals;
import org.taucheck.lattice.Ring;
import org.taucheck.notation.MatrixFile;
import org.taucheck.notation.MatrixFile.DecimalMark;
import org.taucheck.notation.MatrixFile.Options;
import org.taucheck.notation.internal.files.TextFile;
import org.taucheck.notation.internal.matrix.Numerals;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code pfaffian} and {@code det} share: the file, the ring, and the way values are printed. */
final class MatrixOptions {
    private static final String STANDARD_INPUT = "<stdin>";
    private static final int MAX_MODULUS_BITS = 20_000;
    private static final int MAX_DIGITS = 100_000_000;

    @Parameters(
            paramLabel = "MATRIX",
            description =
                    "A table, Matrix Market, LaTeX, or what Sage, PARI, Maple, Maxima, Macaulay2, Mathematica, MATLAB,"
                            + " Octave, Python, R or Julia prints. '-' reads standard input.")
    private String file = "";

    @Option(names = "--mod", paramLabel = "P", description = "Work modulo this prime, such as 101 or 2^61-1.")
    private @Nullable String modulus;

    @Option(names = "--decimal", paramLabel = "DIGITS", description = "Round the value to so many significant digits.")
    private @Nullable Integer digits;

    @Option(names = "--trace", description = "Print the layers of a condensation before the value.")
    private boolean trace;

    @Option(
            names = "--decimal-mark",
            paramLabel = "point|comma",
            description = "The file's decimal mark, where 1,234 could be read in two ways.")
    private DecimalMark decimalMark = DecimalMark.AUTO;

    @Option(names = "--max-order", paramLabel = "N", description = "The most rows (default: ${DEFAULT-VALUE}).")
    private int maxOrder = Options.DEFAULT.maxOrder();

    @Option(
            names = "--max-digits",
            paramLabel = "N",
            description = "The most digits, and the largest exponent, of an entry (default: ${DEFAULT-VALUE}).")
    private int maxDigits = Options.DEFAULT.maxDigits();

    boolean traced() {
        return trace;
    }

    /** Checks the options, and returns the ring that they choose. */
    Ring<?> ring() {
        if (digits != null && modulus != null) {
            throw Fault.of("--decimal cannot round a residue; leave out --decimal or --mod");
        }
        requireInRange("--decimal", digits == null ? 1 : digits);
        requireInRange("--max-digits", maxDigits);
        if (modulus == null) {
            return Rationals.FIELD;
        }
        BigInteger p = integer(modulus);
        try {
            return p.bitLength() <= PrimeField.MAX_BITS ? PrimeField.modulo(p.longValue()) : BigPrimeField.modulo(p);
        } catch (IllegalArgumentException e) {
            throw Fault.of("--mod needs a prime, and " + modulus + " is not one; try 101 or 2^61-1");
        }
    }

    private static void requireInRange(String option, int value) {
        if (value < 1 || value > MAX_DIGITS) {
            throw Fault.of(option + " needs a number of digits from 1 to " + MAX_DIGITS + ", not " + value);
        }
    }

    private static BigInteger integer(String text) {
        Matcher parts = Pattern.compile("(-?\\d+)(?:\\^(\\d{1,9})([+-]\\d+)?)?").matcher(text.replace(" ", ""));
        if (!parts.matches()) {
            throw Fault.of("--mod needs a prime, written like 101 or 2^61-1, not '" + text + "'");
        }
        BigInteger base = new BigInteger(parts.group(1));
        int exponent = parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2));
        if ((base.bitLength() - 1L) * exponent > MAX_MODULUS_BITS) {
            throw Fault.of("--mod needs a prime of at most " + MAX_MODULUS_BITS + " bits");
        }
        return base.pow(exponent).add(new BigInteger(parts.group(3) == null ? "0" : parts.group(3)));
    }

    /** Reads the matrix, and passes on the reader's notes. */
    MatrixFile read(Console console) {
        Options options = new Options(decimalMark, maxOrder, maxDigits);
        try {
            MatrixFile matrix = file.equals("-")
                    ? MatrixFile.parse(
                            STANDARD_INPUT,
                            TextFile.decode(typed(console), STANDARD_INPUT).text(),
                            options)
                    : MatrixFile.read(Path.of(file), options);
            for (String note : matrix.notes()) {
                console.err().println(note);
            }
            return matrix;
        } catch (IOException | InvalidPathException e) {
            throw Fault.of(file + ": cannot read it: " + e.getMessage());
        }
    }

    /** The clock must not draw over what the user is typing. */
    private static byte[] typed(Console console) throws IOException {
        console.status().stop();
        byte[] bytes = console.in().readAllBytes();
        console.status().start("working");
        return bytes;
    }

    /** Returns the value of a numeric option in the ring. */
    static <E> E number(Ring<E> ring, String option, String text) {
        try {
            return ring.of(Numerals.parse(option, text));
        } catch (ZeroDivisor e) {
            throw Fault.of(option + ": the denominator of " + text + " has no inverse in the " + ring);
        }
    }

    /** Returns the condensations over the ring, which print their layers if that was asked for. */
    <E> Condensations<E> condensations(Ring<E> ring, Console console) {
        Condensations<E> plain = Condensations.over(ring);
        return trace ? plain.tracedBy(new LayerPrinter<>(console.out())) : plain;
    }

    /** Returns the result as it is printed. */
    String format(Object value) {
        if (digits == null || !(value instanceof BigFraction fraction)) {
            return exact(value);
        }
        return new BigDecimal(fraction.getNumerator())
                .divide(new BigDecimal(fraction.getDenominator()), new MathContext(digits, RoundingMode.HALF_EVEN))
                .toString()
                .replace('E', 'e');
    }

    static String exact(Object value) {
        return value instanceof BigFraction fraction ? Rationals.format(fraction) : value.toString();
    }
}
