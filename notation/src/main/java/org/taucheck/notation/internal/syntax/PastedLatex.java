package org.taucheck.notation.internal.syntax;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.latex.internal.tex.TexToken;
import org.taucheck.latex.internal.tex.Tokenizer;

/** Respells LaTeX in the notation, for the message that refuses it. It is advice only, and never evaluated. */
final class PastedLatex {
    private static final int LONGEST = 400;
    private static final Set<String> IGNORED = Set.of(
            "left",
            "right",
            "big",
            "Big",
            "bigl",
            "bigr",
            "quad",
            "qquad",
            "text",
            "mathrm",
            "operatorname",
            "nonumber");

    private final List<TexToken> tokens;
    private int at;

    private PastedLatex(String text) {
        this.tokens = Tokenizer.of(text);
    }

    /** Translates from the start of the word at an offset to the end of the formula; null if there is none. */
    static @Nullable String translateAround(Source source, int offset) {
        String all = source.text();
        int start = offset;
        while (start > 0 && (Characters.continuesName(all.charAt(start - 1)) || all.charAt(start - 1) == '^')) {
            start--;
        }
        String line = all.substring(start, Math.min(source.lineEnd(offset), offset + LONGEST));
        for (String stop : List.of("#", " for ", " if ")) {
            line = line.contains(stop) ? line.substring(0, line.indexOf(stop)) : line;
        }
        String translated = new PastedLatex(line).formula(true).trim();
        return translated.isEmpty() ? null : translated;
    }

    private String formula(boolean spaced) {
        StringBuilder out = new StringBuilder();
        boolean afterFactor = false;
        while (at < tokens.size() && !tokens.get(at).is('}')) {
            String piece = piece(spaced);
            if (piece.isEmpty()) {
                continue;
            }
            char first = piece.charAt(0);
            boolean call = piece.equals("(") && afterFactor && Character.isLetter(out.charAt(out.length() - 1));
            if (afterFactor && !call && (Character.isLetterOrDigit(first) || first == '(')) {
                out.append('*');
            }
            out.append(out.length() == 0 ? piece.trim() : piece);
            char last = piece.charAt(piece.length() - 1);
            afterFactor = Character.isLetterOrDigit(last) || last == ')';
        }
        return out.toString();
    }

    private String piece(boolean spaced) {
        TexToken token = tokens.get(at);
        if (token.is('{')) {
            return indexed(bracketed(group()));
        } else if (sees(Character::isLetter)) {
            return indexed(run(Character::isLetter));
        } else if (sees(Character::isDigit)) {
            return run(Character::isDigit);
        }
        at++;
        char c = token.text().charAt(0);
        if (token.isCommand()) {
            return Character.isLetter(c) ? command(token.text()) : "";
        }
        return switch (c) {
            case ' ', '$', '&', '~', '\\' -> "";
            case ',' -> ", ";
            case '+', '-', '=' -> spaced ? " " + c + " " : token.text();
            case '^' -> "^" + bracketed(group());
            default -> Character.isISOControl(c) ? "" : token.text();
        };
    }

    private String command(String name) {
        return switch (name) {
            case "cdot", "times" -> "*";
            case "frac", "dfrac", "tfrac" -> bracketed(group()) + "/" + bracketed(group());
            default -> IGNORED.contains(name) ? "" : indexed(name);
        };
    }

    /** Lower and upper indices become arguments, unless the upper one reads as a power. */
    private String indexed(String name) {
        String lower = "";
        String upper = "";
        while (sees(c -> c == '_' || c == '^')) {
            if (tokens.get(at++).is('_')) {
                lower = group();
            } else {
                upper = group();
            }
        }
        if (upper.contains(",") || (!lower.isEmpty() && upper.chars().anyMatch(Character::isLetter))) {
            return name + "(" + (lower.isEmpty() ? "" : lower + ", ") + upper + ")";
        }
        return name + (lower.isEmpty() ? "" : "(" + lower + ")") + (upper.isEmpty() ? "" : "^" + bracketed(upper));
    }

    private String group() {
        if (at >= tokens.size()) {
            return "";
        }
        TexToken first = tokens.get(at++);
        if (!first.is('{')) {
            return first.text();
        }
        String inside = formula(false);
        at++;
        return inside;
    }

    private boolean sees(IntPredicate character) {
        return at < tokens.size()
                && !tokens.get(at).isCommand()
                && character.test(tokens.get(at).text().codePointAt(0));
    }

    private String run(IntPredicate character) {
        int start = at;
        while (sees(character)) {
            at++;
        }
        return TexToken.spelling(tokens.subList(start, at));
    }

    private static String bracketed(String formula) {
        return formula.chars().allMatch(Character::isLetterOrDigit) ? formula : "(" + formula + ")";
    }

    /** Returns the error for LaTeX between dollars that is not the whole of a claim. */
    static Fault misplaced(Token latex) {
        String pasted = translateAround(latex.span().source(), latex.span().start());
        return latex.span()
                .error("this looks like LaTeX" + (pasted == null ? "" : "; in a .tau file write " + pasted)
                        + "\nDollars may hold the whole equation of a claim, or the left side of a notation.");
    }
}
