package org.taucheck.notation.internal.matrix;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.lattice.Rationals;
import org.taucheck.notation.MatrixFile.DecimalMark;
import org.taucheck.notation.MatrixFile.Options;

/** Reads integers, fractions, decimals and exponents exactly. */
public final class Numerals {
    /** Most entries are short integers, which need no pattern and may share one object. */
    private static final int SHARED = 1024;

    private static final int LONG_DIGITS = 18;

    private final MatrixText text;
    private final int maxDigits;
    private final char mark;
    private final boolean grouped;
    private final @Nullable BigFraction[] shared = new BigFraction[2 * SHARED];

    /** A class of its own, so that a file of integers never compiles them. */
    private static final class Patterns {
        static final String DECIMAL = "([+-]?+(?:\\d[\\d.,]*+|[.,]\\d++))(?:(?:[eEdDb]| [eE]|\\*\\^)([+-]?+\\d++))?+";
        static final Pattern NUMBER = Pattern.compile(DECIMAL + "(?: *+//?+ *+" + DECIMAL + ")?+");
        static final Pattern CALL = Pattern.compile("(-?)(?:Fraction|Rational)\\( *+([+-]?\\d++) *+, *+(\\d++) *+\\)");
        static final Pattern SCALAR =
                Pattern.compile("(?:np|numpy)\\.(?:u?int\\d++\\(([-+]?\\d++)|float\\d++\\(([-+.\\deE]++))\\)");
        static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[.,]\\d{3})++");
    }

    /** Reads decimal points, unless the options name the mark. */
    Numerals(MatrixText text, Options options) {
        this(text, options, options.decimalMark(), options.decimalMark() != DecimalMark.AUTO);
    }

    /** If {@code grouped}, the character that is not the decimal mark may separate thousands. */
    Numerals(MatrixText text, Options options, DecimalMark mark, boolean grouped) {
        this.text = text;
        this.maxDigits = options.maxDigits();
        this.grouped = grouped;
        this.mark = mark == DecimalMark.COMMA ? ',' : '.';
    }

    /** Reads one number, such as the value of the option called {@code name}. */
    public static BigFraction parse(String name, String number) {
        MatrixText text = new MatrixText(name, number);
        return new Numerals(text, Options.DEFAULT).read(text.cell(0, text.length()));
    }

    /** Whether a cell has the form of a number, with either decimal mark. */
    static boolean isNumber(MatrixText text, Cell cell) {
        return isShortInteger(text, cell)
                || Patterns.NUMBER.matcher(plain(text.of(cell))).matches();
    }

    /** Whether the marks in a cell might separate thousands. */
    static boolean mayBeGrouped(MatrixText text, Cell cell) {
        return Patterns.THOUSANDS.matcher(plain(text.of(cell))).matches();
    }

    /** Whether a mark in a cell can only separate thousands, because it comes twice or before the other mark. */
    static boolean showsThousands(MatrixText text, Cell cell, char mark) {
        String numeral = plain(text.of(cell));
        int decimals = numeral.indexOf(mark == ',' ? '.' : ',');
        return Patterns.THOUSANDS
                        .matcher(decimals < 0 ? numeral : numeral.substring(0, decimals))
                        .matches()
                && (decimals >= 0 || numeral.indexOf(mark) < numeral.lastIndexOf(mark));
    }

    private static boolean isShortInteger(MatrixText text, Cell cell) {
        int start = cell.start() + (text.at(cell.start()) == '-' ? 1 : 0);
        for (int i = start; i < cell.end(); i++) {
            if (text.at(i) < '0' || text.at(i) > '9') {
                return false;
            }
        }
        return cell.spelling() == null && start < cell.end() && cell.end() - start <= LONG_DIGITS;
    }

    /** Undoes typography, and Python's ways to write a fraction and a NumPy scalar. */
    private static String plain(String numeral) {
        String plain = numeral.replace('\u2212', '-').replace('\u2013', '-').replace('\u2044', '/');
        if (!plain.endsWith(")")) {
            return plain;
        }
        Matcher scalar = Patterns.SCALAR.matcher(plain);
        if (scalar.matches()) {
            return scalar.group(scalar.group(1) == null ? 2 : 1);
        }
        Matcher call = Patterns.CALL.matcher(plain);
        return call.matches() ? call.group(1) + call.group(2) + "/" + call.group(3) : plain;
    }

    BigFraction read(Cell cell) {
        if (isShortInteger(text, cell)) {
            return shortInteger(cell);
        }
        Matcher number = Patterns.NUMBER.matcher(plain(text.of(cell)));
        if (!number.matches()) {
            throw notANumber(cell);
        }
        BigFraction numerator = decimal(cell, number.group(1), number.group(2));
        if (number.group(3) == null) {
            return numerator;
        }
        BigFraction denominator = decimal(cell, number.group(3), number.group(4));
        if (Rationals.FIELD.isZero(denominator)) {
            throw text.error(cell.start(), text.quote(cell) + " divides by zero; correct its denominator");
        }
        return numerator.divide(denominator);
    }

    private BigFraction shortInteger(Cell cell) {
        boolean negative = text.at(cell.start()) == '-';
        long size = 0;
        for (int i = cell.start() + (negative ? 1 : 0); i < cell.end(); i++) {
            size = 10 * size + (text.at(i) - '0');
        }
        long value = negative ? -size : size;
        BigFraction fraction = size < SHARED ? shared[(int) value + SHARED] : null;
        if (fraction == null) {
            fraction = new BigFraction(BigInteger.valueOf(value));
            if (size < SHARED) {
                shared[(int) value + SHARED] = fraction;
            }
        }
        return fraction;
    }

    private BigFraction decimal(Cell cell, String mantissa, @Nullable String exponent) {
        int point = mantissa.indexOf(mark);
        String whole = point < 0 ? mantissa : mantissa.substring(0, point);
        String part = point < 0 ? "" : mantissa.substring(point + 1);
        if (grouped && Patterns.THOUSANDS.matcher(whole).matches()) {
            whole = whole.replace(",", "").replace(".", "");
        }
        String digits = whole + part;
        if (digits.indexOf('.') >= 0 || digits.indexOf(',') >= 0) {
            throw text.error(
                    cell.start(),
                    text.quote(cell) + " is not a number with a decimal " + (mark == '.' ? "point" : "comma")
                            + "; write it with one decimal mark and no separators of thousands");
        }
        double power = exponent == null ? 0 : Double.parseDouble(exponent);
        if (digits.length() > maxDigits || Math.abs(power) > maxDigits) {
            throw text.limit(
                    cell.start(),
                    Limit.MATRIX_DIGITS,
                    text.quote(cell) + " has more than " + maxDigits
                            + " digits when written out; if that is meant, raise " + Limit.MATRIX_DIGITS.control());
        }
        int shift = (int) power - part.length();
        BigInteger scale = BigInteger.TEN.pow(Math.abs(shift));
        return shift >= 0
                ? new BigFraction(new BigInteger(digits).multiply(scale))
                : new BigFraction(new BigInteger(digits), scale);
    }

    private Fault notANumber(Cell cell) {
        String content = text.of(cell);
        if (content.isEmpty()) {
            return text.error(cell.start(), "an entry is missing here; write 0 if it is zero");
        } else if (content.matches("\\.{3}|[…⋮⋯⋱]|\\\\[lcvd]?dots")) {
            return text.error(cell.start(), "entries were left out when this matrix was printed; save it in full");
        } else if (Placeholders.hasNoValue(content)) {
            return text.error(
                    cell.start(),
                    text.quote(cell) + " is not a number: it stands for a value that is missing, undefined or infinite;"
                            + " correct the entry where the matrix was made");
        }
        return text.error(
                cell.start(),
                text.quote(cell) + " is not a number; write an integer, a fraction or a decimal, such as -3, 1/2,"
                        + " 0.25 or 1e-10");
    }
}
