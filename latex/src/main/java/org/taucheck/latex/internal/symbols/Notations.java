package org.taucheck.latex.internal.symbols;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.layout.Typesetter;
import org.taucheck.latex.internal.tex.Expander;
import org.taucheck.latex.internal.tex.Macros;
import org.taucheck.latex.internal.tree.Notation;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Vocabulary;

/** The notations of a file. Immutable. */
public final class Notations {
    private final List<NotationPattern> patterns = new ArrayList<>();

    /**
     * Reads the left sides with the macros of the manuscript.
     *
     * @throws Fault if one is not a symbol, or two are the same
     */
    public Notations(List<Notation> notations, Macros macros, Vocabulary vocabulary) {
        Map<String, Notation> seen = new HashMap<>();
        for (Notation notation : notations) {
            List<MathAtom> atoms = Typesetter.of(Expander.tokens(notation.left(), macros));
            patterns.add(new NotationPattern(notation, patterns.size(), atoms, vocabulary));
            Notation earlier = seen.putIfAbsent(AtomLists.tex(atoms), notation);
            if (earlier != null) {
                throw notation.left()
                        .error("this symbol already has a notation at "
                                + earlier.left().position() + "; remove one");
            }
        }
    }

    /** Returns the letter of each variable of a notation, by the variable's name. */
    public Map<String, String> variables(int index) {
        Map<String, String> letters = new LinkedHashMap<>();
        patterns.get(index).variables.forEach((letter, name) -> letters.put(name, letter));
        return letters;
    }

    /** Returns the line that a use of a notation stands for. */
    public Notation of(Tree use) {
        return patterns.get(Integer.parseInt(use.text())).notation;
    }

    /** Whether the symbol of a use of a notation has brackets for its arguments. */
    public boolean hasBrackets(Tree use) {
        return AtomLists.has(
                patterns.get(Integer.parseInt(use.text())).atoms, atom -> atom.kind() == MathAtom.Kind.FENCE);
    }

    /** Returns a tree with the right sides of its notations put in, where they are plain. */
    public Tree unfolded(Tree tree) {
        Tree inner = tree.with(tree.parts().stream().map(this::unfolded).toList());
        Tree right = tree.kind() == Tree.Kind.NOTATION ? of(tree).right() : null;
        return right == null ? inner : filled(right, inner);
    }

    private static Tree filled(Tree right, Tree use) {
        return use.parts().stream()
                .filter(argument -> right.is(Tree.Kind.NAME, argument.text()))
                .map(argument -> argument.part(0))
                .findFirst()
                .orElseGet(() -> Tree.of(
                        right.kind(),
                        right.text(),
                        right.parts().stream().map(part -> filled(part, use)).toList(),
                        use.span()));
    }

    /** Returns the ways in which the start of some atoms fits a notation, the best first. */
    public List<Match> matches(List<MathAtom> atoms) {
        return patterns.stream()
                .map(pattern -> pattern.match(atoms))
                .filter(Objects::nonNull)
                .sorted(Match.BEST_FIRST)
                .toList();
    }

    /** Returns the one best way in which the start of some atoms fits a notation. */
    public @Nullable Match best(List<MathAtom> atoms) {
        List<Match> matches = matches(atoms);
        if (matches.size() > 1 && Match.BEST_FIRST.compare(matches.get(0), matches.get(1)) == 0) {
            List<MathAtom> symbol = atoms.subList(0, matches.get(0).length());
            throw AtomLists.span(symbol)
                    .error("this fits two notations equally, at "
                            + matches.get(0).pattern().notation.left().position()
                            + " and " + matches.get(1).pattern().notation.left().position()
                            + "\nRemove one, or give this symbol a line of its own: notation $" + AtomLists.tex(symbol)
                            + "$ = ...");
        }
        return matches.isEmpty() ? null : matches.get(0);
    }

    /** Returns how a label fits a notation such as {@code i^*}, if it does. */
    public @Nullable Match markedLabel(List<MathAtom> label) {
        for (NotationPattern pattern : patterns) {
            List<MathAtom> integer = pattern.marksLabel ? pattern.marked(label) : null;
            if (integer != null) {
                return new Match(
                        pattern, Map.of(pattern.variables.values().iterator().next(), integer), List.of(), 0);
            }
        }
        return null;
    }

    /** Returns the left side of a notation as it is typed, with some LaTeX for each of its variables. */
    public String written(int index, Map<String, String> values) {
        NotationPattern pattern = patterns.get(index);
        Span left = pattern.notation.left();
        StringBuilder text = new StringBuilder(left.text());
        pattern.places.stream()
                .distinct()
                .sorted(Comparator.comparingInt(letter -> -letter.span().start()))
                .forEach(letter -> {
                    String value = values.getOrDefault(pattern.variables.get(letter.text()), letter.text());
                    int start = letter.span().start() - left.start();
                    boolean bareScript = start > 0 && "^_".indexOf(text.charAt(start - 1)) >= 0;
                    boolean runsOn = start > 0 && Character.isLetter(text.charAt(start - 1));
                    text.replace(
                            start,
                            letter.span().end() - left.start(),
                            value.length() == 1
                                    ? value
                                    : bareScript ? "{" + value + "}" : runsOn ? "," + value : value);
                });
        return text.toString().strip();
    }
}
