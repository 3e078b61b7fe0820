package org.taucheck.analysis.internal.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.taucheck.analysis.internal.relations.Point;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.SmallPrimeField;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.internal.residuals.Sweep;

/**
 * Finds products of values from a line's stencil, or one step beyond it, to which the residual is proportional. Between
 * two samples the residual changes by some ratio, and the ratios of the missing term's factors multiply to that.
 */
final class MissingTerms {
    private static final int MOST_VALUES = 400;
    private static final int MOST_FOUND = 8;

    private final FileClaim claim;
    private final ClaimLine line;
    private final long maxSteps;
    private final Point point;
    private final SmallPrimeField field;

    MissingTerms(Program program, FileClaim claim, ClaimLine line, long seed, long maxSteps) {

        this.claim = claim;
        this.line = line;
        this.maxSteps = maxSteps;
        this.point = Point.random(
                seed, 0, program.constantParams().stream().map(Symbol::name).toList());
        this.field = point.field();
    }

    /** Returns the products, in the line's own names, the simplest first. The sites are those at which the claim fails. */
    List<Term> find(List<Integer> failing) {
        int last = failing.get(failing.size() - 1);
        long residual = residual(0, last);
        // Without random data a second draw says nothing new, and another site has to serve.
        int other = !scalars(0, last).equals(scalars(1, last)) || failing.size() == 1
                ? last
                : failing.get(failing.size() - 2);
        long second = residual(1, other);
        if (residual == 0 || second == 0) {
            return List.of();
        }
        Map<Long, List<List<Term>>> halves = new LinkedHashMap<>(Map.of(1L, new ArrayList<>(List.of(List.of()))));
        Map<Term, Long> ratios = ratios(last, other);
        List<Term> values = List.copyOf(ratios.keySet());
        for (int i = 0; i < values.size(); i++) {
            long ratio = Objects.requireNonNull(ratios.get(values.get(i)));
            halves.computeIfAbsent(ratio, absent -> new ArrayList<>()).add(List.of(values.get(i)));
            for (Term partner : values.subList(i, values.size())) {
                halves.computeIfAbsent(
                                field.multiply(ratio, Objects.requireNonNull(ratios.get(partner))),
                                absent -> new ArrayList<>())
                        .add(List.of(values.get(i), partner));
            }
        }
        return products(halves, field.divide(residual, second), values);
    }

    /** Meets in the middle: a product of up to four values is two halves of up to two. */
    private List<Term> products(Map<Long, List<List<Term>>> halves, long wanted, List<Term> order) {
        Set<List<Term>> found = new LinkedHashSet<>();
        halves.forEach((ratio, firsts) -> {
            List<List<Term>> seconds = halves.getOrDefault(field.divide(wanted, ratio), List.of());
            for (List<Term> first : firsts.subList(0, Math.min(MOST_FOUND, firsts.size()))) {
                for (List<Term> second : seconds.subList(0, Math.min(MOST_FOUND, seconds.size()))) {
                    found.add(Stream.concat(first.stream(), second.stream())
                            .sorted(Comparator.comparingInt(order::indexOf))
                            .toList());
                }
            }
        });
        return found.stream()
                .sorted(Comparator.comparingInt(List::size))
                .limit(MOST_FOUND)
                .map(Terms::collectedProduct)
                .toList();
    }

    private long residual(int draw, int site) {
        return scalars(draw, site).stream()
                .mapToLong(ScalarEquation::residual)
                .filter(residual -> residual != 0)
                .findFirst()
                .orElse(0);
    }

    private List<ScalarEquation<Long>> scalars(int draw, int site) {
        return new Sweep<>(claim, point.draw(draw))
                .at(site).stream()
                        .filter(scalar -> scalar.line() == line.index())
                        .toList();
    }

    private Map<Term, Long> ratios(int site, int other) {
        Map<Term, Long> ratios = new LinkedHashMap<>();
        for (Term value : stencil()) {
            try {
                Query query = claim.query().with(List.of(claim.assertion().inClaim(line.index(), value)));
                long ratio = field.divide(
                        query.over(point.draw(0).limitedTo(maxSteps)).at(site).get(0),
                        query.over(point.draw(1).limitedTo(maxSteps)).at(other).get(0));
                if (ratio > 1) {
                    ratios.put(value, ratio);
                }
            } catch (Fault | ZeroDivisor e) {
                // A neighbour that has no value, or is 0, is no factor of the residual.
                Deadline.check();
            }
        }
        return ratios;
    }

    /** Returns the values that the line reads, then the rest of the box that they span, then one step beyond. */
    private Set<Term> stencil() {
        Set<Term> values = new LinkedHashSet<>();
        Map<List<Object>, List<Term>> families = new LinkedHashMap<>();
        for (Term leaf : line.leaves()) {
            values.add(Affine.tidy(leaf));
            if (leaf instanceof Term.Call call
                    && !call.parts().isEmpty()
                    && call.parts().stream().allMatch(part -> Affine.of(part) != null)) {
                List<Object> shape = new ArrayList<>(List.of(call.symbol()));
                call.parts().forEach(part -> shape.add(index(part).multiples()));
                families.computeIfAbsent(shape, absent -> new ArrayList<>()).add(call);
            }
        }
        for (int margin = 0; margin <= 1; margin++) {
            for (List<Term> family : families.values()) {
                addBox(family, margin, List.of(), values);
            }
        }
        return values;
    }

    private static Affine index(Term argument) {
        return Objects.requireNonNull(Affine.of(argument));
    }

    private static void addBox(List<Term> family, int margin, List<Term> chosen, Set<Term> values) {
        Term model = family.get(0);
        int position = chosen.size();
        if (position == model.parts().size()) {
            values.add(model.withParts(chosen));
            return;
        }
        LongSummaryStatistics range = family.stream()
                .mapToLong(call -> index(call.part(position)).constant())
                .summaryStatistics();
        for (long at = range.getMin() - margin; at <= range.getMax() + margin && values.size() < MOST_VALUES; at++) {
            addBox(
                    family,
                    margin,
                    Terms.join(
                            chosen,
                            List.of(index(model.part(position)).withConstant(at).term())),
                    values);
        }
    }
}
