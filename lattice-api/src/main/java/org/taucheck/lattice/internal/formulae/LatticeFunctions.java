package org.taucheck.lattice.internal.formulae;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.evaluator.node.JavaCall;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.SiteFunction;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.internal.bridge.Draws;

/** Between lattice functions and terms. One that is written by hand becomes an opaque leaf. */
public final class LatticeFunctions {
    private LatticeFunctions() {}

    private record Values(LatticeFunction function) implements JavaCall.Code {
        @Override
        public Sort sort() {
            return Sort.SCALAR;
        }

        @Override
        public Function<int[], Object> over(DrawnData<Object> draw) {
            return SiteEvaluator.forEngine(function.over(Draws.forUsers(draw)).memoised());
        }
    }

    private record Labels(Function<Site, List<Term>> choice) implements JavaCall.Code {
        @Override
        public Sort sort() {
            return Sort.LIST;
        }

        @Override
        public Function<int[], Object> over(DrawnData<Object> draw) {
            return site -> JavaCall.labels(choice.apply(Site.of(site)));
        }
    }

    /** Returns a lattice function as something that gives terms. Messages call an opaque one by the name. */
    public static SiteFunction asTerms(LatticeFunction function, String name) {
        if (function instanceof SiteFunction terms) {
            return terms;
        }
        return Symbol.of(Symbol.Kind.OPAQUE, name, Symbol.ANY_ARITY)
                .host(new Values(function))
                .build()::call;
    }

    /** As {@link #asTerms}, with each term a call of a function of that name, whose values are computed once. */
    public static SiteFunction asCalls(LatticeFunction function, String name) {
        SiteFunction terms = asTerms(function, name);
        Map<Integer, Symbol> byDimension = new HashMap<>();
        return site -> byDimension
                .computeIfAbsent(site.size(), dimension -> {
                    List<Term> axes = Terms.uses(Binder.coordinates(dimension));
                    Term body = terms.at(axes);
                    if (body instanceof Term.Call call
                            && call.parts().equals(axes)
                            && !call.calls(Symbol.Kind.FAMILY)) {
                        return call.symbol();
                    }
                    Symbol symbol =
                            Symbol.of(Symbol.Kind.FUNCTION, name, dimension).build();
                    return symbol.define(List.of(new Clause(symbol.call(axes), null, body, null)));
                })
                .call(site);
    }

    /** Returns the list of labels that Java code chooses at each site. Each label must be a constant. */
    public static SiteFunction labels(Function<Site, List<Term>> choice) {
        return Symbol.of(Symbol.Kind.OPAQUE, "labels", Symbol.ANY_ARITY)
                .host(new Labels(choice))
                .build()::call;
    }

    /** Returns the lattice function that some terms give. */
    public static LatticeFunction of(SiteFunction terms, String description) {
        return new Described(terms, description);
    }

    private record Described(SiteFunction terms, String description) implements LatticeFunction, SiteFunction {
        @Override
        public Term at(List<Term> site) {
            return terms.at(site);
        }

        @Override
        public <E> LatticeValues<E> over(Draw<E> draw) {
            return values(terms, draw);
        }

        @Override
        public String toString() {
            return description;
        }
    }

    /** Returns the lattice function whose value at each site is that of the formula chosen for the site. */
    public static LatticeFunction chosen(Function<Site, Expr> formula) {
        return new LatticeFunction() {
            @Override
            public <E> LatticeValues<E> over(Draw<E> draw) {
                LatticeValues<E> values = site -> formula.apply(site).over(draw).at(site);
                return draw.shared(this, values::memoised);
            }

            @Override
            public String toString() {
                return "a function of the site, written in Java";
            }
        };
    }

    static <E> LatticeValues<E> values(SiteFunction terms, Draw<E> draw) {
        Map<Integer, LatticeValues<E>> byDimension = new HashMap<>();
        return site -> byDimension
                .computeIfAbsent(
                        site.dimension(),
                        dimension -> SiteEvaluator.of(Draws.forEngine(draw))
                                .values(terms.at(Terms.uses(Binder.coordinates(dimension))), dimension))
                .at(site);
    }

    /** Returns a function's values on a region, whose axes are called n, k, l. */
    public static Query on(LatticeFunction function, Region region) {
        List<Binder> axes = Binder.coordinates(
                region.sites().isEmpty() ? 0 : region.sites().get(0).dimension());
        return on(region.sites().isEmpty() ? Terms.ZERO : asTerms(function, "f").at(Terms.uses(axes)), axes, region);
    }

    /** Returns a term at the sites of a region, whose coordinates the variables name. */
    public static Query on(Term term, List<Binder> axes, Region region) {
        for (Site site : region.sites()) {
            if (site.dimension() != axes.size()) {
                throw new IllegalArgumentException("the site " + site + " does not fit the axes " + axes);
            }
        }
        DistinctNames.requireOneSymmetry(List.of(term));
        return Query.of(
                term,
                axes,
                region.sites().stream().map(LatticeFunctions::coordinates).toList());
    }

    /** Returns a site's coordinates. */
    public static long[] coordinates(Site site) {
        long[] coordinates = new long[site.dimension()];
        Arrays.setAll(coordinates, site::get);
        return coordinates;
    }
}
