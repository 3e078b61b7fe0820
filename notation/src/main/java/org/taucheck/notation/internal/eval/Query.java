package org.taucheck.notation.internal.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.taucheck.lattice.Draw;
import org.taucheck.notation.internal.syntax.Syntax;

/** {@code EXPR for LOOPS} in the names of a file, ready to be evaluated over any ring. */
public final class Query {
    private final Supplier<Sites> sites;
    private final Node body;
    private final Place place;

    Query(Compiler compiler, Syntax expression, Syntax.Loops written) {
        Loops loops = compiler.loops(written, Scope.EMPTY, true);
        this.body = compiler.value(expression, loops.scope());
        this.place = Compiler.place(expression, loops.scope());
        this.sites = Sites.lazily(compiler, loops, written.spanOr(expression.span()));
    }

    /** Returns the number of sites: 1 if there are no loops. */
    public int siteCount() {
        return sites.get().count();
    }

    /** Returns the loop variables and their values at a site, in loop order. */
    public Map<String, String> site(int index) {
        return sites.get().describe(index);
    }

    /** Starts an evaluation, which belongs to one thread and needs a deep stack. */
    public <E> Values<E> over(Draw<E> draw) {
        return new Values<>(new Evaluation(sites.get(), "the expression", place.span(), draw, null));
    }

    /**
     * The query's values in one ring. Each method throws {@link DivisionByZeroException} if a divisor is zero.
     *
     * @param <E> the type of the ring's elements
     */
    @SuppressWarnings("unchecked") // What is not plain is an element of the draw's ring.
    public final class Values<E> {
        private final Evaluation evaluation;

        private Values(Evaluation evaluation) {
            this.evaluation = evaluation;
        }

        /** Returns the value at a site, which must not be a list or a label. */
        public E at(int site) {
            return (E) evaluation.at(site, (s, frame) -> place.element(s, frame, body.eval(s, frame)));
        }

        /** Returns the items of the list at a site; a single value counts as a list of one. */
        public List<E> itemsAt(int site) {
            return (List<E>) evaluation.at(site, (s, frame) -> {
                List<Object> items = new ArrayList<>();
                Lists.splice(s, frame, body.eval(s, frame), items, place);
                items.replaceAll(item -> place.element(s, frame, item));
                return items;
            });
        }

        /** Returns the integer at a site; {@code role} names it in the error if it is something else. */
        public BigInteger integerAt(int site, String role) {
            return evaluation.at(site, (s, frame) -> place.integer(s, frame, body.eval(s, frame), role));
        }

        /** Writes whatever is at a site in the notation, leaving elements of the ring to the given writer. */
        public String textAt(int site, Function<E, String> writer) {
            return evaluation.at(site, (s, frame) -> {
                Object value = body.eval(s, frame);
                if (value instanceof Items items) {
                    place.checkListSize(s, frame, (double) items.size());
                    return items.write(element -> writer.apply((E) element));
                }
                return value instanceof Plain ? value.toString() : writer.apply((E) value);
            });
        }
    }
}
