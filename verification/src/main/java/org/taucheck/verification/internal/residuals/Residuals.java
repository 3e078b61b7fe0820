package org.taucheck.verification.internal.residuals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.exact.lines.ClaimLayout;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.statements.Summand;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.SiteFunction;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Solution;
import org.taucheck.lattice.internal.equations.Equations;
import org.taucheck.lattice.internal.formulae.DistinctNames;
import org.taucheck.lattice.internal.formulae.Formula;
import org.taucheck.lattice.internal.formulae.LatticeFunctions;
import org.taucheck.verification.Claim;

/** What a {@link Claim} consists of: sites, and at each the top-level summands of one or more lines. */
public class Residuals implements Claim {
    /**
     * A top-level summand.
     *
     * @param written as its line has it
     * @param onLeft whether it stands on the left side
     * @param printer writes it, if it stands in no text
     */
    public record Part(Summand written, boolean onLeft, Printer printer) {
        /** Returns it as it is written, with its sign. */
        public String text() {
            return written.body().origin().span() == null ? printer.print(written.signed()) : written.text();
        }
    }

    /**
     * The values of the summands in one ring.
     *
     * @param <E> the type of the ring's elements
     */
    public interface Values<E> {
        /**
         * Returns the scalar equations that the lines come to at the site with this index.
         *
         * @throws ZeroDivisor if a divisor is zero; other sites may still be asked for
         */
        List<ScalarEquation<E>> at(int site);
    }

    private final String name;
    private final List<List<Part>> lines = new ArrayList<>();
    private final Query query;
    private final ClaimLayout.Purpose purpose;
    private final boolean isChain;
    private final boolean refutation;

    /**
     * Splits some lines into their summands.
     *
     * @param meaning gives a term of the line with some index in the variables of the sites
     * @param sites a query of anything at the sites
     */
    public Residuals(String name, List<Equality> equalities, BiFunction<Integer, Term, Term> meaning, Query sites) {
        this(name, equalities, meaning, sites, ClaimLayout.Purpose.HOLD);
    }

    /** As above, with what is asked of the lines. */
    public Residuals(
            String name,
            List<Equality> equalities,
            BiFunction<Integer, Term, Term> meaning,
            Query sites,
            ClaimLayout.Purpose purpose) {
        this.name = name;
        this.isChain = Equality.isChain(equalities);
        this.refutation = false;
        Printer printer = printerOf(equalities);
        List<Term> terms = new ArrayList<>();
        for (int index = 0; index < equalities.size(); index++) {
            int line = index;
            List<Part> parts = new ArrayList<>();
            for (boolean onLeft : new boolean[] {true, false}) {
                for (Summand summand : Summand.of(equalities.get(line).sides().get(onLeft ? 0 : 1))) {
                    parts.add(new Part(summand, onLeft, printer));
                    Term body = Terms.deeply(summand.body(), () -> meaning.apply(line, summand.body()));
                    terms.add(summand.subtracted() ? Operator.NEGATE.of(body).withOrigin(body.origin()) : body);
                }
            }
            lines.add(parts);
        }
        this.purpose = purpose;
        this.query = sites.with(terms, layout(lines, purpose));
    }

    private static Printer printerOf(List<Equality> lines) {
        return lines.stream().allMatch(line -> line.span() != null)
                ? Printer.tau()
                : DistinctNames.in(
                        lines.stream().flatMap(line -> line.sides().stream()).toList(), Printer.tau());
    }

    private Residuals(Residuals model, ClaimLayout.Purpose purpose, boolean refutation) {
        this.refutation = refutation;
        this.name = model.name;
        this.isChain = model.isChain;
        this.lines.addAll(model.lines);
        this.purpose = purpose;
        this.query = model.query.with(model.query.terms(), layout(lines, purpose));
    }

    private static ClaimLayout layout(List<List<Part>> lines, ClaimLayout.Purpose purpose) {
        return new ClaimLayout(
                lines.stream()
                        .map(line -> line.stream().map(Part::onLeft).toList())
                        .toList(),
                purpose);
    }

    /** Returns the same lines at the same sites, with something else asked of them. */
    public final Residuals asking(ClaimLayout.Purpose other) {
        return new Residuals(this, other, refutation);
    }

    /** Returns the same lines at the same sites, as something that is meant to fail. */
    public final Residuals refuted() {
        return new Residuals(this, purpose, true);
    }

    @Override
    public boolean isRefutation() {
        return refutation;
    }

    /** Returns what is asked of the lines. */
    public final ClaimLayout.Purpose purpose() {
        return purpose;
    }

    /** Whether its lines are those of one system, and not the links of a chain or printed equations. */
    public boolean isSystem() {
        return true;
    }

    /** Returns a line's place among several, such as "line 2 of 3 of the system". */
    public String describeLine(int line) {
        return "line " + (line + 1) + " of " + lines.size() + " of the system";
    }

    /**
     * Whether it says nothing if every term is zero. A line of one term says just that it is zero. So does a chain with
     * such a link; but in a system that would be the trivial solution.
     */
    final boolean needsATerm() {
        return isChain
                ? lines.stream().allMatch(line -> line.size() >= 2)
                : lines.stream().anyMatch(line -> line.size() >= 2);
    }

    /** Returns the claim that a solution solves its equation. */
    public static Residuals of(String name, Solution solution) {
        List<Equality> lines = Equations.lines(solution.equation());
        List<SiteFunction> arguments = new ArrayList<>();
        for (int i = 0; i < solution.arguments().size(); i++) {
            arguments.add(LatticeFunctions.asCalls(
                    solution.arguments().get(i),
                    solution.equation().fields().get(i).name()));
        }
        List<Binder> axes = lines.get(0).axes();
        return Workers.deep(() -> on(
                name,
                lines,
                (line, term) -> lines.get(line).instantiate(term, arguments, Terms.uses(axes)),
                axes,
                solution.region()));
    }

    private static Residuals on(
            String name,
            List<Equality> lines,
            BiFunction<Integer, Term, Term> meaning,
            List<Binder> axes,
            Region region) {
        Residuals claim = new Residuals(
                name,
                lines,
                meaning,
                LatticeFunctions.on(Terms.ZERO, axes, region).called("claim " + name, null));
        DistinctNames.requireOneSymmetry(claim.query.terms());
        return claim;
    }

    /** Returns the claim that each of some formulae equals the next. */
    public static Residuals of(String name, Region region, List<Expr> sides) {
        List<Binder> axes = Binder.coordinates(
                region.sites().isEmpty() ? 0 : region.sites().get(0).dimension());
        List<Equality> links = IntStream.range(1, sides.size())
                .mapToObj(i -> new Equality(
                        List.of(), List.of(), Formula.termOf(sides.get(i - 1)), Formula.termOf(sides.get(i)), null))
                .toList();
        return on(name, links, (line, term) -> term, axes, region);
    }

    /** Returns the claim that the sum of some terms is zero, at the sites of a query. */
    public static Residuals sumOf(String name, List<Term> terms, Query sites) {
        // Variables stand in for the terms, so that a literal 0 keeps its place.
        List<Binder> places = terms.stream()
                .map(term -> new Binder(Binder.BLANK, Sort.ANY, null))
                .toList();
        Equality line = new Equality(List.of(), List.of(), Terms.sum(Terms.uses(places)), Terms.ZERO, null);
        return new Residuals(
                name,
                List.of(line),
                (index, place) -> Substitution.of(places, terms).in(place),
                sites);
    }

    /** Opens a claim. */
    public static Residuals of(Claim claim) {
        if (claim instanceof Residuals residuals) {
            return residuals;
        }
        throw new IllegalArgumentException("claims come from Claim.of and from .tau files: " + claim.getClass());
    }

    @Override
    public final String name() {
        return name;
    }

    /** Returns the summands of all the lines at the sites. */
    public final Query query() {
        return query;
    }

    /** Returns the number of sites. */
    public final int siteCount() {
        return query.siteCount();
    }

    /** Returns the loop variables and their values at a site, in loop order. */
    public final Map<String, String> site(int index) {
        return query.site(index);
    }

    /** Returns the summands of each line, leaving out a literal 0. */
    public final List<List<Part>> lines() {
        return lines;
    }

    /** Returns the first of a site's equations whose residual is not zero, or null. */
    public static <E> @Nullable ScalarEquation<E> firstFailing(
            CommutativeRing<E> ring, List<ScalarEquation<E>> scalars) {
        for (ScalarEquation<E> scalar : scalars) {
            if (!ring.isZero(scalar.residual())) {
                return scalar;
            }
        }
        return null;
    }

    /** Starts an evaluation, which belongs to one thread and needs a deep stack ({@link Workers#deep}). */
    public final <E> Values<E> over(DrawnData<E> draw) {
        return over(draw, null);
    }

    /** As {@link #over(DrawnData)}, with someone watching. */
    public final <E> Values<E> over(DrawnData<E> draw, Query.@Nullable Observer observer) {
        return query.over(draw, observer)::equationsAt;
    }

    @Override
    public final String toString() {
        return name;
    }
}
