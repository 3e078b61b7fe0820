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

    /** Complex numbers, percentages, sums of money, truth values, roots and a spreadsheet's formulae. */
    private static final Pattern OTHER_VALUE = Pattern.compile(
            "\\(?[-+−]?[\\d.,]++(?:[-+−eE][-+−]?[\\d.,]*+){0,3}+\\*?(?:%?[ijI]|im)\\)?"
                    + "|[-+−]?(?:[\\d.,]++ ?[%$€£]|[$€£] ?[\\d.,]++)|(?i:true|false)|[-+−\\d/*]*+(?:√|(?i:sqrt)[(\\[]).*+|=[\\w(-].*+");

    /** An error is no comment if another cell follows it. */
    private static final Pattern ERROR_IN_ROW = Pattern.compile("(?:" + ERROR
            + ")(?:[ ,;\\t]*[,;\\t] *+[-+−\"#.\\d]|(?<=[!?]|/\\p{Lu}|###|#(?:NV|YOK|BRAK|HIÁNYZIK|NENÍ_K_DISPOZICI))"
            + "(?:[,;\\t]| ++(?:#|[-+−]?[\\d.,/]++(?:\\s++[-+−#\\d]|\\s*+$))))");

    private Placeholders() {}

    /** Whether a cell stands for a value that is missing, undefined or infinite. */
    static boolean hasNoValue(String cell) {
        return NO_VALUE.matcher(cell).matches();
    }

    /** Whether a cell is a number, or stands where one might. */
    static boolean mayBeEntry(MatrixText text, Cell cell) {
        return Numerals.isNumber(text, cell)
                || hasNoValue(text.of(cell))
                || OTHER_VALUE.matcher(text.of(cell)).matches();
    }

    /** Whether the '#' at an offset starts a spreadsheet's error in a row of cells. */
    static boolean startsRow(MatrixText text, int offset) {
        return text.matcher(ERROR_IN_ROW, new Cell(offset, text.find("\n", offset)))
                .lookingAt();
    }
}
