package org.taucheck.proofs.internal.attempt;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.builtins.Builtins;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.statements.Assertion;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.proofs.internal.checker.Theorem;
import org.taucheck.proofs.internal.report.StepClaims;
import org.taucheck.verification.Claim;
import org.taucheck.verification.internal.residuals.Residuals;

/** A claim from a file or from Java, as a theorem on its unbounded region and as checks on parts of that. */
public final class OpenClaim {
    private final Residuals claim;
    private final Theorem theorem;

    private OpenClaim(Residuals claim, Loops loops, Set<String> kept) {
        this.claim = claim;
        List<Equality> lines = new ArrayList<>();
        Iterator<Term> summands = claim.query().terms().iterator();
        for (List<Residuals.Part> line : claim.lines()) {
            Map<Boolean, List<Term>> sides = Map.of(true, new ArrayList<>(), false, new ArrayList<>());
            line.forEach(
                    part -> Objects.requireNonNull(sides.get(part.onLeft())).add(summands.next()));
            lines.add(new Equality(
                    List.of(),
                    List.of(),
                    Terms.sum(Objects.requireNonNull(sides.get(true))),
                    Terms.sum(Objects.requireNonNull(sides.get(false))),
                    null));
        }
        this.theorem = Theorem.of(lines, loops, kept);
    }

    /**
     * Opens a claim. The region of a Java solution is read as a range on each axis.
     *
     * @throws Fault if that region is not a box
     */
    public static OpenClaim of(Claim claim, Set<String> kept) {
        Residuals residuals = Residuals.of(claim);
        Loops loops = residuals.query().loops();
        return new OpenClaim(
                residuals, loops.lists().size() == loops.variables().size() ? loops : boxOf(residuals), kept);
    }

    private static Loops boxOf(Residuals claim) {
        List<Binder> axes = claim.query().loops().variables();
        Set<Map<String, String>> sites =
                IntStream.range(0, claim.siteCount()).mapToObj(claim::site).collect(Collectors.toSet());
        List<Term> ranges = new ArrayList<>();
        double volume = 1;
        for (Binder axis : axes) {
            LongSummaryStatistics values = sites.stream()
                    .mapToLong(site -> Long.parseLong(site.get(axis.name())))
                    .summaryStatistics();
            ranges.add(Operator.RANGE.of(Terms.number(values.getMin()), Terms.number(values.getMax())));
            volume *= (double) values.getMax() - (double) values.getMin() + 1;
        }
        if (volume != sites.size()) {
            throw Fault.of("the region of " + claim.name()
                    + " is not a box, so it has no ends to remove; give the solution a Region.box");
        }
        return new Loops(axes, ranges, null);
    }

    public Residuals claim() {
        return claim;
    }

    public Theorem theorem() {
        return theorem;
    }

    /** Returns the claim with other lists for its unbounded variables, given each one's position among the loops. */
    Residuals over(IntFunction<Term> lists) {
        Loops loops = theorem.loops();
        for (int i = 0; i < loops.variables().size(); i++) {
            loops = theorem.unbounded().contains(loops.variables().get(i)) ? loops.withList(i, lists.apply(i)) : loops;
        }
        Query sites = Query.of(Terms.ZERO, loops, claim.query().limits());
        return claim instanceof FileClaim file
                ? new Residuals(
                        claim.name(), file.assertion().lines(), file.assertion()::inClaim, sites, claim.purpose())
                : new Residuals(claim.name(), theorem.lines(), (line, term) -> term, sites);
    }

    /** Returns a step of the proof as a claim, under the same limits. */
    Residuals step(Assertion step) {
        return new Residuals(
                step.name(),
                step.lines(),
                step::inClaim,
                Query.of(Terms.ZERO, step.loops(), claim.query().limits()));
    }

    /** Returns an unbounded loop's range, up to some steps beyond its first or its stated last value. */
    Term range(int loop, int from, long steps) {
        Term range = theorem.loops().lists().get(loop);
        List<Term> parts = new ArrayList<>(range.parts());
        parts.set(
                1,
                Terms.sum(List.of(
                        range.part(from),
                        Terms.product(List.of(Terms.number(steps), parts.size() > 2 ? parts.get(2) : Terms.ONE)))));
        return range.withParts(parts);
    }

    /** Returns its lines at the stated sites, for a proof that has no smaller steps. */
    public List<StepClaims.StepClaim> statedLines() {
        return theorem.lines().stream()
                .map(line -> new StepClaims.StepClaim(
                        Assertion.of(claim.name(), line.left(), line.right(), theorem.loops()),
                        "The claim, as it is stated."))
                .toList();
    }

    /** Returns the values of an unbounded loop whose size is within 2 of a number. */
    Term around(int loop, long size) {
        Binder value = Binder.integer("value");
        Term near = Operator.AT_MOST.of(
                Builtins.call("abs", Terms.minus(Builtins.call("abs", value.term()), Terms.number(size))),
                Terms.number(2));
        return new Term.Comprehension(
                Origin.NONE,
                Term.Comprehension.Form.LIST,
                value.term(),
                new Loops(List.of(value), List.of(range(loop, 0, 2 * size)), near));
    }
}
