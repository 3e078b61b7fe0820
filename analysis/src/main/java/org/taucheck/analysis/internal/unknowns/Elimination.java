package org.taucheck.analysis.internal.unknowns;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.internal.formulae.AtomField;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.LimitException;
import org.taucheck.lattice.internal.arithmetic.Deadline;
import org.taucheck.lattice.internal.arithmetic.Polynomial;
import org.taucheck.lattice.internal.arithmetic.RationalFunction;
import org.taucheck.lattice.internal.arithmetic.RationalFunctions;
import org.taucheck.lattice.internal.term.Terms;

/**
 * Solves polynomial equations for one unknown after another, with a branch for each factor and for each divisor that may
 * be zero. Every solution lies on some branch, but a branch may be wider than the solutions: its caller checks.
 */
final class Elimination {
    private static final int MOST_STEPS = 20_000;
    private static final int MOST_TERMS_IN_REMAINDER = 20_000;

    private final AtomField field;
    private final BitSet unknowns;
    private final BitSet hiding;
    private final BitSet open;
    private final boolean singleStep;
    private final List<Branch> branches = new ArrayList<>();
    private @Nullable Branch deadEnd;
    private int steps;

    /** The values of some unknowns in terms of the others, and the equations that could not be solved. */
    record Branch(Map<Integer, RationalFunction> values, List<Polynomial> left) {}

    private Elimination(SiteAtoms atoms) {
        field = atoms.field;
        unknowns = atoms.unknowns();
        hiding = atoms.hidingUnknowns();
        open = atoms.unknowns();
        open.or(hiding);
        // Arithmetic here takes a root for a variable, so it could miss a zero after one substitution.
        singleStep = atoms.hasDependentConstants();
    }

    static Elimination of(SiteAtoms atoms, List<Polynomial> equations) {
        Elimination elimination = new Elimination(atoms);
        Set<Polynomial> exponentials =
                atoms.exponentials().stream().mapToObj(Polynomial::variable).collect(Collectors.toSet());
        elimination.solve(equations, exponentials, Map.of());
        return elimination;
    }

    List<Branch> branches() {
        return branches;
    }

    /** Returns the least degenerate case that came to an equation with no unknown in it, and that equation. */
    Optional<Branch> deadEnd() {
        return Optional.ofNullable(deadEnd);
    }

    private void solve(List<Polynomial> given, Set<Polynomial> nonZero, Map<Integer, RationalFunction> values) {
        Deadline.check();
        if (++steps > MOST_STEPS) {
            throw new LimitException("the equations split into more than " + MOST_STEPS + " cases");
        }
        if (singleStep && !values.isEmpty()) {
            branches.add(new Branch(values, List.of()));
            return;
        }
        List<Polynomial> equations = new ArrayList<>(simplestFirst(given));
        for (int i = 0; i < equations.size(); i++) {
            if (i > 0 && countOpen(equations.get(0)) == 1 && countOpen(equations.get(i)) > 1) {
                // An unknown is already fixed as a root. Others would only be written through it in clumsy ways.
                equations.subList(i, equations.size()).clear();
                break;
            }
            List<Polynomial> factors =
                    new ArrayList<>(field.factorsWith(equations.get(i), open).keySet());
            if (factors.isEmpty() && (deadEnd == null || detail(values) > detail(deadEnd.values))) {
                deadEnd = new Branch(values, List.of(equations.get(i)));
            }
            factors.removeAll(nonZero);
            if (factors.size() != 1) {
                equations.remove(i);
                split(simplestFirst(factors), equations, nonZero, values);
                return;
            }
            equations.set(i, factors.get(0));
            OptionalInt unknown = linearUnknown(factors.get(0));
            if (unknown.isPresent()) {
                solveLinear(equations.remove(i), unknown.getAsInt(), equations, nonZero, values);
                return;
            }
        }
        if (!singleStep && lowerOneDegree(equations)) {
            solve(equations, nonZero, values);
        } else {
            branches.add(new Branch(values, equations));
        }
    }

    private static int detail(Map<Integer, RationalFunction> values) {
        return values.values().stream()
                .mapToInt(value -> value.variables().cardinality())
                .sum();
    }

    private int countOpen(Polynomial equation) {
        BitSet variables = equation.variables();
        variables.and(open);
        return variables.cardinality();
    }

    private List<Polynomial> simplestFirst(List<Polynomial> equations) {
        Map<Polynomial, Integer> counts = Maps.toMap(equations, this::countOpen);
        return counts.keySet().stream()
                .filter(equation -> !equation.isZero())
                .sorted(Comparator.comparing((Polynomial equation) -> counts.getOrDefault(equation, 0))
                        .thenComparing(Polynomial::size))
                .toList();
    }

    /** Each case takes the factors before its own to be non-zero, so that no solution is found twice. */
    private void split(
            List<Polynomial> factors,
            List<Polynomial> others,
            Set<Polynomial> nonZero,
            Map<Integer, RationalFunction> values) {
        Set<Polynomial> excluded = new HashSet<>(nonZero);
        for (Polynomial factor : factors) {
            solve(with(others, factor), Set.copyOf(excluded), values);
            excluded.add(factor);
        }
    }

    private static List<Polynomial> with(List<Polynomial> equations, Polynomial... more) {
        return Stream.concat(Stream.of(more), equations.stream()).toList();
    }

    /** Prefers an unknown whose coefficient cannot be zero, and then the one that was named first. */
    private OptionalInt linearUnknown(Polynomial equation) {
        return unknowns.stream()
                .filter(x -> equation.degreeIn(x) == 1 && !isHiddenIn(equation, x))
                .boxed()
                .sorted(Comparator.comparing(
                        x -> equation.coefficientOf(x, 1).variables().intersects(open)))
                .mapToInt(x -> x)
                .findFirst();
    }

    private boolean isHiddenIn(Polynomial polynomial, int unknown) {
        return polynomial.variables().stream()
                .filter(hiding::get)
                .anyMatch(x -> Terms.within(field.atoms().get(x))
                        .contains(field.atoms().get(unknown)));
    }

    private void solveLinear(
            Polynomial equation,
            int x,
            List<Polynomial> others,
            Set<Polynomial> nonZero,
            Map<Integer, RationalFunction> values) {
        Polynomial divisor = equation.coefficientOf(x, 1);
        Set<Polynomial> divisors = divisor.variables().intersects(open)
                ? field.factorsWith(divisor, open).keySet()
                : Set.of();
        substitute(x, field.root(equation, x), others, Sets.union(nonZero, divisors), values);
        if (!nonZero.containsAll(divisors)) {
            solve(with(others, divisor, equation.coefficientOf(x, 0)), nonZero, values);
        }
    }

    private void substitute(
            int x,
            RationalFunction value,
            List<Polynomial> equations,
            Set<Polynomial> nonZero,
            Map<Integer, RationalFunction> values) {
        UnaryOperator<Polynomial> image =
                old -> old.degreeIn(x) == 0 ? old : field.ring.numerator(field.substituted(old, x, value));
        Set<Polynomial> stillNonZero = new HashSet<>();
        for (Polynomial factor : nonZero) {
            Polynomial changed = image.apply(factor);
            if (changed.isZero()) {
                return;
            }
            stillNonZero.addAll(field.factorsWith(changed, open).keySet());
        }
        Map<Integer, RationalFunction> more = new LinkedHashMap<>(values);
        try {
            more.replaceAll((unknown, old) -> field.ring.reduced(field.substituted(old, x, value)));
        } catch (DivisionByZeroException belongsToAnotherBranch) {
            return;
        }
        more.put(x, value);
        if (singleStep || equations.stream().anyMatch(equation -> isHiddenIn(equation, x))) {
            branches.add(new Branch(more, List.of()));
        } else {
            solve(equations.stream().map(image).toList(), stillNonZero, more);
        }
    }

    /** Takes one step of Euclid's algorithm on two equations with the same last unknown, as Wu's method does. */
    private boolean lowerOneDegree(List<Polynomial> equations) {
        for (int x : unknowns.stream().toArray()) {
            List<Polynomial> alike = equations.stream()
                    .filter(equation -> equation.variables().previousSetBit(unknowns.length() - 1) == x)
                    .sorted(Comparator.comparingInt(equation -> equation.degreeIn(x)))
                    .toList();
            if (alike.size() > 1 && (long) alike.get(0).size() * alike.get(1).size() <= MOST_TERMS_IN_REMAINDER) {
                equations.set(equations.lastIndexOf(alike.get(1)), withoutLeadingTerm(alike.get(1), alike.get(0), x));
                return true;
            }
        }
        return false;
    }

    private Polynomial withoutLeadingTerm(Polynomial high, Polynomial low, int x) {
        RationalFunctions ring = field.ring;
        RationalFunction multiple = ring.multiply(
                RationalFunction.of(high.coefficientOf(x, high.degreeIn(x))),
                ring.pow(ring.variable(x), high.degreeIn(x) - low.degreeIn(x)));
        return ring.numerator(ring.subtract(
                ring.multiply(RationalFunction.of(high), RationalFunction.of(low.coefficientOf(x, low.degreeIn(x)))),
                ring.multiply(multiple, RationalFunction.of(low))));
    }
}
