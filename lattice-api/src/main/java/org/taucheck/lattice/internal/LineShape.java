package org.taucheck.lattice.internal;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.taucheck.lattice.Equation;

/** One line of an equation as a polynomial in its unknowns, with the denominators cleared. */
public final class LineShape {
    private final Polynomial residual;

    /**
     * A line solved for one value.
     *
     * @param corner the value
     * @param numerator what it equals, times the divisor
     * @param divisor its coefficient
     */
    public record Solved(Tree.Value corner, Tree numerator, Tree divisor) {}

    /** Multiplies a line out. */
    public LineShape(Equation.Relation line) {
        residual = Expansion.of(line).numerator().cleared();
    }

    /** Returns the values of the unknowns that do not cancel. */
    public List<Tree.Value> values() {
        return residual.atoms().stream()
                .flatMap(atom -> Trees.leaves(atom).stream())
                .filter(Tree.Value.class::isInstance)
                .map(Tree.Value.class::cast)
                .distinct()
                .toList();
    }

    /** Returns the terms' degrees in the unknowns; none if an unknown has an exponent such as n, or all cancel. */
    public SortedSet<Integer> degrees() {
        return wholeParts().anyMatch(Trees::readsUnknown)
                ? new TreeSet<>()
                : residual.degreesIn(Tree.Value.class::isInstance);
    }

    private Stream<Tree> wholeParts() {
        return residual.atoms().stream().filter(atom -> !(atom instanceof Tree.Value));
    }

    /** Whether the line has degree 1 in a value. */
    public boolean isLinearIn(Tree.Value value) {
        return residual.degreeIn(value::equals) == 1
                && wholeParts().noneMatch(part -> Trees.leaves(part).contains(value));
    }

    /** Returns the values in which the line is linear. */
    public List<Tree.Value> solvable() {
        return values().stream().filter(this::isLinearIn).toList();
    }

    /** Solves for a value in which the line is linear. */
    public Solved solvedFor(Tree.Value corner) {
        Polynomial divisor = residual.coefficient(corner, 1);
        Polynomial rest = residual.coefficient(corner, 0);
        return divisor.terms().values().iterator().next().signum() < 0
                ? new Solved(corner, rest.toTree(), divisor.negated().toTree())
                : new Solved(corner, rest.negated().toTree(), divisor.toTree());
    }
}
