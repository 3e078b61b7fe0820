package org.taucheck.internal.evaluator.node;

import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.Interner;
import org.taucheck.internal.evaluator.value.ValueList;
import org.taucheck.internal.terms.tree.Operator;

/** The conditions that compare values. */
public final class Conditions {
    private Conditions() {}

    /** Compares two integers; labels may be tested for equality too. */
    public static Condition comparison(Operator operator, Node left, Node right) {
        boolean equality = operator == Operator.EQUAL || operator == Operator.UNEQUAL;
        return (s, frame) -> {
            long a = left.quickCode(s, frame);
            long b = right.quickCode(s, frame);
            if (Interner.isSmall(a) && Interner.isSmall(b)) {
                return operator.accepts(Long.compare(a, b));
            }
            Object x = s.decode(a);
            Object y = s.decode(b);
            String role = "each side of a comparison";
            if (equality && (x instanceof ExactValue.Label || y instanceof ExactValue.Label)) {
                left.place.requireExact(s, frame, x, role + " must be an integer or a label");
                right.place.requireExact(s, frame, y, role + " must be an integer or a label");
                return operator.accepts(x.equals(y) ? 0 : 1);
            }
            return operator.accepts(
                    left.place.integer(s, frame, x, role).compareTo(right.place.integer(s, frame, y, role)));
        };
    }

    /** {@code item in list}. */
    public static Condition member(Node item, Node list) {
        return (s, frame) -> {
            Object value = item.eval(s, frame);
            ValueList items = list.list(s, frame);
            item.place.requireExact(s, frame, value, "'in' compares numbers and labels");
            list.place.requireExact(s, frame, items, "'in' compares numbers and labels");
            return items.contains(value);
        };
    }

    /** {@code even(n)} or {@code odd(n)}. */
    public static Condition parity(IntegerNode operand, boolean odd) {
        return (s, frame) -> {
            long code = operand.quickCode(s, frame);
            return odd
                    == (Interner.isSmall(code)
                            ? (code & 1) == 1
                            : operand.integer(s, frame, "").testBit(0));
        };
    }
}
