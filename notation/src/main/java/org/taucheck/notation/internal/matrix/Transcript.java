package org.taucheck.notation.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the prompts and the labels of a computer algebra system off a pasted matrix. */
final class Transcript {
    private static final Pattern PROMPT = Pattern.compile(
            "\\s*(?:sage:|\\.{4}:|(?:\\(\\d\\d:\\d\\d\\) )?gp ?>|\\?(?!\\s++[-+.?\\d][-+./?\\d\\s]*+$)|\\(%i\\d+\\)"
                    + "|i+\\d+ :|>{1,3}|octave(?::\\d+)?>|julia>|In ?\\[\\d+]:=?)(?=\\s|$)");
    private static final Pattern LABEL = Pattern.compile(
            "\\s*(?:%\\d+ =(?=\\s*(?:$|\\[|Mat\\())|\\(%[ot]\\d+\\)(?:/R/)?|o+\\d+ =|Out ?\\[\\d+](?://\\w+)?[=:])");

    /** Macaulay2 follows a value with its type, and sets the ranks as exponents on the line above. */
    private static final Pattern TYPE = Pattern.compile("\\s*o+\\d+ : (?:Mutable)?Matrix\\s*(\\S*).*");

    private static final Pattern NUMBERS = Pattern.compile("|ZZ|QQ|RR");

    private Transcript() {}

    /** Returns the text with only what was printed left in it, or if nothing was, what was typed. */
    static MatrixText output(MatrixText whole) {
        MatrixText text = withoutType(whole);
        List<Cell> prompts = new ArrayList<>();
        List<Cell> skipped = new ArrayList<>();
        boolean printed = false;
        boolean promptedSince = false;
        for (Cell line : text.lines()) {
            Matcher prompt = text.matcher(PROMPT, line);
            Matcher label = text.matcher(LABEL, line);
            if (prompt.lookingAt()) {
                prompts.add(MatrixText.group(prompt, 0));
                skipped.add(line);
                promptedSince = printed;
                continue;
            } else if (label.lookingAt()) {
                skipped.add(MatrixText.group(label, 0));
            } else if (text.isComment(line)) {
                continue;
            }
            if (promptedSince) {
                throw text.error(line.start(), "a second result starts here; a file holds one matrix");
            }
            printed = true;
        }
        return text.without(printed ? skipped : prompts);
    }

    private static MatrixText withoutType(MatrixText text) {
        List<Cell> lines = text.lines();
        for (int i = 1; i < lines.size(); i++) {
            Matcher type = text.matcher(TYPE, lines.get(i));
            if (!type.matches()) {
                continue;
            } else if (!NUMBERS.matcher(type.group(1)).matches()) {
                throw text.error(type.start(1), MatrixCall.otherRing());
            }
            List<Cell> skipped = new ArrayList<>(List.of(lines.get(i)));
            for (Cell near : lines.subList(i - 1, Math.min(i + 2, lines.size()))) {
                if (text.of(near).matches("[\\d\\s]+")) {
                    skipped.add(near);
                }
            }
            return text.without(skipped);
        }
        return text;
    }
}
