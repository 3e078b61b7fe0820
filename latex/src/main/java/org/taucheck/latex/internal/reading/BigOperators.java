package org.taucheck.latex.internal.reading;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;

/** Reads {@code \sum} and {@code \prod}. Each reaches over the rest of its term, as far as its indices do. */
final class BigOperators {
    private final FormulaReader reader;

    BigOperators(FormulaReader reader) {
        this.reader = reader;
    }

    static boolean isOne(MathAtom atom) {
        return atom.is(MathAtom.Kind.SIGN, "\\sum") || atom.is(MathAtom.Kind.SIGN, "\\prod");
    }

    /** Whether a tree is a sum or a product that is printed with its sign, and not with dots. */
    static boolean isPrinted(Tree tree) {
        return (tree.is(Tree.Kind.BUILT_IN, "sum") || tree.is(Tree.Kind.BUILT_IN, "prod"))
                && tree.mark().end() > tree.mark().start();
    }

    /** Returns the sum or the product, and then the factors that stand after it. */
    List<Factor> read(AtomCursor cursor, Factor.Joint joint, Span sign) {
        MathAtom operator = cursor.next();
        IndexRanges ranges = new IndexRanges(reader, operator);
        if (!cursor.hasMore()) {
            throw operator.span()
                    .error("nothing follows these limits; put a summand that starts with a sign in brackets");
        }
        List<Factor> factors = ranges.inside().factors(cursor);
        int end = factors.size();
        while (end > 1 && !Trees.mentions(factors.get(end - 1).node(), ranges.variables())) {
            end--;
        }
        if (end < factors.size() && operator.text().equals("\\prod") && !startsAfresh(factors.get(end))) {
            throw factors.get(end)
                    .node()
                    .span()
                    .error("this factor could be inside the product before it, or outside"
                            + "\nPut brackets around what is inside, or move the factor in front of \\prod.");
        }
        Tree body = Factor.product(factors.subList(0, end));
        Tree loop = new Tree(
                Tree.Kind.BUILT_IN,
                operator.text().substring(1),
                List.of(Trees.generator(body, ranges.loops, ranges.conditions)),
                Spans.covering(operator.span(), body.span()),
                operator.nucleus());
        List<Factor> all = new ArrayList<>(List.of(new Factor(loop, joint, sign)));
        all.addAll(factors.subList(end, factors.size()));
        return all;
    }

    private static boolean startsAfresh(Factor factor) {
        return factor.joint() == Factor.Joint.CROSS || factor.joint() == Factor.Joint.DOT || isPrinted(factor.node());
    }
}
