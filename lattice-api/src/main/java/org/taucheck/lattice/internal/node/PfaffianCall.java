package org.taucheck.lattice.internal.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.taucheck.lattice.internal.arithmetic.Entries;
import org.taucheck.lattice.internal.minors.LabelEntries;
import org.taucheck.lattice.internal.runtime.Family;
import org.taucheck.lattice.internal.runtime.Location;
import org.taucheck.lattice.internal.runtime.MinorCache;
import org.taucheck.lattice.internal.runtime.MinorValues;
import org.taucheck.lattice.internal.runtime.Node;
import org.taucheck.lattice.internal.runtime.Workspace;
import org.taucheck.lattice.internal.term.Sort;
import org.taucheck.lattice.internal.value.ExactValue;
import org.taucheck.lattice.internal.value.Interner;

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

    private static boolean isLabel(Workspace s, long code) {
        return Interner.isSmall(code) || s.interner.value(code) instanceof ExactValue.Label;
    }

    private long[] labels(Workspace s, long[] frame, Object... values) {
        List<Object> labels = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            int from = labels.size();
            Lists.splice(s, frame, values[i], labels, arguments[i].place);
            for (Object label : labels.subList(from, labels.size())) {
                if (!(label instanceof ExactValue.Int || label instanceof ExactValue.Label)) {
                    arguments[i].place.integer(s, frame, label, "a Pfaffian's label, unless it is a declared one,");
                }
            }
        }
        long[] codes = new long[labels.size()];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = s.interner.of(labels.get(i));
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
        LabelEntries<Object> values = (x, y) -> family.element(s, at.clone(), x, y, place, frame);
        Object number = MinorValues.ofNumbers(s, frame, true, order, (i, j) -> values.at(labels[i], labels[j]), place);
        if (number != null) {
            return number;
        }
        LabelEntries<Object> elements = (x, y) -> place.element(s, frame, values.at(x, y));
        Entries<Object> byPosition = (i, j) -> elements.at(labels[i], labels[j]);
        if (MinorValues.isDirect(s, order)) {
            return MinorValues.direct(s.draw, true, order, byPosition);
        }
        MinorCache.Key key = new MinorCache.Key(family, Arrays.copyOf(at, site.length));
        return s.minors.recurs(key)
                ? s.minors.pfaffians(key).pfaffian(labels, elements)
                : MinorValues.direct(s.draw, true, order, byPosition);
    }
}
