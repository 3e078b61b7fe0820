package org.taucheck.analysis.internal.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;

/** Finds new coefficients for the terms of one line of a claim. */
final class CoefficientSearch {
    private static final double SIGN = 1;
    private static final double COEFFICIENT = 1.07;
    private static final double REMOVED = 1.5;

    /** Added if the coefficients depend on the site, for each character of new text, and for touching the leading term. */
    private static final double SITE_DEPENDENT = 0.3;

    private static final double PER_CHARACTER = 0.02;
    private static final double LEADING_TERM = 0.015;

    /** Added if the fit could not have failed: a slip that happens to give the stated number says more. */
    private static final double NO_EVIDENCE = 0.4;

    private static final int SLACK_WHEN_WIDENED = 30;

    private final Program program;
    private final FileClaim claim;
    private final ClaimLine line;

    /** Those on which a coefficient may depend; the others count as random data. */
    private final List<String> params;

    private final long seed;
    private final long maxSteps;
    private final CoefficientFit stated;
    private final Map<List<Object>, CoefficientFit> widened = new HashMap<>();

    private CoefficientSearch(
            Program program, FileClaim claim, ClaimLine line, List<String> params, long seed, long maxSteps) {
        this.params = params;
        this.program = program;
        this.claim = claim;
        this.line = line;
        this.seed = seed;
        this.maxSteps = maxSteps;
        this.stated = new CoefficientFit(claim, line.index(), params, seed, maxSteps);
    }

    /**
     * Returns the simplest changes to the terms with some indices. Coefficients free of the params are tried first, and
     * those that use a param with a flow, which is a variable and no constant, last.
     */
    static List<Change> find(
            Program program,
            FileClaim claim,
            ClaimLine line,
            long seed,
            long maxSteps,
            List<Integer> allowed,
            int failingSite,
            Predicate<Change> stands) {
        List<Change> changes = List.of();
        for (List<Symbol> params :
                new LinkedHashSet<>(List.of(List.<Symbol>of(), program.constantParams(), program.params()))) {
            if (changes.isEmpty()) {
                changes = new CoefficientSearch(
                                program,
                                claim,
                                line,
                                params.stream().map(Symbol::name).toList(),
                                seed,
                                maxSteps)
                        .find(allowed, failingSite, stands);
            }
        }
        return changes;
    }

    private List<Change> find(List<Integer> allowed, int failingSite, Predicate<Change> stands) {
        if (!stated.isDependentAt(failingSite)) {
            return List.of();
        }
        List<String> variables = claim.assertion().loops().names().stream()
                .filter(variable -> line.ownNames().containsKey(variable) && stated.valuesOf(variable) > 0)
                .toList();
        List<Ansatz> all = new ArrayList<>(List.of(Ansatz.CONSTANT));
        all.addAll(Ansatz.all(variables, params, line.ownNames()));
        for (Ansatz ansatz : all) {
            List<Change> changes = find(ansatz, allowed).stream().filter(stands).toList();
            if (!changes.isEmpty()) {
                return changes;
            }
        }
        return List.of();
    }

    private List<Change> find(Ansatz ansatz, List<Integer> allowed) {
        int fewest =
                ansatz.variables().stream().mapToInt(stated::valuesOf).min().orElse(Integer.MAX_VALUE);
        int by = ansatz.degree() == 0 ? 0 : Math.max(0, ansatz.valuesNeeded() - fewest);
        try {
            // More sites only add conditions, so most ansätze are ruled out before any are added.
            if (by > 0 && !stated.admits(ansatz)) {
                return List.of();
            }
            CoefficientFit fit = by == 0
                    ? stated
                    : widened.computeIfAbsent(
                            List.of(ansatz.variables(), by),
                            key -> new CoefficientFit(
                                    Widening.of(program, claim, ansatz.variables(), by)
                                            .claim(),
                                    line.index(),
                                    params,
                                    seed,
                                    SLACK_WHEN_WIDENED * maxSteps));
            if (ansatz.degree() > 0
                    && ansatz.variables().stream().anyMatch(v -> fit.valuesOf(v) < ansatz.valuesNeeded())) {
                return List.of();
            }
            return fit.solve(ansatz, allowed).stream()
                    .flatMap(multipliers -> written(ansatz, multipliers, by).stream())
                    .toList();
        } catch (Fault e) {
            return List.of();
        }
    }

    private Optional<Change> written(Ansatz ansatz, Map<Integer, RationalFunction> multipliers, int fitted) {
        List<Term> names = new ArrayList<>();
        Stream.concat(params.stream(), ansatz.variables().stream())
                .forEach(name -> names.add(line.ownNames().getOrDefault(name, CoefficientWriter.unnamed(name))));
        ansatz.factors().forEach(factor -> names.add(factor.term().apply(line.ownNames())));
        CoefficientWriter writer = new CoefficientWriter(names);
        List<WrittenSummand> terms = line.summands();
        List<Edit> edits = new ArrayList<>();
        double cost = ansatz.equals(Ansatz.CONSTANT) ? 0 : SITE_DEPENDENT;
        cost += stated.fitsAnything() ? NO_EVIDENCE : 0;
        Set<String> verbs = new HashSet<>();
        for (Map.Entry<Integer, RationalFunction> entry : multipliers.entrySet()) {
            if (writer.isOne(entry.getValue(), 1)) {
                continue;
            }
            WrittenSummand term = terms.get(entry.getKey());
            Optional<Edit> edit = writer.edit(term, entry.getValue());
            if (edit.isEmpty()
                    || edits.stream()
                            .anyMatch(other ->
                                    other.span().end() > edit.get().span().start())) {
                return Optional.empty();
            }
            edits.add(edit.get());
            cost += entry.getKey() == 0 ? LEADING_TERM : 0;
            boolean sign = writer.isOne(entry.getValue(), -1);
            boolean removed = writer.isOne(entry.getValue(), 0);
            verbs.add(sign ? "change the sign of " : removed ? "remove " : "change the coefficient of ");
            int longer = Math.max(
                    0, edit.get().text().length() - edit.get().span().text().length());
            cost += sign ? SIGN : removed ? REMOVED : COEFFICIENT + PER_CHARACTER * longer;
        }
        String description = (verbs.size() == 1 ? verbs.iterator().next() : "change the coefficient of ")
                + (edits.size() == 1 && multipliers.size() == 1
                        ? terms.get(multipliers.keySet().iterator().next())
                                .body()
                                .outerSpan()
                                .oneLine()
                        : Names.count(edits.size(), "term"));
        return edits.isEmpty()
                ? Optional.empty()
                : Optional.of(new Change(description, edits, cost, false, fitted, Set.of()));
    }
}
