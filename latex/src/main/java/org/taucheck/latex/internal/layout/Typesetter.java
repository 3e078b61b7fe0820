package org.taucheck.latex.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tex.TexToken;

/** Turns tokens into atoms. It never throws: what it cannot lay out becomes a fault, at its place. */
public final class Typesetter {
    static final int DEEPEST = 100;
    /** Stands for {@code \left.} until brackets are paired. */
    static final String NO_BRACKET = "\\left.";
    /** The break between two rows that can each have a number. */
    static final String ROW = "row";

    private final TokenCursor tokens;
    private final List<MathAtom> atoms = new ArrayList<>();
    private final Scripts scripts;
    private final int depth;
    private String font;

    private Typesetter(List<TexToken> tokens, String font, int depth) {
        this.tokens = new TokenCursor(tokens);
        this.scripts = new Scripts(this, this.tokens, atoms);
        this.font = font;
        this.depth = depth;
    }

    /** Lays out a formula that has no rows. */
    public static List<MathAtom> of(List<TexToken> tokens) {
        return AtomLists.withoutSpacing(ofRows(List.of(tokens)));
    }

    /** Lays out the rows of a display as one list, since brackets may open in one and close in another. */
    static List<MathAtom> ofRows(List<List<TexToken>> rows) {
        List<MathAtom> flat = new ArrayList<>();
        Span anywhere = rows.stream()
                .flatMap(List::stream)
                .map(TexToken::span)
                .findFirst()
                .orElse(null);
        for (int i = 0; i < rows.size() && anywhere != null; i++) {
            if (i > 0) {
                flat.add(MathAtom.of(MathAtom.Kind.BREAK, ROW, anywhere));
            }
            flat.addAll(new Typesetter(rows.get(i), "", 0).run());
        }
        return Fences.paired(flat);
    }

    static MathAtom tooDeep(Span span) {
        return MathAtom.of(MathAtom.Kind.FAULT, "this formula is nested more than " + DEEPEST + " deep", span);
    }

    /** Lays out some tokens within this list, and leaves their brackets unpaired. */
    List<MathAtom> flat(List<TexToken> inner, String innerFont) {
        return depth >= DEEPEST && !inner.isEmpty()
                ? List.of(tooDeep(inner.get(0).span()))
                : new Typesetter(inner, innerFont, depth + 1).run();
    }

    List<MathAtom> field(List<TexToken> inner) {
        return Fences.paired(flat(inner, font));
    }

    private List<MathAtom> run() {
        while (tokens.hasMore()) {
            TexToken token = tokens.next();
            if (token.isCommand() && Glyphs.INFIX_STACKS.containsKey(token.text())) {
                return List.of(infix(token));
            }
            take(token);
        }
        return atoms;
    }

    private MathAtom infix(TexToken command) {
        List<MathAtom> upper = Fences.paired(atoms);
        List<TexToken> rest = new ArrayList<>();
        while (tokens.hasMore()) {
            rest.add(tokens.next());
        }
        Span span = tokens.since(upper.isEmpty() ? command.span() : AtomLists.span(upper));
        return MathAtom.of(
                MathAtom.Kind.STACK,
                Objects.requireNonNull(Glyphs.INFIX_STACKS.get(command.text())),
                List.of(upper, field(rest)),
                span);
    }

    private void add(MathAtom.Kind kind, String text, TexToken first) {
        atoms.add(MathAtom.of(kind, text, tokens.since(first.span())));
    }

    private void take(TexToken token) {
        switch (token.kind()) {
            case FAULT -> add(MathAtom.Kind.FAULT, token.text(), token);
            case BEGIN -> new Environments(this, tokens, atoms).add(token);
            case END -> add(MathAtom.Kind.FAULT, "this ends an environment that is not open", token);
            case COMMAND, PRIMITIVE -> command(token);
            case CHARACTER -> character(token);
            case SPACE, PARAGRAPH -> {}
        }
    }

    private void character(TexToken token) {
        String spelling = Glyphs.spelling(token);
        switch (spelling) {
            case "{" -> scripts.group(flat(tokens.until(token, next -> next.is('}')), font), token);
            case "}" -> add(MathAtom.Kind.FAULT, "this brace closes nothing", token);
            case "^", "_" -> scripts.attach(token, scripts.take(token));
            case "'" -> scripts.attach(token, List.of(MathAtom.of(MathAtom.Kind.SIGN, "\\prime", token.span())));
            case "&" -> add(MathAtom.Kind.COLUMN, "&", token);
            case "~" -> gap(Gaps.THIN, token);
            case ":" -> add(MathAtom.Kind.SIGN, tokens.accept('=') ? "=" : ":", token);
            case "=" -> {
                tokens.accept(':');
                add(MathAtom.Kind.SIGN, "=", token);
            }
            case "." -> point(token);
            default -> {
                if (isDigit(token)) {
                    number(token);
                } else if (SmallScripts.sign(token) != 0) {
                    scripts.attachSmall(token);
                } else {
                    glyph(spelling, token);
                }
            }
        }
    }

    static boolean isDigit(TexToken token) {
        return token.kind() == TexToken.Kind.CHARACTER
                && token.text().charAt(0) >= '0'
                && token.text().charAt(0) <= '9';
    }

    private void point(TexToken token) {
        if (tokens.seesAt(0, next -> next.is('.')) && tokens.seesAt(1, next -> next.is('.'))) {
            tokens.next();
            tokens.next();
            add(MathAtom.Kind.DOTS, "\\dots", token);
        } else if (tokens.seesAt(0, Typesetter::isDigit)) {
            add(MathAtom.Kind.FAULT, "write a decimal with a digit before its point, and a product with \\cdot", token);
        } else {
            add(MathAtom.Kind.SIGN, ".", token);
        }
    }

    private void number(TexToken first) {
        StringBuilder digits = new StringBuilder(first.text());
        while (tokens.seesAt(0, Typesetter::isDigit)
                || (tokens.seesAt(0, next -> next.is('.'))
                        && tokens.seesAt(1, Typesetter::isDigit)
                        && digits.indexOf(".") < 0)) {
            digits.append(tokens.next().text());
        }
        boolean plain = font.isEmpty() || font.equals(Glyphs.UPRIGHT);
        add(
                plain ? MathAtom.Kind.NUMBER : MathAtom.Kind.LETTER,
                plain ? digits.toString() : font + "{" + digits + "}",
                first);
    }

    private void glyph(String spelling, TexToken token) {
        if (!Glyphs.isLetter(spelling)) {
            add(spelling.equals("\\dots") ? MathAtom.Kind.DOTS : MathAtom.Kind.SIGN, spelling, token);
        } else if (!font.equals(Glyphs.UPRIGHT) || spelling.startsWith("\\")) {
            add(
                    MathAtom.Kind.LETTER,
                    font.isEmpty() || font.equals(Glyphs.UPRIGHT) ? spelling : font + "{" + spelling + "}",
                    token);
        } else {
            StringBuilder word = new StringBuilder(spelling);
            while (tokens.seesAt(
                    0,
                    next -> next.kind() == TexToken.Kind.CHARACTER
                            && Character.isLetter(next.text().charAt(0)))) {
                word.append(tokens.next().text());
            }
            add(Prose.isWord(word.toString()) ? MathAtom.Kind.WORD : MathAtom.Kind.PROSE, word.toString(), token);
        }
    }

    private void command(TexToken token) {
        String name = token.text();
        String spelling = Glyphs.spelling(token);
        if (Glyphs.FONTS.containsKey(name)) {
            tokens.accept('*');
            scripts.group(flat(tokens.argument(token), Glyphs.FONTS.get(name)), token);
        } else if (Glyphs.FONT_SWITCHES.containsKey(name)) {
            font = Glyphs.FONT_SWITCHES.get(name);
        } else if (Glyphs.TRANSPARENT.contains(name)) {
            scripts.group(flat(tokens.argument(token), font), token);
        } else if (Glyphs.HIDING.contains(name)) {
            tokens.argument(token);
        } else if (Glyphs.TEXTS.contains(name)) {
            scripts.group(Prose.atoms(tokens.argument(token), tokens.since(token.span()), this), token);
        } else if (name.matches("(under|over)(brace|bracket)")) {
            scripts.brace(token);
        } else if (Glyphs.ACCENTS.contains(spelling)) {
            scripts.accent(spelling, token);
        } else if (Glyphs.FUNCTIONS.contains(name)) {
            add(MathAtom.Kind.WORD, name, token);
        } else if (name.equals("left") || name.equals("right") || Glyphs.SIZES.contains(name)) {
            sized(token);
        } else if (!Glyphs.UNSEEN.contains(name)) {
            construction(spelling, token);
        }
    }

    private void construction(String spelling, TexToken token) {
        switch (spelling) {
            case "\\frac", "\\binom" ->
                stack(spelling, List.of(field(scripts.operand(token)), field(scripts.operand(token))), token);
            case "\\sqrt" -> {
                List<MathAtom> degree = field(tokens.option());
                List<MathAtom> radicand = field(scripts.operand(token));
                stack(spelling, degree.isEmpty() ? List.of(radicand) : List.of(radicand, degree), token);
            }
            case "\\underset" -> {
                List<MathAtom> below = field(tokens.argument(token));
                scripts.group(flat(tokens.argument(token), font), token);
                scripts.attach(new TexToken(TexToken.Kind.CHARACTER, "_", token.span()), below);
            }
            case "\\overset", "\\stackrel" ->
                annotated(TexToken.spelling(tokens.argument(token)), tokens.argument(token), token);
            case "\\genfrac" -> generalFraction(token);
            case "\\textcolor" -> {
                tokens.argument(token);
                scripts.group(flat(tokens.argument(token), font), token);
            }
            case "\\substack" -> atoms.addAll(Environments.stacked(this, tokens.argument(token), token));
            case "\\eqalign" -> atoms.addAll(flat(tokens.argument(token), font));
            case "\\hdotsfor" -> {
                tokens.argument(token);
                add(MathAtom.Kind.DOTS, "\\dots", token);
            }
            case "\\not" -> add(MathAtom.Kind.SIGN, tokens.accept('=') ? "\\ne" : spelling, token);
            case "\\hspace" -> {
                tokens.accept('*');
                gap(TexToken.spelling(tokens.argument(token)).startsWith("-") ? Gaps.THIN : Gaps.THICK, token);
            }
            case "\\quad", "\\qquad" -> gap(Gaps.QUAD, token);
            case "\\ ", "\\;", "\\:", "\\enspace" -> gap(Gaps.THIN, token);
            case "\\\\" -> add(MathAtom.Kind.BREAK, "", token);
            default -> glyph(spelling, token);
        }
    }

    private void stack(String name, List<List<MathAtom>> fields, TexToken first) {
        atoms.add(MathAtom.of(MathAtom.Kind.STACK, name, fields, tokens.since(first.span())));
    }

    /** What stands over an equals sign may change its meaning, unless it marks a definition or cites a reason. */
    private void annotated(String note, List<TexToken> sign, TexToken first) {
        boolean harmless = TexToken.spelling(sign).equals("=")
                && note.matches("(\\\\\\w+? ?)?(def\\.?|[?!]|\\([\\w.]+\\))|\\(?\\\\(eq)?ref.*");
        add(
                harmless ? MathAtom.Kind.SIGN : MathAtom.Kind.FAULT,
                harmless ? "=" : "what stands over this sign may change its meaning, and is not read",
                first);
    }

    private void generalFraction(TexToken token) {
        List<String> style = Stream.generate(() -> TexToken.spelling(tokens.argument(token)))
                .limit(4)
                .toList();
        String name =
                switch (style.get(0) + (style.get(2).isEmpty() ? "/" : "") + style.get(1)) {
                    case "/" -> "\\frac";
                    case "()" -> "\\binom";
                    case "[]" -> "\\brack";
                    case "\\{\\}" -> "\\brace";
                    default -> "\\genfrac";
                };
        stack(name, List.of(field(tokens.argument(token)), field(tokens.argument(token))), token);
    }

    private void gap(String width, TexToken token) {
        boolean widens = width.equals(Gaps.THIN)
                && !atoms.isEmpty()
                && AtomLists.last(atoms).kind() == MathAtom.Kind.GAP;
        add(MathAtom.Kind.GAP, widens ? Gaps.THICK : width, token);
    }

    /** The size of a bracket means nothing, but which side a bar stands on does. */
    private void sized(TexToken size) {
        if (!tokens.sees(next -> next.braces() == 0 && (next.isCommand() || next.kind() == TexToken.Kind.CHARACTER))) {
            return;
        }
        String side = size.text().equals("left") || size.text().endsWith("l")
                ? "l"
                : size.text().matches("right|.*r") ? "r" : "";
        String bracket = Glyphs.spelling(tokens.next());
        if (!bracket.equals(".")) {
            add(
                    MathAtom.Kind.SIGN,
                    switch (bracket) {
                        case "<" -> "\\langle";
                        case ">" -> "\\rangle";
                        case "|" -> side.isEmpty() ? bracket : "\\" + side + "vert";
                        case "\\|" -> side.isEmpty() ? bracket : "\\" + side + "Vert";
                        default -> bracket;
                    },
                    size);
        } else if (side.equals("l")) {
            add(MathAtom.Kind.SIGN, NO_BRACKET, size);
        }
    }
}
