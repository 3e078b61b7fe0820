package org.taucheck.lattice;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.taucheck.lattice.internal.Tree;
import org.taucheck.lattice.internal.TreeEvaluator;
import org.taucheck.lattice.internal.TreePrinter;

/**
 * A lattice equation, or a coupled system of them, as a residual function over any ring. Immutable.
 *
 * <pre>{@code
 * Field t = new Field("tau");
 * Equation dkp = Equation.named("dkp", t).equating(
 *         t.at(1, 0, 0).times(t.at(-1, 1, 1)),
 *         t.at(0, 0, 0).times(t.at(0, 1, 1)).minus(t.at(0, 1, 0).times(t.at(0, 0, 1))));
 * }</pre>
 */
public final class Equation {
    /**
     * One line of a system. Its residual is {@code left - right}.
     *
     * @param left the left side
     * @param right the right side
     */
    public record Relation(Expr left, Expr right) {}

    private final String name;
    private final List<String> axes;
    private final List<Field> fields;
    private final List<String> fieldNames;
    private final List<Relation> relations;

    private Equation(String name, List<String> axes, List<Field> fields, List<Relation> relations) {
        this.name = name;
        this.axes = List.copyOf(axes);
        this.fields = List.copyOf(fields);
        this.fieldNames = fields.stream().map(Field::name).toList();
        this.relations = List.copyOf(relations);
        if (new HashSet<>(fieldNames).size() < fields.size()) {
            throw new IllegalArgumentException(name + " names an argument twice: " + fieldNames);
        }
        for (Tree leaf : leaves()) {
            check(leaf);
        }
    }

    /** Starts an equation at (n, k, l), whose arguments are these unknowns and coefficients in this order. */
    public static Equation named(String name, Field... fields) {
        return new Equation(name, List.of("n", "k", "l"), List.of(fields), List.of());
    }

    /** Returns this equation on other axes. If their number is not three, call this before {@link #equating}. */
    public Equation at(String... newAxes) {
        return new Equation(name, List.of(newAxes), fields, relations);
    }

    /**
     * Returns this equation with one more line.
     *
     * @throws IllegalArgumentException if a side uses a field that is not an argument, or an offset or a coordinate
     *     that does not fit the axes
     */
    public Equation equating(Expr left, Expr right) {
        List<Relation> more = new ArrayList<>(relations);
        more.add(new Relation(left, right));
        return new Equation(name, axes, fields, more);
    }

    /** Returns the name by which files and commands know the equation. */
    public String name() {
        return name;
    }

    /** Returns the names of the axes. */
    public List<String> axes() {
        return axes;
    }

    /** Returns the arguments in order. */
    public List<Field> fields() {
        return fields;
    }

    /** Returns the lines of the system. */
    public List<Relation> relations() {
        return relations;
    }

    /** Returns the offsets that the residuals read. */
    public Stencil stencil() {
        Map<String, List<Site>> offsets = new LinkedHashMap<>();
        fieldNames.forEach(field -> offsets.put(field, new ArrayList<>()));
        for (Tree leaf : leaves()) {
            if (leaf instanceof Tree.Value value) {
                Objects.requireNonNull(offsets.get(value.field())).add(value.offset());
            }
        }
        offsets.values().removeIf(List::isEmpty);
        return new Stencil(offsets);
    }

    /**
     * Returns the residual of each line at a site, given the values of the arguments in order.
     *
     * @throws DivisionByZeroException if a divisor is zero there
     */
    public <E> List<E> residuals(Draw<E> draw, List<LatticeValues<E>> arguments, Site site) {
        TreeEvaluator<E> evaluator = new TreeEvaluator<>(draw, this, arguments);
        return relations.stream()
                .map(line -> evaluator.valueAt(Tree.of(line.left().minus(line.right())), site))
                .toList();
    }

    private List<Tree> leaves() {
        List<Tree> leaves = new ArrayList<>();
        for (Relation relation : relations) {
            Tree.of(relation.left()).collectLeaves(leaves);
            Tree.of(relation.right()).collectLeaves(leaves);
        }
        return leaves;
    }

    private void check(Tree leaf) {
        if (leaf instanceof Tree.Value value) {
            checkArgument(value.field());
            if (value.offset().dimension() != axes.size()) {
                throw new IllegalArgumentException(name + " has the axes " + axes + ", but reads " + value.field()
                        + " at the offset " + value.offset());
            }
        } else if (leaf instanceof Tree.Coefficient coefficient) {
            checkArgument(coefficient.field());
        } else if (leaf instanceof Tree.Coordinate coordinate
                && (coordinate.axis() < 0 || coordinate.axis() >= axes.size())) {
            throw new IllegalArgumentException(name + " has the axes " + axes + ", and no axis " + coordinate.axis());
        }
    }

    private void checkArgument(String field) {
        if (!fieldNames.contains(field)) {
            throw new IllegalArgumentException(name + " uses " + field + ", but its arguments are " + fieldNames);
        }
    }

    /** Returns the {@code equation} statements that define this equation in a {@code .tau} file, one a line. */
    @Override
    public String toString() {
        String head = "equation " + name + "(" + String.join(", ", fieldNames) + ") at " + String.join(", ", axes);
        TreePrinter printer = new TreePrinter(axes);
        return relations.stream()
                .map(line -> head + ": " + printer.print(Tree.of(line.left())) + " = "
                        + printer.print(Tree.of(line.right())))
                .collect(Collectors.joining("\n"));
    }
}
