package org.taucheck.internal.evaluator.node;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.ValueList;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

/** A call of code written in Java, at a site: a lattice function, a choice of labels, or a field that is bound. */
public final class JavaCall extends Node {
    /** The code behind an opaque symbol. */
    public interface Code extends Symbol.Host {
        /** Returns its value at each site: an element of a draw's ring, or a list from {@link #labels}. */
        Function<int[], Object> over(DrawnData<Object> draw);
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
        return values(s, frame).apply(site);
    }

    @SuppressWarnings("unchecked") // Only this method keeps anything under the index.
    private Function<int[], Object> values(Workspace s, long[] frame) {
        Function<int[], Object> values = (Function<int[], Object>) s.kept(index);
        if (values == null) {
            if (symbol.host() instanceof Code code && code.sort() == Sort.SCALAR && !s.equals(s.ground())) {
                throw place.fault(
                        s,
                        frame,
                        "a lattice function that is written as Java code cannot be differentiated",
                        "Write it as an Expr.");
            }
            values = symbol.host() instanceof Code code ? code.over(s.draw) : s.evaluation.valuesOf(symbol);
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

    /** Returns a list of labels as a value. Each is an integer, or a label with integers for its indices. */
    public static Object labels(List<Term> labels) {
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
