package org.taucheck.analysis.internal.discovery;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.internal.relations.Echelon;
import org.taucheck.analysis.internal.relations.Sampler;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.rings.SmallPrimeField;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.statements.Summand;
import org.taucheck.internal.terms.tree.Term;

/**
 * Finds the relations among some values. It works up through the degrees, so that a relation of lower degree is stated
 * once, and its multiples and shifts are only mentioned.
 */
public final class RelationSearch {
    private static final Sampler.Effort EFFORT = new Sampler.Effort(60, 4_000);

    private final Candidates items;
    private final SmallPrimeField field;
    private final List<Found> found = new ArrayList<>();
    private final int dimension;
    private int multiples;

    /**
     * A relation that is no shift or multiple of earlier ones.
     *
     * @param degree its degree
     * @param sum what is zero, unless its coefficients could not be recovered
     * @param terms how many terms it has
     * @param shifts a comment on each of its shifts
     */
    public record Found(int degree, Optional<Term> sum, int terms, List<String> shifts) {}

    /**
     * Does the search, which needs a deep stack.
     *
     * @param place where the degree is written
     * @throws Fault if the degree is below 1, or gives more monomials than the limit
     */
    public RelationSearch(Candidates items, BigInteger degree, @Nullable Span place, int maxMonomials) {
        this.items = items;
        this.field = items.sampler.base().field();
        if (degree.signum() <= 0) {
            throw Span.errorAt(place, "the degree must be at least 1");
        } else if (degree.bitLength() > 10 || Monomials.count(values(), degree.intValue()) > maxMonomials) {
            throw Span.limitAt(
                    place,
                    Limit.MONOMIALS,
                    "degree " + degree + " in " + Names.count(values(), "value") + " passes the limit of "
                            + maxMonomials
                            + " monomials (and degree 1023)\nList fewer values, or " + Limit.MONOMIALS.advice() + ".");
        }
        List<long[]> relations = List.of();
        Monomials lower = new Monomials(values(), 0);
        for (int d = 1; d <= degree.intValue(); d++) {
            Monomials monomials = new Monomials(values(), d);
            relations = search(d, monomials, lower, relations);
            lower = monomials;
        }
        this.dimension = relations.size();
    }

    /** Writes a sum with spaces between its summands only, so that those stand out. */
    public String text(Term sum) {
        StringBuilder text = new StringBuilder();
        for (Summand summand : Summand.inside(sum)) {
            String body = items.printer.print(summand.body());
            text.append(text.isEmpty() ? "" : summand.subtracted() ? " - " : " + ")
                    .append(summand.body() instanceof Term.Sum ? "(" + body + ")" : body);
        }
        return text.toString();
    }

    private int values() {
        return items.terms.size();
    }

    /** Returns the relations that are stated, by rising degree. */
    public List<Found> found() {
        return found;
    }

    /** Returns how many independent relations of the whole degree there are. */
    public int dimension() {
        return dimension;
    }

    /** Returns how many of those are multiples of relations of lower degree. */
    public int multiples() {
        return multiples;
    }

    /** Returns the comments that open a report on a search of some degree. */
    public List<String> summary(String title, int degree) {
        int monomials = (int) Monomials.count(values(), degree);
        int sites = items.sites.siteCount();
        List<String> lines = new ArrayList<>();
        lines.add("# " + title + ": " + (dimension == 0 ? "no relation" : Names.count(dimension, "relation"))
                + " of degree " + degree + " among "
                + Names.count(values(), "value") + " (" + Names.count(monomials, "monomial") + ", "
                + Names.count(sites, "site") + ")."
                + (dimension == 0 ? " That rules this ansatz out." : ""));
        if (dimension > 0 && !items.vary() && sites < monomials + 2) {
            lines.add("# Beware: with no random data, so few sites force some relations by chance. Widen the loops to "
                    + (monomials + 2) + " sites or more.");
        }
        return lines;
    }

    /** Finds what is new in one degree, and returns a basis of all its relations. */
    private List<long[]> search(int d, Monomials monomials, Monomials lower, List<long[]> lowerRelations) {
        int size = monomials.size();
        Candidates.Products products = items.products(monomials);
        List<long[]> relations = products.sampler()
                .relations(
                        size, products.columns().apply(IntStream.range(0, size).toArray()));
        Echelon known = new Echelon(field, size);
        for (long[] relation : lowerRelations) {
            for (int item = 0; item < values() && known.rank() < relations.size(); item++) {
                List<Integer> factor = List.of(item);
                known.add(image(
                        relation,
                        lower,
                        monomials,
                        factors ->
                                Stream.concat(factors.stream(), factor.stream()).toList()));
            }
        }
        multiples = known.rank();
        if (known.rank() < relations.size()) {
            List<Candidates.Shift> shifts = relations.size() > 1 ? items.shifts() : List.of();
            for (long[] vector : SparseVectors.of(field, relations)) {
                if (known.rank() < relations.size() && known.add(vector)) {
                    found.add(describe(
                            d,
                            vector,
                            monomials,
                            products,
                            shifts,
                            shifted -> isIn(shifted, relations) && known.add(shifted)));
                }
            }
        }
        return relations;
    }

    private Found describe(
            int d,
            long[] vector,
            Monomials monomials,
            Candidates.Products products,
            List<Candidates.Shift> shifts,
            Predicate<long[]> isNew) {
        int[] support = Echelon.support(vector);
        List<List<Integer>> terms =
                Arrays.stream(support).mapToObj(monomials::factors).toList();
        Optional<HomogeneousRelation> relation = products.sampler()
                .coefficients(support.length, products.columns().apply(support), EFFORT)
                .map(ratios -> HomogeneousRelation.of(terms, ratios, items.params));
        List<String> comments = new ArrayList<>();
        for (Candidates.Shift shift : shifts) {
            List<Integer> images = shift.images();
            if (terms.stream().flatMap(List::stream).allMatch(item -> images.get(item) >= 0)
                    && isNew.test(image(
                            vector,
                            monomials,
                            monomials,
                            factors -> factors.stream().map(images::get).toList()))) {
                comments.add("at " + shift.description()
                        + relation.map(r -> ": " + text(r.sum(item -> items.terms.get(images.get(item)))) + " = 0")
                                .orElse(""));
            }
        }
        return new Found(d, relation.map(r -> r.sum(items.terms::get)), support.length, comments);
    }

    private static long[] image(long[] vector, Monomials from, Monomials to, UnaryOperator<List<Integer>> map) {
        long[] image = new long[to.size()];
        for (int position : Echelon.support(vector)) {
            image[to.position(map.apply(from.factors(position)))] = vector[position];
        }
        return image;
    }

    /** Each vector of a kernel's basis has a last column to itself, which gives its share of any combination. */
    private boolean isIn(long[] vector, List<long[]> kernel) {
        long[] rest = vector.clone();
        for (long[] member : kernel) {
            int[] support = Echelon.support(member);
            long share = rest[support[support.length - 1]];
            for (int j : support) {
                rest[j] = field.subtract(rest[j], field.multiply(share, member[j]));
            }
        }
        return Echelon.support(rest).length == 0;
    }
}
