package org.taucheck.lattice;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.internal.equations.Equations;
import org.taucheck.lattice.internal.equations.FieldValue;
import org.taucheck.lattice.internal.formulae.Formula;
import org.taucheck.lattice.internal.formulae.SiteEvaluator;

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
        for (Relation line : relations) {
            check(Equations.residual(line));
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
     * Returns this equation with one more line, in which sums, products and minors of the fields are written out.
     *
     * @throws IllegalArgumentException if a side uses a field that is not an argument, or an offset or a coordinate
     *     that does not fit the axes
     * @throws InputException if the fields are not read at fixed offsets
     */
    public Equation equating(Expr left, Expr right) {
        List<Relation> more = new ArrayList<>(relations);
        check(Equations.residual(new Relation(left, right)));
        more.add(new Relation(writtenOut(left), writtenOut(right)));
        return new Equation(name, axes, fields, more);
    }

    private Expr writtenOut(Expr side) {
        Term term = Formula.termOf(side);
        return Formula.of(Terms.deeply(term, () -> Equations.withFixedStencil(term, axes.size(), SizeLimits.DEFAULT)));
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
        for (Relation line : relations) {
            for (FieldValue value : FieldValue.in(Equations.residual(line), axes.size())) {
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
        SiteEvaluator<E> evaluator = Equations.evaluator(this, draw, arguments);
        return relations.stream()
                .map(line ->
                        evaluator.values(Equations.residual(line), axes.size()).at(site))
                .toList();
    }

    /**
     * Returns the unknowns as functions that are generic apart from this equation, as {@code solving} declares them. They
     * are for claims: each is solved for around the values that a claim reads.
     *
     * @param coefficients a function for each argument that is not in the {@link #stencil}, in order
     * @throws IllegalArgumentException if their number is wrong
     */
    public List<LatticeFunction> generalSolution(LatticeFunction... coefficients) {
        return Equations.generalSolution(this, List.of(coefficients), name -> name);
    }

    private void check(Term line) {
        for (Term part : Terms.within(line)) {
            Integer axis =
                    part instanceof Term.Variable variable ? variable.binder().axis() : null;
            if (part instanceof Term.Call call && call.calls(Symbol.Kind.FIELD)) {
                Symbol field = call.symbol();
                if (!fieldNames.contains(field.name())) {
                    throw new IllegalArgumentException(
                            name + " uses " + field + ", but its arguments are " + fieldNames);
                } else if (field.arity() != Symbol.ANY_ARITY && field.arity() != axes.size()) {
                    FieldValue value = FieldValue.of(call, field.arity());
                    throw new IllegalArgumentException(name + " has the axes " + axes + ", but reads "
                            + (value == null ? call : field + " at the offset " + value.offset()));
                }
            } else if (axis != null && (axis < 0 || axis >= axes.size())) {
                throw new IllegalArgumentException(name + " has the axes " + axes + ", and no axis " + axis);
            }
        }
    }

    /** Returns the {@code equation} statements that define this equation in a {@code .tau} file, one a line. */
    @Override
    public String toString() {
        return String.join("\n", Equations.statements(this, name));
    }
}
