package org.taucheck.internal.evaluator.strips;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import org.taucheck.internal.algebra.rings.Row;
import org.taucheck.internal.evaluator.operations.BinaryOperation;
import org.taucheck.internal.evaluator.state.Workspace;

/**
 * A strip of bounds and exact values, each just what its lane alone would give. Neighbours are nearly always equal; they
 * are then one object, and an operation is done once for all of them.
 */
final class ValueStrip extends Strip {
    private final Object[] values;

    ValueStrip(Workspace s, int length) {
        super(s);
        this.values = new Object[length];
    }

    @Override
    int length() {
        return values.length;
    }

    @Override
    void set(int lane, Object value) {
        values[lane] = lane > 0 && value.equals(values[lane - 1]) ? values[lane - 1] : value;
    }

    @Override
    void fill(Object value) {
        Arrays.fill(values, value);
    }

    @Override
    public void copy(int lane, Strip source, int from, int count) {
        System.arraycopy(((ValueStrip) source).values, from, values, lane, count);
    }

    @Override
    Strip combine(BinaryOperation operation, Object a, Object b) {
        return zip(a, b, (x, y) -> operation.apply(s, NO_FRAME, x, y));
    }

    @Override
    public Strip negated() {
        return zip(this, this, (x, same) -> BinaryOperation.negate(s, NO_FRAME, x, NOWHERE));
    }

    @Override
    ValueStrip elements() {
        return zip(this, this, (x, same) -> inRing(s, x));
    }

    private ValueStrip zip(Object a, Object b, BinaryOperator<Object> operation) {
        ValueStrip result = new ValueStrip(s, length());
        for (int lane = 0; lane < length(); ) {
            int end = endOfRun(b, lane, endOfRun(a, lane, length()));
            result.set(lane, operation.apply(at(a, lane), at(b, lane)));
            Arrays.fill(result.values, lane, end, result.values[lane]);
            lane = end;
        }
        return result;
    }

    private static Object at(Object operand, int lane) {
        return operand instanceof ValueStrip strip ? strip.values[lane] : operand;
    }

    private static int endOfRun(Object operand, int lane, int limit) {
        if (!(operand instanceof ValueStrip strip)) {
            return limit;
        }
        int end = lane + 1;
        while (end < limit && strip.values[end] == strip.values[lane]) {
            end++;
        }
        return end;
    }

    @Override
    public Row<Object> row() {
        return Row.of(s.ring, elements().values);
    }
}
