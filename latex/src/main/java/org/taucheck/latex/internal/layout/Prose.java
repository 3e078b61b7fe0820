package org.taucheck.latex.internal.layout;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tex.TexToken;

/** Tells the name of a function from words about the formula. */
final class Prose {
    private static final Set<String> CONDITIONS =
            Set.of("for", "if", "when", "whenever", "unless", "all", "every", "each", "any", "some", "provided", "at");
    private static final Set<String> CONNECTIVES =
            Set.of("and", "or", "where", "with", "then", "otherwise", "so", "hence", "thus", "as", "even", "odd", "is");

    private Prose() {}

    static boolean isWord(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return text.matches("\\p{L}+") && !CONDITIONS.contains(lower) && !CONNECTIVES.contains(lower);
    }

    /** Whether what follows some prose is a condition. */
    static boolean opensCondition(MathAtom prose) {
        String text = prose.text().toLowerCase(Locale.ROOT);
        return CONDITIONS.contains(text.substring(text.lastIndexOf(' ') + 1));
    }

    /** Whether some prose changes what the equation beside it says. */
    static boolean qualifies(MathAtom prose) {
        return prose.text()
                .matches("(?is).*\\b(mod|modulo|up to|or|terms?|c\\.c|h\\.c|h\\.o\\.t|const\\w*|cycl\\w*|perm\\w*"
                        + "|plus|minus|(lower|higher|leading)[- ]order|approximately|asymptotically)\\b.*");
    }

    /** Lays out the argument of {@code \text}. */
    static List<MathAtom> atoms(List<TexToken> tokens, Span span, Typesetter layout) {
        List<List<TexToken>> parts = TokenCursor.split(tokens, token -> token.is('$'));
        if (parts.size() == 3
                && TexToken.spelling(parts.get(0)).isEmpty()
                && TexToken.spelling(parts.get(2)).isEmpty()) {
            return layout.flat(parts.get(1), "");
        }
        String text = TexToken.spelling(tokens.stream()
                .filter(token -> !token.isCommand("rm") && !token.isCommand("upshape"))
                .map(token -> token.is('~') || token.isCommand(" ")
                        ? new TexToken(TexToken.Kind.SPACE, " ", token.span())
                        : token)
                .toList());
        if (text.isEmpty()) {
            return List.of(MathAtom.of(MathAtom.Kind.GAP, Gaps.THIN, span));
        } else if (text.matches("[-+=()\\[\\]/.,;\\d ]+")) {
            return layout.flat(tokens, "");
        }
        boolean isName = parts.size() == 1 && isWord(text);
        return List.of(MathAtom.of(isName ? MathAtom.Kind.WORD : MathAtom.Kind.PROSE, text, span));
    }
}
