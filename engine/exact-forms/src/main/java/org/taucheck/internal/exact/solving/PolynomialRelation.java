package org.taucheck.internal.exact.solving;

import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.polynomials.Factoriser;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateExpansion;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.exact.factoring.PolynomialFactors;
import org.taucheck.internal.terms.polynomials.PolynomialTerms;
import org.taucheck.internal.terms.tree.Term;

/** That a gate is zero, as a polynomial equation in the unknowns with its denominators cleared. */
final class PolynomialRelation {
    /** In place of the degree in a value that stands inside a function or a root. */
    static final int NO_DEGREE = 1_000_000;

    private static final int MAX_TERMS = 50_000;

    private final Unknowns unknowns;

    /** What each variable of the polynomial stands for. */
    private final List<Gate> atoms;

    private final Shape shape;
    private @Nullable List<Indeterminate> values;
    private @Nullable Gate gate;

    /** What the shifts of a relation have in common. */
    private static final class Shape {
        final Polynomial polynomial;

        /** Polynomials whose product has the same zeros. */
        final List<Polynomial> parts;

        /** The factors of the denominators that were cleared. */
        final List<Polynomial> divisors;

        @Nullable
        List<Shape> factors;

        Shape(Polynomial polynomial, List<Polynomial> parts, List<Polynomial> divisors) {
            this.polynomial = polynomial;
            this.parts = parts;
            this.divisors = divisors;
        }

        Shape with(Polynomial other) {
            return new Shape(other, List.of(other), divisors);
        }

        List<Shape> factors() {
            if (factors == null) {
                factors = parts.stream()
                        .flatMap(part -> PolynomialFactors.of(part).stream())
                        .distinct()
                        .filter(factor -> divisors.stream().allMatch(divisor -> divisor.dividedBy(factor) == null))
                        .map(this::with)
                        .toList();
            }
            return factors;
        }
    }

    private PolynomialRelation(Unknowns unknowns, List<Gate> atoms, Shape shape) {
        this.unknowns = unknowns;
        this.atoms = atoms;
        this.shape = shape;
    }

    /** @throws Fault if it is too long to multiply out */
    static PolynomialRelation of(Unknowns unknowns, Gate residual) {
        return of(unknowns, residual, List.of());
    }

    /** As the other method, but divided as often as it goes by some gates that are not zero. */
    static PolynomialRelation of(Unknowns unknowns, Gate residual, List<Gate> nonZero) {
        GateExpansion expansions = new GateExpansion(
                MAX_TERMS,
                gate -> (gate.isMinor() || (gate.kind == Gate.Kind.POWER && ((BigInteger) gate.detail).bitLength() > 5))
                        && !unknowns.areIn.test(gate));
        RationalFunction function = expansions.of(residual);
        Polynomial whole = expansions.ring.numerator(function);
        Polynomial rest = whole;
        for (Gate gate : nonZero) {
            for (Polynomial factor : factors(expansions.of(gate), 1)) {
                for (Polynomial quotient = rest.dividedBy(factor);
                        quotient != null && quotient.degree() > 0;
                        quotient = rest.dividedBy(factor)) {
                    rest = quotient;
                }
            }
        }
        PolynomialRelation relation = new PolynomialRelation(
                unknowns, expansions.atoms(), new Shape(whole, factors(function, 1), factors(function, -1)));
        PolynomialRelation divided = relation.with(rest);
        return (rest.equals(whole) || divided.values().isEmpty() ? relation : divided).withoutHiddenZeros();
    }

    private static List<Polynomial> factors(RationalFunction function, int sign) {
        return List.copyOf(Maps.filterValues(function.factors(), exponent -> Integer.signum(exponent) == sign)
                .keySet());
    }

    private PolynomialRelation with(Polynomial polynomial) {
        return new PolynomialRelation(unknowns, atoms, shape.with(polynomial));
    }

    /** Atoms that are no data may be tied, so that a coefficient such as 1 + sqrt(-1)^2 is zero. */
    private PolynomialRelation withoutHiddenZeros() {
        return hasPlainCoefficients() ? this : withoutTerms(unknowns::isZero);
    }

    /** Whether its coefficients are polynomials in data. */
    boolean hasPlainCoefficients() {
        return atoms().stream().allMatch(atom -> atom.kind == Gate.Kind.DATUM || unknowns.areIn.test(atom));
    }

    /** Returns this without some of its terms, each a product of powers of the unknowns with its whole coefficient. */
    PolynomialRelation withoutTerms(Predicate<Gate> isDropped) {
        List<Polynomial> groups = byUnknowns();
        List<Polynomial> kept =
                groups.stream().filter(group -> !isDropped.test(gate(group))).toList();
        return kept.size() == groups.size() ? this : with(Polynomial.sum(kept.size(), kept::get));
    }

    /** Returns the sums of the terms that have the same powers of the unknowns. */
    private List<Polynomial> byUnknowns() {
        Polynomial polynomial = shape.polynomial;
        int[] variables = polynomial.variables().stream()
                .filter(variable -> unknowns.areIn.test(atoms.get(variable)))
                .toArray();
        return IntStream.range(0, polynomial.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        term -> Arrays.stream(variables)
                                .mapToObj(variable -> polynomial.exponent(term, variable))
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toSet()))
                .values()
                .stream()
                .map(terms -> polynomial.where(terms::contains))
                .toList();
    }

    /** Returns what multiplies each product of powers of the unknowns. */
    List<Gate> coefficientsOfUnknowns() {
        PolynomialRelation bare = renamed(atom -> unknowns.areIn.test(atom) ? unknowns.circuit.one() : atom);
        return byUnknowns().stream().map(bare::gate).toList();
    }

    /** For A*top^d + B, returns the numerator of the derivative of B/A with respect to an atom. */
    PolynomialRelation dependenceOn(Gate atom, Indeterminate top) {
        int variable = atoms.indexOf(atom);
        Polynomial a = leading(top).shape.polynomial;
        Polynomial b = without(top, degreeIn(top)).shape.polynomial;
        return with(a.times(PolynomialFactors.derivative(b, variable), MAX_TERMS)
                .plus(b.times(PolynomialFactors.derivative(a, variable), MAX_TERMS)
                        .times(BigInteger.ONE.negate())));
    }

    /** Returns the same polynomial in other atoms. */
    PolynomialRelation renamed(UnaryOperator<Gate> renaming) {
        return new PolynomialRelation(unknowns, atoms.stream().map(renaming).toList(), shape);
    }

    Gate gate() {
        if (gate == null) {
            gate = gate(shape.polynomial);
        }
        return gate;
    }

    private Gate gate(Polynomial polynomial) {
        Circuit circuit = unknowns.circuit;
        int[] variables = polynomial.variables().stream().toArray();
        return IntStream.range(0, polynomial.size())
                .mapToObj(term -> Arrays.stream(variables)
                        .mapToObj(variable -> circuit.pow(atoms.get(variable), polynomial.exponent(term, variable)))
                        .reduce(circuit.of(polynomial.coefficient(term)), circuit::multiply))
                .reduce(circuit.zero(), circuit::add);
    }

    List<Gate> atoms() {
        return shape.polynomial.variables().stream().mapToObj(atoms::get).toList();
    }

    int size() {
        return shape.polynomial.size();
    }

    /** Returns the values of unknowns that do not cancel. */
    List<Indeterminate> values() {
        if (values == null) {
            values = unknowns.in(atoms());
        }
        return values;
    }

    int degreeIn(Indeterminate value) {
        Gate datum = unknowns.circuit.datum(value);
        if (atoms().stream().filter(atom -> !atom.equals(datum)).anyMatch(Gate.restingOn(datum::equals))) {
            return NO_DEGREE;
        }
        return atoms.contains(datum) ? shape.polynomial.degreeIn(atoms.indexOf(datum)) : 0;
    }

    /** Returns the coefficients of the powers of a value that has a degree, from the constant up. */
    List<PolynomialRelation> coefficients(Indeterminate value) {
        int variable = atoms.indexOf(unknowns.circuit.datum(value));
        return IntStream.rangeClosed(0, degreeIn(value))
                .mapToObj(power -> with(shape.polynomial.coefficientOf(variable, power)))
                .toList();
    }

    /** Returns the coefficient of the highest power of a value that has a degree. */
    PolynomialRelation leading(Indeterminate value) {
        return coefficients(value).get(degreeIn(value));
    }

    /** Returns this without the terms that have some power of a value. */
    PolynomialRelation without(Indeterminate value, int power) {
        int variable = atoms.indexOf(unknowns.circuit.datum(value));
        return with(shape.polynomial.where(term -> shape.polynomial.exponent(term, variable) != power));
    }

    /** Returns the different factors, but for those that cannot be zero: an exponential, or a cleared denominator. */
    List<PolynomialRelation> factors() {
        return shape.factors().stream()
                .map(factor -> new PolynomialRelation(unknowns, atoms, factor))
                .filter(factor -> factor.size() > 1 || factor.atoms().get(0).detail != Elementary.EXP)
                .toList();
    }

    /** Whether one irreducible factor, taken once, has all its unknowns. */
    boolean isIrreducible() {
        List<PolynomialRelation> factors =
                factors().stream().filter(factor -> !factor.values().isEmpty()).toList();
        return factors.size() == 1
                && values().stream().allMatch(value -> factors.get(0).degreeIn(value) == degreeIn(value));
    }

    /** Returns the product with another factor of the same relation. */
    PolynomialRelation times(PolynomialRelation factor) {
        return with(shape.polynomial.times(factor.shape.polynomial, MAX_TERMS));
    }

    boolean hasData() {
        return atoms().stream().anyMatch(Gate.restingOn(gate -> gate.kind == Gate.Kind.DATUM));
    }

    /** Returns it without its numerical factor, given a term for each atom. A long sum is cut short, for reading only. */
    Term term(Function<Gate, Term> spelling, int mostTerms) {
        RationalFunction monic = new RationalFunction(
                BigFraction.ONE, RationalFunction.of(shape.polynomial).factors());
        return new PolynomialTerms(
                        atoms.stream().map(spelling).toList(), new RationalFunctions(MAX_TERMS, Factoriser.NONE))
                .factored(monic, mostTerms);
    }
}
