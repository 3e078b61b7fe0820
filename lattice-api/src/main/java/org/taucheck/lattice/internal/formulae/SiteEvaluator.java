package org.taucheck.lattice.internal.formulae;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.evaluator.compile.Linker;
import org.taucheck.internal.evaluator.compile.TermCompiler;
import org.taucheck.internal.evaluator.node.Node;
import org.taucheck.internal.evaluator.state.Evaluation;
import org.taucheck.internal.evaluator.state.RecordingNeeded;
import org.taucheck.internal.evaluator.state.VariableSlots;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.Site;

/**
 * Evaluates terms in the coordinates of a site over one draw, compiling each as it comes. Terms that reach the same
 * symbols share their values. It belongs to one thread at a time.
 *
 * @param <E> the type of the ring's elements
 */
public final class SiteEvaluator<E> {
    private final DrawnData<E> draw;
    private final Linker linker = new Linker();
    private final Map<Symbol, LatticeValues<E>> fields;
    private @Nullable Evaluation evaluation;

    /** Evaluates terms whose fields have these values. */
    public SiteEvaluator(DrawnData<E> draw, Map<Symbol, LatticeValues<E>> fields) {
        this.draw = draw;
        this.fields = fields;
    }

    /** Returns the one evaluator that all of a draw's formulae without fields share. */
    static <E> SiteEvaluator<E> of(DrawnData<E> draw) {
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
        VariableSlots scope = compiler.declare(axes);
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
            try {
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
            } catch (RecordingNeeded e) {
                throw e.refusal();
            }
        };
    }

    /** Returns values as an evaluation calls them. If they need a recording, that evaluation may yet make one. */
    static Function<int[], Object> forEngine(LatticeValues<?> values) {
        return site -> {
            try {
                return values.at(Site.of(site));
            } catch (Fault e) {
                throw e.getCause() instanceof RecordingNeeded needed ? needed : e;
            }
        };
    }

    private static <T> T onFittingStack(Term term, boolean recurs, Supplier<T> work) {
        return recurs ? Workers.deep(work) : Terms.deeply(term, work);
    }

    /** Jets have a place for each time, so a term that brings new times needs a fresh evaluation. */
    private Evaluation evaluation() {
        if (evaluation == null || evaluation.times.size() < linker.times().size()) {
            evaluation = new Evaluation(draw, linker.constants, linker.times(), SizeLimits.DEFAULT, null);
            for (Map.Entry<Symbol, LatticeValues<E>> field : fields.entrySet()) {
                evaluation.bind(field.getKey(), forEngine(field.getValue()));
            }
        }
        return evaluation;
    }
}
