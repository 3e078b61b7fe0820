package org.taucheck.lattice.internal.recording;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.taucheck.lattice.internal.circuit.Balance;
import org.taucheck.lattice.internal.circuit.Gate;
import org.taucheck.lattice.internal.circuit.GateTerms;
import org.taucheck.lattice.internal.circuit.Layout;
import org.taucheck.lattice.internal.runtime.Location;
import org.taucheck.lattice.internal.runtime.MatrixArithmetic;
import org.taucheck.lattice.internal.runtime.Node;
import org.taucheck.lattice.internal.runtime.Recording;
import org.taucheck.lattice.internal.runtime.Workspace;
import org.taucheck.lattice.internal.series.Laurent;
import org.taucheck.lattice.internal.series.Variation;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.value.ExactValue;
import org.taucheck.lattice.internal.value.MatrixValue;
import org.taucheck.lattice.internal.value.Remainder;

/** Evaluates the summands of a claim at a site, and splits each line by the entries of its matrices and the orders of its series. */
public final class ScalarLines {
    private final Workspace s;
    private final long[] frame;
    private final List<Node> summands;

    private ScalarLines(Workspace s, long[] frame, List<Node> summands) {
        this.s = s;
        this.frame = frame;
        this.summands = summands;
    }

    /** Returns the equations, in the workspace's ring. The nodes are the summands of all the lines. */
    public static List<Balance<Object>> of(Workspace s, long[] frame, Node[] nodes, Layout layout) {
        List<Balance<Object>> balances = new ArrayList<>(1);
        int from = 0;
        for (int line = 0; line < layout.onLeft().size(); line++) {
            int to = from + layout.onLeft().get(line).size();
            for (Part part : new ScalarLines(s, frame, Arrays.asList(nodes).subList(from, to)).parts()) {
                balances.add(new Balance<>(
                        line, part.where, part.terms, layout.residual(s.ring, line, part.terms), part.truncated));
            }
            from = to;
        }
        return balances;
    }

    private record Part(List<String> where, List<Object> terms, boolean truncated) {}

    private List<Part> parts() {
        List<Object> values = new ArrayList<>(summands.size());
        Map<Gate, Integer> remainders = new LinkedHashMap<>();
        Location cut = null;
        MatrixValue shape = null;
        for (Node summand : summands) {
            Object value = summand.eval(s, frame);
            if (value instanceof Remainder remainder) {
                remainders.merge(remainder.variable, remainder.order, Math::min);
                cut = summand.place;
            } else if (value instanceof MatrixValue matrix) {
                if (shape != null && !shape.hasShapeOf(matrix)) {
                    throw summand.place.fault(
                            s, frame, shape.shape() + " and " + matrix.shape() + " cannot be added or compared", "");
                }
                shape = matrix;
            }
            values.add(value instanceof Remainder ? ExactValue.Int.ZERO : value);
        }
        List<Part> parts = shape == null ? List.of(part(List.of(), values::get)) : entries(values, shape);
        for (Map.Entry<Gate, Integer> remainder : remainders.entrySet()) {
            parts = orders(parts, remainder.getKey(), remainder.getValue(), Objects.requireNonNull(cut));
        }
        return parts;
    }

    private Part part(List<String> where, IntFunction<Object> value) {
        List<Object> terms = new ArrayList<>(summands.size());
        for (int i = 0; i < summands.size(); i++) {
            terms.add(summands.get(i).place.element(s, frame, value.apply(i)));
        }
        return new Part(where, terms, false);
    }

    private List<Part> entries(List<Object> values, MatrixValue shape) {
        for (int i = 0; i < values.size(); i++) {
            Location place = summands.get(i).place;
            if (!(values.get(i) instanceof MatrixValue)
                    && !place.scalar(s, frame, values.get(i)).equals(ExactValue.Int.ZERO)) {
                throw MatrixArithmetic.scalarAdded(s, frame, place, shape);
            }
        }
        List<Part> parts = new ArrayList<>();
        for (int cell = 0; cell < shape.rows * shape.columns; cell++) {
            int row = cell / shape.columns;
            int column = cell % shape.columns;
            parts.add(part(
                    List.of("in the entry (" + (row + 1) + ", " + (column + 1) + ")"),
                    i -> values.get(i) instanceof MatrixValue matrix ? matrix.at(row, column) : values.get(i)));
        }
        return parts.isEmpty() ? List.of(part(List.of(), i -> ExactValue.Int.ZERO)) : parts;
    }

    /** The lowest order comes first, so that the first failure is the first order that differs. */
    private List<Part> orders(List<Part> parts, Gate variable, int bound, Location place) {
        Recording recording = s.evaluation.recording(place);
        Term name = GateTerms.datum(recording.circuit, variable);
        try {
            List<List<Laurent>> series = parts.stream()
                    .map(part -> part.terms.stream()
                            .map(term -> recording.variation(variable).series((Gate) term))
                            .toList())
                    .toList();
            long lowest = series.stream()
                    .flatMap(List::stream)
                    .mapToLong(term -> term.start)
                    .reduce(bound - 1L, Math::min);
            place.checkListSize(s, frame, (double) (bound - lowest) * parts.size());
            List<Part> orders = new ArrayList<>();
            for (long order = lowest; order < bound; order++) {
                long n = order;
                for (int i = 0; i < parts.size(); i++) {
                    orders.add(new Part(
                            ImmutableList.<String>builder()
                                    .addAll(parts.get(i).where)
                                    .add("at the order " + name + "^" + n)
                                    .build(),
                            series.get(i).stream()
                                    .<Object>map(term -> term.at(n))
                                    .toList(),
                            true));
                }
            }
            return orders;
        } catch (Variation.HiddenDependence e) {
            throw place.fault(
                    s,
                    frame,
                    e.getMessage() + ", so this line has no known series in " + name,
                    Variation.HiddenDependence.ADVICE);
        }
    }
}
