package org.taucheck.analysis.internal.repair;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.analysis.internal.algebra.Algebra;
import org.taucheck.analysis.internal.relations.Echelon;
import org.taucheck.analysis.internal.relations.Sampler;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.algebra.rings.SmallPrimeField;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.notation.internal.program.FileClaim;

/**
 * Solves for multipliers of some terms of a line that make it true. The terms that stay as they are act as one column,
 * so a relation that involves that column gives each other term's multiplier as a ratio.
 */
final class CoefficientFit {
    private static final int MOST_TERMS_FOR_ALL_SUBSETS = 9;

    /** With no random data some coefficient always exists, but one beyond this is nothing that an author meant. */
    private static final Sampler.Effort EFFORT = new Sampler.Effort(12, 250);

    private static final int MOST_FAILURES = 6;

    private final FileClaim claim;
    private final int line;
    private final List<String> params;
    private final Sampler sampler;
    private final int terms;
    private final List<Map<String, Long>> sites = new ArrayList<>();
    private int failures;

    /** A column: the sum of the kept terms (term -1) or one changed term, times a function of the site. */
    private record Column(int term, Ansatz.Basis basis) {}

    CoefficientFit(FileClaim claim, int line, List<String> params, long seed, long maxSteps) {
        this.claim = claim;
        this.line = line;
        this.params = params;
        this.terms = claim.lines().get(line).size();
        this.sampler = new Sampler(claim, line, params, seed, maxSteps);
        for (int i = 0; i < claim.siteCount(); i++) {
            Map<String, Long> site = new HashMap<>();
            claim.site(i)
                    .forEach((name, text) ->
                            Optional.ofNullable(Names.integer(text)).ifPresent(value -> site.put(name, value)));
            sites.add(site);
        }
    }

    /** Returns how many values a variable takes, or 0 unless all are integers. */
    int valuesOf(String variable) {
        return sites.stream().allMatch(site -> site.containsKey(variable))
                ? (int) sites.stream()
                        .map(site -> site.get(variable))
                        .distinct()
                        .count()
                : 0;
    }

    /** Whether there is only one sample, so that some coefficient fits whatever the mistake is. */
    boolean fitsAnything() {
        return sites.size() == 1
                && sampler.sample(0, 0).size() <= 1
                && Objects.equals(sampler.sample(0, 0), sampler.sample(1, 0));
    }

    /** Whether the terms are dependent at one site. If they are not, no coefficients can help. */
    boolean isDependentAt(int site) {
        Echelon span = new Echelon(sampler.base().field(), terms);
        for (int draw = 0; draw < terms; draw++) {
            for (List<Long> sample : sampler.sample(draw, site)) {
                span.add(sample.stream().mapToLong(Long::longValue).toArray());
            }
        }
        return span.rank() < terms;
    }

    /** Whether any coefficients of this form at all make the terms sum to zero. */
    boolean admits(Ansatz ansatz) {
        List<Column> everything = new ArrayList<>();
        IntStream.range(0, terms)
                .forEach(term -> ansatz.basis(true).forEach(basis -> everything.add(new Column(term, basis))));
        return !relations(ansatz, everything, List.of()).isEmpty();
    }

    /**
     * Returns the ways to mend the line that change the fewest of the allowed terms: for each, the multipliers by term.
     * Their variables are the params, then the ansatz's variables, then its factors.
     */
    List<Map<Integer, RationalFunction>> solve(Ansatz ansatz, List<Integer> allowed) {
        if (failures >= MOST_FAILURES || !admits(ansatz)) {
            return List.of();
        }
        List<Map<Integer, RationalFunction>> found = new ArrayList<>();
        for (int size = 1; size < terms && size <= allowed.size() && found.isEmpty(); size++) {
            for (List<Integer> changed : subsets(allowed, size)) {
                if (failures < MOST_FAILURES) {
                    solveFor(ansatz, changed).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    /** Later terms come first, since the leading one is usually the one that a formula is solved for. */
    private static List<List<Integer>> subsets(List<Integer> items, int size) {
        if (items.size() > MOST_TERMS_FOR_ALL_SUBSETS && size > 2 && size < items.size() - 1) {
            return List.of();
        }
        return choose(items, size);
    }

    private static List<List<Integer>> choose(List<Integer> items, int size) {
        if (size == 0 || size == items.size()) {
            return List.of(items.subList(0, size));
        }
        List<Integer> rest = items.subList(1, items.size());
        List<List<Integer>> subsets = new ArrayList<>(choose(rest, size));
        choose(rest, size - 1)
                .forEach(others -> subsets.add(
                        Stream.concat(Stream.of(items.get(0)), others.stream()).toList()));
        return subsets;
    }

    private Optional<Map<Integer, RationalFunction>> solveFor(Ansatz ansatz, List<Integer> changed) {
        List<Column> columns = new ArrayList<>();
        changed.forEach(term -> ansatz.basis(true).forEach(basis -> columns.add(new Column(term, basis))));
        ansatz.basis(false).forEach(basis -> columns.add(new Column(-1, basis)));
        for (long[] relation : relations(ansatz, columns, changed)) {
            List<Column> used = Arrays.stream(Echelon.support(relation))
                    .mapToObj(columns::get)
                    .toList();
            if (used.get(used.size() - 1).term < 0) {
                Optional<List<RationalFunction>> found =
                        sampler.coefficients(used.size(), rows(ansatz, used, changed), EFFORT);
                failures += found.isEmpty() ? 1 : 0;
                return found.map(coefficients -> multipliers(ansatz, used, coefficients, changed));
            }
        }
        return Optional.empty();
    }

    private List<long[]> relations(Ansatz ansatz, List<Column> columns, List<Integer> changed) {
        return sampler.relations(columns.size(), rows(ansatz, columns, changed));
    }

    private Sampler.Columns rows(Ansatz ansatz, List<Column> columns, List<Integer> changed) {
        return (point, site, values) -> {
            SmallPrimeField field = point.field();
            long[] signed = new long[terms];
            long kept = 0;
            for (int term = 0; term < terms; term++) {
                signed[term] =
                        claim.lines().get(line).get(term).onLeft() ? values.get(term) : field.negate(values.get(term));
                kept = changed.contains(term) ? kept : field.add(kept, signed[term]);
            }
            long[] row = new long[columns.size()];
            for (int i = 0; i < row.length; i++) {
                Column column = columns.get(i);
                row[i] = field.multiply(
                        column.term < 0 ? kept : signed[column.term],
                        ansatz.value(column.basis, point, sites.get(site)));
            }
            return row;
        };
    }

    private Map<Integer, RationalFunction> multipliers(
            Ansatz ansatz, List<Column> used, List<RationalFunction> coefficients, List<Integer> changed) {
        int variables = Math.max(
                1, params.size() + ansatz.variables().size() + ansatz.factors().size());
        RationalFunctions ring = Algebra.field(Integer.MAX_VALUE);
        Map<Integer, RationalFunction> sums = new HashMap<>();
        for (int i = 0; i < used.size(); i++) {
            Ansatz.Basis basis = used.get(i).basis;
            int[] exponents = new int[variables];
            IntStream.range(0, basis.exponents().size())
                    .forEach(v ->
                            exponents[params.size() + v] = basis.exponents().get(v));
            if (basis.factor() >= 0) {
                exponents[params.size() + ansatz.variables().size() + basis.factor()] = 1;
            }
            RationalFunction coefficient = coefficients.get(i);
            sums.merge(
                    used.get(i).term,
                    ring.multiply(coefficient, RationalFunction.of(Polynomial.term(BigInteger.ONE, exponents))),
                    ring::add);
        }
        Map<Integer, RationalFunction> multipliers = new TreeMap<>();
        RationalFunction kept = Objects.requireNonNull(sums.get(-1));
        changed.forEach(term -> multipliers.put(term, ring.divide(sums.getOrDefault(term, ring.zero()), kept)));
        return multipliers;
    }
}
