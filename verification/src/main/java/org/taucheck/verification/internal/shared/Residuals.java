package org.taucheck.verification.internal.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Ring;
import org.taucheck.lattice.Solution;
import org.taucheck.lattice.internal.arithmetic.Workers;
import org.taucheck.lattice.internal.shared.Equations;
import org.taucheck.lattice.internal.shared.LatticeFunctions;
import org.taucheck.lattice.internal.shared.Query;
import org.taucheck.lattice.internal.term.Binder;
import org.taucheck.lattice.internal.term.Equality;
import org.taucheck.lattice.internal.term.Operator;
import org.taucheck.lattice.internal.term.SiteFunction;
import org.taucheck.lattice.internal.term.Sort;
import org.taucheck.lattice.internal.term.Substitution;
import org.taucheck.lattice.internal.term.Summand;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.term.Terms;
import org.taucheck.verification.Claim;

/** What a {@link Claim} consists of: sites, and at each the top-level summands of one or more lines. */
public class Residuals implements Claim {
    /**
     * A top-level summand.
     *
     * @param written as its line has it
     * @param onLeft whether it stands on the left side
     */
    public record Part(Summand written, boolean onLeft) {
        /** Returns it as it is written, with its sign. */
        public String text() {
            return written.text();
        }
    }

    /**
     * The values of the summands in one ring.
     *
     * @param <E> the type of the ring's elements
     */
    @FunctionalInterface
    public interface Values<E> {
        /**
         * Returns for each line the values of its summands, at the site with this index.
         *
         * @throws DivisionByZeroException if a divisor is zero; other sites may still be asked for
         */
        List<List<E>> at(int site);
    }

    private final String name;
    private final List<List<Part>> lines = new ArrayList<>();
    private final Query query;

    /**
     * Splits some lines into their summands.
     *
     * @param meaning gives a term of the line with some index in the variables of the sites
     * @param sites a query of anything at the sites
     */
    public Residuals(String name, List<Equality> equalities, BiFunction<Integer, Term, Term> meaning, Query sites) {
        this.name = name;
        List<Term> terms = new ArrayList<>();
        for (int index = 0; index < equalities.size(); index++) {
            int line = index;
            List<Part> parts = new ArrayList<>();
            for (boolean onLeft : new boolean[] {true, false}) {
                for (Summand summand : Summand.of(equalities.get(line).sides().get(onLeft ? 0 : 1))) {
                    parts.add(new Part(summand, onLeft));
                    Term body = Terms.deeply(summand.body(), () -> meaning.apply(line, summand.body()));
                    terms.add(summand.subtracted() ? Operator.NEGATE.of(body).withOrigin(body.origin()) : body);
                }
            }
            lines.add(parts);
        }
        this.query = sites.with(terms);
    }

    /** Returns the claim that a solution solves its equation. */
    public static Residuals of(String name, Solution solution) {
        List<Equality> lines = Equations.lines(solution.equation());
        List<SiteFunction> arguments = new ArrayList<>();
        for (int i = 0; i < solution.arguments().size(); i++) {
            arguments.add(LatticeFunctions.named(
                    solution.arguments().get(i),
                    solution.equation().fields().get(i).name()));
        }
        List<Binder> axes = lines.get(0).axes();
        return new Residuals(
                name,
                lines,
                (line, term) -> lines.get(line).instantiate(term, arguments, Terms.uses(axes)),
                Query.of(Terms.ZERO, axes, solution.region()).called("claim " + name, null));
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

    /** Returns the left side of a line less its right side, given the values of its summands. */
    public final <E> E residual(Ring<E> ring, int line, List<E> values) {
        E sum = ring.zero();
        for (int i = 0; i < values.size(); i++) {
            sum = lines.get(line).get(i).onLeft() ? ring.add(sum, values.get(i)) : ring.subtract(sum, values.get(i));
        }
        return sum;
    }

    /** Returns the first line whose residual is not zero, given the values at a site; or -1. */
    public final <E> int failingLine(Ring<E> ring, List<List<E>> values) {
        for (int line = 0; line < values.size(); line++) {
            if (!ring.isZero(residual(ring, line, values.get(line)))) {
                return line;
            }
        }
        return -1;
    }

    /** Starts an evaluation, which belongs to one thread and needs a deep stack ({@link Workers#deep}). */
    public final <E> Values<E> over(Draw<E> draw) {
        return over(draw, null);
    }

    /** As {@link #over(Draw)}, with someone watching. */
    public final <E> Values<E> over(Draw<E> draw, Query.@Nullable Observer observer) {
        Query.Values<E> values = query.over(draw, observer);
        return site -> {
            List<E> all = values.at(site);
            List<List<E>> byLine = new ArrayList<>(lines.size());
            int from = 0;
            for (List<Part> line : lines) {
                byLine.add(all.subList(from, from + line.size()));
                from += line.size();
            }
            return byLine;
        };
    }

    @Override
    public final String toString() {
        return name;
    }
}
