package org.taucheck.latex.internal.symbols;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.taucheck.latex.internal.layout.MathAtom;

/**
 * How some atoms fit the left side of a notation.
 *
 * @param pattern that left side
 * @param values the atoms that each of its variables takes
 * @param power a superscript that it does not claim
 * @param rank how closely it fits: the more that it spells out, the higher
 */
public record Match(NotationPattern pattern, Map<String, List<MathAtom>> values, List<MathAtom> power, int rank) {
    /** The longest comes first, then one that claims the superscript, then the closest. */
    static final Comparator<Match> BEST_FIRST = Comparator.comparingInt(Match::length)
            .thenComparing(match -> match.power.isEmpty())
            .thenComparingInt(Match::rank)
            .reversed();

    public int length() {
        return pattern.atoms.size();
    }
}
