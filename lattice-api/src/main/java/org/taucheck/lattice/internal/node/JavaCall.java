package org.taucheck.lattice.internal.node;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.internal.runtime.Location;
import org.taucheck.lattice.internal.runtime.Node;
import org.taucheck.lattice.internal.runtime.Workspace;
import org.taucheck.lattice.internal.term.Sort;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.value.ExactValue;
import org.taucheck.lattice.internal.value.ValueList;

/** A call of code written in Java, at a site: a lattice function, a choice of labels, or a field that is bound. */
public final class JavaCall extends Node {
    /** A lattice function written by hand. */
    public record Values(LatticeFunction function) implements Symbol.Host {
        @Override
        public Sort sort() {
            return Sort.SCALAR;
        }
    }

    /** A list of labels for each site. Each is an integer, or a label with integers for its indices. */
    public record Labels(Function<Site, List<Term>> choice) implements Symbol.Host {
        @Override
        public Sort sort() {
            return Sort.LIST;
        }
    }

    private final Symbol symbol;
    private final int index;
    private final Node[] coordinates;

    /** The index is that under which the symbol keeps its values in a workspace. */
    public JavaCall(Symbol symbol, int index, Node[] coordinates, Location place) {
        super(place);
        this.symbol = symbol;
        this.index = index;
        this.coordinates = coordinates;
    }

    @Override
    public Object eval(Workspace s, long[] frame) {
        int[] site = new int[coordinates.length];
        for (int axis = 0; axis < site.length; axis++) {
            long coordinate = coordinates[axis].quickCode(s, frame);
            if (coordinate != (int) coordinate) {
                throw place.fault(s, frame, "a coordinate of " + symbol.name() + " must be below 2^31 in size", "");
            }
            site[axis] = (int) coordinate;
        }
        return values(s, frame).at(Site.of(site));
    }

    @SuppressWarnings("unchecked") // Only this method keeps anything under the index.
    private LatticeValues<Object> values(Workspace s, long[] frame) {
        LatticeValues<Object> values = (LatticeValues<Object>) s.kept(index);
        if (values == null) {
            if (symbol.host() instanceof Values && !s.equals(s.ground())) {
                throw place.fault(
                        s,
                        frame,
                        "a lattice function that is written as Java code cannot be differentiated",
                        "Write it as an Expr.");
            } else if (symbol.host() instanceof Labels labels) {
                values = site -> listOf(labels.choice().apply(site));
            } else {
                values = symbol.host() instanceof Values host
                        ? host.function().over(s.draw).memoised()
                        : s.evaluation.valuesOf(symbol);
            }
            if (values == null) {
                throw place.fault(
                        s,
                        frame,
                        "the field " + symbol.name() + " has no value here: a field cannot stand outside its equation",
                        "");
            }
            s.keep(index, values);
        }
        return values;
    }

    private static ValueList listOf(List<Term> labels) {
        List<Object> items = new ArrayList<>(labels.size());
        for (Term label : labels) {
            items.add(
                    label instanceof Term.Call call
                            ? new ExactValue.Label(
                                    call.symbol().name(),
                                    call.parts().stream()
                                            .mapToLong(JavaCall::integer)
                                            .toArray())
                            : ExactValue.of(integer(label)));
        }
        return new ValueList(items);
    }

    private static long integer(Term literal) {
        return ((Term.Literal) literal).value().getNumerator().longValueExact();
    }
}
