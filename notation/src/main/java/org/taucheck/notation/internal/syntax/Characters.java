package org.taucheck.notation.internal.syntax;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Which characters mean what, including those that arrive with text pasted from a PDF. */
final class Characters {
    private Characters() {}

    /** Zero-width marks, the soft hyphen, and the end-of-file mark of old Windows editors. */
    static boolean isInvisible(int c) {
        return c == 0x200B || c == 0x200E || c == 0x2060 || c == 0x2061 || c == 0xFEFF || c == 0xAD || c == 0x1A;
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean startsName(int c) {
        return c == '_' || (Character.isLetter(c) && !isSuperscript(c));
    }

    static boolean continuesName(int c) {
        return startsName(c)
                || isDigit(c)
                || (c >= '₀' && c <= '₉')
                || (c > 127 && Character.getType(c) == Character.NON_SPACING_MARK);
    }

    static boolean isSuperscript(int c) {
        return c == '¹' || c == '²' || c == '³' || (c >= '⁰' && c <= 'ⁿ');
    }

    /** Whether it is a letter that is set as a subscript or a superscript. */
    static boolean isSmallLetter(int c) {
        return Character.getType(c) == Character.MODIFIER_LETTER
                && !Normalizer.isNormalized(Character.toString(c), Normalizer.Form.NFKC);
    }

    /** Returns the plain spelling of a typeset operator, or null. */
    static @Nullable String operator(int c) {
        return switch (c) {
            case '−', '–', '‐', '‑', '‒' -> "-";
            case '·', '×', '⋅', '∗', '∙' -> "*";
            case '÷', '∕', '⁄' -> "/";
            case '≤', '⩽' -> "<=";
            case '≥', '⩾' -> ">=";
            case '≠' -> "!=";
            default -> null;
        };
    }

    /** Spells a name in one way: accents composed, ligatures opened, and mathematical italics set upright. */
    static String normalised(String name) {
        boolean ascii = true;
        for (int i = 0; i < name.length(); i++) {
            ascii &= name.charAt(i) < 128;
        }
        if (ascii) {
            return name;
        }
        StringBuilder plain = new StringBuilder();
        name.codePoints().forEach(c -> {
            String letter = Character.toString(c);
            plain.append(isPresentationForm(c) ? Normalizer.normalize(letter, Normalizer.Form.NFKC) : letter);
        });
        return Normalizer.normalize(plain, Normalizer.Form.NFC);
    }

    private static boolean isPresentationForm(int c) {
        return c == 'µ'
                || c == 'ℎ'
                || (c >= 0xFB00 && c <= 0xFB06)
                || (c >= 0x1D434 && c <= 0x1D467)
                || (c >= 0x1D6E2 && c <= 0x1D714);
    }
}
