package org.taucheck.latex.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tex.Expander;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tex.TexToken;

/** Takes the tokens of one display, row by row, and numbers the rows. */
final class DisplayScanner {
    private static final Set<String> ONE_NUMBER = Set.of("equation", "multline", "displaymath", "dmath");
    private static final Set<String> MANY_NUMBERS =
            Set.of("align", "flalign", "alignat", "xalignat", "gather", "eqnarray", "IEEEeqnarray");

    private final Expander tex;
    private final Numbering numbering;
    private final TexToken opening;
    private final String environment;
    private final boolean counts;
    private final List<Display.Row> rows = new ArrayList<>();
    private List<TexToken> tokens = new ArrayList<>();
    private List<String> labels = new ArrayList<>();
    private @Nullable String tag;
    private Set<String> tagCounters = Set.of();
    private boolean unnumbered;
    private int depth;

    /** The opening is a {@code \begin}, a {@code \[} or the first dollar of two. */
    DisplayScanner(Expander tex, Numbering numbering, TexToken opening) {
        this.tex = tex;
        this.numbering = numbering;
        this.opening = opening;
        this.environment =
                opening.kind() == TexToken.Kind.BEGIN ? opening.text().replace("*", "") : "displaymath";
        this.counts = !environment.equals("displaymath") && !opening.text().endsWith("*");
    }

    static boolean isDisplay(String environment) {
        String name = environment.replace("*", "");
        return ONE_NUMBER.contains(name) || MANY_NUMBERS.contains(name);
    }

    Display scan() {
        if (environment.endsWith("alignat") || environment.equals("IEEEeqnarray")) {
            tex.rawWord();
        }
        TexToken token = tex.next();
        for (; token != null && !isStray(token) && !closes(token); token = tex.next()) {
            take(token);
        }
        Span end = token == null || isStray(token) ? opening.span() : token.span();
        if (token == null || isStray(token)) {
            TexToken fault =
                    new TexToken(TexToken.Kind.FAULT, "the display that opens here is not closed", opening.span());
            rows.forEach(row -> row.tokens().add(0, fault));
            tokens.add(0, fault);
            numbering.distrust("the display at " + opening.span().position() + " is not closed");
            if (token != null) {
                tex.insert(token);
            }
        }
        endRow();
        return new Display(environment, rows, Spans.covering(opening.span(), end));
    }

    private boolean closes(TexToken token) {
        return opening.is('$')
                ? depth == 0 && token.is('$') && tex.accept('$')
                : opening.isCommand("[")
                        ? token.isCommand("]")
                        : token.kind() == TexToken.Kind.END && token.text().equals(opening.text());
    }

    private boolean isStray(TexToken token) {
        return (token.kind() == TexToken.Kind.BEGIN && isDisplay(token.text()))
                || (token.kind() == TexToken.Kind.END && token.text().equals("document"))
                || (token.kind() == TexToken.Kind.PARAGRAPH && opening.is('$'));
    }

    private void take(TexToken token) {
        switch (token.isCommand() ? token.text() : "") {
            case "label" -> {
                tex.option();
                labels.add(tex.word());
            }
            case "nonumber", "notag", "IEEEnonumber" -> unnumbered = true;
            case "tag" -> {
                tex.accept('*');
                tag(tex::word);
            }
            case "eqno", "leqno" -> tag(this::restOfDisplay);
            case "intertext", "shortintertext" -> tex.rawWord();
            case "displaybreak" -> tex.option();
            case "input" -> {
                tokens.add(new TexToken(TexToken.Kind.FAULT, "\\input is not followed inside a display", token.span()));
                numbering.distrust("a file is included inside the display at "
                        + opening.span().position());
            }
            case "\\", "cr" -> lineBreak(token);
            default -> {
                if (!token.isCommand() || !numbering.execute(token)) {
                    depth += token.braces()
                            + (token.kind() == TexToken.Kind.BEGIN ? 1 : token.kind() == TexToken.Kind.END ? -1 : 0);
                    tokens.add(token);
                }
            }
        }
    }

    private void tag(Supplier<String> text) {
        tex.counters().takeRead();
        tag = withoutBrackets(text.get());
        tagCounters = tex.counters().takeRead();
    }

    private static String withoutBrackets(String tag) {
        return tag.startsWith("(") && tag.endsWith(")")
                ? tag.substring(1, tag.length() - 1).strip()
                : tag;
    }

    private String restOfDisplay() {
        List<TexToken> rest = new ArrayList<>();
        for (TexToken token = tex.next(); token != null; token = tex.next()) {
            if (token.is('$') || token.isCommand("]") || token.kind() == TexToken.Kind.END || isStray(token)) {
                tex.insert(token);
                break;
            }
            rest.add(token);
        }
        return TexToken.spelling(rest);
    }

    private void lineBreak(TexToken token) {

        if (depth == 0 && MANY_NUMBERS.contains(environment)) {
            endRow();
        } else {
            tokens.add(new TexToken(TexToken.Kind.COMMAND, "\\", token.span()));
        }
    }

    private void endRow() {
        if (unnumbered && counts && environment.equals("equation")) {
            numbering.needAmsmath(opening.span());
        }
        String number = tag != null ? tag : counts && !unnumbered ? numbering.next() : null;
        Span span = tokens.stream()
                .filter(token -> !token.isBlank())
                .map(TexToken::span)
                .reduce(Spans::covering)
                .orElse(tex.last());

        rows.add(new Display.Row(
                tokens,
                span,
                new Display.Name(number, labels),
                numbering.group(),
                tag == null ? numbering.doubt() : numbering.doubtOfTag(tagCounters)));
        tokens = new ArrayList<>();
        labels = new ArrayList<>();
        tag = null;
        unnumbered = false;
    }
}
