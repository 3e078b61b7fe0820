package org.taucheck.lattice.internal.shared;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.internal.arithmetic.Workers;
import org.taucheck.lattice.internal.compile.Linker;
import org.taucheck.lattice.internal.compile.TermCompiler;
import org.taucheck.lattice.internal.runtime.Evaluation;
import org.taucheck.lattice.internal.runtime.Node;
import org.taucheck.lattice.internal.runtime.Scope;
import org.taucheck.lattice.internal.term.Binder;
import org.taucheck.lattice.internal.term.SizeLimits;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.term.Terms;

/**
 * Evaluates terms in the coordinates of a site over one draw, compiling each as it comes. Terms that reach the same
 * symbols share their values. It belongs to one thread at a time.
 *
 * @param <E> the type of the ring's elements
 */
public final class SiteEvaluator<E> {
    private final Draw<E> draw;
    private final Linker linker = new Linker();
    private final Map<Symbol, LatticeValues<E>> fields;
    private @Nullable Evaluation evaluation;

    /** Evaluates terms whose fields have these values. */
    public SiteEvaluator(Draw<E> draw, Map<Symbol, LatticeValues<E>> fields) {
        this.draw = draw;
        this.fields = fields;
    }

    /** Returns the one evaluator that all of a draw's formulae without fields share. */
    static <E> SiteEvaluator<E> of(Draw<E> draw) {
        return draw.shared(SiteEvaluator.class, () -> new SiteEvaluator<>(draw, Map.of()));
    }

    /** Returns a term's values on sites with so many axes. They can be asked for on any stack. */
    @SuppressWarnings("unchecked") // The node's element lies in the draw's ring.
    public LatticeValues<E> values(Term term, int dimension) {
        List<Binder> axes = Binder.coordinates(dimension);
        // A coefficient is read at the site itself.
        Term read = Terms.deeply(
                term,
                () -> Terms.rewritten(
                        term,
                        part -> part.calls(Symbol.Kind.FIELD) && part.parts().isEmpty()
                                ? part.withParts(Terms.uses(axes))
                                        .withOrigin(part.origin().knownAs(part.toString()))
                                : part));
        TermCompiler compiler = linker.compilerFor(List.of(read));
        Scope scope = compiler.declare(axes);
        boolean recurs = Terms.mentions(read, Symbol.Kind.FUNCTION)
                || Terms.mentions(read, Symbol.Kind.FAMILY)
                || Terms.mentions(read, Symbol.Kind.OPAQUE);
        Node node = onFittingStack(read, recurs, () -> {
            Node compiled = compiler.value(read, scope);
            linker.finish();
            return compiled;
        });
        return site -> {
            if (site.dimension() != dimension) {
                throw new IllegalArgumentException("the site " + site + " does not have " + dimension + " axes");
            }
            return (E) onFittingStack(
                    read,
                    recurs,
                    () -> evaluation().run(() -> "the site " + site, null, s -> {
                        long[] frame = new long[compiler.frameSize()];
                        for (int axis = 0; axis < dimension; axis++) {
                            frame[axis] = site.get(axis);
                        }
                        return node.element(s, frame);
                    }));
        };
    }

    private static <T> T onFittingStack(Term term, boolean recurs, Supplier<T> work) {
        return recurs ? Workers.deep(work) : Terms.deeply(term, work);
    }

    /** Jets have a place for each time, so a term that brings new times needs a fresh evaluation. */
    private Evaluation evaluation() {
        if (evaluation == null || evaluation.times.size() < linker.times().size()) {
            evaluation = new Evaluation(draw, linker.constants, linker.times(), SizeLimits.DEFAULT, null);
            fields.forEach(evaluation::bind);
        }
        return evaluation;
    }
}
