package org.taucheck.latex.internal.reading;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.symbols.FormulaScope;
import org.taucheck.latex.internal.symbols.Proposer;
import org.taucheck.latex.internal.symbols.UnknownSymbol;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;

/** Reads the elementary functions, {@code e^x} and {@code O(h^n)}. */
final class Functions {
    private static final Map<String, String> NAMES =
            Map.of("ln", "log", "tr", "trace", "Tr", "trace", "sh", "sinh", "ch", "cosh");
    private static final Map<String, String> RECIPROCALS =
            Map.of("cot", "tan", "sec", "cos", "csc", "sin", "coth", "tanh", "csch", "sinh");
    private static final Set<String> BUILT_IN =
            Set.of("sin", "cos", "tan", "sinh", "cosh", "tanh", "sech", "exp", "log", "arctan", "min", "max");

    private final FormulaReader reader;

    Functions(FormulaReader reader) {
        this.reader = reader;
    }

    /** Whether some atoms start with a function that the file has not given a meaning of its own. */
    static boolean starts(List<MathAtom> atoms, FormulaScope scope) {
        MathAtom atom = atoms.get(0);
        boolean order = atom.above().isEmpty()
                && (atom.below().isEmpty() || AtomLists.has(atom.below(), MathAtom::isRelation))
                && Set.of("O", "\\mathcal{O}").contains(atom.text())
                && atoms.size() > 1
                && atoms.get(1).isRound();
        return isNamed(atom) || (isExponential(atom) && scope.time(atom) == null) || order;
    }

    static boolean isNamed(MathAtom atom) {
        return atom.kind() == MathAtom.Kind.WORD
                && (BUILT_IN.contains(atom.text())
                        || NAMES.containsKey(atom.text())
                        || RECIPROCALS.containsKey(atom.text()));
    }

    private static boolean isExponential(MathAtom atom) {
        return atom.text().equals("e")
                && atom.below().isEmpty()
                && !atom.above().isEmpty()
                && !Proposer.isMarks(atom.above());
    }

    Tree read(AtomCursor cursor) {
        MathAtom name = cursor.next();
        if (isExponential(name)) {
            Tree exponent = reader.expression(name.above(), name.span());
            if (exponent.kind() == Tree.Kind.GROUP && reader.scope.isInteger(exponent)) {
                throw UnknownSymbol.of(List.of(name), FormulaReader.UNCLAIMED);
            }
            return Trees.builtIn("exp", name.span(), exponent);
        } else if (!name.below().isEmpty() && isNamed(name)) {
            throw name.span().error("a subscript on " + name.text() + " is not read");
        } else if (AtomLists.tex(name.above()).equals("-1")) {
            throw name.span()
                    .error(
                            "this could be the inverse function, or a power; write a fraction, or the inverse's own name");
        }
        boolean bracketed = cursor.sees(Constructions::groups);
        if (!bracketed) {
            Tree operand = operand(name, cursor);
            return reader.power(
                    call(name, List.of(operand), Spans.covering(name.span(), operand.span())), name, name.above());
        }
        MathAtom fence = cursor.next();

        if (!fence.isBare()) {
            throw fence.span()
                    .error("this script could be on the argument of " + name.text()
                            + ", or on its value; add brackets");
        }
        List<Tree> arguments = AtomLists.split(fence.inside(), ",").stream()
                .map(slot -> reader.expression(slot, fence.span()))
                .toList();
        refuseRunOn(name, arguments, cursor);
        return reader.power(call(name, arguments, Spans.covering(name.span(), fence.span())), name, name.above());
    }

    /** By custom {@code \sin(n+1)\theta} is the sine of a product. */
    private void refuseRunOn(MathAtom name, List<Tree> arguments, AtomCursor cursor) {
        if (arguments.size() != 1
                || !name.text().matches("(sin|cos|tan|cot|sec|csc)h?|[sc]h|exp")
                || !cursor.sees(atom ->
                        atom.kind() != MathAtom.Kind.SIGN && atom.kind() != MathAtom.Kind.DOTS && !endsOperand(atom))) {
            return;
        }
        Tree argument = arguments.get(0);
        MathAtom next = cursor.peek();
        boolean isSum = argument.is(Tree.Kind.BINARY, "+") || argument.is(Tree.Kind.BINARY, "-");
        boolean isConstant = reader.scope.dependence(argument).letters().stream()
                .noneMatch(reader.scope.vocabulary.times()::contains);
        boolean isAngle = (next.isBareLetter()
                        ? List.of(next)
                        : next.is(MathAtom.Kind.STACK, "\\frac") ? next.inside() : List.<MathAtom>of())
                .stream()
                        .anyMatch(atom -> reader.scope.time(atom) != null
                                || atom.text().matches("[xyzt]|\\\\(var)?(theta|phi|pi)"));
        if (reader.scope.isInteger(argument) || (isSum && isConstant && isAngle)) {
            throw next.span()
                    .error("this could be inside the argument of " + name.text()
                            + ", or outside; put the whole argument in brackets, or \\cdot before this");
        }
    }

    private static Tree call(MathAtom name, List<Tree> arguments, Span span) {
        String word = name.text().contains("O") ? "O" : NAMES.getOrDefault(name.text(), name.text());
        Span subscript = name.below().isEmpty() ? Trees.before(span) : AtomLists.span(name.below());
        Tree call = new Tree(Tree.Kind.BUILT_IN, RECIPROCALS.getOrDefault(word, word), arguments, span, subscript);
        return RECIPROCALS.containsKey(word) ? Trees.binary(Trees.number(1, span), "/", call) : call;
    }

    /** Without brackets a function takes one factor, after any integers: {@code \cos 2n\theta}. */
    Tree operand(MathAtom name, AtomCursor cursor) {
        Tree operand = null;
        Tree last;
        do {
            if (!cursor.hasMore()) {
                throw name.span().error(name.text() + " has no argument");
            }
            last = reader.factor(cursor);
            operand = operand == null ? last : Trees.binary(operand, "*", last);
        } while (isMultiplier(last) && cursor.sees(atom -> atom.kind() == MathAtom.Kind.LETTER));
        if (cursor.hasMore() && !cursor.sees(Functions::endsOperand)) {
            throw cursor.peek()
                    .span()
                    .error("this could be inside the argument of " + name.text()
                            + ", or outside; put the argument in brackets");
        }
        return operand;
    }

    private boolean isMultiplier(Tree factor) {
        return factor.kind() == Tree.Kind.NUMBER
                || (factor.kind() == Tree.Kind.NAME && reader.scope.isIndex(factor.text()));
    }

    private static boolean endsOperand(MathAtom atom) {
        return isNamed(atom)
                || DeterminantReader.starts(List.of(atom))
                || atom.isSign("\\cdot", "\\times")
                || atom.is(MathAtom.Kind.SIGN, "\\partial");
    }
}
