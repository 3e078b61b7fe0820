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
import org.taucheck.analysis.internal.Deadline;
import org.taucheck.analysis.internal.relations.Point;
import org.taucheck.analysis.internal.text.Affine;
import org.taucheck.analysis.internal.text.Formulae;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.PrimeField;
import org.taucheck.notation.internal.eval.FileClaim;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.eval.Query;
import org.taucheck.notation.internal.syntax.Syntax;
import org.taucheck.verification.internal.Residuals;

/**
 * Finds products of values from a line's stencil, or one step beyond it, to which the residual is proportional. Between
 * two samples the residual changes by some ratio, and the ratios of the missing term's factors multiply to that.
 */
final class MissingTerms {
    private static final int MOST_VALUES = 400;
    private static final int MOST_FOUND = 8;

    private final Program program;
    private final FileClaim claim;
    private final Line line;
    private final long maxSteps;
    private final Point point;
    private final PrimeField field;

    MissingTerms(Program program, FileClaim claim, Line line, long seed, long maxSteps) {
        this.program = program;
        this.claim = claim;
        this.line = line;
        this.maxSteps = maxSteps;
        this.point = Point.random(seed, 0, program.constantParams());
        this.field = point.field();
    }

    /** Returns the texts of the products, the simplest first. The sites are those at which the claim fails. */
    List<String> find(List<Integer> failing) {
        int last = failing.get(failing.size() - 1);
        long residual = residual(0, last);
        // Without random data a second draw says nothing new, and another site has to serve.
        int other =
                !terms(0, last).equals(terms(1, last)) || failing.size() == 1 ? last : failing.get(failing.size() - 2);
        long second = residual(1, other);
        if (residual == 0 || second == 0) {
            return List.of();
        }
        Map<Long, List<List<String>>> halves = new LinkedHashMap<>(Map.of(1L, new ArrayList<>(List.of(List.of()))));
        Map<String, Long> ratios = ratios(last, other);
        List<String> values = List.copyOf(ratios.keySet());
        for (int i = 0; i < values.size(); i++) {
            long ratio = Objects.requireNonNull(ratios.get(values.get(i)));
            halves.computeIfAbsent(ratio, absent -> new ArrayList<>()).add(List.of(values.get(i)));
            for (String partner : values.subList(i, values.size())) {
                halves.computeIfAbsent(
                                field.multiply(ratio, Objects.requireNonNull(ratios.get(partner))),
                                absent -> new ArrayList<>())
                        .add(List.of(values.get(i), partner));
            }
        }
        return products(halves, field.divide(residual, second), values);
    }

    /** Meets in the middle: a product of up to four values is two halves of up to two. */
    private List<String> products(Map<Long, List<List<String>>> halves, long wanted, List<String> order) {
        Set<List<String>> found = new LinkedHashSet<>();
        halves.forEach((ratio, firsts) -> {
            List<List<String>> seconds = halves.getOrDefault(field.divide(wanted, ratio), List.of());
            for (List<String> first : firsts.subList(0, Math.min(MOST_FOUND, firsts.size()))) {
                for (List<String> second : seconds.subList(0, Math.min(MOST_FOUND, seconds.size()))) {
                    found.add(Stream.concat(first.stream(), second.stream())
                            .sorted(Comparator.comparingInt(order::indexOf))
                            .toList());
                }
            }
        });
        return found.stream()
                .sorted(Comparator.comparingInt(List::size))
                .limit(MOST_FOUND)
                .map(Formulae::product)
                .toList();
    }

    private long residual(int draw, int site) {
        return Residuals.residual(field, claim.lines().get(line.index()), terms(draw, site));
    }

    private List<Long> terms(int draw, int site) {
        try {
            return claim.over(point.draw(draw)).at(site).get(line.index());
        } catch (DivisionByZeroException e) {
            return List.of();
        }
    }

    private Map<String, Long> ratios(int site, int other) {
        Map<String, Long> ratios = new LinkedHashMap<>();
        for (String text : stencil()) {
            try {
                Query query = program.query(
                        Formulae.parse(line.inClaim().apply(Formulae.parse(text))),
                        claim.statement().loops());
                long ratio = field.divide(
                        query.over(point.draw(0).limitedTo(maxSteps)).at(site),
                        query.over(point.draw(1).limitedTo(maxSteps)).at(other));
                if (ratio > 1) {
                    ratios.put(text, ratio);
                }
            } catch (InputException | DivisionByZeroException e) {
                // A neighbour that has no value, or is 0, is no factor of the residual.
                Deadline.check();
            }
        }
        return ratios;
    }

    /** Returns the values that the line reads, then the rest of the box that they span, then one step beyond. */
    private Set<String> stencil() {
        List<Syntax> leaves = new ArrayList<>();
        collect(line.left(), leaves);
        collect(line.right(), leaves);
        Set<String> texts = new LinkedHashSet<>();
        Map<List<Object>, List<Syntax.Call>> families = new LinkedHashMap<>();
        for (Syntax leaf : leaves) {
            texts.add(Formulae.tidy(leaf.span().oneLine()));
            if (leaf instanceof Syntax.Call call
                    && call.children().stream().allMatch(part -> Affine.of(part) != null)) {
                List<Object> shape = new ArrayList<>(List.of(call.callee().text()));
                call.children()
                        .forEach(part -> shape.add(
                                Objects.requireNonNull(Affine.of(part)).multiples()));
                families.computeIfAbsent(shape, absent -> new ArrayList<>()).add(call);
            }
        }
        for (int margin = 0; margin <= 1; margin++) {
            for (List<Syntax.Call> family : families.values()) {
                addBox(family, margin, new ArrayList<>(), texts);
            }
        }
        return texts;
    }

    private static void collect(Syntax syntax, List<Syntax> leaves) {
        if (syntax instanceof Syntax.Call || syntax instanceof Syntax.Name) {
            leaves.add(syntax);
        } else {
            syntax.children().forEach(child -> collect(child, leaves));
        }
    }

    private static void addBox(List<Syntax.Call> family, int margin, List<Edit> chosen, Set<String> texts) {
        Syntax.Call model = family.get(0);
        int position = chosen.size();
        if (position == model.children().size()) {
            texts.add(Formulae.tidy(Edit.apply(chosen, model.span()).replaceAll("\\s+", " ")));
            return;
        }
        Syntax argument = model.children().get(position);
        Affine index = Objects.requireNonNull(Affine.of(argument));
        LongSummaryStatistics range = family.stream()
                .mapToLong(
                        call -> Objects.requireNonNull(Affine.of(call.children().get(position)))
                                .constant())
                .summaryStatistics();
        for (long at = range.getMin() - margin; at <= range.getMax() + margin && texts.size() < MOST_VALUES; at++) {
            chosen.add(new Edit(argument.span(), index.withConstant(at).toString()));
            addBox(family, margin, chosen, texts);
            chosen.remove(position);
        }
    }
}
