package org.taucheck.latex.internal.reading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;

/** Reads {@code [x^n] F}, the coefficient of a power of a variable. */
final class CoefficientReader {
    private final FormulaReader reader;

    CoefficientReader(FormulaReader reader) {
        this.reader = reader;
    }

    /** Reads a coefficient if one starts here, and otherwise takes nothing. */
    @Nullable
    Tree read(AtomCursor cursor) {
        List<MathAtom> atoms = cursor.rest();
        MathAtom brackets = atoms.get(0);
        if (!brackets.is(MathAtom.Kind.FENCE, "[ ]")
                || !brackets.isBare()
                || atoms.size() < 2
                || (atoms.get(1).kind() == MathAtom.Kind.SIGN && !BigOperators.isOne(atoms.get(1)))
                || !brackets.inside().stream().allMatch(atom -> atom.kind() == MathAtom.Kind.LETTER)
                || !AtomLists.has(brackets.inside(), atom -> !atom.above().isEmpty())) {
            return null;
        }
        List<Tree> letters = brackets.inside().stream()
                .map(letter -> reader.term(List.of(letter.withoutAbove())))
                .toList();
        List<String> names = letters.stream().map(reader.scope::alias).toList();
        if (!names.stream().allMatch(reader.scope::isVariable)) {
            return null;
        }
        cursor.next();
        List<Factor> factors = reader.factors(cursor);
        if (factors.size() > 1) {
            throw factors.get(1)
                    .node()
                    .span()
                    .error("the coefficient before this factor could be taken of it too, or not"
                            + "\nPut brackets around the coefficient, or around all that it is taken of.");
        }
        Tree series = Trees.ungrouped(factors.get(0).node());
        if (!reader.scope.dependence(series).letters().containsAll(names)) {
            throw brackets.span()
                    .error(
                            "these brackets could merely group, or take a coefficient of something that lacks their variable"
                                    + "\nGroup with round brackets.");
        }
        Span span = Spans.covering(brackets.span(), factors.get(0).node().span());
        for (int i = 0; i < letters.size(); i++) {
            MathAtom letter = brackets.inside().get(i);
            series = Trees.builtIn(
                    "coeff",
                    span,
                    series,
                    letters.get(i),
                    letter.above().isEmpty()
                            ? Trees.number(1, letter.span())
                            : reader.expression(letter.above(), letter.span()));
        }
        return series;
    }
}
