package org.taucheck.latex.internal.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.document.Display;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tex.TexToken;

/** Splits a display into its equations, and the conditions and remarks beside them. Nothing else may be left over. */
public final class DisplaySplitter {
    private final List<MathAtom> trailing = new ArrayList<>();
    private final List<Piece> pieces;
    private final BitSet conditions = new BitSet();

    private DisplaySplitter(Display display) {
        pieces = new LineJoiner(display)
                .joined(fragments(Typesetter.ofRows(
                        display.rows().stream().map(Display.Row::tokens).toList())));
        for (int i = 0; i < pieces.size(); i++) {
            conditions.set(i, isCondition(i));
        }
        for (int i = pieces.size() - 2; i >= 0; i--) {
            if (pieces.get(i).isLetter()
                    && pieces.get(i + 1).continuesList()
                    && conditions.get(i + 1)
                    && pieces.get(i + 1).first().isBareLetter()) {
                conditions.set(i);
            }
        }
    }

    /** Returns the equations of a display, in order. */
    public static List<DisplayedEquation> equations(Display display) {
        return new DisplaySplitter(display).equations();
    }

    /** Refuses a display in which one equation is said to follow from another, since neither is then claimed. */
    public static void refuseImplication(Display display) {
        for (Display.Row row : display.rows()) {
            for (TexToken token : row.tokens()) {
                if (token.isCommand() && Glyphs.IMPLICATIONS.contains("\\" + token.text())) {
                    throw token.span()
                            .error(
                                    "an implication is not read; pick one of its equations, as in: printed \"LABEL\", 2");
                }
            }
        }
    }

    private List<Piece> fragments(List<MathAtom> atoms) {
        List<Piece> fragments = new ArrayList<>();
        int row = 0;
        for (MathAtom atom : atoms) {
            boolean separates = atom.isSpacing()
                    || (atom.isBare()
                            && (atom.kind() == MathAtom.Kind.PROSE
                                    || atom.isSign(",", ";", ".")
                                    || Glyphs.IMPLICATIONS.contains(atom.text())));
            int start = row;
            row += (int) atom.descendants()
                    .filter(inner -> inner.is(MathAtom.Kind.BREAK, Typesetter.ROW))
                    .count();
            if (separates) {
                trailing.add(atom);
                continue;
            } else if (fragments.isEmpty() || !trailing.isEmpty()) {
                fragments.add(new Piece(List.copyOf(trailing)));
                trailing.clear();
            }
            Piece piece = fragments.get(fragments.size() - 1);
            piece.atoms.add(atom);
            piece.rows.add(start);
            piece.lastRow = row;
        }
        return fragments;
    }

    private boolean isCondition(int index) {
        Piece piece = pieces.get(index);
        boolean announced = piece.before.stream()
                .filter(atom -> atom.kind() != MathAtom.Kind.GAP && atom.kind() != MathAtom.Kind.COLUMN)
                .reduce((first, second) -> second)
                .filter(atom -> atom.kind() == MathAtom.Kind.PROSE && Prose.opensCondition(atom))
                .isPresent();
        if (piece.spansLines
                || piece.fault != null
                || piece.atoms.stream()
                        .flatMap(MathAtom::descendants)
                        .anyMatch(atom -> atom.kind() == MathAtom.Kind.FAULT)) {
            return false;
        } else if (announced || piece.isAside() || isTitle(index)) {
            return true;
        } else if (!piece.hasRelation()) {
            return index > 0 && conditions.get(index - 1) && piece.continuesList();
        } else if (!AtomLists.has(piece.atoms, atom -> atom.isSign("=", "\\equiv"))) {
            return piece.atoms.stream()
                    .filter(MathAtom::isRelation)
                    .allMatch(atom ->
                            atom.isSign("<", ">", "\\le", "\\ge", "\\ne", "\\in", "\\notin", "\\to", "\\ll", "\\gg"));
        }
        return index > 0
                && piece.first().isBareLetter()
                && piece.atoms.size() > 2
                && piece.atoms.get(1).isSign("=")
                && startsValues(index + 1);
    }

    /** Whether a piece names the equation after it, as {@code (H1)} or {@code H1:} does. */
    private boolean isTitle(int index) {
        Piece piece = pieces.get(index);
        return index + 1 < pieces.size()
                && (index == 0 || piece.follows(MathAtom.Kind.BREAK))
                && pieces.get(index + 1).hasRelation()
                && AtomLists.tex(AtomLists.withoutSpacing(piece.atoms))
                        .matches("\\(TITLE\\):?|TITLE:".replace("TITLE", "(\\\\mathrm|[\\w{}]){1,20}"));
    }

    /** Whether a list goes on from here, as after the 0 of {@code n = 0, 1, 2}. */
    private boolean startsValues(int index) {
        return index < pieces.size()
                && pieces.get(index).continuesList()
                && !pieces.get(index).hasRelation()
                && !pieces.get(index).isLetter();
    }

    private List<DisplayedEquation> equations() {
        Map<Piece, List<Span>> asides = new LinkedHashMap<>();
        List<Span> waiting = new ArrayList<>();
        Piece latest = null;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            List<Span> beside = latest == null ? waiting : Objects.requireNonNull(asides.get(latest));
            remarks(piece.before, latest == null ? piece : latest, beside);
            if (conditions.get(i)) {
                note(piece.span(), piece.continuesList() && i > 0 && conditions.get(i - 1), beside);
                remarks(
                        piece.atoms.stream().flatMap(MathAtom::descendants).toList(),
                        latest == null ? piece : latest,
                        new ArrayList<>());
            } else if (!piece.hasRelation() && latest != null && !startsOwnLine(piece)) {
                latest.refuse(
                        piece.span(),
                        "this is neither part of the equation before it, nor an equation or a condition"
                                + "\nJoin it to the equation with an operator, or set it in \\text{...}.");
            } else {
                latest = piece;
                asides.put(piece, new ArrayList<>(waiting));
                waiting.clear();
                remarks(piece.remarks, piece, Objects.requireNonNull(asides.get(piece)));
            }
        }
        if (latest != null) {
            remarks(trailing, latest, Objects.requireNonNull(asides.get(latest)));
        }
        return asides.entrySet().stream()
                .map(entry -> statement(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static boolean startsOwnLine(Piece piece) {
        return piece.isSetOff()
                && piece.follows(atom -> atom.is(MathAtom.Kind.BREAK, Typesetter.ROW))
                && piece.first().kind() != MathAtom.Kind.SIGN
                && piece.first().kind() != MathAtom.Kind.DOTS;
    }

    private static void remarks(List<MathAtom> atoms, Piece equation, List<Span> beside) {
        for (MathAtom atom : atoms) {
            if ((atom.kind() == MathAtom.Kind.PROSE || atom.kind() == MathAtom.Kind.WORD) && Prose.qualifies(atom)) {
                equation.refuse(
                        atom.span(),
                        "these words change what the equation says, and words are not read; state it as a plain equation");
            } else if (atom.kind() == MathAtom.Kind.PROSE) {
                note(atom.span(), false, beside);
            }
        }
    }

    private static void note(Span span, boolean continues, List<Span> beside) {
        if (continues && !beside.isEmpty()) {
            beside.set(beside.size() - 1, Spans.covering(beside.get(beside.size() - 1), span));
        } else {
            beside.add(span);
        }
    }

    private static DisplayedEquation statement(Piece piece, List<Span> asides) {
        List<List<MathAtom>> sides = new ArrayList<>(List.of(new ArrayList<>()));
        List<Integer> rows = new ArrayList<>(List.of(piece.rows.get(0)));
        piece.atoms.stream()
                .flatMap(MathAtom::descendants)
                .filter(atom -> atom.kind() == MathAtom.Kind.FAULT)
                .findFirst()
                .ifPresent(fault -> piece.fault = fault.span().notice(fault.text()));
        for (int i = 0; i < piece.atoms.size(); i++) {
            MathAtom atom = piece.atoms.get(i);
            if (!atom.isRelation()) {
                sides.get(sides.size() - 1).add(atom);
                continue;
            } else if (!atom.isSign("=", "\\equiv")) {
                piece.refuse(atom.span(), "only equations can be checked, and this is not a plain equals sign");
            } else if (sides.get(sides.size() - 1).isEmpty() || i + 1 == piece.atoms.size()) {
                piece.refuse(atom.span(), "this equals sign has nothing on one side");
            }
            sides.add(new ArrayList<>());
            rows.add(piece.rows.get(i));
        }
        if (sides.size() < 2) {
            piece.refuse(piece.span(), "this is not an equation: it has no equals sign outside brackets");
        }
        return new DisplayedEquation(
                sides.stream().map(AtomLists::withoutSpacing).toList(),
                rows,
                piece.lastRow,
                piece.span(),
                asides,
                piece.fault);
    }
}
