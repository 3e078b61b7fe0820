package org.taucheck.analysis.internal.cube;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taucheck.analysis.internal.formulae.AtomField;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/**
 * A system on all six faces of a cube, solved from generic values at the origin and its three neighbours. The far
 * vertex lies on three faces, and the system is consistent if they give it the same values (Nijhoff and Walker; Bobenko
 * and Suris). Lines on edges first fix some of the neighbours' values.
 */
public final class Cube {
    private static final int MAX_TERMS = 2_000_000;

    /** An equation with more terms would swell at the far vertex, where three copies of it are multiplied. */
    private static final int LONG_EQUATION = 60;

    final QuadSystem system;
    final AtomField field;

    private final Placement placement;
    private final BitSet vertexValues = new BitSet();

    /** The values that the lines fix, short of the far vertex, by their variables. */
    private final Map<Integer, RationalFunction> solved = new LinkedHashMap<>();

    /** For each direction, the values at the far vertex by the face that is shifted in that direction. */
    private final List<List<RationalFunction>> farValues = new ArrayList<>();

    /** How the equation's two axes are laid on the faces. The first two differ only if it is not symmetric. */
    public enum Placement {
        /** Along the directions 12, 13 and 23. */
        ORDERED,
        /** Along 12, 23 and 31. */
        CYCLIC,
        /** As {@link #ORDERED}, but each parameter goes with the other axis. */
        EXCHANGED
    }

    /**
     * Solves the faces.
     *
     * @throws Fault if the lines do not give one value for each unknown at the last corner of a face
     */
    public Cube(QuadSystem system, Placement placement, SizeLimits limits) {
        this.system = system;
        this.placement = placement;
        this.field = new AtomField(MAX_TERMS, limits);
        for (int vertex = 0; vertex <= QuadSystem.FAR_VERTEX; vertex++) {
            variablesAt(vertex).forEach(vertexValues::set);
        }
        for (int direction = 0; direction < QuadSystem.DIRECTIONS; direction++) {
            field.variable(system.parameter(direction));
        }
        for (int direction = 0; direction < QuadSystem.DIRECTIONS; direction++) {
            List<Term> edge = new ArrayList<>(system.endingAt(face(0, (direction + 1) % 3), 1 << direction));
            edge.addAll(system.endingAt(face(0, (direction + 2) % 3), 1 << direction));
            solved.putAll(solve(edge, 1 << direction, false));
        }
        for (int normal = QuadSystem.DIRECTIONS - 1; normal >= 0; normal--) {
            solved.putAll(lastCorner(face(0, normal)));
        }
        for (int normal = 0; normal < QuadSystem.DIRECTIONS; normal++) {
            Map<Integer, RationalFunction> far = lastCorner(face(1 << normal, normal));
            farValues.add(variablesAt(QuadSystem.FAR_VERTEX).stream()
                    .map(variable -> Objects.requireNonNull(far.get(variable)))
                    .toList());
        }
    }

    private QuadSystem.Face face(int origin, int normal) {
        int first = normal == 0 ? 1 : 0;
        int second = normal == 2 ? 1 : 2;
        return placement == Placement.CYCLIC && normal == 1
                ? new QuadSystem.Face(origin, second, first, false)
                : new QuadSystem.Face(origin, first, second, placement == Placement.EXCHANGED);
    }

    List<Integer> variablesAt(int vertex) {
        return system.valuesAt(vertex).stream().map(field::variable).toList();
    }

    private Map<Integer, RationalFunction> lastCorner(QuadSystem.Face face) {
        return solve(system.endingAt(face, face.vertex(3)), face.vertex(3), true);
    }

    private Map<Integer, RationalFunction> solve(List<Term> residuals, int vertex, boolean wholly) {
        try {
            LinearSteps steps = new LinearSteps(
                    field,
                    residuals.stream()
                            .map(residual -> inFreeData(residual, vertex == QuadSystem.FAR_VERTEX))
                            .toList(),
                    variablesAt(vertex));
            if (steps.isStuck()) {
                throw system.error(
                        "is not linear in " + names(steps.unsolved()) + ", so that has no one value on the cube"
                                + "\nEach line must be linear in an unknown at its last vertex, once the other lines are used.");
            } else if (steps.isOverdetermined()) {
                throw system.error(
                        "has lines that tie together the first three corners of a square, which is out of reach"
                                + "\nThe values there must be free, apart from lines on single edges.");
            } else if (wholly && !steps.unsolved().isEmpty()) {
                throw system.error(
                        "does not determine " + names(steps.unsolved()) + " from the rest of its face"
                                + "\nThe lines must give every unknown at the last corner of the square from the other three corners.");
            }
            return steps.values();
        } catch (ZeroDivisor e) {
            throw system.error(
                    "is singular on the cube: a divisor is always zero in solving for " + names(variablesAt(vertex)));
        }
    }

    private String names(List<Integer> variables) {
        return variables.stream().map(x -> field.atoms().get(x).toString()).collect(Collectors.joining(", "));
    }

    private Polynomial inFreeData(Term residual, boolean far) {
        RationalFunction value = field.ring.reduced(field.of(residual));
        boolean abbreviates = far
                && system.unknowns.size() == 1
                && field.ring.numerator(value).size() > LONG_EQUATION;
        UnaryOperator<RationalFunction> form = part -> abbreviates ? field.abbreviated(part, vertexValues) : part;
        value = form.apply(value);
        for (Map.Entry<Integer, RationalFunction> known : solved.entrySet()) {
            if (value.variables().get(known.getKey())) {
                value = field.substituted(value, known.getKey(), form.apply(known.getValue()));
            }
        }
        return field.ring.numerator(value);
    }

    /** Whether the lines fix the value with this variable. */
    boolean isSolved(int variable) {
        return solved.containsKey(variable);
    }

    RationalFunction valueOf(int variable) {
        return Objects.requireNonNull(solved.get(variable));
    }

    /** Returns the three values of the unknown with some index at the far vertex. */
    List<RationalFunction> farValues(int unknown) {
        return farValues.stream().map(values -> values.get(unknown)).toList();
    }

    /** Returns the index of an unknown whose values at the far vertex disagree, if there is one. */
    public OptionalInt disagreeing() {
        return IntStream.range(0, system.unknowns.size())
                .filter(unknown -> {
                    List<RationalFunction> values = farValues(unknown);
                    return !field.areEqual(values.get(0), values.get(1))
                            || !field.areEqual(values.get(0), values.get(2));
                })
                .findFirst();
    }

    /** Whether the values at the far vertex of a consistent cube are free of those at the origin. */
    public boolean hasTetrahedronProperty() {
        return farValues.get(0).stream()
                .allMatch(value -> variablesAt(0).stream().allMatch(variable -> isFreeOf(value, variable)));
    }

    /** N/D is free of x exactly if the coefficients of N in x are proportional to those of D. */
    private boolean isFreeOf(RationalFunction value, int x) {
        Polynomial above = field.ring.numerator(value);
        Polynomial below = field.ring.denominator(value);
        RationalFunction ratio = null;
        for (int power = Math.max(above.degreeIn(x), below.degreeIn(x)); power >= 0; power--) {
            Polynomial top = above.coefficientOf(x, power);
            Polynomial bottom = below.coefficientOf(x, power);
            if (field.isZero(bottom)) {
                if (!field.isZero(top)) {
                    return false;
                }
                continue;
            }
            RationalFunction next = field.unreducedQuotient(RationalFunction.of(top), RationalFunction.of(bottom));
            if (ratio == null) {
                ratio = next;
            } else if (!field.areEqual(ratio, next)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the lines of a report on data at which an unknown's values at the far vertex disagree. */
    public List<String> disagreement(int unknown) {
        return Disagreement.of(this, unknown);
    }

    /** Whether a square root has the parameters of two directions under it, so that each face has its own sign. */
    public boolean hasRootOfBothParameters() {
        return Terms.callsIn(field.atoms()).stream()
                .filter(call -> call.symbol().name().equals("sqrt"))
                .anyMatch(root -> Terms.within(root).containsAll(List.of(system.parameter(0), system.parameter(1))));
    }

    /** Whether every identity so far was shown by expansion, and none only checked on random data. */
    public boolean isExact() {
        return field.isExact();
    }
}
