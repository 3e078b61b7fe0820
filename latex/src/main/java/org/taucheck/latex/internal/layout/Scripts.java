package org.taucheck.latex.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tex.TexToken;

/** Puts scripts and accents on atoms, and decides what a script after braces stands on. */
final class Scripts {
    private final Typesetter layout;
    private final TokenCursor tokens;
    private final List<MathAtom> atoms;

    Scripts(Typesetter layout, TokenCursor tokens, List<MathAtom> atoms) {
        this.layout = layout;
        this.tokens = tokens;
        this.atoms = atoms;
    }

    /** An index prints the same inside an accent and outside it. */
    void accent(String name, TexToken token) {
        List<MathAtom> under = layout.field(operand(token));
        Span span = tokens.since(token.span());
        if (AtomLists.isOne(
                under,
                atom -> atom.above().isEmpty()
                        && (atom.kind() == MathAtom.Kind.LETTER || atom.kind() == MathAtom.Kind.ACCENT))) {
            atoms.add(MathAtom.of(
                            MathAtom.Kind.ACCENT,
                            name,
                            List.of(List.of(under.get(0).bare())),
                            span)
                    .scripted(under.get(0).below(), List.of()));
        } else {
            atoms.add(MathAtom.of(MathAtom.Kind.ACCENT, name, List.of(under), span));
        }
    }

    /** A brace under or over a part of a formula is a remark, with its script. */
    void brace(TexToken command) {
        boolean afterFactor = !AtomLists.withoutSpacing(atoms).isEmpty()
                && !opensTerm(AtomLists.last(AtomLists.withoutSpacing(atoms)));
        List<MathAtom> inside = layout.flat(operand(command), "");
        if (tokens.accept(command.text().startsWith("under") ? '_' : '^')) {
            operand(command);
        }
        boolean beforeFactor =
                tokens.sees(next -> !Glyphs.spelling(next).matches("[-+=,.;&)\\]]|\\\\(\\\\|right|q?quad|nonumber)"));
        if ((afterFactor || beforeFactor) && Fences.paired(inside).stream().anyMatch(atom -> atom.isSign("+", "-"))) {
            atoms.add(MathAtom.of(
                    MathAtom.Kind.FAULT,
                    "this brace could group its sum, or be a remark; add round brackets",
                    tokens.since(command.span())));
        } else {
            group(inside, command);
        }
    }

    private static boolean opensTerm(MathAtom atom) {
        return atom.isRelation() || atom.isSign("+", "(", "[", ",");
    }

    /** Attaches a run of characters such as {@code ₙ₊₁}, the first of which is taken. */
    void attachSmall(TexToken first) {
        char sign = SmallScripts.sign(first);
        List<TexToken> script = new ArrayList<>(List.of(SmallScripts.enlarged(first)));
        while (tokens.sees(next -> SmallScripts.sign(next) == sign)) {
            script.add(SmallScripts.enlarged(tokens.next()));
        }
        attach(new TexToken(TexToken.Kind.CHARACTER, String.valueOf(sign), first.span()), layout.field(script));
    }

    /** Takes an argument. Without braces, a command such as {@code \mathrm} or {@code \frac} brings its own with it. */
    List<TexToken> operand(TexToken command) {
        boolean braced = tokens.sees(next -> next.is('{'));
        List<TexToken> operand = new ArrayList<>(tokens.argument(command));
        for (int owed = braced || operand.isEmpty() ? 0 : argumentsOf(operand.get(0)); owed > 0; owed--) {
            List<TexToken> inner = tokens.argument(command);
            operand.add(new TexToken(TexToken.Kind.CHARACTER, "{", command.span()));
            operand.addAll(inner);
            operand.add(new TexToken(TexToken.Kind.CHARACTER, "}", tokens.since(command.span())));
        }
        return operand;
    }

    private static int argumentsOf(TexToken token) {
        String spelling = token.isCommand() ? Glyphs.spelling(token) : "";
        boolean takesOne = Glyphs.ACCENTS.contains(spelling)
                || Glyphs.FONTS.containsKey(token.text())
                || Glyphs.TEXTS.contains(token.text());
        return spelling.equals("\\frac") ? 2 : takesOne ? 1 : 0;
    }

    List<MathAtom> take(TexToken sign) {
        boolean oneDigit = tokens.sees(Typesetter::isDigit);
        List<MathAtom> script = layout.field(operand(sign));
        return oneDigit && tokens.seesAt(0, Typesetter::isDigit)
                ? List.of(MathAtom.of(
                        MathAtom.Kind.FAULT,
                        "only the first digit is in the script here; put braces around what belongs to it",
                        tokens.since(sign.span())))
                : script;
    }

    void attach(TexToken sign, List<MathAtom> script) {
        if (atoms.isEmpty() || AtomLists.last(atoms).isSpacing()) {
            atoms.add(MathAtom.of(MathAtom.Kind.GROUP, "", List.of(List.of()), sign.span()));
        }
        MathAtom base = atoms.remove(atoms.size() - 1);
        boolean lower = sign.is('_');
        List<MathAtom> joined = new ArrayList<>(lower ? base.below() : base.above());
        if (!joined.stream().allMatch(atom -> !lower && atom.isSign("\\prime"))) {
            joined = new ArrayList<>(List.of(MathAtom.of(
                    MathAtom.Kind.FAULT,
                    "this is a second script of its kind, which LaTeX refuses too; add braces",
                    sign.span())));
        }
        joined.addAll(script);
        atoms.add(base.scripted(lower ? joined : base.below(), lower ? base.above() : joined)
                .reaching(tokens.since(sign.span())));
    }

    /** Braces do not print, so they group nothing, unless a script follows that their last atom cannot take. */
    void group(List<MathAtom> flat, TexToken first) {
        Span span = tokens.since(first.span());
        List<MathAtom> inside = Fences.paired(flat);
        boolean scripted =
                tokens.sees(next -> next.is('^') || next.is('_') || next.is('\'') || SmallScripts.sign(next) != 0);
        if (AtomLists.isOne(inside, atom -> !scripted || !clashes(atom))) {
            MathAtom only = inside.get(0);
            atoms.add(only.isBare() ? MathAtom.of(only.kind(), only.text(), only.fields(), span) : only.reaching(span));
        } else if (scripted) {
            atoms.add(MathAtom.of(MathAtom.Kind.GROUP, "", List.of(inside), span));
        } else {
            atoms.addAll(flat);
        }
    }

    private boolean clashes(MathAtom atom) {
        return !atom.above().isEmpty() || (!atom.below().isEmpty() && tokens.sees(next -> next.is('_')));
    }
}
