package org.taucheck.latex.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tex.TexToken;

/** Lays out an environment inside a formula: further lines of the display, or an array. */
final class Environments {
    private static final Set<String> LINES = Set.of("split", "aligned", "alignedat", "gathered", "multlined");
    private static final Set<String> SYSTEMS = Set.of("array", "cases", "dcases", "rcases", "matrix");

    private final Typesetter layout;
    private final TokenCursor tokens;
    private final List<MathAtom> atoms;

    Environments(Typesetter layout, TokenCursor tokens, List<MathAtom> atoms) {
        this.layout = layout;
        this.tokens = tokens;
        this.atoms = atoms;
    }

    /** The lines of a {@code \substack} read as if commas stood between them. */
    static List<MathAtom> stacked(Typesetter layout, List<TexToken> lines, TexToken command) {
        List<MathAtom> atoms = new ArrayList<>();
        for (List<TexToken> line : TokenCursor.split(lines, token -> token.isCommand("\\"))) {
            if (!atoms.isEmpty() && !AtomLists.last(atoms).isSign(",")) {
                atoms.add(MathAtom.of(MathAtom.Kind.SIGN, ",", command.span()));
            }
            atoms.addAll(layout.field(line));
        }
        return atoms;
    }

    void add(TexToken begin) {
        String name = begin.text().replace("*", "");
        boolean takesOption =
                name.equals("array") || LINES.contains(name) || begin.text().endsWith("*");
        if (takesOption
                && tokens.sees(next -> next.is('['))
                && tokens.seesAt(2, next -> next.is(']'))
                && tokens.seesAt(1, next -> "tbclr".contains(next.text()))) {
            tokens.option();
        }
        if (name.equals("array") || name.equals("alignedat") || name.equals("subarray")) {
            tokens.argument(begin);
        }
        List<TexToken> body = tokens.until(
                begin,
                token -> token.kind() == TexToken.Kind.END && token.text().equals(begin.text()));
        Span span = tokens.since(begin.span());
        if (name.equals("subarray")) {
            atoms.addAll(stacked(layout, body, begin));
        } else if (LINES.contains(name)
                || (SYSTEMS.contains(name)
                        && opensLine()
                        && TokenCursor.split(body, token -> token.is('=')).size() > 1)) {
            lines(body, span);
        } else {
            String plain = name.replace("small", "");
            String fence = Glyphs.MATRIX_FENCES.get(plain);
            MathAtom array = MathAtom.of(
                    MathAtom.Kind.ARRAY,
                    fence != null || plain.equals("array") ? "matrix" : plain,
                    cells(body, span),
                    span);
            atoms.add(fence == null ? array : MathAtom.of(MathAtom.Kind.FENCE, fence, List.of(List.of(array)), span));
        }
    }

    /** Whether nothing but the brace of a system stands before this on its line. */
    private boolean opensLine() {
        int at = atoms.size();
        while (at > 0 && (atoms.get(at - 1).isSpacing() || atoms.get(at - 1).isSign("\\{", Typesetter.NO_BRACKET))) {
            at--;
        }
        return at == 0
                || atoms.get(at - 1).isSign(",", ";")
                || atoms.get(at - 1).kind() == MathAtom.Kind.PROSE;
    }

    private void lines(List<TexToken> body, Span span) {
        boolean isSystem =
                opensLine() && TokenCursor.split(body, token -> token.is('=')).size() > 1;
        while (isSystem
                && !atoms.isEmpty()
                && (AtomLists.last(atoms).isSign("\\{", Typesetter.NO_BRACKET)
                        || AtomLists.last(atoms).is(MathAtom.Kind.GAP, Gaps.THIN))) {
            atoms.remove(atoms.size() - 1);
        }
        if (isSystem) {
            atoms.add(MathAtom.of(MathAtom.Kind.BREAK, "", span));
        }
        atoms.addAll(layout.flat(body, ""));
        atoms.add(MathAtom.of(MathAtom.Kind.BREAK, "", span));
        if (isSystem && tokens.sees(next -> next.isCommand("right")) && tokens.seesAt(1, next -> next.isCommand("}"))) {
            tokens.next();
            tokens.next();
        }
    }

    private List<List<MathAtom>> cells(List<TexToken> body, Span span) {
        List<List<MathAtom>> rows = new ArrayList<>();
        for (List<TexToken> line : TokenCursor.split(body, token -> token.isCommand("\\"))) {
            List<MathAtom> row = new ArrayList<>();
            for (List<TexToken> cell : TokenCursor.split(line, token -> token.is('&'))) {
                List<MathAtom> content = layout.field(cell);
                row.add(MathAtom.of(
                        MathAtom.Kind.CELL, "", List.of(content), content.isEmpty() ? span : AtomLists.span(content)));
            }
            if (row.size() > 1 || !row.get(0).inside().isEmpty()) {
                rows.add(row);
            }
        }
        return rows;
    }
}
