package org.taucheck.lattice.internal.shared;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.internal.arithmetic.Workers;
import org.taucheck.lattice.internal.compile.Linker;
import org.taucheck.lattice.internal.compile.Sites;
import org.taucheck.lattice.internal.compile.TermCompiler;
import org.taucheck.lattice.internal.node.Lists;
import org.taucheck.lattice.internal.node.LoopNest;
import org.taucheck.lattice.internal.runtime.CallObserver;
import org.taucheck.lattice.internal.runtime.Evaluation;
import org.taucheck.lattice.internal.runtime.Node;
import org.taucheck.lattice.internal.runtime.Scope;
import org.taucheck.lattice.internal.runtime.Workspace;
import org.taucheck.lattice.internal.term.Binder;
import org.taucheck.lattice.internal.term.Loops;
import org.taucheck.lattice.internal.term.Names;
import org.taucheck.lattice.internal.term.SizeLimits;
import org.taucheck.lattice.internal.term.Span;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.term.Terms;
import org.taucheck.lattice.internal.value.ExactValue;
import org.taucheck.lattice.internal.value.ValueList;

/**
 * Terms at the sites of some loops or of a region, to be evaluated over any ring. They are compiled, and the sites
 * listed, when first needed. Safe to share between threads.
 */
public final class Query {
    private final String subject;
    private final @Nullable Span span;
    private final List<Term> terms;
    private final Loops loops;
    private final @Nullable Region region;
    private final SizeLimits limits;
    private volatile @Nullable Compiled compiled;

    /** Watches an evaluation. */
    @FunctionalInterface
    public interface Observer extends CallObserver {}

    private static final class Compiled {
        final Linker linker = new Linker();
        final Node[] nodes;
        final int frameSize;
        final Sites sites;

        Compiled(Query query) {
            Loops loops = query.loops;
            TermCompiler compiler = linker.compilerFor(Terms.join(query.terms, loops.terms()));
            LoopNest nest = query.region == null
                    ? compiler.loops(loops, Scope.EMPTY, true)
                    : new LoopNest(List.of(), null, compiler.declare(loops.variables()));
            nodes = compiler.values(query.terms, nest.scope());
            frameSize = compiler.frameSize();
            linker.finish();
            sites = query.region != null
                    ? Sites.of(loops.variables(), nest.scope(), linker, query.region)
                    : Sites.of(
                            loops.variables(),
                            nest,
                            frameSize,
                            linker,
                            query.limits,
                            loops.span() != null ? loops.span() : query.span);
        }
    }

    private Query(
            String subject,
            @Nullable Span span,
            List<Term> terms,
            Loops loops,
            @Nullable Region region,
            SizeLimits limits) {
        this.subject = subject;
        this.span = span;
        this.terms = terms;
        this.loops = loops;
        this.region = region;
        this.limits = limits;
    }

    /** Returns a term at the choices of some loops. */
    public static Query of(Term term, Loops loops, SizeLimits limits) {
        return new Query("the expression", term.origin().span(), List.of(term), loops, null, limits);
    }

    /** Returns a term at the sites of a region, whose coordinates the variables name. */
    public static Query of(Term term, List<Binder> axes, Region region) {
        for (Site site : region.sites()) {
            if (site.dimension() != axes.size()) {
                throw new IllegalArgumentException("the site " + site + " does not fit the axes " + axes);
            }
        }
        return new Query(
                "the expression", null, List.of(term), new Loops(axes, List.of(), null), region, SizeLimits.DEFAULT);
    }

    /** Returns other terms at the same sites. */
    public Query with(List<Term> others) {
        return new Query(subject, span, others, loops, region, limits);
    }

    /** Returns the same terms on other loops with the same variables. */
    public Query over(Loops others) {
        return new Query(subject, span, terms, others, null, limits);
    }

    /** Returns this query under the name and the place that messages give it. */
    public Query called(String name, @Nullable Span place) {
        return new Query(name, place, terms, loops, region, limits);
    }

    /** Returns the terms. */
    public List<Term> terms() {
        return terms;
    }

    /** Returns the loops. Those of a region have variables, and no lists. */
    public Loops loops() {
        return loops;
    }

    /** Returns the limits. */
    public SizeLimits limits() {
        return limits;
    }

    private Compiled compiled() {
        Compiled known = compiled;
        if (known == null) {
            synchronized (this) {
                known = compiled;
                if (known == null) {
                    known = Workers.deep(() -> new Compiled(this));
                    compiled = known;
                }
            }
        }
        return known;
    }

    /** Returns the number of sites: 1 if there are no loops. */
    public int siteCount() {
        return compiled().sites.count();
    }

    /** Returns the variables and their values at a site, in order. */
    public Map<String, String> site(int index) {
        return compiled().sites.describe(index);
    }

    /** Starts an evaluation, which belongs to one thread and needs a deep stack ({@link Workers#deep}). */
    public <E> Values<E> over(Draw<E> draw) {
        return over(draw, null);
    }

    /** As {@link #over(Draw)}, with someone watching. */
    public <E> Values<E> over(Draw<E> draw, @Nullable Observer observer) {
        Compiled code = compiled();
        return new Values<>(code, new Evaluation(draw, code.sites.interner(), code.linker.times(), limits, observer));
    }

    /**
     * The values in one ring. Each method throws {@link DivisionByZeroException} if a divisor is zero, after which other
     * sites may still be asked for.
     *
     * @param <E> the type of the ring's elements
     */
    @SuppressWarnings("unchecked") // What is not an exact value is an element of the draw's ring.
    public final class Values<E> {
        private final Compiled code;
        private final Evaluation evaluation;

        private Values(Compiled code, Evaluation evaluation) {
            this.code = code;
            this.evaluation = evaluation;
        }

        /** Keeps every number exact, however large, and returns this. */
        public Values<E> withExactNumbers() {
            evaluation.keepNumbersExact();
            return this;
        }

        private <T> T run(int site, BiFunction<Workspace, long[], T> task) {
            return evaluation.run(
                    () -> subject + (site(site).isEmpty() ? "" : " at " + Names.assignments(site(site))), span, s -> {
                        evaluation.draw.spend(1);
                        return task.apply(s, code.sites.frame(site, code.frameSize));
                    });
        }

        /** Returns the value of each term at a site. None may be a list or a label. */
        public List<E> at(int site) {
            return (List<E>) run(site, (s, frame) -> {
                List<Object> values = new ArrayList<>(code.nodes.length);
                for (Node node : code.nodes) {
                    values.add(node.element(s, frame));
                }
                return values;
            });
        }

        /** Returns the items of the first term at a site; a single value counts as a list of one. */
        public List<E> itemsAt(int site) {
            Node node = code.nodes[0];
            return (List<E>) run(site, (s, frame) -> {
                List<Object> items = new ArrayList<>();
                Lists.splice(s, frame, node.eval(s, frame), items, node.place);
                items.replaceAll(item -> node.place.element(s, frame, item));
                return items;
            });
        }

        /** Returns the first term's integer at a site; {@code role} names it in the error if it is something else. */
        public BigInteger integerAt(int site, String role) {
            return run(site, (s, frame) -> code.nodes[0].integer(s, frame, role));
        }

        /** Returns whatever the first term gives at a site, leaving elements of the ring to the given writer. */
        public Term termAt(int site, Function<E, Term> writer) {
            Node node = code.nodes[0];
            return run(
                    site,
                    (s, frame) ->
                            termOf(node.eval(s, frame), size -> node.place.checkListSize(s, frame, size), writer));
        }

        private Term termOf(Object value, DoubleConsumer checkSize, Function<E, Term> writer) {
            BigFraction number = ExactValue.number(value);
            if (value instanceof ValueList items) {
                checkSize.accept((double) items.size());
                return Terms.list(LongStream.range(0, items.size())
                        .mapToObj(i -> termOf(items.get(i), checkSize, writer))
                        .toList());
            } else if (value instanceof ExactValue.Label label) {
                return Symbol.of(Symbol.Kind.LABEL, label.name, label.indices.length)
                        .build()
                        .call(Terms.numbers(label.indices));
            }
            return number != null ? Terms.number(number) : writer.apply((E) value);
        }
    }
}
