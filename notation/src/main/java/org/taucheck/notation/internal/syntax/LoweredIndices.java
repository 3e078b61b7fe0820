package org.taucheck.notation.internal.syntax;

import java.text.Normalizer;
import java.util.List;

/** A name such as {@code xₙ} is one name, which does not move with n. Where n is a variable, that cannot be meant. */
final class LoweredIndices {
    private LoweredIndices() {}

    /** Refuses such a name among the tokens of a statement. */
    static void refuse(List<Token> statement) {
        for (Token token : statement) {
            if (token.kind() != Token.Kind.NAME) {
                continue;
            }
            for (int small :
                    token.text().codePoints().filter(Characters::isSmallLetter).toArray()) {
                String index = Normalizer.normalize(Character.toString(small), Normalizer.Form.NFKC);
                if (binds(statement, index)) {
                    throw token.span()
                            .error(token.text() + " is one name, and does not move with " + index
                                    + "; write an index as an argument, as in x(" + index + "), and a power as x^"
                                    + index);
                }
            }
        }
    }

    /** Whether a statement has a name as a loop variable, or in the head of its clause. */
    private static boolean binds(List<Token> statement, String name) {
        boolean inHead = statement.size() > 1
                && (statement.get(1).is("(") || statement.get(1).is("["));
        boolean inLoops = false;
        for (Token token : statement) {
            inHead &= !token.is("=");
            inLoops |= token.is("for");
            if ((inHead || inLoops)
                    && token.kind() == Token.Kind.NAME
                    && token.text().equals(name)) {
                return true;
            }
        }
        return false;
    }
}
