package org.taucheck.analysis.internal.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Remedy;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.internal.formulae.LatticeFunctions;

/**
 * Terms over any draw, each of one or more values.
 *
 * @param terms gives the terms on a draw
 * @param label says what a term is called, such as "n = 4"
 * @param isConstant says which data are held constant
 * @param stated how many terms were asked for; 0 if that is ours to choose
 * @param available how many there are, with those that we may add
 */
public record Sequence(
        Function<DrawnData<RandomLine.Value>, IntFunction<List<RandomLine.Value>>> terms,
        IntFunction<String> label,
        BiPredicate<String, long[]> isConstant,
        int stated,
        int available) {
    /** The most terms that we take of our own accord. */
    private static final int MOST_TERMS = 80;

    /** Returns an equation's evolution from generic initial data. */
    public static Sequence of(Staircase staircase) {
        return new Sequence(
                staircase::terms, staircase::label, (name, indices) -> !Staircase.isInitialDatum(name), 0, MOST_TERMS);
    }

    /** Returns an expression at the sites of its loops, and beyond them if a range can run on. */
    public static Sequence of(Query query, Set<String> params) {
        Query longer = IntStream.range(0, query.loops().lists().size())
                .mapToObj(loop -> runningOn(query, loop))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(query);
        return of(longer, query.siteCount(), (name, indices) -> params.contains(name));
    }

    /** Returns a function on a region, and beyond it if its sites are evenly spaced on a line. Scalars are constant. */
    public static Sequence of(LatticeFunction function, Region region) {
        List<Site> sites = new ArrayList<>(region.sites());
        int stated = sites.size();
        Set<Site> steps = IntStream.range(1, stated)
                .mapToObj(i -> sites.get(i).minus(sites.get(i - 1)))
                .collect(Collectors.toSet());
        while (steps.size() == 1 && sites.size() < stated + MOST_TERMS) {
            sites.add(sites.get(sites.size() - 1).plus(steps.iterator().next()));
        }
        return of(LatticeFunctions.on(function, Region.of(sites)), stated, (name, indices) -> indices.length == 0);
    }

    private static Sequence of(Query query, int stated, BiPredicate<String, long[]> isConstant) {
        if (Terms.reachedFrom(query.terms()).stream().anyMatch(symbol -> symbol.constraint() != null)) {
            throw Fault.of("taucheck growth: a general solution has no initial data, so its values have no degrees"
                    + "\nMeasure the equation itself: " + Remedy.GROWTH_OF_EQUATION.words() + ".");
        } else if (stated == 0) {
            throw Fault.of("taucheck growth: the loops give no site; widen the range");
        }
        return new Sequence(
                draw -> query.over(draw)::itemsAt,
                site -> Names.assignments(query.site(site)),
                isConstant,
                stated,
                Math.min(query.siteCount(), stated + MOST_TERMS));
    }

    /** Returns the query with one range made longer, if that only adds sites at the end. */
    private static Optional<Query> runningOn(Query query, int loop) {
        Term list = query.loops().lists().get(loop);
        if (!list.is(Operator.RANGE)) {
            return Optional.empty();
        }
        List<Term> parts = new ArrayList<>(list.parts());
        Term step = parts.size() > 2 ? parts.get(2) : Terms.ONE;
        parts.set(1, Terms.sum(List.of(parts.get(1), Terms.product(List.of(Terms.number(MOST_TERMS), step)))));
        Query longer = query.over(query.loops().withList(loop, list.withParts(parts)));
        try {
            int stated = query.siteCount();
            boolean varies = IntStream.range(0, stated)
                            .mapToObj(
                                    i -> query.site(i).get(query.loops().names().get(loop)))
                            .distinct()
                            .count()
                    == stated;
            return varies
                            && longer.siteCount() > stated
                            && IntStream.range(0, stated)
                                    .allMatch(i -> longer.site(i).equals(query.site(i)))
                    ? Optional.of(longer)
                    : Optional.empty();
        } catch (Fault doesNotReach) {
            return Optional.empty();
        }
    }
}
