package org.taucheck.latex.internal.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.dots.Runs;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.DisplayedEquation;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.symbols.FormulaScope;
import org.taucheck.latex.internal.symbols.Match;
import org.taucheck.latex.internal.symbols.Notations;
import org.taucheck.latex.internal.symbols.Proposer;
import org.taucheck.latex.internal.symbols.UnknownSymbol;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;
import org.taucheck.latex.internal.tree.Vocabulary;

/** Reads sums and products. Each atom is taken by some rule, or the formula is refused at it. */
public final class FormulaReader {
    static final String UNCLAIMED = "no notation claims this superscript, and it is not plainly a power";

    final FormulaScope scope;

    FormulaReader(FormulaScope scope) {
        this.scope = scope;
    }

    /**
     * Reads the sides of an equation.
     *
     * @throws Fault at whatever is unknown, or could be read in two ways
     */
    public static List<Tree> read(DisplayedEquation statement, Vocabulary vocabulary, Notations notations) {
        if (statement.fault() != null) {
            throw Fault.of(statement.fault());
        }
        FormulaReader reader = new FormulaReader(new FormulaScope(vocabulary, notations));
        List<Tree> sides = new ArrayList<>();
        for (List<MathAtom> side : statement.sides()) {
            Tree node = reader.expression(side, statement.span());
            Operators.refuseUnapplied(node);
            new Ambiguities(reader.scope).refuseDerivativesAtPoints(node);
            sides.add(new OrderTerms(statement.asides()).settled(Trees.withoutDots(node)));
        }
        return sides;
    }

    /** Reads an index or an argument, which may be a marked label. */
    Tree argument(List<MathAtom> atoms, Span where) {
        Match whole = atoms.isEmpty() ? null : scope.notations.best(atoms);
        boolean named =
                whole != null && whole.length() == atoms.size() && whole.power().isEmpty();
        Match label = named || atoms.isEmpty() || AtomLists.isOne(atoms, this::isLabel)
                ? null
                : scope.notations.markedLabel(atoms);
        return label != null ? new Symbols(this).use(label, AtomLists.span(atoms)) : expression(atoms, where);
    }

    /** A mark makes a label of an integer; on a label it makes another symbol. */
    private boolean isLabel(MathAtom atom) {
        return atom.kind() == MathAtom.Kind.LETTER
                && scope.bound(atom) == null
                && scope.is(atom.withoutAbove(), Vocabulary.Role.LABEL);
    }

    Tree expression(List<MathAtom> atoms, Span where) {
        if (atoms.isEmpty()) {
            throw where.error("something is missing here: a side, a bracket or an argument is empty");
        }
        List<Summands.Signed> summands = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= atoms.size(); i++) {
            if (i == atoms.size() || (atoms.get(i).isSign("+", "-") && !isOperator(atoms.get(i - 1)))) {
                boolean signed = atoms.get(start).isSign("+", "-");
                summands.add(new Summands.Signed(
                        signed ? atoms.get(start) : null, atoms.subList(signed ? start + 1 : start, i)));
                start = i;
            }
        }
        return new Summands(this).sum(summands);
    }

    private static boolean isOperator(MathAtom atom) {
        return atom.isSign("+", "-", "/", "\\cdot", "\\times");
    }

    Tree term(List<MathAtom> atoms) {
        return Factor.product(factors(new AtomCursor(atoms)));
    }

    /** Reads factors up to the end of a term, with each derivative applied to its operand. */
    List<Factor> factors(AtomCursor cursor) {
        List<Factor> factors = new ArrayList<>();
        MathAtom previous = null;
        while (cursor.hasMore()) {
            MathAtom first = cursor.peek();
            Factor.Joint joint = factors.isEmpty() ? Factor.Joint.NOTHING : joint(first, factors);
            Span sign = joint == Factor.Joint.NOTHING
                    ? Trees.before(first.span())
                    : cursor.next().span();
            if (!cursor.hasMore()) {
                throw sign.error("nothing follows this operator");
            } else if (previous != null && joint == Factor.Joint.NOTHING) {
                refuseJoinedNumbers(previous, first);
            }
            List<MathAtom> rest = cursor.rest();
            if (cursor.sees(BigOperators::isOne) && scope.notations.best(rest) == null) {
                factors.addAll(new BigOperators(this).read(cursor, joint, sign));
            } else if (cursor.sees(atom -> atom.kind() == MathAtom.Kind.DOTS)) {
                factors.add(new Factor(Runs.dots(cursor.next()), joint, sign));
            } else if (cursor.sees(Derivatives::isRestriction) && !factors.isEmpty()) {
                List<Factor> applied = Operators.applied(factors);
                factors = new ArrayList<>(List.of(new Derivatives(this).restricted(applied, cursor.next())));
            } else {
                Tree factor = factor(cursor);
                new Ambiguities(scope).refuseComposition(factor, cursor);
                if (factors.isEmpty()
                        || !factors.get(factors.size() - 1).node().has(part -> part.kind() == Tree.Kind.OPERATOR)) {
                    new Ambiguities(scope).refuseNeedless(rest.get(0), factor);
                }
                factors.add(new Factor(factor, joint, sign));
            }
            previous = rest.size() - cursor.rest().size() == 1 ? rest.get(0) : null;
        }
        return new DottedItems(this).product(Operators.applied(factors));
    }

    private static Factor.Joint joint(MathAtom atom, List<Factor> before) {
        boolean afterHirota = before.size() > 1
                && before.get(before.size() - 2).node().has(part -> part.is(Tree.Kind.OPERATOR, Operators.HIROTA));
        if (atom.isSign("\\cdot") || (afterHirota && atom.isSign("\\bullet", "\\circ"))) {
            return Factor.Joint.DOT;
        }
        return atom.isSign("\\times")
                ? Factor.Joint.CROSS
                : atom.isSign("/") ? Factor.Joint.SLASH : Factor.Joint.NOTHING;
    }

    private static void refuseJoinedNumbers(MathAtom previous, MathAtom atom) {
        boolean numeric = atom.kind() == MathAtom.Kind.NUMBER
                || (atom.is(MathAtom.Kind.STACK, "\\frac")
                        && atom.fields().stream()
                                .allMatch(field -> AtomLists.tex(field).matches("\\d+")));
        if (previous.kind() == MathAtom.Kind.NUMBER && previous.isBare() && numeric) {
            throw atom.span()
                    .error("this number follows another, so the two could be one number or a product"
                            + "\nWrite a product with \\cdot, and a number without spaces.");
        }
    }

    /** Reads one factor, with any factorial sign after it. */
    Tree factor(AtomCursor cursor) {
        List<MathAtom> atoms = cursor.rest();
        Tree symbol = new Symbols(this).read(cursor);
        Tree node = new Applications(
                        this, atoms.subList(0, atoms.size() - cursor.rest().size()), symbol, cursor)
                .applied();
        if (cursor.sees(atom -> atom.is(MathAtom.Kind.SIGN, "!"))) {
            MathAtom sign = cursor.next();
            if (node.kind() == Tree.Kind.NOTATION && atoms.get(0).kind() == MathAtom.Kind.FENCE) {
                throw Spans.covering(node.span(), sign.span())
                        .error("this could be the factorial of a number, or a product of such brackets"
                                + "\nGive it a line of its own: notation $"
                                + atoms.get(0).tex() + "!$ = ...");
            }
            if (cursor.sees(atom -> atom.is(MathAtom.Kind.SIGN, "!"))) {
                throw cursor.peek().span().error("a double factorial is not read; write it as a product");
            }
            return scripted(
                    Trees.builtIn("factorial", Spans.covering(node.span(), sign.nucleus()), Trees.ungrouped(node)),
                    sign);
        }
        return node;
    }

    /** Gives a value the scripts of an atom: derivatives below, and a power above. */
    Tree scripted(Tree base, MathAtom atom) {
        Tree value = base;
        if (!atom.below().isEmpty()) {
            List<Tree> times = new Derivatives(this).times(atom.below());
            if (times.isEmpty()) {
                throw UnknownSymbol.of(
                        List.of(atom),
                        "no notation claims this subscript, and it is no list of variables to differentiate by");
            }
            if (isConstantWithIndex(base)) {
                throw UnknownSymbol.of(
                        List.of(atom),
                        "no notation claims this subscript, and what it stands on is constant, so it is no derivative");
            }
            value = Derivatives.of(Trees.ungrouped(base), times, Spans.covering(base.span(), atom.span()));
        }
        return power(value, atom, atom.above());
    }

    /** Nobody writes the derivative of an integer or of a param, so {@code \binom{n}{k}_q} and {@code (a)_t} are symbols. */
    private boolean isConstantWithIndex(Tree base) {
        return scope.isInteger(base)
                || base.is(Tree.Kind.BUILT_IN, "binomial")
                || scope.vocabulary.is(scope.alias(Trees.ungrouped(base)), Vocabulary.Role.CONSTANT);
    }

    /** Raises a value to the superscript of an atom, which no notation claims. */
    Tree power(Tree base, MathAtom atom, List<MathAtom> above) {
        if (above.isEmpty()) {
            return base;
        }
        Span whole = Spans.covering(base.span(), atom.span());
        boolean onSymbol = atom.kind() == MathAtom.Kind.LETTER
                || atom.kind() == MathAtom.Kind.ACCENT
                || atom.kind() == MathAtom.Kind.WORD;
        if (AtomLists.isOne(above, this::isTransposition)) {
            return Trees.builtIn("transpose", whole, Trees.ungrouped(base));
        } else if (Proposer.isMarks(above)
                && (atom.kind() == MathAtom.Kind.NUMBER
                        || (base.kind() == Tree.Kind.NAME && scope.isIndex(base.text())))) {
            throw UnknownSymbol.of(atom, "this mark has no meaning yet", Proposer.ofLabel(above));
        } else if (Proposer.isIndex(above) && (onSymbol || above.get(0).kind() != MathAtom.Kind.FENCE)) {
            throw UnknownSymbol.of(List.of(atom), UNCLAIMED);
        }
        Tree exponent = expression(above, atom.span());
        if (exponent.kind() == Tree.Kind.GROUP && mayBeOrder(exponent, Trees.ungrouped(base))) {
            throw AtomLists.span(above)
                    .error("this could be a power, or the order of a derivative or of a rising factorial"
                            + "\nWrite a power without these brackets, and a derivative with \\partial.");
        }
        return Trees.binary(base, "^", exponent).at(whole);
    }

    private boolean mayBeOrder(Tree exponent, Tree base) {
        boolean isNumber = scope.isInteger(base) && !base.has(part -> part.kind() == Tree.Kind.NAME);
        boolean isSum = base.is(Tree.Kind.BINARY, "+") || base.is(Tree.Kind.BINARY, "-");
        Set<String> moving =
                isSum ? scope.hiddenLetters(base) : scope.dependence(base).letters();
        return !isNumber
                && scope.isInteger(exponent)
                && (exponent.part(0).parts().isEmpty()
                        || (base.kind() != Tree.Kind.BINARY && base.kind() != Tree.Kind.NEGATION)
                        || !Collections.disjoint(moving, scope.vocabulary.times()));
    }

    private boolean isTransposition(MathAtom atom) {
        boolean upright = atom.is(MathAtom.Kind.WORD, "T")
                || atom.is(MathAtom.Kind.LETTER, "\\mathsf{T}")
                || atom.is(MathAtom.Kind.SIGN, "\\top");
        return atom.isBare() && (upright || (atom.is(MathAtom.Kind.LETTER, "T") && !scope.hasValue(atom)));
    }
}
