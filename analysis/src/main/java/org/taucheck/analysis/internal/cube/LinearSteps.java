package org.taucheck.analysis.internal.cube;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.taucheck.analysis.internal.formulae.AtomField;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;

/** Solves some equations one after another, each for an unknown in which it has become linear. */
final class LinearSteps {
    private final AtomField field;
    private final List<Integer> unsolved;
    private final Map<Integer, RationalFunction> values = new LinkedHashMap<>();
    private List<Polynomial> equations;

    private record Step(Polynomial equation, int unknown) {
        Polynomial divisor() {
            return equation.coefficientOf(unknown, 1);
        }
    }

    LinearSteps(AtomField field, List<Polynomial> equations, List<Integer> unknowns) {
        this.field = field;
        this.equations = equations;
        this.unsolved = new ArrayList<>(unknowns);
        for (Optional<Step> step = next(); step.isPresent(); step = next()) {
            take(step.get());
        }
    }

    /** A divisor without unknowns loses no solution, and a short one keeps the values short. */
    private Optional<Step> next() {
        return equations.stream()
                .flatMap(equation -> unsolved.stream()
                        .filter(unknown -> equation.degreeIn(unknown) == 1)
                        .map(unknown -> new Step(equation, unknown)))
                .sorted(Comparator.comparing((Step step) -> hasUnknown(step.divisor()))
                        .thenComparing(step -> step.divisor().size())
                        .thenComparing(step -> step.divisor().degree())
                        .thenComparing(step -> -step.unknown))
                .filter(step -> !field.isZero(step.divisor()))
                .findFirst();
    }

    private void take(Step step) {
        // A lone equation is a scalar one, whose value may be long, and is used as it is.
        RationalFunction value = equations.size() == 1 && values.isEmpty()
                ? field.unreducedRoot(step.equation, step.unknown)
                : field.root(step.equation, step.unknown);
        values.replaceAll((unknown, old) -> field.ring.reduced(field.substituted(old, step.unknown, value)));
        values.put(step.unknown, value);
        unsolved.remove(Integer.valueOf(step.unknown));
        equations = equations.stream()
                .filter(equation -> !equation.equals(step.equation))
                .map(equation ->
                        field.ring.numerator(field.ring.reduced(field.substituted(equation, step.unknown, value))))
                .toList();
    }

    private boolean hasUnknown(Polynomial polynomial) {
        return unsolved.stream().anyMatch(unknown -> polynomial.degreeIn(unknown) > 0);
    }

    /** Returns the values that were found, by their variables. */
    Map<Integer, RationalFunction> values() {
        return values;
    }

    List<Integer> unsolved() {
        return unsolved;
    }

    /** Whether an equation is left that has a higher degree in an unknown. */
    boolean isStuck() {
        return equations.stream().anyMatch(equation -> unsolved.stream().anyMatch(x -> equation.degreeIn(x) > 1));
    }

    /** Whether an equation is left that the values do not satisfy. */
    boolean isOverdetermined() {
        return !equations.stream().allMatch(field::isZero);
    }
}
