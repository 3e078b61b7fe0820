package org.taucheck.latex.internal.symbols;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.MathAtom;

/** One attempt to fit some atoms to the left side of a notation. */
final class PatternMatcher {
    private final NotationPattern pattern;
    private final Map<String, List<MathAtom>> values = new LinkedHashMap<>();
    private List<MathAtom> power = List.of();
    private int rank;

    PatternMatcher(NotationPattern pattern) {
        this.pattern = pattern;
    }

    @Nullable
    Match match(List<MathAtom> text) {
        List<MathAtom> wanted = pattern.atoms;
        if (text.size() < wanted.size()) {
            return null;
        }
        for (int i = 0; i < wanted.size(); i++) {
            if (!atom(wanted.get(i), withoutPower(i, text.get(i)))) {
                return null;
            }
        }
        return new Match(pattern, values, power, rank);
    }

    /** A power may stand on a lone symbol, on a function's name as in {@code f^2(x)}, or after its brackets. */
    private MathAtom withoutPower(int position, MathAtom atom) {
        List<MathAtom> wanted = pattern.atoms;
        List<MathAtom> claimed = wanted.get(position).above();
        boolean bracketed = AtomLists.last(wanted).kind() == MathAtom.Kind.FENCE;
        boolean mayHavePower = position == wanted.size() - 1
                ? position == 0 || bracketed
                : position == 0 && wanted.size() == 2 && bracketed;
        int primes = (int)
                atom.above().stream().takeWhile(mark -> mark.isSign("\\prime")).count();
        if (!mayHavePower
                || !power.isEmpty()
                || claimed.size() != primes
                || !claimed.stream().allMatch(mark -> mark.isSign("\\prime"))
                || (position < wanted.size() - 1 && AtomLists.has(atom.above(), mark -> mark.isSign("-")))) {
            return atom;
        }
        power = atom.above().subList(primes, atom.above().size());
        return atom.scripted(atom.below(), atom.above().subList(0, primes));
    }

    private boolean atom(MathAtom wanted, MathAtom found) {
        rank += 2;
        if (!found.is(wanted.kind(), wanted.text())
                || wanted.fields().size() != found.fields().size()) {
            return false;
        }
        for (int i = 0; i < wanted.fields().size(); i++) {
            List<MathAtom> field = found.fields().get(i);
            boolean fits = wanted.kind() == MathAtom.Kind.ACCENT
                    ? AtomLists.tex(wanted.fields().get(i)).equals(AtomLists.tex(field))
                    : takesLabels(wanted)
                            ? labels(wanted, field)
                            : slots(wanted.fields().get(i), field);
            if (!fits) {
                return false;
            }
        }
        // With a notation for x^k alone, x^{(k)} is some other symbol.
        boolean otherFamily = pattern.variable(wanted.above()) != null
                && AtomLists.isOne(found.above(), atom -> atom.isRound() && atom.isBare());
        return !otherFamily && slots(wanted.below(), found.below()) && slots(wanted.above(), found.above());
    }

    /** Without a comma, brackets hold labels only if a name stands before them, and they hold one symbol or none. */
    private boolean labels(MathAtom wanted, List<MathAtom> found) {
        boolean isList = AtomLists.has(found, atom -> atom.isSign(",") || atom.kind() == MathAtom.Kind.DOTS);
        if ((!isList && (pattern.atoms.size() == 1 || found.size() > 1))) {
            return false;
        }
        values.put(Objects.requireNonNull(pattern.variable(wanted.inside())), found);
        return true;
    }

    private boolean takesLabels(MathAtom wanted) {
        return pattern.takesLabels
                && pattern.atoms.contains(wanted)
                && wanted.kind() == MathAtom.Kind.FENCE
                && pattern.variable(wanted.inside()) != null;
    }

    private boolean slots(List<MathAtom> wanted, List<MathAtom> found) {
        if (wanted.size() > 1
                && wanted.stream().allMatch(letter -> pattern.variable(List.of(letter)) != null)
                && wanted.stream().map(MathAtom::text).distinct().count() == wanted.size()) {
            return runTogether(wanted, found);
        }
        List<List<MathAtom>> wantedSlots = AtomLists.split(wanted, NotationPattern.SEPARATORS);
        List<List<MathAtom>> foundSlots = AtomLists.split(found, NotationPattern.SEPARATORS);
        rank += 2 * Math.max(0, wantedSlots.size() - 1);
        return wantedSlots.size() == foundSlots.size()
                && separators(wanted).equals(separators(found))
                && IntStream.range(0, wantedSlots.size()).allMatch(i -> slot(wantedSlots.get(i), foundSlots.get(i)));
    }

    private static List<String> separators(List<MathAtom> atoms) {
        return atoms.stream()
                .filter(atom -> atom.isSign(NotationPattern.SEPARATORS))
                .map(MathAtom::text)
                .toList();
    }

    /** A notation for {@code a_{ij}} takes {@code a_{12}} and {@code a_{i+1,j}} too. */
    private boolean runTogether(List<MathAtom> wanted, List<MathAtom> found) {
        List<List<MathAtom>> parts = AtomLists.split(found, ",");
        if (parts.size() == 1) {
            parts = new ArrayList<>();
            for (MathAtom atom : found) {
                if (atom.kind() == MathAtom.Kind.NUMBER && atom.isBare()) {
                    for (char digit : atom.text().toCharArray()) {
                        parts.add(List.of(MathAtom.of(
                                digit == '.' ? MathAtom.Kind.SIGN : MathAtom.Kind.NUMBER,
                                String.valueOf(digit),
                                List.of(),
                                atom.span())));
                    }
                } else {
                    parts.add(List.of(atom));
                }
            }
            if (parts.stream().anyMatch(part -> part.get(0).kind() == MathAtom.Kind.SIGN)) {
                return false;
            }
            // Unlike 12 and 2n, these would be odd as one index.
            rank += found.size() > 1
                            && (found.get(0).kind() != MathAtom.Kind.NUMBER
                                    || found.get(0).text().matches("[01]"))
                    ? 1
                    : 0;
        } else {
            rank++;
        }
        List<List<MathAtom>> given = parts;
        return given.size() == wanted.size()
                && IntStream.range(0, given.size()).allMatch(i -> slot(wanted.subList(i, i + 1), given.get(i)));
    }

    private boolean slot(List<MathAtom> wanted, List<MathAtom> found) {
        String variable = pattern.variable(wanted);
        if (variable != null) {
            List<MathAtom> earlier = values.putIfAbsent(variable, found);
            return !found.isEmpty()
                    && !AtomLists.has(found, atom -> atom.kind() == MathAtom.Kind.ARRAY)
                    && !AtomLists.isOne(found, atom -> atom.kind() == MathAtom.Kind.DOTS || atom.isSign("*", "\\prime"))
                    && (earlier == null || AtomLists.tex(earlier).equals(AtomLists.tex(found)));
        }
        return wanted.size() == found.size()
                && IntStream.range(0, wanted.size()).allMatch(i -> literal(wanted.get(i), found.get(i)));
    }

    /** A variable that also stands within a longer index, as in {@code \tau_{n+1}^n}, can only be itself. */
    private boolean literal(MathAtom wanted, MathAtom found) {
        if (pattern.variable(List.of(wanted)) == null) {
            return atom(wanted, found);
        }
        return slot(List.of(wanted), List.of(found)) && wanted.tex().equals(found.tex());
    }
}
