package org.taucheck.lattice;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.lattice.internal.equations.Corner;
import org.taucheck.lattice.internal.equations.Equations;
import org.taucheck.lattice.internal.equations.FieldValue;
import org.taucheck.lattice.internal.equations.LineShape;
import org.taucheck.lattice.internal.formulae.Formula;

/**
 * An equation with each line solved for one corner of its stencil, so that it can be evolved from initial data over
 * any ring. Denominators are cleared first. Immutable.
 *
 * <pre>{@code
 * LatticeFunction tau = Recurrence.of(dkp).evolve(site -> site.get(0) < 2, initial).get(0);
 * }</pre>
 */
public final class Recurrence {
    private final Equation equation;
    private final List<Corner> corners = new ArrayList<>();

    private Recurrence(Equation equation, List<LineShape> lines, List<FieldValue> values) {
        this.equation = equation;
        if (!giveDifferentFields(values)) {
            throw new InputException("two lines of " + equation.name()
                    + " would give the same unknown; choose for each line a corner in a different one");
        }
        for (int i = 0; i < lines.size(); i++) {
            corners.add(new Corner(equation, lines.get(i), values.get(i)));
        }
    }

    /**
     * Solves each line for its top corner: the value that lies furthest along the first axis, then along the second,
     * and so on. In a coupled system, the fields of one layer follow each other in the order of the arguments, or
     * failing that in the opposite order.
     *
     * @throws InputException if a line is not linear in its top corner, or two lines give the same field
     */
    public static Recurrence of(Equation equation) {
        List<LineShape> lines = LineShape.of(equation);
        List<FieldValue> tops = tops(equation, lines, equation.fields());
        return new Recurrence(
                equation,
                lines,
                giveDifferentFields(tops) ? tops : tops(equation, lines, Lists.reverse(equation.fields())));
    }

    /**
     * Solves the lines for the given corners, such as {@code tau.at(-1, 1, 1)}.
     *
     * @throws IllegalArgumentException unless there is one value of a field for each line
     * @throws InputException if a line is not linear in its corner, or two lines give the same field
     */
    public static Recurrence solving(Equation equation, Expr... corners) {
        List<FieldValue> values = Stream.of(corners)
                .flatMap(corner -> Stream.ofNullable(
                        FieldValue.of(Formula.termOf(corner), equation.axes().size())))
                .toList();
        if (corners.length != equation.relations().size() || values.size() != corners.length) {
            throw new IllegalArgumentException("name one corner, as field.at(...), for each of the "
                    + equation.relations().size() + " lines of " + equation.name());
        }
        return new Recurrence(equation, LineShape.of(equation), values);
    }

    private static List<FieldValue> tops(Equation equation, List<LineShape> lines, List<Field> order) {
        Site firstAxis = Site.of(new int[Math.max(1, equation.axes().size())]).with(0, 1);
        return lines.stream()
                .map(line -> line.fromTheTop(firstAxis, Lists.transform(order, Field::name)).stream()
                        .findFirst()
                        .orElseThrow(() -> new InputException("a line of " + equation.name() + " has no unknown")))
                .toList();
    }

    private static boolean giveDifferentFields(List<FieldValue> values) {
        return values.stream().map(FieldValue::field).distinct().count() == values.size();
    }

    /** Returns the corner that each line is solved for. */
    public List<Expr> corners() {
        return corners.stream().map(corner -> Formula.of(corner.value().term())).toList();
    }

    /**
     * Returns the equation's arguments, evolved from initial data. Each value is computed when it is first asked for,
     * and kept. Asking throws {@link DivisionByZeroException} at a zero divisor, and {@link InputException} if the
     * value does not lead back to the initial data.
     *
     * @param isInitial the sites at which the unknowns are given
     * @param initial a function for each argument: the initial data of an unknown, or a coefficient
     */
    public List<LatticeFunction> evolve(Predicate<Site> isInitial, LatticeFunction... initial) {
        return evolve((field, site) -> isInitial.test(site), initial);
    }

    /** As {@link #evolve(Predicate, LatticeFunction...)}, for unknowns that are given on different sites. */
    public List<LatticeFunction> evolve(BiPredicate<Field, Site> isInitial, LatticeFunction... initial) {
        Equations.requireArguments(equation, initial.length);
        return new EvolvedFields(equation, corners, isInitial, List.of(initial)).functions();
    }

    /**
     * Starts to evolve layer by layer along the first axis, which keeps only the layers that the stencil can reach.
     *
     * @param initial values for each argument: the initial data of an unknown, or a coefficient
     */
    public <E> Layers<E> layers(Draw<E> draw, List<LatticeValues<E>> initial) {
        Equations.requireArguments(equation, initial.size());
        return new Layers<>(equation, corners, draw, initial);
    }

    @Override
    public String toString() {
        Printer printer = Equations.printer(equation, Printer.tau());
        return corners.stream()
                .map(corner -> printer.print(corner.value().term()))
                .collect(Collectors.joining(" and ", equation.name() + " solved for ", ""));
    }
}
