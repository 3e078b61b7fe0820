package org.taucheck.analysis.internal.cube;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.SiteFunction;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.internal.equations.Equations;
import org.taucheck.lattice.internal.equations.FieldValue;
import org.taucheck.lattice.internal.formulae.Formula;
import org.taucheck.lattice.internal.formulae.LatticeFunctions;

/**
 * An equation or a system on a square, which can be put on any face of a cube. A vertex of the cube has a bit for each
 * of the directions 0, 1 and 2 in which it is shifted; its values are data named as in papers, u to u123.
 */
public final class QuadSystem {
    static final int DIRECTIONS = 3;
    static final int FAR_VERTEX = 7;

    /** The equation. */
    public final Equation equation;

    final List<String> unknowns;

    /** The equation's two parameters, in the order of its arguments. */
    final List<String> parameters;

    private final @Nullable Span span;
    private final List<Line> lines = new ArrayList<>();
    private final Map<String, List<Term>> values = new HashMap<>();
    private final List<Term> directionParameters = new ArrayList<>();

    /** A line with the lowest offsets that it reads, and a bit for each axis along which it reads two. */
    private record Line(Term residual, Site low, int extent) {}

    /**
     * Reads an equation.
     *
     * @param span where it is written, if it is in a file
     * @param labels the names of that file's labels
     * @throws Fault if it is no equation on a square with a parameter for each direction
     */
    public QuadSystem(Equation equation, @Nullable Span span, List<String> labels) {
        this.equation = equation;
        this.span = span;
        if (equation.axes().size() != 2) {
            throw error("has " + equation.axes().size() + (equation.axes().size() == 1 ? " axis" : " axes")
                    + ", and consistency around the cube is for equations on a square, with two");
        }
        Set<String> shifted = equation.stencil().offsets().keySet();
        List<String> arguments = equation.fields().stream().map(Field::name).toList();
        unknowns = arguments.stream().filter(shifted::contains).toList();
        parameters =
                arguments.stream().filter(field -> !shifted.contains(field)).toList();
        if (parameters.size() != 2 || unknowns.isEmpty()) {
            throw error("has " + Names.count(unknowns.size(), "unknown") + " and "
                    + Names.count(parameters.size(), "parameter") + ", but needs one parameter for each direction"
                    + "\nWrite " + equation.name()
                    + "(u, p, q), and declare other constants with 'param'. For a point (p, P) on a"
                    + " curve, write P as sqrt(...) of p.");
        }
        equation.relations().forEach(relation -> lines.add(line(Equations.residual(relation))));
        chooseNames(labels);
    }

    private Line line(Term residual) {
        List<FieldValue> read = FieldValue.in(residual, 2);
        int[] low = new int[2];
        int extent = 0;
        for (int axis = 0; axis < 2 && !read.isEmpty(); axis++) {
            int along = axis;
            IntSummaryStatistics offsets =
                    read.stream().mapToInt(value -> value.offset().get(along)).summaryStatistics();
            if (offsets.getMax() - offsets.getMin() > 1) {
                throw error("reads values " + (offsets.getMax() - offsets.getMin()) + " steps apart along "
                        + equation.axes().get(axis) + ", so it does not fit on one square");
            }
            low[axis] = offsets.getMin();
            extent |= (offsets.getMax() - offsets.getMin()) << axis;
        }
        if (extent == 0) {
            throw error("has a line that reads no two vertices\nSolve that line, and put the result into the others.");
        }
        Term autonomous = Terms.rewritten(residual, part -> withoutOwnAxis(part, low));
        Term coefficients = Terms.rewritten(autonomous, part -> FieldValue.of(part, 2) == null ? part : Terms.ONE);
        if (!Terms.freeVariables(coefficients).isEmpty()) {
            throw error("has a coefficient that depends on the site, so it is not known what it is on the other faces"
                    + "\nThe site may enter only through the parameters, as " + parameters.get(0) + "("
                    + equation.axes().get(0) + ") and " + parameters.get(1) + "("
                    + equation.axes().get(1) + ").");
        }
        return new Line(autonomous, Site.of(low), extent);
    }

    /** p(n) is the parameter of the edge from n to n + 1, and so is one constant on a cube. */
    private Term withoutOwnAxis(Term term, int[] low) {
        int axis = parameterOf(term);
        if (axis < 0 || term.parts().size() != 1) {
            return term;
        }
        Long shift = Affine.distance(term.part(0), Binder.coordinate(axis).term());
        return shift != null && shift == low[axis] ? term.withParts(List.of()) : term;
    }

    private int parameterOf(Term term) {
        return term instanceof Term.Call call && call.calls(Symbol.Kind.FIELD)
                ? parameters.indexOf(call.symbol().name())
                : -1;
    }

    /** The names become pattern variables, which must hide nothing that the equation uses, and be no labels. */
    private void chooseNames(List<String> labels) {
        Set<String> taken = new HashSet<>(labels);
        Terms.reachedFrom(residuals()).stream()
                .filter(symbol -> symbol.kind() != Symbol.Kind.FIELD)
                .forEach(symbol -> taken.add(symbol.name()));
        for (String parameter : parameters) {
            directionParameters.add(Terms.datum(Printer.freshName(parameter, taken), List.of()));
        }
        for (String unknown : unknowns) {
            String stem = Character.isDigit(unknown.charAt(unknown.length() - 1)) ? unknown + "_" : unknown;
            values.put(
                    unknown,
                    Stream.of("", "1", "2", "12", "3", "13", "23", "123")
                            .map(shifts -> Printer.freshName(shifts.isEmpty() ? unknown : stem + shifts, taken))
                            .map(name -> Terms.datum(name, List.of()))
                            .toList());
        }
        directionParameters.add(Terms.datum(Printer.freshName("k", taken), List.of()));
    }

    List<Term> residuals() {
        return lines.stream().map(Line::residual).toList();
    }

    /** Returns an error at the equation. The message goes on from its name. */
    Fault error(String message) {
        return Span.errorAt(span, equation.name() + " " + message);
    }

    /** Returns the value of each unknown at a vertex. */
    List<Term> valuesAt(int vertex) {
        return unknowns.stream().map(unknown -> value(unknown, vertex)).toList();
    }

    private Term value(String unknown, int vertex) {
        return Objects.requireNonNull(values.get(unknown)).get(vertex);
    }

    /** Returns a function for each argument: constant parameters, and unknowns that solve the equation or are generic. */
    List<SiteFunction> arguments(boolean solving) {
        List<String> names = equation.fields().stream().map(Field::name).toList();
        Map<String, SiteFunction> arguments = new HashMap<>();
        List<LatticeFunction> solved = Equations.generalSolution(
                equation,
                List.of(Formula.of(parameter(0)), Formula.of(parameter(1))),
                unknown -> value(unknown, 0).toString());
        for (int i = 0; i < unknowns.size(); i++) {
            String name = value(unknowns.get(i), 0).toString();
            arguments.put(
                    unknowns.get(i),
                    solving ? LatticeFunctions.asTerms(solved.get(i), name) : site -> Terms.datum(name, site));
        }
        return names.stream()
                .map(name -> arguments.getOrDefault(name, site -> parameter(parameters.indexOf(name))))
                .toList();
    }

    Term parameter(int direction) {
        return directionParameters.get(direction);
    }

    /**
     * A face of the cube.
     *
     * @param origin its lowest vertex
     * @param first the direction of the equation's first axis
     * @param second that of its second
     * @param exchanged whether the first parameter goes with the second axis
     */
    record Face(int origin, int first, int second, boolean exchanged) {
        int vertex(int corner) {
            return origin | (corner & 1) << first | (corner >> 1) << second;
        }
    }

    /** Returns the residuals of the lines on a face whose highest vertex is the given one. */
    List<Term> endingAt(Face face, int vertex) {
        List<Term> residuals = new ArrayList<>();
        for (Line line : lines) {
            for (int corner = 0; corner < 4; corner++) {
                if ((corner & line.extent) == 0 && face.vertex(corner | line.extent) == vertex) {
                    residuals.add(placed(line, face, corner));
                }
            }
        }
        return residuals;
    }

    private Term placed(Line line, Face face, int corner) {
        return Terms.rewritten(line.residual, part -> {
            FieldValue value = FieldValue.of(part, 2);
            if (value != null) {
                int shift = (value.offset().get(0) - line.low.get(0))
                        | (value.offset().get(1) - line.low.get(1)) << 1;
                return value(value.field(), face.vertex(corner | shift));
            }
            int parameter = parameterOf(part);
            return parameter < 0 ? part : parameter((parameter == 0) != face.exchanged ? face.first : face.second);
        });
    }
}
