package org.taucheck.latex.internal.symbols;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.MathAtom;

/** Makes up the notation line for a symbol: each of its indices and arguments becomes a variable. */
public final class Proposer {
    private static final List<String> SPARE = List.of("i", "j", "k", "l", "m", "n", "p", "q", "r", "s", "u", "v", "w");
    private static final Map<String, String> MARKS =
            Map.of("*", "star", "\\prime", "prime", "\\dagger", "dagger", "+", "plus", "-", "minus", "\\star", "star");

    private final List<String> variables = new ArrayList<>();
    private final String stem;
    private final boolean upperIndex;

    private Proposer(String stem, boolean upperIndex) {
        this.stem = stem;
        this.upperIndex = upperIndex;
    }

    /** Proposes for a symbol, and perhaps the brackets that follow it. */
    public static Proposal propose(List<MathAtom> atoms, boolean upperIndex) {
        return new Proposer(stem(atoms.get(0)), upperIndex).of(atoms);
    }

    /** Proposes for the mark on an integer. */
    public static Proposal ofLabel(List<MathAtom> marks) {
        return new Proposal(
                "i^{" + AtomLists.tex(marks) + "}", words(marks).substring(1), List.of("i"), Proposal.Kind.LABEL);
    }

    public static boolean isMarks(List<MathAtom> above) {
        return !above.isEmpty()
                && above.stream().allMatch(atom -> atom.isSign(atom.text()) && MARKS.containsKey(atom.text()));
    }

    /** Whether a superscript is not plainly a power. */
    public static boolean isIndex(List<MathAtom> above) {
        return isMarks(above)
                || AtomLists.has(above, atom -> atom.isSign(",", "\\prime"))
                || AtomLists.isOne(above, atom -> atom.kind() == MathAtom.Kind.FENCE && atom.isBare());
    }

    private static String words(List<MathAtom> marks) {
        return marks.stream().map(mark -> "_" + MARKS.get(mark.text())).collect(Collectors.joining());
    }

    private static String stem(MathAtom symbol) {
        if (symbol.kind() == MathAtom.Kind.ACCENT && symbol.inside().size() == 1) {
            return stem(symbol.inside().get(0)) + "_" + symbol.text().substring(1);
        }
        String letters = symbol.text().equals("*")
                ? "ast"
                : symbol.text().replace("\\math", "").replaceAll("\\P{L}", "");
        return letters.isEmpty() || symbol.kind() == MathAtom.Kind.FENCE ? "bracket" : letters;
    }

    private Proposal of(List<MathAtom> atoms) {
        MathAtom symbol = atoms.get(0);
        boolean pfaffian = atoms.size() > 1 && symbol.isPfaffian();
        StringBuilder left = new StringBuilder();
        String name = stem;
        for (MathAtom atom : atoms) {
            left.append(
                    atom.kind() != MathAtom.Kind.FENCE
                            ? nucleus(atom)
                            : pfaffian
                                    ? atom.text().replace(" ", atom.text().length() > 5 ? " L" : "L")
                                    : bracketed(atom, false));
            String lower = AtomLists.tex(atom.below());
            boolean numbered = lower.matches("\\d{2,}");
            left.append(numbered ? "_{" + lower + "}" : script("_", atom.below()));
            name += numbered ? lower : "";
            if (isMarks(atom.above())) {
                left.append(atom.scripted(List.of(), atom.above())
                        .tex()
                        .substring(atom.bare().tex().length()));
                name += words(atom.above());
            } else if (upperIndex || isIndex(atom.above())) {
                left.append(script("^", atom.above()));
            }
        }
        if (pfaffian) {
            variables.add("L");
        }
        boolean command = symbol.kind() == MathAtom.Kind.SIGN && !MARKS.containsKey(symbol.text());
        return new Proposal(
                left.toString(),
                name,
                variables,
                command
                        ? Proposal.Kind.COMMAND
                        : pfaffian
                                ? Proposal.Kind.PFAFFIAN
                                : variables.isEmpty() ? Proposal.Kind.VALUE : Proposal.Kind.FUNCTION);
    }

    private String nucleus(MathAtom atom) {
        if (atom.kind() != MathAtom.Kind.STACK) {
            return atom.bare().tex();
        }
        List<String> fields =
                atom.fields().stream().map(field -> slots(field, false)).toList();
        return atom.text().equals("\\binom")
                ? "\\binom{" + String.join("}{", fields) + "}"
                : "{" + String.join(" " + atom.text() + " ", fields) + "}";
    }

    private String script(String sign, List<MathAtom> atoms) {
        if (atoms.isEmpty()) {
            return "";
        }
        String text = AtomLists.isOne(atoms, atom -> atom.kind() == MathAtom.Kind.FENCE && atom.isBare())
                ? bracketed(atoms.get(0), true)
                : slots(atoms, true);
        return sign + (text.length() == 1 ? text : "{" + text + "}");
    }

    private String bracketed(MathAtom fence, boolean isScript) {
        String opening = fence.text().substring(0, fence.text().indexOf(' '));
        return opening
                + (opening.length() > 2 ? " " : "")
                + slots(fence.inside(), isScript)
                + fence.text().substring(opening.length() + 1);
    }

    /** Letters that run together are several indices in a script, and elsewhere one product. */
    private String slots(List<MathAtom> atoms, boolean isScript) {
        if (isScript && atoms.size() > 1 && atoms.stream().allMatch(MathAtom::isBareLetter)) {
            return atoms.stream().map(letter -> variable(List.of(letter))).collect(Collectors.joining());
        }
        Iterator<MathAtom> separators = atoms.stream()
                .filter(atom -> atom.isSign(NotationPattern.SEPARATORS))
                .iterator();
        StringBuilder text = new StringBuilder();
        for (List<MathAtom> slot : AtomLists.split(atoms, NotationPattern.SEPARATORS)) {
            text.append(
                    AtomLists.isOne(slot, atom -> atom.kind() == MathAtom.Kind.WORD)
                            ? slot.get(0).tex()
                            : variable(slot));
            text.append(separators.hasNext() ? separators.next().text() : "");
        }
        return text.toString();
    }

    /** A variable is named for its own x, y, z or t, or else its first letter, where that is free. */
    private String variable(List<MathAtom> slot) {
        Stream<String> own = slot.stream()
                .filter(atom ->
                        atom.kind() == MathAtom.Kind.LETTER && atom.text().length() == 1)
                .map(MathAtom::text)
                .sorted(Comparator.comparing(letter -> !"xyzt".contains(letter)));
        String name = Stream.concat(own, SPARE.stream())
                .filter(letter -> !variables.contains(letter) && !letter.equals(stem))
                .findFirst()
                .orElse("z");
        variables.add(name);
        return name;
    }
}
