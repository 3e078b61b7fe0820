package org.taucheck.latex.internal.reading;

import java.util.List;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;

/**
 * A factor of a product.
 *
 * @param node its value
 * @param joint how it is joined to the one before
 * @param sign where that joint stands
 */
record Factor(Tree node, Joint joint, Span sign) {
    /** What stands between two factors. */
    enum Joint {
        NOTHING("*"),
        DOT(Trees.DOT),
        CROSS("*"),
        SLASH("/");

        final String operator;

        Joint(String operator) {
            this.operator = operator;
        }
    }

    Factor holding(Tree other) {
        return new Factor(other, joint, sign);
    }

    /** Multiplies some factors from the left. */
    static Tree product(List<Factor> factors) {
        Tree product = factors.get(0).node;
        for (int i = 1; i < factors.size(); i++) {
            Factor factor = factors.get(i);
            if (factor.joint == Joint.NOTHING && i > 1 && factors.get(i - 1).joint == Joint.SLASH) {
                throw factor.node
                        .span()
                        .error("this factor could be above the slash before it, or below"
                                + "\nWrite the quotient with \\frac, or put the divisor in brackets.");
            }
            product = Trees.binary(product, factor.joint.operator, factor.sign, factor.node);
        }
        return product;
    }
}
