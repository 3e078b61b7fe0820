package org.taucheck.latex.internal.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.tree.Vocabulary;

/** Settles whether letters that run together in a script, as in {@code a_{ij}}, are several indices or a product. */
public final class JoinedIndices {
    private static final String MATRIX_INDICES = "[ijkl]+";

    private final FormulaScope scope;

    public JoinedIndices(FormulaScope scope) {
        this.scope = scope;
    }

    /** Returns how some atoms fit a notation, given how they fit as they are typed. */
    public @Nullable Match settled(@Nullable Match typed, List<MathAtom> atoms) {
        MathAtom symbol = atoms.get(0);
        List<MathAtom> apart = new ArrayList<>(atoms);
        apart.set(0, symbol.scripted(withCommas(symbol.below()), symbol.above()));
        Match several = apart.get(0).equals(symbol) ? null : scope.notations.best(apart);
        if (typed == null) {
            return isLetters(symbol.below()) ? several : null;
        }
        for (List<MathAtom> index : typed.values().values()) {
            boolean isScript = !index.isEmpty()
                    && (symbol.below().contains(index.get(0)) || symbol.above().contains(index.get(0)));
            if (!isScript || !runsTogether(index)) {
                continue;
            }
            boolean isProduct = mayBeProduct(index, typed);
            if (several != null && !isProduct && isLetters(symbol.below())) {
                return several;
            } else if (!isProduct || (several != null && !isMultiple(index))) {
                throw refusal(atoms.subList(0, typed.length()), index, several);
            }
        }
        return typed;
    }

    private static Fault refusal(List<MathAtom> symbol, List<MathAtom> index, @Nullable Match several) {
        String cause = AtomLists.tex(index)
                + " could be one index, or several; put commas between indices, and \\cdot in a product";
        return several == null && isLetters(index)
                ? UnknownSymbol.of(symbol, cause)
                : AtomLists.span(symbol)
                        .error(cause + "\nOr give this symbol a line of its own: notation $" + AtomLists.tex(symbol)
                                + "$ = ...");
    }

    private static boolean isLetters(List<MathAtom> atoms) {
        return atoms.stream().allMatch(MathAtom::isBareLetter);
    }

    /** Whether all that runs together is like {@code 2n}. */
    private boolean isMultiple(List<MathAtom> index) {
        return index.size() > 1
                && IntStream.range(1, index.size())
                        .noneMatch(i -> index.get(i - 1).kind() != MathAtom.Kind.NUMBER
                                && isIndex(index.get(i - 1))
                                && isIndex(index.get(i)));
    }

    private boolean runsTogether(List<MathAtom> index) {
        return AtomLists.tex(index).matches("\\d\\d")
                || IntStream.range(1, index.size()).anyMatch(i -> isIndex(index.get(i - 1)) && isIndex(index.get(i)));
    }

    private boolean isIndex(MathAtom atom) {
        return atom.isBare()
                && (atom.kind() == MathAtom.Kind.NUMBER
                        || atom.isRound()
                        || scope.bound(atom) != null
                        || scope.is(atom, Vocabulary.Role.LOOP_VARIABLE));
    }

    /** Nobody writes a product as {@code 1n} or {@code n2}; and generic data has no law for a product of indices. */
    private boolean mayBeProduct(List<MathAtom> index, Match match) {
        for (int i = 1; i < index.size(); i++) {
            MathAtom left = index.get(i - 1);
            MathAtom right = index.get(i);
            boolean matrixLetters = (left.text() + right.text()).matches(isLetters(index) ? MATRIX_INDICES : "[ij]+");
            if (isIndex(left)
                    && isIndex(right)
                    && (right.kind() == MathAtom.Kind.NUMBER || left.text().matches("[01]") || matrixLetters)) {
                return false;
            }
        }
        Vocabulary.Meaning meaning =
                scope.vocabulary.names().get(match.pattern().notation.callee());
        return !isLetters(index) || meaning == null || !meaning.isGeneric();
    }

    private static List<MathAtom> withCommas(List<MathAtom> script) {
        List<MathAtom> apart = new ArrayList<>();
        for (MathAtom atom : script) {
            boolean isPair = atom.isBare()
                    && atom.kind() == MathAtom.Kind.NUMBER
                    && script.size() == 1
                    && atom.text().length() == 2;
            List<MathAtom> items = isPair
                    ? atom.text()
                            .chars()
                            .mapToObj(digit ->
                                    MathAtom.of(atom.kind(), Character.toString(digit), List.of(), atom.span()))
                            .toList()
                    : List.of(atom);
            for (MathAtom item : items) {
                if (!apart.isEmpty()
                        && item.kind() != MathAtom.Kind.SIGN
                        && AtomLists.last(apart).kind() != MathAtom.Kind.SIGN) {
                    apart.add(MathAtom.of(MathAtom.Kind.SIGN, ",", List.of(), item.span()));
                }
                apart.add(item);
            }
        }
        return apart;
    }
}
