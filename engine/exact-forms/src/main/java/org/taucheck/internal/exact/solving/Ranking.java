package org.taucheck.internal.exact.solving;

import com.google.common.collect.Collections2;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.terms.tree.Symbol;

/**
 * An order of the values of the unknowns that shifts and derivatives preserve. Each line is solved for its highest.
 *
 * @param blocks the statement that declares each unknown, counted so that one which uses another comes later
 * @param fields the unknowns, the lowest first
 * @param times the variables, the most significant first
 * @param byTotalOrder whether the total order of a derivative counts before the order along each variable
 * @param axes the axes, counted from 1 and the most significant first; a negative one runs backwards
 */
record Ranking(
        Map<Symbol, Integer> blocks, List<Symbol> fields, List<Symbol> times, boolean byTotalOrder, List<Integer> axes)
        implements Comparator<Indeterminate> {
    private static final int MOST_PERMUTED = 3;

    /** Lists the rankings to choose from, the most natural first. */
    static List<Ranking> candidates(Map<Symbol, Integer> blocks, List<Symbol> times, int dimension) {
        List<Symbol> fields = List.copyOf(blocks.keySet());
        List<Ranking> all = new ArrayList<>();
        for (int backwards = 0; backwards < 1 << Math.min(dimension, MOST_PERMUTED + 1); backwards++) {
            int bits = backwards;
            for (List<Integer> axes : arrangements(IntStream.rangeClosed(1, dimension)
                    .map(axis -> (bits >> (axis - 1) & 1) == 1 ? -axis : axis)
                    .boxed()
                    .toList())) {
                for (List<Symbol> fieldOrder : arrangements(fields)) {
                    for (List<Symbol> timeOrder : arrangements(Lists.reverse(times))) {
                        all.add(new Ranking(blocks, fieldOrder, timeOrder, false, axes));
                        if (times.size() > 1) {
                            all.add(new Ranking(blocks, fieldOrder, timeOrder, true, axes));
                        }
                    }
                }
            }
        }
        return all;
    }

    /** Returns all orders of a short list, and the rotations of a long one. */
    private static <T> List<List<T>> arrangements(List<T> items) {
        if (items.size() <= MOST_PERMUTED) {
            return List.copyOf(Collections2.orderedPermutations(items, Comparator.comparingInt(items::indexOf)));
        }
        return IntStream.range(0, items.size())
                .mapToObj(by -> Stream.concat(
                                items.stream().skip(by), items.stream().limit(by))
                        .toList())
                .toList();
    }

    int block(Indeterminate value) {
        return Objects.requireNonNull(blocks.get(value.symbol()));
    }

    static int order(Indeterminate value, Symbol time) {
        int position = value.symbol().variables().indexOf(time);
        return position < 0 ? 0 : value.orders().get(position);
    }

    @Override
    public int compare(Indeterminate a, Indeterminate b) {
        int sign = Integer.compare(block(a), block(b));
        sign = sign != 0
                ? sign
                : Integer.compare(a.indices().size(), b.indices().size());
        sign = sign != 0 || !byTotalOrder ? sign : Integer.compare(a.totalOrder(), b.totalOrder());
        for (int i = 0; i < times.size() && sign == 0; i++) {
            sign = Integer.compare(order(a, times.get(i)), order(b, times.get(i)));
        }
        for (int i = 0; i < axes.size() && sign == 0 && !a.indices().isEmpty(); i++) {
            int axis = Math.abs(axes.get(i)) - 1;
            sign = Integer.signum(axes.get(i))
                    * a.indices().get(axis).compareTo(b.indices().get(axis));
        }
        return sign != 0 ? sign : Integer.compare(fields.indexOf(a.symbol()), fields.indexOf(b.symbol()));
    }
}
