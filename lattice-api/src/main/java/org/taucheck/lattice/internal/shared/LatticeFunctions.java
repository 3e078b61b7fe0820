package org.taucheck.lattice.internal.shared;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.internal.node.JavaCall;
import org.taucheck.lattice.internal.term.Binder;
import org.taucheck.lattice.internal.term.Clause;
import org.taucheck.lattice.internal.term.SiteFunction;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.term.Terms;

/** Between lattice functions and terms. One that is written by hand becomes an opaque leaf. */
public final class LatticeFunctions {
    private LatticeFunctions() {}

    /** Returns a lattice function as something that gives terms. Messages call an opaque one by the name. */
    public static SiteFunction asTerms(LatticeFunction function, String name) {
        if (function instanceof SiteFunction terms) {
            return terms;
        }
        return Symbol.of(Symbol.Kind.OPAQUE, name, Symbol.ANY_ARITY)
                .host(new JavaCall.Values(function))
                .build()::call;
    }

    /** As {@link #asTerms}, with each term a call of a function of that name, whose values are computed once. */
    public static SiteFunction named(LatticeFunction function, String name) {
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
                .host(new JavaCall.Labels(choice))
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
                        dimension -> SiteEvaluator.of(draw)
                                .values(terms.at(Terms.uses(Binder.coordinates(dimension))), dimension))
                .at(site);
    }

    /** Returns a function's values on a region, whose axes are called n, k, l. */
    public static Query on(LatticeFunction function, Region region) {
        List<Binder> axes = Binder.coordinates(
                region.sites().isEmpty() ? 0 : region.sites().get(0).dimension());
        return Query.of(
                region.sites().isEmpty() ? Terms.ZERO : asTerms(function, "f").at(Terms.uses(axes)), axes, region);
    }
}
