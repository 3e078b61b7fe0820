package org.taucheck.analysis.internal.discovery;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.analysis.internal.relations.Echelon;
import org.taucheck.analysis.internal.relations.Sampler;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.LimitException;
import org.taucheck.lattice.PrimeField;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.syntax.Parser;
import org.taucheck.notation.internal.syntax.Source;
import org.taucheck.notation.internal.syntax.Span;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;
import org.taucheck.verification.internal.Bounds;
import org.taucheck.verification.internal.Names;

/**
 * Answers one {@code discover} statement. It works up through the degrees, so that a relation of lower degree is stated
 * once, and its multiples and shifts are only mentioned.
 */
public final class Discovery {
    /** The usual limit on the monomials of an ansatz. */
    public static final int MAX_MONOMIALS = 20_000;

    private static final Sampler.Effort EFFORT = new Sampler.Effort(60, 4_000);

    private final Program program;
    private final Statement.Discover request;
    private final long seed;
    private final Items items;
    private final PrimeField field;
    private final List<Found> found = new ArrayList<>();
    private final int degree;
    private final int dimension;
    private int multiples;

    /** A relation that is no shift or multiple of earlier ones, and the comments on its shifts. */
    private record Found(int degree, Optional<Relation> relation, int terms, List<String> shifts) {}

    /**
     * Does the search, which needs a deep stack.
     *
     * @throws InputException if the statement cannot be evaluated, or has more monomials than the limit
     */
    public Discovery(Program program, Statement.Discover request, long seed, int maxMonomials) {
        this.program = program;
        this.request = request;
        this.seed = seed;
        this.items = new Items(program, request, seed);
        this.field = items.sampler.base().field();
        this.degree = checkedDegree(maxMonomials);
        List<long[]> relations = List.of();
        Monomials lower = new Monomials(items.texts.size(), 0);
        for (int d = 1; d <= degree; d++) {
            Monomials monomials = new Monomials(items.texts.size(), d);
            relations = search(d, monomials, lower, relations);
            lower = monomials;
        }
        this.dimension = relations.size();
    }

    private int checkedDegree(int maxMonomials) {
        Span span = request.degree().span();
        BigInteger wanted;
        try {
            wanted = program.query(request.degree(), Syntax.Loops.NONE)
                    .over(Bounds.draw())
                    .integerAt(0, "the degree");
        } catch (DivisionByZeroException e) {
            throw span.error("the degree is undefined: " + e.getMessage());
        }
        if (wanted.signum() <= 0) {
            throw span.error("the degree must be at least 1");
        } else if (wanted.bitLength() > 10 || Monomials.count(items.texts.size(), wanted.intValue()) > maxMonomials) {
            throw new LimitException(
                    span.diagnostic("degree " + wanted + " in " + Names.count(items.texts.size(), "value")
                            + " passes the limit of " + maxMonomials + " monomials (and degree 1023)"
                            + "\nList fewer values, or raise the limit with --max-monomials."));
        }
        return wanted.intValue();
    }

    /** Finds what is new in one degree, and returns a basis of all its relations. */
    private List<long[]> search(int d, Monomials monomials, Monomials lower, List<long[]> lowerRelations) {
        int size = monomials.size();
        List<long[]> relations = items.sampler.relations(
                size, monomials.columns(IntStream.range(0, size).toArray()));
        Echelon known = new Echelon(field, size);
        for (long[] relation : lowerRelations) {
            for (int item = 0; item < items.texts.size() && known.rank() < relations.size(); item++) {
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
            List<Items.Shift> shifts = relations.size() > 1 ? items.shifts() : List.of();
            for (long[] vector : SparseVectors.of(field, relations)) {
                if (known.rank() < relations.size() && known.add(vector)) {
                    found.add(describe(
                            d, vector, monomials, shifts, shifted -> isIn(shifted, relations) && known.add(shifted)));
                }
            }
        }
        return relations;
    }

    private Found describe(
            int d, long[] vector, Monomials monomials, List<Items.Shift> shifts, Predicate<long[]> isNew) {
        int[] support = Echelon.support(vector);
        List<List<Integer>> terms =
                Arrays.stream(support).mapToObj(monomials::factors).toList();
        Optional<Relation> relation = items.sampler
                .coefficients(support.length, monomials.columns(support), EFFORT)
                .map(ratios -> Relation.of(terms, ratios, program.params()));
        List<String> comments = new ArrayList<>();
        for (Items.Shift shift : shifts) {
            List<Integer> images = shift.images();
            if (terms.stream().flatMap(List::stream).allMatch(item -> images.get(item) >= 0)
                    && isNew.test(image(
                            vector,
                            monomials,
                            monomials,
                            factors -> factors.stream().map(images::get).toList()))) {
                comments.add("at " + shift.description()
                        + relation.map(r -> ": " + r.text(item -> items.texts.get(images.get(item))))
                                .orElse(""));
            }
        }
        return new Found(d, relation, support.length, comments);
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

    /** Returns comments and {@code claim} statements. A claim gets a name that is not in the set, and adds it there. */
    public List<String> lines(Set<String> takenNames) {
        String title = request.name().text();
        int monomials = (int) Monomials.count(items.texts.size(), degree);
        List<String> lines = new ArrayList<>();
        lines.add("# " + title + ": " + (dimension == 0 ? "no relation" : Names.count(dimension, "relation"))
                + " of degree " + degree + " among " + Names.count(items.texts.size(), "value") + " ("
                + Names.count(monomials, "monomial") + ", " + Names.count(items.sites, "site") + ")."
                + (dimension == 0 ? " That rules this ansatz out." : ""));
        if (dimension > 0 && !items.vary() && items.sites < monomials + 2) {
            lines.add("# Beware: with no random data, so few sites force some relations by chance. Widen the loops to "
                    + (monomials + 2) + " sites or more.");
        }
        List<String> lowerNames = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            String name = found.size() == 1 ? title : title + "_" + (i + 1);
            while (!takenNames.add(name)) {
                name += "_found";
            }
            addLines(found.get(i), name, lines);
            if (found.get(i).degree < degree) {
                lowerNames.add(name);
            }
        }
        if (multiples > 0) {
            lines.add("# " + multiples + " of the " + dimension + " are only multiples of "
                    + String.join(", ", lowerNames) + ", of lower degree, or of their shifts.");
        }
        return lines;
    }

    private void addLines(Found relation, String name, List<String> lines) {
        Syntax.Loops loops = request.loops();
        String range = loops.loops().isEmpty()
                ? ""
                : " for " + loops.spanOr(request.span()).oneLine();
        lines.add(relation.relation
                .map(r -> "claim " + name + ": " + r.text(items.texts::get) + range)
                .filter(this::isConfirmed)
                .orElse("# " + name + " has " + Names.count(relation.terms, "term")
                        + ", but its coefficients could not be"
                        + " written down and confirmed. Give some params a number with --set, or try another --seed."));
        relation.shifts.forEach(shift -> lines.add("# only a shift of " + name + ", " + shift));
    }

    private boolean isConfirmed(String claim) {
        Statement statement = Parser.statements(new Source("discovered", claim, null), Integer.MAX_VALUE)
                .get(0);
        Verdict verdict = Verifier.seeded(~seed).check(program.claim((Statement.Assertion) statement));
        return verdict.outcome() == Verdict.Outcome.HOLDS;
    }
}
