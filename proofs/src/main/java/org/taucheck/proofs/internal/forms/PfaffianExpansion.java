package org.taucheck.proofs.internal.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.exact.partial.Refusal;

/**
 * Expands a Pfaffian along its first label, computing each smaller one once.
 *
 * @param <E> the type of the elements
 * @param elements gives the element of two labels in order, or nothing if it is 0
 * @param negate returns the negative
 * @param multiply returns a product
 * @param sum returns a sum
 * @param one the Pfaffian on no labels
 */
public record PfaffianExpansion<E>(
        BiFunction<Integer, Integer, Optional<E>> elements,
        UnaryOperator<E> negate,
        BinaryOperator<E> multiply,
        Function<List<E>, E> sum,
        E one) {
    static final int MOST_LABELS = 24;

    /** Returns the Pfaffian on an even number of labels. */
    public E of(int size) {
        Refusal.unless(size <= MOST_LABELS, "a matrix is too large to expand");
        return on((1 << size) - 1, new HashMap<>(Map.of(0, one)));
    }

    private E on(int labels, Map<Integer, E> known) {
        E value = known.get(labels);
        if (value == null) {
            Deadline.check();
            int first = Integer.numberOfTrailingZeros(labels);
            List<E> summands = new ArrayList<>();
            boolean minus = false;
            for (int rest = labels & (labels - 1); rest != 0; rest &= rest - 1, minus = !minus) {
                int partner = Integer.numberOfTrailingZeros(rest);
                Optional<E> element =
                        minus ? elements.apply(first, partner).map(negate) : elements.apply(first, partner);
                element.ifPresent(each ->
                        summands.add(multiply.apply(each, on(labels ^ (1 << first) ^ (1 << partner), known))));
            }
            value = sum.apply(summands);
            known.put(labels, value);
        }
        return value;
    }
}
