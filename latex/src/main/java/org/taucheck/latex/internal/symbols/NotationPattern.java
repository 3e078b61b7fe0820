package org.taucheck.latex.internal.symbols;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.Glyphs;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.tree.Notation;
import org.taucheck.latex.internal.tree.Vocabulary;

/** The left side of a notation, and which of its letters are variables. */
public final class NotationPattern {
    static final String[] SEPARATORS = {",", ";", "|"};

    public final Notation notation;
    public final int index;
    public final List<MathAtom> atoms;
    /** The name of each variable, by its letter. */
    public final Map<String, String> variables = new LinkedHashMap<>();
    /** The letters that are variables, wherever they stand. */
    final List<MathAtom> places = new ArrayList<>();
    /** Whether the variable in its round brackets takes a whole list of labels. */
    public final boolean takesLabels;
    /** Whether it marks any integer as a label, as in {@code i^*}. */
    final boolean marksLabel;

    NotationPattern(Notation notation, int index, List<MathAtom> atoms, Vocabulary vocabulary) {
        this.notation = notation;
        this.index = index;
        this.atoms = atoms;
        if (atoms.isEmpty() || AtomLists.has(atoms, atom -> atom.isRelation() || atom.isSign("+", "-", ","))) {
            throw notation.left()
                    .error(
                            "the left side of a notation is one symbol, with its indices and arguments, as in $\\tau_n^{k,l}$");
        }
        atoms.stream()
                .flatMap(MathAtom::descendants)
                .filter(atom -> atom.kind() == MathAtom.Kind.FAULT)
                .findFirst()
                .ifPresent(fault -> {
                    throw fault.span().error(fault.text());
                });
        atoms.forEach(this::findVariables);
        MathAtom first = atoms.get(0);
        MathAtom marked = first.kind() == MathAtom.Kind.ACCENT
                        && first.isBare()
                        && first.inside().size() == 1
                ? first.inside().get(0)
                : first.withoutAbove();
        marksLabel = atoms.size() == 1
                && variables.isEmpty()
                && !first.isBareLetter()
                && vocabulary.is(notation.callee(), Vocabulary.Role.LABEL)
                && nameOf(marked) != null;
        if (marksLabel) {
            places.add(marked.bare());
            variables.put(marked.text(), Objects.requireNonNull(nameOf(marked)));
        }
        takesLabels = vocabulary.is(notation.callee(), Vocabulary.Role.PFAFFIAN) || first.isPfaffian();
    }

    private @Nullable String nameOf(MathAtom letter) {
        return letter.isBareLetter()
                ? Glyphs.names(letter.text()).stream()
                        .filter(notation.names()::contains)
                        .findFirst()
                        .orElse(null)
                : null;
    }

    private void findVariables(MathAtom atom) {
        List<List<MathAtom>> fields = new ArrayList<>(List.of(atom.below(), atom.above()));
        if (atom.kind() != MathAtom.Kind.ACCENT) {
            fields.addAll(atom.fields());
        }
        for (List<MathAtom> place : fields) {
            for (List<MathAtom> slot : AtomLists.split(place, SEPARATORS)) {
                if (slot.stream().allMatch(letter -> nameOf(letter) != null)
                        && slot.stream().map(MathAtom::text).distinct().count() == slot.size()) {
                    places.addAll(slot);
                    slot.forEach(letter -> variables.put(letter.text(), Objects.requireNonNull(nameOf(letter))));
                } else {
                    slot.stream().filter(inner -> !inner.fields().isEmpty()).forEach(this::findVariables);
                }
            }
        }
    }

    /** Returns the variable that a slot consists of, if it does. */
    public @Nullable String variable(List<MathAtom> slot) {
        return AtomLists.isOne(slot, MathAtom::isBareLetter)
                ? variables.get(slot.get(0).text())
                : null;
    }

    /** Returns how the start of some atoms fits it, if it does. */
    @Nullable
    Match match(List<MathAtom> text) {
        return marksLabel ? null : new PatternMatcher(this).match(text);
    }

    /** Returns the integer that a label marks. The mark on the last atom counts for all, as in {@code n-1^*}. */
    @Nullable
    List<MathAtom> marked(List<MathAtom> label) {
        MathAtom mark = atoms.get(0);
        MathAtom last = AtomLists.last(label);
        if (mark.kind() == MathAtom.Kind.ACCENT) {
            return AtomLists.isOne(label, atom -> atom.is(mark.kind(), mark.text()) && atom.isBare())
                    ? last.inside()
                    : null;
        } else if (!AtomLists.tex(last.above()).equals(AtomLists.tex(mark.above()))) {
            return null;
        }
        List<MathAtom> integer = new ArrayList<>(label.subList(0, label.size() - 1));
        integer.addAll(
                last.kind() == MathAtom.Kind.GROUP && last.below().isEmpty()
                        ? last.inside()
                        : List.of(last.below().isEmpty() ? last.bare() : last.withoutAbove()));
        return integer;
    }
}
