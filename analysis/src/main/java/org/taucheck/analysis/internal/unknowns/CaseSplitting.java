package org.taucheck.analysis.internal.unknowns;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.internal.formulae.AtomField;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.terms.tree.Terms;

/**
 * Solves polynomial equations for one unknown after another, with a branch for each factor and for each divisor that may
 * be zero. Every solution lies on some branch, but a branch may be wider than the solutions: its caller checks.
 */
final class CaseSplitting {
    private static final int MOST_STEPS = 20_000;
    private static final int MOST_TERMS_IN_REMAINDER = 20_000;
    private static final int MOST_TERMS_EXPLAINED = 1_000;

    private final AtomField field;
    private final BitSet unknowns;
    private final BitSet hiding;

    /** The unknowns, and the atoms that hide one. */
    private final BitSet open;

    private final boolean singleStep;
    private final Consumer<Branch> listener;
    private @Nullable Branch deadEnd;
    private int steps;

    /** The values of some unknowns, and the equations that could not be solved. */
    record Branch(PartialSolution solution, List<Polynomial> left) {
        Map<Integer, RationalFunction> values() {
            return solution.values;
        }
    }

    private CaseSplitting(SiteAtoms atoms, Consumer<Branch> listener) {
        this.listener = listener;
        field = atoms.field;
        unknowns = atoms.unknowns();
        hiding = atoms.hidingUnknowns();
        open = atoms.unknowns();
        open.or(hiding);
        // Arithmetic here takes a root for a variable, so it could miss a zero after one substitution.
        singleStep = atoms.hasDependentConstants();
    }

    /** Hands on each branch as it is found, the more general ones first. */
    static CaseSplitting solve(SiteAtoms atoms, List<Polynomial> equations, Consumer<Branch> listener) {
        CaseSplitting cases = new CaseSplitting(atoms, listener);
        Set<Polynomial> exponentials =
                atoms.exponentials().stream().mapToObj(Polynomial::variable).collect(Collectors.toSet());
        cases.solve(equations, exponentials, new PartialSolution(atoms.field, Map.of()));
        return cases;
    }

    /** Returns the least degenerate case that came to a false equation, and that equation if it is short. */
    Optional<Branch> deadEnd() {
        return Optional.ofNullable(deadEnd)
                .map(end -> new Branch(
                        end.solution,
                        end.left.stream()
                                .filter(equation -> equation.size() <= MOST_TERMS_EXPLAINED)
                                .map(end.solution::in)
                                .toList()));
    }

    /** The values are put into an equation only when its turn comes. Most have become zero by then. */
    private void solve(List<Polynomial> given, Set<Polynomial> nonZero, PartialSolution known) {
        Deadline.check();
        if (++steps > MOST_STEPS) {
            throw Fault.limit("the equations split into more than " + MOST_STEPS + " cases");
        }
        List<Polynomial> equations = new ArrayList<>(simplestFirst(given, known));
        for (int i = 0; i < equations.size(); i++) {
            int count = countOpen(equations.get(i), known);
            if (i > 0 && count > 1 && countOpen(equations.get(0), known) == 1) {
                // An unknown is already fixed as a root. Others would only be written through it in clumsy ways.
                equations.subList(i, equations.size()).clear();
                break;
            }
            List<Polynomial> factors = new ArrayList<>(
                    count == 0
                            ? Set.of()
                            : field.factorsWith(known.in(equations.get(i)), open)
                                    .keySet());
            if (factors.isEmpty() && (deadEnd == null || known.detail() > deadEnd.solution.detail())) {
                deadEnd = new Branch(known, List.of(equations.get(i)));
            }
            factors.removeAll(nonZero);
            if (factors.size() != 1) {
                equations.remove(i);
                factors.sort(Comparator.comparing(factor -> -factor.variables().cardinality()));
                split(factors, equations, nonZero, known);
                return;
            }
            equations.set(i, factors.get(0));
            OptionalInt unknown = linearUnknown(factors.get(0));
            if (unknown.isPresent()) {
                solveLinear(equations.remove(i), unknown.getAsInt(), equations, nonZero, known);
                return;
            }
        }
        if (!singleStep && lowerOneDegree(equations)) {
            solve(equations, nonZero, known);
        } else {
            listener.accept(new Branch(known, equations));
        }
    }

    private int countOpen(Polynomial equation, PartialSolution known) {
        BitSet variables = known.variablesOf(equation);
        variables.and(open);
        return variables.cardinality();
    }

    private List<Polynomial> simplestFirst(List<Polynomial> equations, PartialSolution known) {
        Map<Polynomial, Integer> counts = Maps.toMap(equations, equation -> countOpen(equation, known));
        return counts.keySet().stream()
                .filter(equation -> !known.seemsToSolve(equation))
                .sorted(Comparator.comparing((Polynomial equation) -> counts.getOrDefault(equation, 0))
                        .thenComparing(Polynomial::size))
                .toList();
    }

    /** Each case takes the factors before its own to be non-zero, so that no solution is found twice. */
    private void split(
            List<Polynomial> factors, List<Polynomial> others, Set<Polynomial> nonZero, PartialSolution known) {
        Set<Polynomial> excluded = new HashSet<>(nonZero);
        for (Polynomial factor : factors) {
            solve(with(others, factor), Set.copyOf(excluded), known);
            excluded.add(factor);
        }
    }

    private static List<Polynomial> with(List<Polynomial> equations, Polynomial... more) {
        return Stream.concat(Stream.of(more), equations.stream()).toList();
    }

    /** Prefers an unknown whose coefficient cannot be zero, and then the one that was named first. */
    private OptionalInt linearUnknown(Polynomial equation) {
        return unknowns.stream()
                .filter(x -> equation.degreeIn(x) == 1 && !isHiddenIn(equation.variables(), x))
                .boxed()
                .sorted(Comparator.comparing(
                        x -> equation.coefficientOf(x, 1).variables().intersects(open)))
                .mapToInt(x -> x)
                .findFirst();
    }

    private boolean isHiddenIn(BitSet variables, int unknown) {
        return variables.stream()
                .filter(hiding::get)
                .anyMatch(x -> Terms.within(field.atoms().get(x))
                        .contains(field.atoms().get(unknown)));
    }

    private void solveLinear(
            Polynomial equation, int x, List<Polynomial> others, Set<Polynomial> nonZero, PartialSolution known) {
        Polynomial divisor = equation.coefficientOf(x, 1);
        Set<Polynomial> divisors = divisor.variables().intersects(open)
                ? field.factorsWith(divisor, open).keySet()
                : Set.of();
        assign(x, field.root(equation, x), others, Sets.union(nonZero, divisors), known);
        if (!nonZero.containsAll(divisors)) {
            solve(with(others, divisor, equation.coefficientOf(x, 0)), nonZero, known);
        }
    }

    private void assign(
            int x, RationalFunction value, List<Polynomial> equations, Set<Polynomial> nonZero, PartialSolution known) {
        PartialSolution more;
        try {
            more = known.and(x, value);
        } catch (ZeroDivisor belongsToAnotherBranch) {
            return;
        }
        Set<Polynomial> stillNonZero = new HashSet<>();
        for (Polynomial factor : nonZero) {
            Polynomial changed = more.in(factor);
            if (changed.isZero()) {
                return;
            }
            stillNonZero.addAll(field.factorsWith(changed, open).keySet());
        }
        if (singleStep || equations.stream().anyMatch(equation -> isHiddenIn(more.variablesOf(equation), x))) {
            listener.accept(new Branch(more, List.of()));
        } else {
            solve(equations, stillNonZero, more);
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
                ring.pow(ring.variable(x), (long) high.degreeIn(x) - low.degreeIn(x)));
        return ring.numerator(ring.subtract(
                ring.multiply(RationalFunction.of(high), RationalFunction.of(low.coefficientOf(x, low.degreeIn(x)))),
                ring.multiply(multiple, RationalFunction.of(low))));
    }
}
