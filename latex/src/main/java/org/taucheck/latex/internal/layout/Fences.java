package org.taucheck.latex.internal.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tex.Spans;

/** Pairs brackets. One without a partner stays a sign, which the reader refuses. */
final class Fences {
    private final List<MathAtom> atoms = new ArrayList<>();
    private final Deque<Integer> openings = new ArrayDeque<>();

    private Fences() {}

    static List<MathAtom> paired(List<MathAtom> flat) {
        Fences fences = new Fences();
        flat.forEach(fences::add);
        fences.atoms.removeIf(atom -> atom.isSign(Typesetter.NO_BRACKET));
        return fences.atoms;
    }

    private void add(MathAtom atom) {
        if (atom.kind() == MathAtom.Kind.SIGN && close(atom)) {
            return;
        }
        if (atom.isSign("|", "\\|", Typesetter.NO_BRACKET)
                || (atom.isSign(atom.text()) && Glyphs.CLOSING.containsKey(atom.text()))) {
            if (openings.size() >= Typesetter.DEEPEST) {
                atoms.add(Typesetter.tooDeep(atom.span()));
                return;
            }
            openings.push(atoms.size());
        }
        atoms.add(atom);
    }

    private boolean close(MathAtom closing) {
        String text = closing.text();
        boolean bar = text.equals("|") || text.equals("\\|");
        if (!bar && !Glyphs.CLOSING.containsValue(text)) {
            return false;
        }
        for (int start : openings) {
            String opening = atoms.get(start).text();
            boolean restricts = opening.equals(Typesetter.NO_BRACKET)
                    && !closing.below().isEmpty()
                    && (text.equals("|") || text.equals("\\rvert"))
                    && openings.stream().noneMatch(other -> atoms.get(other).isSign("\\lvert"));
            if (restricts
                    || (bar ? opening.equals(text) && followsOperand() : text.equals(Glyphs.CLOSING.get(opening)))) {
                enclose(start, closing);
                return true;
            } else if (!opening.equals(Typesetter.NO_BRACKET) && (bar || !opening.equals("|"))) {
                return false;
            }
        }
        return false;
    }

    private boolean followsOperand() {
        MathAtom last = AtomLists.last(atoms);
        return last.kind() != MathAtom.Kind.SIGN || last.isSign("!") || !last.isBare();
    }

    private void enclose(int start, MathAtom closing) {
        while (!openings.isEmpty() && openings.element() >= start) {
            openings.pop();
        }
        MathAtom opening = atoms.get(start);
        List<MathAtom> inside = new ArrayList<>(atoms.subList(start + 1, atoms.size()));
        inside.removeIf(atom -> atom.isSign(Typesetter.NO_BRACKET));
        atoms.subList(start, atoms.size()).clear();
        String pair = (opening.text() + " " + closing.text())
                .replaceAll("\\\\[lr]vert", "|")
                .replaceAll("\\\\[lr]Vert", "\\\\|");
        Span nucleus = Spans.covering(opening.span(), closing.nucleus());
        atoms.add(new MathAtom(
                MathAtom.Kind.FENCE,
                pair,
                List.of(inside),
                closing.below(),
                closing.above(),
                nucleus,
                Spans.covering(nucleus, closing.span())));
    }
}
