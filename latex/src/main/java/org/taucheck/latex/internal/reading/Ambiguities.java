package org.taucheck.latex.internal.reading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.latex.internal.dots.AffineTree;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.symbols.FormulaScope;
import org.taucheck.latex.internal.symbols.Match;
import org.taucheck.latex.internal.symbols.UnknownSymbol;
import org.taucheck.latex.internal.tree.Ingredients;
import org.taucheck.latex.internal.tree.Tree;

/** Refuses a symbol that has a meaning, where what stands on it or after it could give it another. */
final class Ambiguities {
    private final FormulaScope scope;

    Ambiguities(FormulaScope scope) {
        this.scope = scope;
    }

    /** Whether a notation settles a subscript that could also be a derivative. */
    boolean prevails(@Nullable Match direct, MathAtom atom) {
        if (direct == null) {
            return false;
        }
        List<MathAtom> wanted = direct.pattern().atoms.get(0).below();
        MathAtom last = AtomLists.last(wanted);
        if (direct.pattern().variable(List.of(last)) == null
                || AtomLists.tex(wanted).equals(AtomLists.tex(atom.below()))) {
            return true;
        } else if (scope.time(last) != null) {
            return wanted.size() == atom.below().size();
        }
        throw atom.span()
                .error("this subscript could be a derivative, or an index of the notation at "
                        + direct.pattern().notation.left().position()
                        + "\nGive it a line of its own, such as: notation $"
                        + atom.withoutAbove().tex() + "$ = diff(..., " + scope.time(AtomLists.last(atom.below()))
                        + ")");
    }

    /** Some authors write {@code u_{nx}} for the derivative of {@code u_n}. */
    void refuseRunOnDerivative(Match match, MathAtom atom) {
        List<MathAtom> below = atom.below();
        int size = below.size();
        if (size > 1
                && scope.time(below.get(size - 1)) != null
                && below.get(size - 2).kind() != MathAtom.Kind.SIGN
                && match.values().values().stream()
                        .anyMatch(value ->
                                value.size() > 1 && AtomLists.last(value).equals(AtomLists.last(below)))) {
            throw atom.span()
                    .error(
                            "the last letter of this subscript could be a factor of the index, or a derivative; put a comma before a derivative");
        }
    }

    /** In {@code (\partial_x x)^2 f} the brackets hold an operator, since nobody writes the derivative of x. */
    void refuseComposition(Tree factor, AtomCursor cursor) {
        Tree group = factor.is(Tree.Kind.BINARY, "^") ? factor.part(0) : factor;
        if (group.kind() == Tree.Kind.GROUP
                && cursor.sees(atom -> atom.kind() != MathAtom.Kind.SIGN)
                && group.has(
                        part -> part.is(Tree.Kind.BUILT_IN, "diff") && scope.isVariable(scope.alias(part.part(0))))) {
            throw factor.span()
                    .error(
                            "these brackets could hold a derivative, or an operator that acts on what follows; write out what each derivative acts on");
        }
    }

    /** Square brackets and braces group what has brackets of its own. Around an integer or a power they mean more. */
    void refuseNeedless(MathAtom brackets, Tree factor) {
        Tree group = factor.is(Tree.Kind.BINARY, "^") ? factor.part(0) : factor;
        if (!Constructions.groups(brackets)
                || brackets.isRound()
                || (group.kind() != Tree.Kind.GROUP && !group.is(Tree.Kind.BUILT_IN, "factorial"))
                || brackets.inside().stream()
                        .flatMap(MathAtom::descendants)
                        .anyMatch(atom -> atom.kind() == MathAtom.Kind.FENCE)) {
            return;
        }
        boolean isMonomial = brackets.is(MathAtom.Kind.FENCE, "[ ]")
                && brackets.isBare()
                && brackets.inside().stream()
                        .allMatch(atom -> atom.kind() == MathAtom.Kind.LETTER || atom.kind() == MathAtom.Kind.NUMBER)
                && scope.hiddenLetters(group).stream().noneMatch(scope::isVariable)
                && !scope.dependence(group).is(Ingredients.Trait.MATRIX);
        Tree inner = group.part(0);
        boolean mayBeQNumber = scope.isInteger(inner)
                && AffineTree.of(inner) != null
                && scope.vocabulary.names().values().stream().anyMatch(name -> name.isValue() && name.isGeneric());
        if (((isMonomial && !scope.isInteger(inner)) || mayBeQNumber)
                && (brackets.inside().size() == 1
                        || group.has(part -> part.kind() == Tree.Kind.NAME || part.kind() == Tree.Kind.NOTATION))) {
            throw UnknownSymbol.of(
                    List.of(brackets),
                    "these brackets could merely group, or stand for a q-number, a coefficient or an argument; to group, use round ones, and for a coefficient declare its variable");
        }
    }

    /** A notation such as {@code [n]} must not take the brackets that merely group a sum of other things. */
    void refuseGrouping(Match match, Tree use) {
        MathAtom brackets = match.pattern().atoms.get(0);
        boolean couldGroup = match.length() == 1
                && Constructions.groups(brackets)
                && brackets.isBare()
                && !match.pattern().takesLabels
                && match.pattern().variable(brackets.inside()) != null;
        if (couldGroup && use.part(0).part(0).kind() == Tree.Kind.BINARY && !scope.isInteger(use.part(0))) {
            throw use.span()
                    .error("these brackets could merely group, or be those of the notation at "
                            + match.pattern().notation.left().position()
                            + "\nGroup with other brackets, or give this one a notation of its own.");
        }
    }

    /** Refuses a derivative of a function at a point, as in {@code \partial_x P(0)}, which as it stands would be 0. */
    void refuseDerivativesAtPoints(Tree tree) {
        tree.parts().forEach(this::refuseDerivativesAtPoints);
        int operands = tree.is(Tree.Kind.BUILT_IN, "diff") ? 1 : tree.is(Tree.Kind.BUILT_IN, "hirota") ? 2 : 0;
        for (int i = operands; operands > 0 && i < tree.parts().size(); i++) {
            String time = (tree.part(i).kind() == Tree.Kind.NAME
                            ? tree.part(i)
                            : tree.part(i).part(0))
                    .text();
            if (scope.isVariable(time) && isAtPoint(tree.part(operands - 1), time)) {
                throw tree.span()
                        .error("this could be the derivative at a point, or the derivative of a constant"
                                + "\nFor the first write \\left. ... \\right|_{" + time + "=0}.");
            }
        }
    }

    private boolean isAtPoint(Tree tree, String time) {
        if (tree.is(Tree.Kind.BUILT_IN, "subs")) {
            return scope.alias(tree.part(1)).equals(time) && !moves(tree.part(2), time);
        } else if (tree.kind() == Tree.Kind.CALL
                || (tree.kind() == Tree.Kind.NOTATION && scope.notations.hasBrackets(tree))) {
            return !moves(tree, time)
                    && tree.parts().stream()
                            .anyMatch(argument -> argument.is(Tree.Kind.ARGUMENT, time) || !isIndex(argument));
        }
        // A function of it, or a power, is at that point too.
        boolean isOfFirst = tree.kind() == Tree.Kind.GROUP
                || tree.is(Tree.Kind.BINARY, "^")
                || (tree.kind() == Tree.Kind.BUILT_IN && tree.parts().size() == 1);
        return isOfFirst
                && isAtPoint(tree.part(0), time)
                && tree.parts().stream().skip(1).noneMatch(part -> moves(part, time));
    }

    private boolean moves(Tree tree, String time) {
        return scope.dependence(tree).letters().contains(time);
    }

    private boolean isIndex(Tree argument) {
        return argument.has(part -> part.kind() == Tree.Kind.NAME && scope.isIndex(part.text()));
    }
}
