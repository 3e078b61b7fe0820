package org.taucheck.latex.internal.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tex.Spans;

/**
 * Something on the line of a formula, with its scripts. Braces that do not print leave no trace.
 *
 * @param kind what it is
 * @param text one spelling for all the ways to type it
 * @param fields what it holds: the inside of brackets, a numerator and a denominator, the rows of an array
 * @param below its subscript
 * @param above its superscript, primes included
 * @param nucleus where it stands without its scripts
 * @param span where it stands with them
 */
public record MathAtom(
        Kind kind,
        String text,
        List<List<MathAtom>> fields,
        List<MathAtom> below,
        List<MathAtom> above,
        Span nucleus,
        Span span) {
    /** The kinds of atom. */
    public enum Kind {
        /** Such as {@code x}, {@code \tau} or {@code \mathcal{D}}. */
        LETTER,
        /** Upright letters, such as {@code sin} or {@code Pf}. */
        WORD,
        NUMBER,
        /** An operator, a relation, punctuation, or a command that is not known. */
        SIGN,
        DOTS,
        /** A pair of brackets. The text is the two of them, with a space between. */
        FENCE,
        ACCENT,
        /** A fraction, a binomial or a root, named by its command. */
        STACK,
        /** Braces that carry scripts of their own. */
        GROUP,
        /** Each field is a row of cells. */
        ARRAY,
        CELL,
        PROSE,
        GAP,
        COLUMN,
        BREAK,
        /** What could not be laid out. The text says why. */
        FAULT
    }

    /** Returns an atom without scripts. */
    public static MathAtom of(Kind kind, String text, List<List<MathAtom>> fields, Span span) {
        return new MathAtom(kind, text, fields, List.of(), List.of(), span, span);
    }

    static MathAtom of(Kind kind, String text, Span span) {
        return of(kind, text, List.of(), span);
    }

    /** Whether it is of this kind and spelling, whatever its scripts. */
    public boolean is(Kind other, String spelling) {
        return kind == other && text.equals(spelling);
    }

    /** Whether it is one of these signs, without scripts. */
    public boolean isSign(String... spellings) {
        return kind == Kind.SIGN && isBare() && Arrays.asList(spellings).contains(text);
    }

    /** Whether it is a pair of round brackets. */
    public boolean isRound() {
        return is(Kind.FENCE, "( )");
    }

    /** Whether it is the name of the Pfaffian. */
    public boolean isPfaffian() {
        return kind == Kind.WORD && text.matches("[Pp]f(aff)?");
    }

    /** Whether it is a letter without scripts. */
    public boolean isBareLetter() {
        return kind == Kind.LETTER && isBare();
    }

    /** Whether it has no script. */
    public boolean isBare() {
        return below.isEmpty() && above.isEmpty();
    }

    /** Whether it relates what stands on its two sides. */
    public boolean isRelation() {
        return kind == Kind.SIGN && Glyphs.RELATIONS.contains(text);
    }

    boolean isSpacing() {
        return kind == Kind.GAP || kind == Kind.COLUMN || kind == Kind.BREAK;
    }

    /** Returns its first field. */
    public List<MathAtom> inside() {
        return fields.get(0);
    }

    /** Returns it with other scripts. */
    public MathAtom scripted(List<MathAtom> newBelow, List<MathAtom> newAbove) {
        return new MathAtom(kind, text, fields, newBelow, newAbove, nucleus, span);
    }

    /** Returns it without its superscript. */
    public MathAtom withoutAbove() {
        return scripted(below, List.of());
    }

    /** Returns it without scripts. */
    public MathAtom bare() {
        return of(kind, text, fields, nucleus);
    }

    MathAtom reaching(Span more) {
        return new MathAtom(kind, text, fields, below, above, nucleus, Spans.covering(span, more));
    }

    /** Returns it and all the atoms within it. */
    public Stream<MathAtom> descendants() {
        return Stream.concat(
                Stream.of(this),
                Stream.concat(fields.stream(), Stream.of(below, above))
                        .flatMap(List::stream)
                        .flatMap(MathAtom::descendants));
    }

    /** Returns it as LaTeX. Atoms that print alike are written alike. */
    public String tex() {
        List<String> parts = fields.stream().map(AtomLists::tex).toList();
        String body =
                switch (kind) {
                    case WORD -> "\\mathrm{" + text + "}";
                    case PROSE -> "\\text{" + text + "}";
                    case FENCE ->
                        AtomLists.joined(List.of(
                                text.substring(0, text.indexOf(' ')),
                                parts.get(0),
                                text.substring(text.indexOf(' ') + 1)));
                    case ACCENT, STACK, GROUP -> text + "{" + String.join("}{", parts) + "}";
                    case ARRAY ->
                        "\\begin{" + text + "}" + String.join("\\\\", parts).replaceAll("&(\\\\\\\\|$)", "$1")
                                + "\\end{" + text + "}";
                    case CELL -> parts.get(0) + "&";
                    case LETTER, NUMBER, SIGN, DOTS, GAP, COLUMN, BREAK, FAULT -> text;
                };
        boolean primed = above.stream().allMatch(atom -> atom.isSign("\\prime"));
        return body + script("_", below) + (primed ? "'".repeat(above.size()) : script("^", above));
    }

    private static String script(String sign, List<MathAtom> atoms) {
        String text = AtomLists.tex(atoms);
        return text.isEmpty() ? "" : sign + (text.length() == 1 ? text : "{" + text + "}");
    }
}
