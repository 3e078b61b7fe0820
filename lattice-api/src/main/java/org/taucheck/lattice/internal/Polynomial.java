package org.taucheck.lattice.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.LimitException;

/**
 * A formula multiplied out: a sum of products of integer powers of atoms, with like terms collected. An atom is a
 * leaf, or a part that is left whole, such as (-1)^n. Terms and factors keep the order in which they were written.
 *
 * @param terms for each product, given as the exponents of its atoms, its coefficient, which is not 0
 */
public record Polynomial(Map<Map<Tree, Integer>, BigFraction> terms) {
    static final Polynomial ONE = of(BigFraction.ONE);

    private static final long MAX_PRODUCTS = 1_000_000;

    static Polynomial of(BigFraction number) {
        return sum(List.of(Map.entry(Map.of(), number)));
    }

    static Polynomial power(Tree atom, int exponent) {
        return exponent == 0 ? ONE : new Polynomial(Map.of(Map.of(atom, exponent), BigFraction.ONE));
    }

    private static Polynomial sum(List<Map.Entry<Map<Tree, Integer>, BigFraction>> summands) {
        Map<Map<Tree, Integer>, BigFraction> terms = new LinkedHashMap<>();
        summands.forEach(term -> terms.merge(term.getKey(), term.getValue(), BigFraction::add));
        terms.values().removeIf(coefficient -> coefficient.signum() == 0);
        return new Polynomial(terms);
    }

    /** Whether every term has cancelled. */
    public boolean isZero() {
        return terms.isEmpty();
    }

    Polynomial plus(Polynomial other) {
        return sum(Stream.concat(terms.entrySet().stream(), other.terms.entrySet().stream())
                .toList());
    }

    Polynomial negated() {
        return times(of(BigFraction.MINUS_ONE));
    }

    Polynomial times(Polynomial other) {
        if ((long) terms.size() * other.terms.size() > MAX_PRODUCTS) {
            throw new LimitException("multiplying the equation out takes more than " + MAX_PRODUCTS
                    + " terms; split it into a system of smaller equations");
        }
        List<Map.Entry<Map<Tree, Integer>, BigFraction>> products = new ArrayList<>();
        terms.forEach((left, a) -> other.terms.forEach((right, b) -> {
            Map<Tree, Integer> product = new LinkedHashMap<>(left);
            right.forEach((atom, exponent) -> product.merge(atom, exponent, Math::addExact));
            product.values().removeIf(exponent -> exponent == 0);
            products.add(Map.entry(product, a.multiply(b)));
        }));
        return sum(products);
    }

    /** Returns the reciprocal of a single term. */
    Polynomial reciprocalOfTerm() {
        Polynomial reciprocal = of(terms.values().iterator().next().reciprocal());
        for (Tree atom : atoms()) {
            reciprocal = reciprocal.times(power(atom, -degreeIn(atom::equals)));
        }
        return reciprocal;
    }

    /** Multiplies by the least product of atoms that leaves no exponent negative. */
    Polynomial cleared() {
        Polynomial cleared = this;
        for (Tree atom : atoms()) {
            cleared = cleared.times(
                    power(atom, Math.max(0, -degreesIn(atom::equals).first())));
        }
        return cleared;
    }

    /** Returns the atoms that occur. */
    public Set<Tree> atoms() {
        Set<Tree> atoms = new LinkedHashSet<>();
        terms.keySet().forEach(product -> atoms.addAll(product.keySet()));
        return atoms;
    }

    /** Returns the total degrees that the terms have in the chosen atoms. */
    public SortedSet<Integer> degreesIn(Predicate<Tree> chosen) {
        SortedSet<Integer> degrees = new TreeSet<>();
        for (Map<Tree, Integer> product : terms.keySet()) {
            degrees.add(product.entrySet().stream()
                    .filter(factor -> chosen.test(factor.getKey()))
                    .mapToInt(Map.Entry::getValue)
                    .sum());
        }
        return degrees;
    }

    /** Returns the highest total degree in the chosen atoms, or 0 if there is no term. */
    public int degreeIn(Predicate<Tree> chosen) {
        return isZero() ? 0 : degreesIn(chosen).last();
    }

    /** Returns the coefficient of a power of an atom. */
    Polynomial coefficient(Tree atom, int exponent) {
        return where(product -> product.getOrDefault(atom, 0) == exponent).times(power(atom, -exponent));
    }

    /** Returns the terms whose products meet a condition. */
    Polynomial where(Predicate<Map<Tree, Integer>> condition) {
        return sum(terms.entrySet().stream()
                .filter(term -> condition.test(term.getKey()))
                .toList());
    }

    /** Returns the sum as a formula. */
    public Tree toTree() {
        List<Tree> summands = new ArrayList<>();
        terms.forEach((product, coefficient) -> {
            Tree term = term(product, coefficient.abs());
            summands.add(coefficient.signum() < 0 ? term.negated() : term);
        });
        return Trees.sum(summands);
    }

    private static Tree term(Map<Tree, Integer> product, BigFraction coefficient) {
        List<Tree> above = new ArrayList<>();
        List<Tree> below = new ArrayList<>();
        if (!coefficient.equals(BigFraction.ONE)) {
            above.add(new Tree.Constant(coefficient));
        }
        product.forEach((atom, exponent) -> (exponent > 0 ? above : below)
                .add(Math.abs(exponent) == 1 ? atom : atom.pow(Expr.of(Math.abs(exponent)))));
        return below.isEmpty() ? Trees.product(above) : Trees.product(above).dividedBy(Trees.product(below));
    }
}
