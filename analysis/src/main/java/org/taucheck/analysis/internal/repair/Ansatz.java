package org.taucheck.analysis.internal.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.analysis.internal.relations.Point;
import org.taucheck.internal.algebra.rings.SmallPrimeField;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/**
 * The ways in which a coefficient may depend on the site: a polynomial in some loop variables, perhaps times a factor
 * such as (-1)^n.
 *
 * @param variables the loop variables that it may use
 * @param degree the polynomial's degree in them
 * @param factors the factors that may come with it
 */
record Ansatz(List<String> variables, int degree, List<Factor> factors) {
    private static final int MAX_DEGREE = 4;
    private static final Term MINUS_ONE = Terms.negated(Terms.ONE);

    /**
     * A power with an exponent that depends on the site.
     *
     * @param base the index of a param, or the negative of an integer, with -1 for the integer -1
     * @param term how it is written, given what a line calls the params and the loop variables
     * @param exponent the exponent at a site
     */
    record Factor(int base, Function<Map<String, Term>, Term> term, Function<Map<String, Long>, Long> exponent) {
        long value(Point point, Map<String, Long> site) {
            SmallPrimeField field = point.field();
            return field.pow(base >= 0 ? point.value(base) : field.of(base == -1 ? -1 : -base), exponent.apply(site));
        }
    }

    /** A product of powers of the loop variables and at most one factor, which is -1 if there is none. */
    record Basis(List<Integer> exponents, int factor) {}

    static final Ansatz CONSTANT = new Ansatz(List.of(), 0, List.of());

    /** Lists the ansätze that depend on the site, the simplest first. */
    static List<Ansatz> all(List<String> variables, List<String> params, Map<String, Term> names) {
        List<Ansatz> all = new ArrayList<>();
        for (int subset = 1; subset < 1 << Math.min(variables.size(), 4); subset++) {
            int bits = subset;
            List<String> some = variables.stream()
                    .filter(v -> (bits >> variables.indexOf(v) & 1) == 1)
                    .toList();
            all.add(new Ansatz(some, 0, List.of(sign(some))));
        }
        all.sort(Comparator.comparingInt(ansatz -> ansatz.variables.size()));
        for (String v : variables) {
            for (int step : new int[] {-1, 1}) {
                all.add(new Ansatz(
                        List.of(v),
                        0,
                        List.of(new Factor(
                                -1,
                                name -> Operator.POWER.of(
                                        MINUS_ONE,
                                        Terms.quotient(
                                                List.of(named(name, v), Terms.shifted(named(name, v), step)),
                                                Terms.numbers(2))),
                                site -> at(site, v) * (at(site, v) + step) / 2))));
            }
            for (int base = -2; base < params.size(); base++) {
                if (base == -2 || (base >= 0 && names.containsKey(params.get(base)))) {
                    all.add(new Ansatz(List.of(v), 0, List.of(power(base, params, v, 1), power(base, params, v, -1))));
                }
            }
        }
        for (int degree = 1; degree <= MAX_DEGREE; degree++) {
            for (String v : variables) {
                all.add(new Ansatz(List.of(v), degree, List.of()));
                all.add(new Ansatz(List.of(v), degree, List.of(sign(List.of(v)))));
            }
            if (variables.size() > 1 && degree <= 2) {
                all.add(new Ansatz(variables, degree, List.of()));
            }
        }
        return all;
    }

    private static Factor sign(List<String> variables) {
        return new Factor(
                -1,
                name -> Operator.POWER.of(
                        MINUS_ONE,
                        Terms.sum(variables.stream().map(v -> named(name, v)).toList())),
                site -> variables.stream().mapToLong(v -> at(site, v)).sum());
    }

    private static Factor power(int base, List<String> params, String variable, int sign) {
        return new Factor(
                base,
                name -> Operator.POWER.of(
                        base < 0 ? Terms.number(-base) : named(name, params.get(base)),
                        sign < 0 ? Terms.negated(named(name, variable)) : named(name, variable)),
                site -> sign * at(site, variable));
    }

    private static Term named(Map<String, Term> names, String name) {
        return Objects.requireNonNull(names.get(name));
    }

    private static long at(Map<String, Long> site, String variable) {
        return Objects.requireNonNull(site.get(variable));
    }

    /** Returns the values that each variable must take, so that a fit is no accident. */
    int valuesNeeded() {
        return (2 * degree + 2) * (factors.isEmpty() ? 1 : 2) + (degree > 0 ? 1 : 0);
    }

    /** Returns the monomials, and if asked their products with each factor too. */
    List<Basis> basis(boolean withFactors) {
        List<List<Integer>> monomials = List.of(List.of());
        for (int i = 0; i < variables.size(); i++) {
            monomials = monomials.stream()
                    .flatMap(start -> IntStream.rangeClosed(
                                    0, degree - start.stream().mapToInt(e -> e).sum())
                            .mapToObj(e ->
                                    Stream.concat(start.stream(), Stream.of(e)).toList()))
                    .toList();
        }
        List<Basis> basis = new ArrayList<>();
        for (int factor = -1; factor < (withFactors ? factors.size() : 0); factor++) {
            for (List<Integer> exponents : monomials) {
                basis.add(new Basis(exponents, factor));
            }
        }
        return basis;
    }

    long value(Basis basis, Point point, Map<String, Long> site) {
        SmallPrimeField field = point.field();
        long value = basis.factor < 0 ? 1 : factors.get(basis.factor).value(point, site);
        for (int i = 0; i < variables.size(); i++) {
            value = field.multiply(value, field.pow(field.of(at(site, variables.get(i))), basis.exponents.get(i)));
        }
        return value;
    }
}
