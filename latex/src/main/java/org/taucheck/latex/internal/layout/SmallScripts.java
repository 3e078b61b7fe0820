package org.taucheck.latex.internal.layout;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.taucheck.latex.internal.tex.TexToken;

/** The characters that are themselves subscripts or superscripts, as in {@code xₙ₊₁²}. */
final class SmallScripts {
    private static final Pattern LOWER = Pattern.compile("[\\u2080-\\u209C\\u1D62-\\u1D6A\\u2C7C]");
    private static final Pattern UPPER =
            Pattern.compile("[¹²³\\u2070-\\u207F\\u02B0-\\u02B8\\u02E1-\\u02E3\\u1D2C-\\u1D61\\u1D9B-\\u1DBF\\u2C7D]");

    private SmallScripts() {}

    /** Returns the sign of the script that a token is, or 0. */
    static char sign(TexToken token) {
        return token.kind() != TexToken.Kind.CHARACTER
                ? 0
                : LOWER.matcher(token.text()).matches()
                        ? '_'
                        : UPPER.matcher(token.text()).matches() ? '^' : 0;
    }

    /** Returns such a character at its full size. */
    static TexToken enlarged(TexToken token) {
        return new TexToken(token.kind(), Normalizer.normalize(token.text(), Normalizer.Form.NFKC), token.span());
    }
}
