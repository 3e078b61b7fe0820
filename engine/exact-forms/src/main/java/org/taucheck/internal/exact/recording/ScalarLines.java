package org.taucheck.internal.exact.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.taucheck.internal.evaluator.circuit.Domain;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.node.Node;
import org.taucheck.internal.evaluator.operations.MatrixOperation;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Recording;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.MatrixValue;
import org.taucheck.internal.evaluator.value.Remainder;
import org.taucheck.internal.exact.lines.ClaimLayout;
import org.taucheck.internal.exact.lines.ScalarEquation;

/** Evaluates the summands of a claim at a site, and splits each line by the entries of its matrices and the orders of its series. */
public final class ScalarLines {
    private final Workspace s;
    private final long[] frame;
    private final List<Node> summands;
    private final ClaimLayout layout;
    private final int line;
    /** The O terms, each with its place. */
    private final Map<Remainder, Location> remainders = new LinkedHashMap<>();

    private ScalarLines(Workspace s, long[] frame, List<Node> summands, ClaimLayout layout, int line) {
        this.layout = layout;
        this.line = line;
        this.s = s;
        this.frame = frame;
        this.summands = summands;
    }

    /** Returns the equations, in the workspace's ring. The nodes are the summands of all the lines. */
    public static List<ScalarEquation<Object>> of(Workspace s, long[] frame, Node[] nodes, ClaimLayout layout) {
        List<ScalarEquation<Object>> scalars = new ArrayList<>(1);
        int from = 0;
        for (int line = 0; line < layout.onLeft().size(); line++) {
            int to = from + layout.onLeft().get(line).size();
            scalars.addAll(new ScalarLines(s, frame, Arrays.asList(nodes).subList(from, to), layout, line).equations());
            from = to;
        }
        return scalars;
    }

    private List<ScalarEquation<Object>> equations() {
        Recording recording = s.evaluation.recording;
        if (recording == null) {
            return parts();
        }
        Domain.Defined<List<ScalarEquation<Object>>> whole = recording.circuit.withDomain(this::parts);
        if (remainders.isEmpty()) {
            recording.circuit.assume(whole.domain());
            return whole.value();
        }
        List<ScalarEquation<Gate>> gates =
                whole.value().stream().map(part -> part.map(Gate.class::cast)).toList();
        return new SeriesOrders(s, frame, remainders)
                .of(gates, whole.domain()).stream()
                        .map(order -> order.map(Object.class::cast))
                        .toList();
    }

    private List<ScalarEquation<Object>> parts() {
        List<Object> values = new ArrayList<>(summands.size());
        MatrixValue shape = null;
        for (Node summand : summands) {
            Object value = summand.eval(s, frame);
            if (value instanceof Remainder remainder) {
                remainders.put(remainder, summand.place);
            } else if (value instanceof MatrixValue matrix) {
                if (shape != null && !shape.hasShapeOf(matrix)) {
                    throw summand.place.fault(
                            s, frame, shape.shape() + " and " + matrix.shape() + " cannot be added or compared", "");
                }
                shape = matrix;
            }
            values.add(value instanceof Remainder ? ExactValue.Int.ZERO : value);
        }
        return shape == null ? List.of(part(List.of(), values::get)) : entries(values, shape);
    }

    private ScalarEquation<Object> part(List<String> where, IntFunction<Object> value) {
        List<Object> terms = new ArrayList<>(summands.size());
        for (int i = 0; i < summands.size(); i++) {
            terms.add(summands.get(i).place.element(s, frame, value.apply(i)));
        }
        return new ScalarEquation<>(line, where, terms, layout.residual(s.ring, line, terms), ScalarEquation.Cut.NONE);
    }

    private List<ScalarEquation<Object>> entries(List<Object> values, MatrixValue shape) {
        for (int i = 0; i < values.size(); i++) {
            Location place = summands.get(i).place;
            if (!(values.get(i) instanceof MatrixValue)
                    && !place.scalar(s, frame, values.get(i)).equals(ExactValue.Int.ZERO)) {
                throw MatrixOperation.scalarAdded(s, frame, place, shape);
            }
        }
        List<ScalarEquation<Object>> parts = new ArrayList<>();
        for (int cell = 0; cell < shape.rows * shape.columns; cell++) {
            int row = cell / shape.columns;
            int column = cell % shape.columns;
            parts.add(part(
                    List.of("in the entry (" + (row + 1) + ", " + (column + 1) + ")"),
                    i -> values.get(i) instanceof MatrixValue matrix ? matrix.at(row, column) : values.get(i)));
        }
        return parts.isEmpty() ? List.of(part(List.of(), i -> ExactValue.Int.ZERO)) : parts;
    }
}
