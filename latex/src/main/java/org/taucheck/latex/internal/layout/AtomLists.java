package org.taucheck.latex.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tex.Spans;

/** Works on lists of atoms. */
public final class AtomLists {
    private static final Pattern ENDS_IN_COMMAND = Pattern.compile("\\\\[a-zA-Z]+$");

    private AtomLists() {}

    /** Returns the last of some atoms. */
    public static MathAtom last(List<MathAtom> atoms) {
        return atoms.get(atoms.size() - 1);
    }

    /** Returns where some atoms stand; there must be one. */
    public static Span span(List<MathAtom> atoms) {
        return atoms.stream().map(MathAtom::span).reduce(Spans::covering).orElseThrow();
    }

    /** Returns some atoms as LaTeX. */
    public static String tex(List<MathAtom> atoms) {
        return joined(atoms.stream().map(MathAtom::tex).toList());
    }

    static String joined(List<String> pieces) {
        StringBuilder text = new StringBuilder();
        String previous = "";
        for (String piece : pieces) {
            boolean runsOn = !piece.isEmpty()
                    && Character.isLetter(piece.charAt(0))
                    && ENDS_IN_COMMAND.matcher(previous).find();
            text.append(runsOn ? " " : "").append(piece);
            previous = piece;
        }
        return text.toString();
    }

    /** Splits a list at some signs. An empty list has no part. */
    public static List<List<MathAtom>> split(List<MathAtom> atoms, String... signs) {
        List<List<MathAtom>> parts = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= atoms.size() && !atoms.isEmpty(); i++) {
            if (i == atoms.size() || atoms.get(i).isSign(signs)) {
                parts.add(atoms.subList(start, i));
                start = i + 1;
            }
        }
        return parts;
    }

    /** Whether a list is one atom, and that of some sort. */
    public static boolean isOne(List<MathAtom> atoms, Predicate<MathAtom> test) {
        return atoms.size() == 1 && test.test(atoms.get(0));
    }

    /** Whether a list has an atom of some sort at its top level. */
    public static boolean has(List<MathAtom> atoms, Predicate<MathAtom> test) {
        return atoms.stream().anyMatch(test);
    }

    /** Returns a list without its gaps, line breaks and marks of alignment, at any depth. */
    public static List<MathAtom> withoutSpacing(List<MathAtom> atoms) {
        List<MathAtom> kept = new ArrayList<>();
        for (MathAtom atom : atoms) {
            if (!atom.isSpacing()) {
                kept.add(new MathAtom(
                        atom.kind(),
                        atom.text(),
                        atom.fields().stream().map(AtomLists::withoutSpacing).toList(),
                        withoutSpacing(atom.below()),
                        withoutSpacing(atom.above()),
                        atom.nucleus(),
                        atom.span()));
            }
        }
        return kept;
    }
}
