package org.taucheck.internal.evaluator.matrices;

import java.util.Arrays;
import java.util.List;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.evaluator.definitions.Family;
import org.taucheck.internal.evaluator.node.Node;
import org.taucheck.internal.evaluator.operations.BinaryOperation;
import org.taucheck.internal.evaluator.operations.MinorValues;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.strips.ConsecutiveItems;
import org.taucheck.internal.evaluator.strips.Lanes;
import org.taucheck.internal.evaluator.strips.Strip;
import org.taucheck.internal.evaluator.value.CodesKey;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.Interner;
import org.taucheck.internal.evaluator.value.ValueList;
import org.taucheck.internal.terms.tree.Sort;

/** {@code Pf[k, l](LABELS)}. */
public final class PfaffianCall extends Node {
    private final Family family;
    private final Node[] site;
    private final Node[] arguments;

    /** Whether this is likely to be one element, which is by far the commonest call. */
    private final boolean pair;

    public PfaffianCall(Family family, Node[] site, Node[] arguments, Location place) {
        super(place);
        this.family = family;
        this.site = site;
        this.arguments = arguments;

        this.pair = arguments.length == 2 && !isList(arguments[0]) && !isList(arguments[1]);
    }

    private static boolean isList(Node node) {
        return node.place.term().sort() == Sort.LIST;
    }

    @Override
    public Object eval(Workspace s, long[] frame) {
        long[] at = codes(site, s, frame, family.frameSize());
        if (!pair) {
            Object[] values = new Object[arguments.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = arguments[i].eval(s, frame);
            }
            return pfaffian(s, frame, at, labels(s, frame, values));
        }
        long x = arguments[0].quickCode(s, frame);
        long y = arguments[1].quickCode(s, frame);
        return isLabel(s, x) && isLabel(s, y)
                ? family.element(s, at, x, y, place, frame)
                : pfaffian(s, frame, at, labels(s, frame, s.decode(x), s.decode(y)));
    }

    @Override
    protected Object varying(Workspace s, long[] frame, Lanes lanes) {
        boolean fewLabels = arguments.length == 2 || arguments.length == 4;
        for (Node argument : arguments) {
            fewLabels &= !isList(argument);
        }
        for (Node coordinate : site) {
            fewLabels &= !coordinate.slopes.reads(lanes.slot());
        }
        long[] labels = fewLabels ? codes(arguments, s, frame, arguments.length) : new long[0];
        for (long label : labels) {
            fewLabels &= isLabel(s, label);
        }
        Lanes inside = fewLabels ? lanesInCall(arguments, s, labels, lanes) : null;
        if (inside == null) {
            return super.varying(s, frame, lanes);
        }
        Elements elements = new Elements(s, frame, codes(site, s, frame, family.frameSize()), labels.length);
        if (labels.length == 2) {
            return elements.pair(labels, 0, 1, inside);
        }
        // The same terms, in the same order, as the expansion along the first row has.
        Object sum = Strip.apply(
                s,
                frame,
                operation(BinaryOperation.Kind.MINUS),
                elements.product(labels, 1, 2, 3, inside),
                elements.product(labels, 2, 1, 3, inside));
        return Strip.apply(
                s, frame, operation(BinaryOperation.Kind.PLUS), sum, elements.product(labels, 3, 1, 2, inside));
    }

    private BinaryOperation operation(BinaryOperation.Kind kind) {
        return new BinaryOperation(kind, place);
    }

    private static boolean isLabel(Workspace s, long code) {
        return Interner.isSmall(code) || s.interner.value(code) instanceof ExactValue.Label;
    }

    private long[] labels(Workspace s, long[] frame, Object... values) {
        long[] codes = {};
        for (int i = 0; i < values.length; i++) {
            ValueList items = values[i] instanceof ValueList list ? list : new ValueList(List.of(values[i]));
            int from = codes.length;
            if (values[i] instanceof ValueList) {
                arguments[i].place.checkListSize(s, frame, (double) from + (double) items.size());
                s.evaluation.draw.spend(items.size() / 16);
            }
            codes = Arrays.copyOf(codes, from + (int) items.size());
            if (items.writeRange(codes, from)) {
                continue;
            }
            for (int item = 0; item < items.size(); item++) {
                codes[from + item] = items.code(s.interner, item);
                if (!isLabel(s, codes[from + item])) {
                    arguments[i].place.integer(
                            s, frame, items.get(item), "a Pfaffian's label, unless it is a declared one,");
                }
            }
        }
        return codes;
    }

    private Object pfaffian(Workspace s, long[] frame, long[] at, long[] labels) {
        int order = labels.length;
        MinorValues.checkEven(s, frame, order, place);
        MinorValues.checkOrder(s, frame, order, place);
        if (order <= 2) {
            return order == 0 ? ExactValue.Int.ONE : family.element(s, at, labels[0], labels[1], place, frame);
        }
        Elements elements = new Elements(s, frame, at, order);
        Object number =
                MinorValues.ofNumbers(s, frame, true, order, (i, j) -> elements.value(labels[i], labels[j]), place);
        if (number != null) {
            return number;
        }
        Entries<Object> byPosition = elements.among(labels, labels);
        if (MinorValues.isDirect(order)) {
            return MinorValues.direct(s.draw, true, order, byPosition);
        }
        CodesKey key = new CodesKey(family, Arrays.copyOf(at, site.length));
        MinorCache cache = MinorCache.of(s);
        return cache.recurs(key)
                ? cache.pfaffians(key).pfaffian(labels, elements)
                : MinorValues.direct(s.draw, true, order, byPosition);
    }

    /** The elements at one site. */
    private final class Elements extends BulkEntries {
        private final long[] frame;
        private final long[] at;

        Elements(Workspace s, long[] frame, long[] at, int order) {
            super(s, order);
            this.frame = frame;
            this.at = at;
        }

        Object value(long x, long y) {
            return family.element(s, at.clone(), x, y, place, frame);
        }

        @Override
        public Object at(long x, long y) {
            return place.element(s, frame, value(x, y));
        }

        @Override
        Object along(long label, boolean isRow, ConsecutiveItems others) {
            Strip column = family.elements(s, at, others, label);
            return isRow ? Strip.negate(s, frame, column, place) : column;
        }

        /** Returns the element of the labels at two positions, one of which the lanes may vary. */
        Object pair(long[] labels, int i, int j, Lanes lanes) {
            if (lanes.slot() != i && lanes.slot() != j) {
                return value(labels[i], labels[j]);
            }
            return along(labels[i + j - lanes.slot()], lanes.slot() == j, lanes.items());
        }

        /** Returns the element of the first label with a partner, times that of two others. */
        Object product(long[] labels, int partner, int i, int j, Lanes lanes) {
            return Strip.apply(
                    s,
                    frame,
                    operation(BinaryOperation.Kind.TIMES),
                    Strip.inRing(s, pair(labels, 0, partner, lanes)),
                    Strip.inRing(s, pair(labels, i, j, lanes)));
        }
    }
}
