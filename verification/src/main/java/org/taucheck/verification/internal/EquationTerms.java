package org.taucheck.verification.internal;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.internal.Tree;
import org.taucheck.lattice.internal.TreeEvaluator;
import org.taucheck.lattice.internal.TreePrinter;

/** An equation split into its top-level summands. */
public final class EquationTerms {
    private final List<List<Tree>> summands = new ArrayList<>();
    private final List<List<Residuals.Term>> lines = new ArrayList<>();

    /** Splits each line of the equation. */
    public EquationTerms(Equation equation) {
        TreePrinter printer = new TreePrinter(equation.axes());
        for (Equation.Relation relation : equation.relations()) {
            List<Tree> trees = new ArrayList<>(Tree.of(relation.left()).summands());
            int onLeft = trees.size();
            trees.addAll(Tree.of(relation.right()).summands());
            List<Residuals.Term> terms = new ArrayList<>();
            for (Tree tree : trees) {
                terms.add(new Residuals.Term(printer.print(tree), terms.size() < onLeft));
            }
            summands.add(trees);
            lines.add(terms);
        }
    }

    /** Returns the terms of each line. */
    public List<List<Residuals.Term>> lines() {
        return lines;
    }

    /** Returns the values of those terms at a site. */
    public <E> List<List<E>> valuesAt(TreeEvaluator<E> evaluator, Site site) {
        List<List<E>> values = new ArrayList<>(summands.size());
        for (List<Tree> line : summands) {
            List<E> terms = new ArrayList<>(line.size());
            for (Tree tree : line) {
                terms.add(evaluator.valueAt(tree, site));
            }
            values.add(terms);
        }
        return values;
    }
}
