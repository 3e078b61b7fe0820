package org.taucheck.notation.internal.matrix;

import java.util.regex.Pattern;

/** Knows what programs print where an entry is no rational number. Such a cell may be data, and so is no label. */
final class Placeholders {
    /** A spreadsheet's error in any language, such as #DIV/0!, #¡VALOR! and #Н/Д, or the hashes of a narrow column. */
    private static final String ERROR =
            "#[¡¿]?\\p{Lu}[\\p{Lu}\\d_./ ]{0,30}?(?:[!?]|/[\\p{Lu}\\d]++)|#\\p{Lu}[\\p{Lu}_.]++|#{2,}+";

    private static final Pattern NO_VALUE = Pattern.compile(ERROR
            + "|[-*?.–—]{1,2}|(?!N[ad]$)(?iu:[-+−]?(?:np\\.|numpy\\.|math\\.|pd\\.)?"
            + "(?:[sq]?nan[sq]?(?:\\(\\w*\\)|\\d+)?|n\\.?/?[adv]\\.?|<na>|na_\\w+_|nat|k\\.a\\.|inf(?:inity|ty|\\d+)?|∞|z?oo|minf"
            + "|complexinfinity|ind(?:eterminate)?|und(?:ef(?:ined)?)?|null|none|nil|nothing|missing|error"
            + "|1[.,]#\\w+|(?:err|fehler|erreur|errore|erro|fout) ?: ?\\d+))");

    /** Percentages, sums of money and truth values. */
    private static final Pattern CATEGORY =
            Pattern.compile("[-+−]?(?:[\\d.,]++ ?[%$€£]|[$€£] ?[\\d.,]++)|(?i:true|false)");

    /** Complex numbers, roots, powers, typeset fractions and a spreadsheet's formulae. */
    private static final Pattern OTHER_VALUE =
            Pattern.compile("\\(?[-+−]?[\\d.,]++(?:[-+−eE][-+−]?[\\d.,]*+){0,3}+\\*?(?:%?[ijI]|im)\\)?"
                    + "|[-+−\\d/*]*+(?:√|(?i:sqrt)[(\\[]).*+|=[\\w(-].*+"
                    + "|[-+−]?[\\d., ]*+(?:\\p{No}|\\^|\\*\\*)[-+−⁻⁄\\p{N}(){}.]*+");

    private static final Pattern NUMERIC_START = Pattern.compile("[-+−(]{0,2}[.,]?\\p{N}");

    /** The ends of errors that no comment in capitals has. */
    private static final String SURE_END = "[!?]|/[\\p{Lu}\\d]|#(?:NV|YOK|BRAK|HIÁNYZIK|NENÍ_K_DISPOZICI|GETTING_DATA)";

    /** An error is no comment if another cell follows it. Hashes and one blank start a heading. */
    private static final Pattern ERROR_IN_ROW = Pattern.compile("(?!#++ [^ #])(?:" + ERROR + ")(?:(?<=##|" + SURE_END
            + ")[ ,;\\t]*[,;\\t] *+[-+−\"#.\\d]|(?<=###|" + SURE_END
            + ")(?:[,;\\t]| ++(?:#|[-+−]?[\\d.,/]++(?:\\s++[-+−#\\d]|\\s*+$))))");

    private Placeholders() {}

    /** Whether a cell stands for a value that is missing, undefined or infinite. */
    static boolean hasNoValue(String cell) {
        return NO_VALUE.matcher(cell).matches();
    }

    /** Whether a cell is a value by which tables count cases. */
    static boolean isCategory(String cell) {
        return CATEGORY.matcher(cell).matches();
    }

    /** Whether a cell is a number, or stands where one might. */
    static boolean mayBeEntry(MatrixText text, Cell cell) {
        return Numerals.isNumber(text, cell)
                || hasNoValue(text.of(cell))
                || isCategory(text.of(cell))
                || OTHER_VALUE.matcher(text.of(cell)).matches();
    }

    /** Whether a cell may be an entry, or starts like one: 1L, 0x10, (1), or the 2-Jan that a spreadsheet makes of 1/2. */
    static boolean resemblesEntry(MatrixText text, Cell cell) {
        return NUMERIC_START.matcher(text.of(cell)).lookingAt() || mayBeEntry(text, cell);
    }

    /** Whether the '#' at an offset starts a spreadsheet's error in a row of cells. */
    static boolean startsRow(MatrixText text, int offset) {
        return text.matcher(ERROR_IN_ROW, new Cell(offset, text.find("\n", offset)))
                .lookingAt();
    }
}
