package org.taucheck.analysis.internal.discovery;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taucheck.analysis.internal.relations.Point;
import org.taucheck.analysis.internal.relations.Sampler;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.Bounds;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.evaluator.builtins.Builtins;
import org.taucheck.internal.exact.lines.ClaimLayout;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.exact.query.Unfolding;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.internal.formulae.DistinctNames;
import org.taucheck.verification.internal.residuals.Residuals;
import org.taucheck.verification.internal.residuals.Sweep;

/** The values among which relations are sought: their terms, their samples, and which are shifts of which. */
public final class Candidates {
    private static final int FURTHEST_SHIFT = 3;

    final List<Term> terms;
    final List<Term> params;
    final Query sites;
    final Sampler sampler;
    final Printer printer;
    private final long seed;

    /** A move of the site, and for each item the item that it becomes, or -1. */
    record Shift(String description, List<Integer> images) {}

    private Candidates(List<Term> terms, Query sites, List<String> params, long seed) {
        this.terms = terms.stream().distinct().toList();
        this.params = params.stream().map(name -> Terms.datum(name, List.of())).toList();
        this.sites = sites;
        boolean inFile = sites.terms().get(0).origin().span() != null;
        this.printer =
                inFile ? Printer.tight() : DistinctNames.in(Terms.join(this.terms, this.params), Printer.tight());
        this.seed = seed;
        this.sampler = samplerOf(this.terms);
    }

    /** Takes the items of a list at the sites of a query for it. Coefficients may depend on the params. */
    public static Candidates of(Query list, List<String> params, long seed) {
        Term whole = list.terms().get(0);
        Query.Values<Long> values = list.over(Point.random(seed, 0, params).draw(0));
        int count = checkedCount(list, values);
        List<Term> written = Unfolding.items(
                        whole.sort() == Sort.ANY ? whole : Terms.list(List.of(whole)), list.limits())
                .orElse(List.of());
        List<Term> numbered = IntStream.rangeClosed(1, count)
                .mapToObj(i -> Builtins.call("item", Terms.list(List.of(whole)), Terms.number(i)))
                .toList();
        if (written.size() != count
                || !agree(written, numbered, list, Point.random(seed, 0, params).draw(0))) {
            written = numbered;
        }
        return new Candidates(written.stream().map(Affine::tidy).toList(), list, params, seed);
    }

    /** Returns the generic scalars that a query reads, which in Java are the params. */
    public static List<String> scalarsOf(Query query) {
        Set<String> names = new TreeSet<>();
        checkedCount(query, query.over(DrawnData.of(Bounds.RING, (name, indices) -> {
            if (indices.length == 0) {
                names.add(name);
            }
            return Bounds.DATUM;
        })));
        return List.copyOf(names);
    }

    private static int checkedCount(Query query, Query.Values<?> values) {
        Span list = query.terms().get(0).origin().span();
        if (query.siteCount() == 0) {
            throw Span.errorAt(query.loops().span(), "these loops give no site; widen a range");
        }
        int count = -1;
        for (int site = 0; site < query.siteCount(); site++) {
            String where = query.site(site).isEmpty() ? "" : " at " + Names.assignments(query.site(site));
            int here;
            try {
                here = values.countAt(site);
            } catch (ZeroDivisor e) {
                throw Span.errorAt(
                        list, "the list is undefined" + where + ": " + e.getMessage() + "\nNarrow the loops.");
            }
            if (here == 0 || (count >= 0 && here != count)) {
                throw Span.errorAt(
                        list,
                        "the list has " + Names.count(here, "item") + where
                                + "; it needs at least one, and the same number at every site");
            }
            count = here;
        }
        return count;
    }

    /** A call that is taken for one item may give a list. */
    private static boolean agree(List<Term> items, List<Term> numbered, Query sites, DrawnData<Long> draw) {
        List<Equality> lines = IntStream.range(0, items.size())
                .mapToObj(i -> new Equality(List.of(), List.of(), items.get(i), numbered.get(i), null))
                .toList();
        try {
            return new Sweep<>(new Residuals("items", lines, (line, term) -> term, sites), draw)
                            .run(Sweep.Reach.UNTIL_TROUBLE, scalars -> {})
                            .firstTrouble()
                    < 0;
        } catch (Fault e) {
            return false;
        }
    }

    /** Where the linear relations among some monomials can be sampled. */
    record Products(Sampler sampler, Function<int[], Sampler.Columns> columns) {}

    /** A value with roots comes as its coefficients, which do not multiply one by one; such products are terms of their own. */
    Products products(Monomials monomials) {
        if (IntStream.range(0, sites.siteCount())
                .allMatch(site -> sampler.sample(0, site).size() <= 1)) {
            return new Products(sampler, monomials::columns);
        }
        return new Products(
                samplerOf(IntStream.range(0, monomials.size())
                        .mapToObj(i -> Terms.product(
                                monomials.factors(i).stream().map(terms::get).toList()))
                        .toList()),
                chosen -> (point, site, values) ->
                        Arrays.stream(chosen).mapToLong(values::get).toArray());
    }

    private Sampler samplerOf(List<Term> values) {
        return new Sampler(
                Residuals.sumOf("values", values, sites).asking(ClaimLayout.Purpose.SAMPLE),
                0,
                params.stream().map(Term::toString).toList(),
                seed,
                Long.MAX_VALUE);
    }

    /** Whether fresh data gives fresh values. If not, the sites are all the evidence there is. */
    boolean vary() {
        return IntStream.range(0, sites.siteCount())
                .anyMatch(site -> !sampler.sample(0, site).equals(sampler.sample(1, site)));
    }

    /** Returns the short moves of the site that take some item to another, the shortest first. */
    List<Shift> shifts() {
        int axes = sites.loops().variables().size();
        int[] most = new int[axes];
        Arrays.fill(most, axes <= 3 ? FURTHEST_SHIFT : axes <= 6 ? 1 : 0);
        return Region.box(Site.of(new int[axes]).minus(Site.of(most)), Site.of(most)).sites().stream()
                .sorted(Comparator.<Site>comparingInt(move -> IntStream.range(0, axes)
                                .map(axis -> Math.abs(move.get(axis)))
                                .sum())
                        .thenComparing(Comparator.reverseOrder()))
                .skip(1)
                .map(this::shift)
                .filter(shift -> shift.images.stream().anyMatch(image -> image >= 0))
                .toList();
    }

    private Shift shift(Site move) {
        Map<Binder, Term> moved = new LinkedHashMap<>();
        for (int axis = 0; axis < move.dimension(); axis++) {
            Binder variable = sites.loops().variables().get(axis);
            if (move.get(axis) != 0) {
                moved.put(variable, Terms.shifted(variable.term(), move.get(axis)));
            }
        }
        return new Shift(
                moved.values().stream().map(Printer.tight()::print).collect(Collectors.joining(", ")),
                terms.stream()
                        .map(term ->
                                terms.indexOf(Affine.tidy(Substitution.of(moved).in(term))))
                        .toList());
    }
}
