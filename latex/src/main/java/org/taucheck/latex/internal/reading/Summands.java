package org.taucheck.latex.internal.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taucheck.latex.internal.dots.Runs;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;

/** Adds up the terms of a sum, among which there may be dots. */
final class Summands {
    /** A term, and the sign before it. */
    record Signed(@Nullable MathAtom sign, List<MathAtom> atoms) {
        boolean isDots() {
            return AtomLists.isOne(atoms, atom -> atom.kind() == MathAtom.Kind.DOTS);
        }

        boolean isNegative() {
            return sign != null && sign.isSign("-");
        }
    }

    private final FormulaReader reader;

    Summands(FormulaReader reader) {
        this.reader = reader;
    }

    Tree sum(List<Signed> summands) {
        if (summands.stream().anyMatch(Signed::isDots)) {
            return withDots(summands);
        }
        Tree sum = first(summands.get(0));
        Set<String> hidden = new HashSet<>(hiddenBy(sum));
        for (Signed summand : summands.subList(1, summands.size())) {
            MathAtom sign = Objects.requireNonNull(summand.sign);
            Tree term = term(summand);
            if (!hidden.isEmpty() && Trees.mentions(term, hidden)) {
                throw term.span()
                        .error(
                                "a letter of this term could be the index of the sum or product before it, or the name outside"
                                        + "\nPut brackets around the summand, or around the sum.");
            }
            hidden.addAll(hiddenBy(term));
            sum = Trees.binary(sum, sign.text(), sign.span(), term);
        }
        return sum;
    }

    /** Returns the names from outside that the sum or product at the end of a term uses as its own indices. */
    private List<String> hiddenBy(Tree term) {
        Tree last = term;
        while (last.kind() == Tree.Kind.NEGATION || last.is(Tree.Kind.BINARY, "*")) {
            last = last.part(last.parts().size() - 1);
        }
        if (!BigOperators.isPrinted(last)) {
            return List.of();
        }
        return last.part(0).parts().stream()
                .filter(part -> part.kind() == Tree.Kind.LOOP)
                .map(loop -> loop.text().replaceFirst("\\d+$", ""))
                .filter(name -> reader.scope.isIndex(name)
                        || reader.scope.vocabulary.names().containsKey(name))
                .toList();
    }

    private Tree first(Signed summand) {
        if (!summand.isNegative()) {
            return term(summand);
        }
        List<Factor> factors = new ArrayList<>(reader.factors(new AtomCursor(checked(summand))));
        factors.set(
                0,
                factors.get(0)
                        .holding(Trees.negation(
                                factors.get(0).node(),
                                Objects.requireNonNull(summand.sign).span())));
        return Factor.product(factors);
    }

    private Tree term(Signed summand) {
        List<MathAtom> atoms = summand.atoms;
        return !summand.isNegative() && atoms.size() > 1 && atoms.get(0).isSign("-")
                ? first(new Signed(atoms.get(0), atoms.subList(1, atoms.size())))
                : reader.term(checked(summand));
    }

    private static List<MathAtom> checked(Signed summand) {
        if (summand.atoms.isEmpty()) {
            throw Objects.requireNonNull(summand.sign).span().error("nothing follows this sign");
        }
        return summand.atoms;
    }

    private Tree withDots(List<Signed> summands) {
        List<Tree> terms = new ArrayList<>();
        for (Signed summand : summands) {
            terms.add(summand.isDots() ? Runs.dots(summand.atoms.get(0)) : term(summand));
        }
        for (int i = 0; i < summands.size(); i++) {
            if (summands.get(i).isNegative()) {
                throw Objects.requireNonNull(summands.get(i).sign)
                        .span()
                        .error("a sum with dots is read only if all its signs are +; write it with \\sum");
            }
        }
        return new Runs(reader.scope)
                .closed(terms, "sum").stream()
                        .reduce((sum, term) -> Trees.binary(sum, "+", term))
                        .orElseThrow();
    }
}
