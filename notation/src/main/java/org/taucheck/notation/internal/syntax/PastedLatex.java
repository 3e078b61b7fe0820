package org.taucheck.notation.internal.syntax;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Source;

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

    private final String text;
    private int at;

    private PastedLatex(String text) {
        this.text = text;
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
        while (at < text.length() && text.charAt(at) != '}') {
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
        char c = text.charAt(at);
        if (c == '\\') {
            at++;
            return command(word());
        } else if (Character.isLetter(c)) {
            return indexed(word());
        } else if (c == '{') {
            return indexed(bracketed(group()));
        } else if (Character.isDigit(c)) {
            int start = at;
            while (at < text.length() && Character.isDigit(text.charAt(at))) {
                at++;
            }
            return text.substring(start, at);
        }
        at++;
        return switch (c) {
            case ' ', '\t', '$', '&', '~' -> "";
            case ',' -> ", ";
            case '+', '-', '=' -> spaced ? " " + c + " " : String.valueOf(c);
            case '^' -> "^" + bracketed(group());
            default -> Character.isISOControl(c) ? "" : String.valueOf(c);
        };
    }

    private String command(String name) {
        if (name.isEmpty()) {
            at = Math.min(text.length(), at + 1);
            return "";
        }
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
        while (at < text.length() && (text.charAt(at) == '_' || text.charAt(at) == '^')) {
            if (text.charAt(at++) == '_') {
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
        if (at >= text.length()) {
            return "";
        }
        char c = text.charAt(at++);
        if (c != '{') {
            return c == '\\' ? word() : String.valueOf(c);
        }
        String inside = formula(false);
        at = Math.min(text.length(), at + 1);
        return inside;
    }

    private String word() {
        int start = at;
        while (at < text.length() && Character.isLetter(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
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
