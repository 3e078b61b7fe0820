package org.taucheck.internal.exact.solving;

import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.terms.source.Span;

/**
 * A finite set of values of the unknowns: those in a box of sites, with their derivatives up to some order.
 *
 * @param low the box's lowest corner; empty if no value with indices is in it
 * @param high its highest corner
 * @param order the highest total order of a derivative
 */
record Window(List<Long> low, List<Long> high, int order) {
    /** Returns the least window that holds some values. */
    static Window around(Collection<Indeterminate> values) {
        List<Long> low = new ArrayList<>();
        List<Long> high = new ArrayList<>();
        int order = 0;
        for (Indeterminate value : values) {
            order = Math.max(order, value.totalOrder());
            for (int axis = 0; axis < value.indices().size(); axis++) {
                if (value.indices().get(axis).bitLength() > 60) {
                    throw Span.errorAt(value.symbol().span(), value.term() + " is too far out to solve for");
                }
                long index = value.indices().get(axis).longValue();
                if (low.size() == axis) {
                    low.add(index);
                    high.add(index);
                }
                low.set(axis, Math.min(low.get(axis), index));
                high.set(axis, Math.max(high.get(axis), index));
            }
        }
        return new Window(low, high, order);
    }

    /** Returns this, at the origin along the axes on which it has no extent. */
    Window onAxes(int dimension) {
        List<Long> origin = Collections.nCopies(dimension, 0L);
        return low.isEmpty() ? new Window(origin, origin, order) : this;
    }

    /** Whether a value has the highest order, or lies on a face of the box, along a direction in which this has an extent. */
    boolean hasAtRim(Indeterminate value) {
        return (order > 0 && value.totalOrder() == order)
                || IntStream.range(0, value.indices().size())
                        .anyMatch(axis -> low.get(axis) < high.get(axis)
                                && List.of(low.get(axis), high.get(axis))
                                        .contains(value.indices().get(axis).longValue()));
    }

    /** Returns the number of sites in its box. */
    double sites() {
        return IntStream.range(0, low.size())
                .mapToDouble(axis -> high.get(axis) - (double) low.get(axis) + 1)
                .reduce(1, (a, b) -> a * b);
    }

    /** Returns this with the width and the order of a stencil added on every side. */
    Window grownBy(Window stencil) {
        List<Long> lower = new ArrayList<>(low);
        List<Long> higher = new ArrayList<>(high);
        for (int axis = 0; axis < Math.min(low.size(), stencil.low.size()); axis++) {
            long width = stencil.high.get(axis) - stencil.low.get(axis);
            lower.set(axis, low.get(axis) - width);
            higher.set(axis, high.get(axis) + width);
        }
        return new Window(lower, higher, order + stencil.order);
    }

    /** Returns for each axis the sites at which a stencil lies inside this window; nothing if it does nowhere. */
    Optional<List<Range<Long>>> places(Window stencil) {
        List<Range<Long>> ranges = new ArrayList<>();
        for (int axis = 0; axis < Math.min(low.size(), stencil.low.size()); axis++) {
            long first = low.get(axis) - stencil.low.get(axis);
            long last = high.get(axis) - stencil.high.get(axis);
            if (first <= last) {
                ranges.add(Range.closed(first, last));
            }
        }
        return ranges.size() == stencil.low.size() && stencil.order <= order ? Optional.of(ranges) : Optional.empty();
    }

    /** Returns the least window that holds this one and a stencil at a site. */
    Window with(Window stencil, List<Long> site) {
        List<Long> lower = new ArrayList<>(low);
        List<Long> higher = new ArrayList<>(high);
        for (int axis = 0; axis < Math.min(low.size(), stencil.low.size()); axis++) {
            lower.set(axis, Math.min(low.get(axis), site.get(axis) + stencil.low.get(axis)));
            higher.set(axis, Math.max(high.get(axis), site.get(axis) + stencil.high.get(axis)));
        }
        return new Window(lower, higher, Math.max(order, stencil.order));
    }
}
