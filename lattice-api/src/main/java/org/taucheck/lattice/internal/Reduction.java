package org.taucheck.lattice.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.Site;

/** The recurrence that an equation becomes when its unknowns depend only on a weighted sum of the coordinates. */
public final class Reduction {
    private final Equation equation;
    private final int[] weights;
    private final Map<String, String> names = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();

    private Reduction(Equation equation, int[] weights) {
        this.equation = equation;
        this.weights = weights;
        equation.fields().forEach(field -> names.put(field.name(), field.name()));
        taken.addAll(names.keySet());
        for (Equation.Relation line : equation.relations()) {
            for (Tree leaf : Trees.leaves(Tree.of(line.left().minus(line.right())))) {
                if (leaf instanceof Tree.Coordinate) {
                    throw new InputException(equation.name() + " has a coefficient that depends on the site, so it does"
                            + " not reduce to one recurrence; make that coefficient an argument of the equation");
                } else if (leaf instanceof Tree.Generic generic) {
                    taken.add(generic.name());
                }
            }
        }
        Set<String> unknowns = equation.stencil().offsets().keySet();
        if (unknowns.size() == 1) {
            taken.removeAll(unknowns);
            names.put(unknowns.iterator().next(), fresh("s"));
        }
    }

    /**
     * Returns the recurrence, with like terms collected, its lowest index at n and its highest on the left; or nothing
     * if every term cancels.
     *
     * @throws InputException unless there is one weight for each axis, and no coefficient depends on the site
     */
    public static Optional<Equation> of(Equation equation, int... weights) {
        if (weights.length != equation.axes().size()) {
            throw new InputException(equation.name() + " is at " + String.join(", ", equation.axes()) + ", so it needs "
                    + equation.axes().size() + " weights, and not " + weights.length);
        }
        if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
            throw new InputException("with every weight 0 there is no recurrence; give some axis another weight");
        }
        return new Reduction(equation, weights).run();
    }

    private String fresh(String wanted) {
        String name = wanted;
        for (int number = 1; !taken.add(name); number++) {
            name = wanted + number;
        }
        return name;
    }

    private Optional<Equation> run() {
        Equation reduced = Equation.named(
                        equation.name() + "_reduced",
                        names.values().stream().map(Field::new).toArray(Field[]::new))
                .at(fresh("n"));
        List<Polynomial> lines = equation.relations().stream()
                .map(line -> Trees.replacingLeaves(Tree.of(line.left().minus(line.right())), this::projected))
                .map(residual -> Expansion.of(residual).numerator())
                .filter(terms -> !terms.isZero())
                .toList();
        // All lines move together, since they may share a coefficient that depends on the site.
        int lowest = lines.stream()
                .flatMap(line -> line.atoms().stream())
                .flatMap(Reduction::indices)
                .min(Integer::compare)
                .orElse(0);
        for (Polynomial line : lines) {
            reduced = withLine(reduced, line, lowest);
        }
        return reduced.relations().isEmpty() ? Optional.empty() : Optional.of(reduced);
    }

    private Tree projected(Tree leaf) {
        if (!(leaf instanceof Tree.Value value)) {
            return leaf;
        }
        long index = IntStream.range(0, weights.length)
                .mapToLong(axis -> (long) weights[axis] * value.offset().get(axis))
                .sum();
        if (Math.abs(index) >= 1 << 30) {
            throw new InputException("these weights give an index above 2^30; choose smaller ones");
        }
        return new Tree.Value(Objects.requireNonNull(names.get(value.field())), Site.of((int) index));
    }

    private static Equation withLine(Equation reduced, Polynomial residual, int lowest) {
        Map<Map<Tree, Integer>, BigFraction> sorted = new LinkedHashMap<>();
        residual.terms().entrySet().stream()
                .sorted(Comparator.comparingInt(term -> -highest(term.getKey().keySet())))
                .forEach(term -> sorted.put(highestFirst(term.getKey()), term.getValue()));
        Polynomial terms = new Polynomial(sorted);
        Polynomial signed = sorted.values().iterator().next().signum() < 0 ? terms.negated() : terms;
        Predicate<Map<Tree, Integer>> leads = product -> highest(product.keySet()) == highest(residual.atoms());
        UnaryOperator<Tree> fromZero = leaf -> leaf instanceof Tree.Value value
                ? new Tree.Value(value.field(), Site.of(value.offset().get(0) - lowest))
                : leaf;
        return reduced.equating(
                Trees.replacingLeaves(signed.where(leads).toTree(), fromZero),
                Trees.replacingLeaves(signed.where(leads.negate()).negated().toTree(), fromZero));
    }

    /** Coefficients stay in front. */
    private static Map<Tree, Integer> highestFirst(Map<Tree, Integer> product) {
        Map<Tree, Integer> sorted = new LinkedHashMap<>();
        product.keySet().stream()
                .sorted(Comparator.<Tree, Boolean>comparing(Trees::readsUnknown)
                        .thenComparingInt(atom -> -highest(Set.of(atom))))
                .forEach(atom -> sorted.put(atom, product.get(atom)));
        return sorted;
    }

    private static int highest(Set<Tree> atoms) {
        return atoms.stream().flatMap(Reduction::indices).max(Integer::compare).orElse(-Integer.MAX_VALUE);
    }

    private static Stream<Integer> indices(Tree atom) {
        return Trees.leaves(atom).stream()
                .filter(Tree.Value.class::isInstance)
                .map(leaf -> ((Tree.Value) leaf).offset().get(0));
    }
}
