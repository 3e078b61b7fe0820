package org.taucheck.lattice.internal;

import java.util.List;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.Ring;
import org.taucheck.lattice.Site;

/** A line of an equation that has been solved for one value, ready to be evaluated. */
public final class Corner {
    private final LineShape.Solved solved;
    private final int field;
    private final List<Tree.Value> inputs;

    /**
     * Solves a line.
     *
     * @throws InputException if the line is not linear in the value
     */
    public Corner(Equation equation, LineShape line, Tree.Value value) {
        if (!line.isLinearIn(value)) {
            TreePrinter printer = new TreePrinter(equation.axes());
            List<String> others = line.solvable().stream().map(printer::print).toList();
            throw new InputException(equation.name() + " is not linear in " + printer.print(value)
                    + ", so it cannot be solved for it; it is linear in "
                    + (others.isEmpty() ? "none of its values" : String.join(", ", others)));
        }
        solved = line.solvedFor(value);
        field = equation.fields().indexOf(new Field(value.field()));
        inputs = line.values().stream().filter(other -> !other.equals(value)).toList();
    }

    /** Returns the value that the line gives. */
    public Tree.Value value() {
        return solved.corner();
    }

    /** Returns the place of that value's field among the equation's arguments. */
    public int field() {
        return field;
    }

    /** Returns the other values that the line reads. */
    public List<Tree.Value> inputs() {
        return inputs;
    }

    /**
     * Returns the field's value at {@code target}, from the values around it.
     *
     * @throws DivisionByZeroException if its coefficient has no inverse
     */
    public <E> E valueAt(Ring<E> ring, TreeEvaluator<E> evaluator, Site target) {
        Site site = target.minus(value().offset());
        E numerator = evaluator.valueAt(solved.numerator(), site);
        E divisor = evaluator.valueAt(solved.divisor(), site);
        try {
            return ring.divide(numerator, divisor);
        } catch (DivisionByZeroException e) {
            throw e.orDescribedAs(() -> "the divisor " + divisorAt(site) + " is zero");
        }
    }

    private Tree divisorAt(Site site) {
        return Trees.replacingLeaves(solved.divisor(), leaf -> {
            if (leaf instanceof Tree.Value value) {
                return new Tree.Coefficient(value.field() + site.plus(value.offset()));
            }
            return leaf instanceof Tree.Coordinate coordinate ? Tree.of(Expr.of(site.get(coordinate.axis()))) : leaf;
        });
    }
}
