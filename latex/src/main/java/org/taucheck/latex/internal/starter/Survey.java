package org.taucheck.latex.internal.starter;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.DisplayedEquation;
import org.taucheck.latex.internal.layout.MathAtom;

/** What the numbered equations of a manuscript, taken together, suggest about their letters. */
final class Survey {
    private static final Set<String> USUAL_TIMES = Set.of("x", "y", "t");

    /** The letters that seem to be variables of differentiation. */
    final Set<String> times = new LinkedHashSet<>();
    /** The symbols that have such letters for a subscript. */
    final Set<String> differentiated = new HashSet<>();

    /** The symbols that are seen with a subscript, and with no superscript or a number. */
    private final Set<String> seenPlain = new HashSet<>();

    Survey(List<DisplayedEquation> equations) {
        for (MathAtom atom : equations.stream().flatMap(Survey::atoms).toList()) {
            if (!atom.below().isEmpty()
                    && !AtomLists.has(atom.above(), inner -> inner.kind() == MathAtom.Kind.LETTER)) {
                seenPlain.add(atom.bare().tex());
            }
            if (atom.below().stream()
                    .allMatch(letter -> letter.isBareLetter() && USUAL_TIMES.contains(letter.text()))) {
                atom.below().forEach(letter -> {
                    times.add(letter.text());
                    differentiated.add(atom.bare().tex());
                });
            }
        }
    }

    private static Stream<MathAtom> atoms(DisplayedEquation equation) {
        return equation.sides().stream().flatMap(List::stream).flatMap(MathAtom::descendants);
    }

    /** Whether the superscript of a symbol is likelier an index than a power. */
    boolean hasUpperIndex(MathAtom symbol) {
        return !symbol.below().isEmpty() && !seenPlain.contains(symbol.bare().tex());
    }

    /** Whether a letter stands in a subscript or a limit, or is one that counts by custom. */
    static boolean counts(String letter, DisplayedEquation equation) {
        return letter.matches("[j-nN]")
                || atoms(equation)
                        .flatMap(atom -> Stream.concat(
                                atom.below().stream(), atom.below().isEmpty() ? Stream.of() : atom.above().stream()))
                        .flatMap(MathAtom::descendants)
                        .anyMatch(atom -> atom.text().equals(letter));
    }

    /** Whether a letter stands by itself in the brackets of a Pfaffian. */
    static boolean isLabel(MathAtom letter, DisplayedEquation equation) {
        return equation.sides().stream()
                .anyMatch(side -> IntStream.range(1, side.size())
                        .anyMatch(i -> side.get(i - 1).kind() == MathAtom.Kind.WORD
                                && side.get(i - 1).text().equalsIgnoreCase("pf")
                                && side.get(i).isRound()
                                && AtomLists.has(side.get(i).inside(), atom -> atom.isSign(","))
                                && side.get(i).inside().contains(letter)));
    }
}
