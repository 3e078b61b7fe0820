package org.taucheck.latex.internal.reading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.layout.Atom;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Vocabulary;

/** Reads {@code [x^n] F}, the coefficient of a power. */
final class Coefficients {
    private final FormulaReader reader;

    Coefficients(FormulaReader reader) {
        this.reader = reader;
    }

    /** Reads a coefficient if one starts here, and otherwise takes nothing. */
    @Nullable
    Tree read(Cursor cursor) {
        List<Atom> atoms = cursor.rest();
        Atom brackets = atoms.get(0);
        if (!brackets.is(Atom.Kind.FENCE, "[ ]")
                || !brackets.isBare()
                || atoms.size() < 2
                || (atoms.get(1).kind() == Atom.Kind.SIGN && !BigOperators.isOne(atoms.get(1)))
                || !brackets.inside().stream().allMatch(atom -> atom.kind() == Atom.Kind.LETTER)
                || !AtomLists.has(brackets.inside(), atom -> !atom.above().isEmpty())) {
            return null;
        }
        List<Tree> letters = brackets.inside().stream()
                .map(letter -> reader.term(List.of(letter.withoutAbove())))
                .toList();
        if (!letters.stream().map(reader.scope::alias).allMatch(this::isLetter)
                || (!reader.scope.notations.matches(atoms).isEmpty()
                        && !letters.stream().map(reader.scope::alias).allMatch(reader.scope::isVariable))) {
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
        Span span = Spans.covering(brackets.span(), factors.get(0).node().span());
        for (int i = 0; i < letters.size(); i++) {
            Atom letter = brackets.inside().get(i);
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

    /** Whether a name is a variable or a param. */
    private boolean isLetter(String name) {
        Vocabulary.Meaning meaning = reader.scope.vocabulary.names().get(name);
        return reader.scope.isVariable(name)
                || (meaning != null && meaning.isGeneric() && meaning.role() == Vocabulary.Role.CONSTANT);
    }
}
