package org.taucheck.notation.internal.eval;

import org.taucheck.notation.internal.syntax.Syntax.Operator;

/** A compiled condition. It never depends on generic data. */
@FunctionalInterface
interface Condition {
    boolean test(Workspace s, long[] frame);

    /** Compares two integers; labels may be tested for equality too. */
    static Condition comparison(Operator operator, Node left, Place leftPlace, Node right, Place rightPlace) {
        boolean equality = operator == Operator.EQUAL || operator == Operator.UNEQUAL;
        return (s, frame) -> {
            long a = left.code(s, frame);
            long b = right.code(s, frame);
            if (Codes.isSmall(a) && Codes.isSmall(b)) {
                return accepts(operator, Long.compare(a, b));
            }
            Object x = s.decode(a);
            Object y = s.decode(b);
            String role = "each side of a comparison";
            if (equality && (x instanceof Plain.Label || y instanceof Plain.Label)) {
                leftPlace.requirePlain(s, frame, x, role + " must be an integer or a label");
                rightPlace.requirePlain(s, frame, y, role + " must be an integer or a label");
                return accepts(operator, x.equals(y) ? 0 : 1);
            }
            return accepts(
                    operator, leftPlace.integer(s, frame, x, role).compareTo(rightPlace.integer(s, frame, y, role)));
        };
    }

    private static boolean accepts(Operator operator, int order) {
        return switch (operator) {
            case EQUAL -> order == 0;
            case UNEQUAL -> order != 0;
            case LESS -> order < 0;
            case AT_MOST -> order <= 0;
            case GREATER -> order > 0;
            default -> order >= 0;
        };
    }

    static Condition member(Node item, Place itemPlace, Node list, Place listPlace) {
        return (s, frame) -> {
            Object value = item.eval(s, frame);
            Items items = listPlace.list(s, frame, list.eval(s, frame));
            itemPlace.requirePlain(s, frame, value, "'in' compares numbers and labels");
            listPlace.requirePlain(s, frame, items, "'in' compares numbers and labels");
            return items.contains(value);
        };
    }

    static Condition parity(IntegerNode operand, boolean odd) {
        return (s, frame) -> {
            long code = operand.code(s, frame);
            return odd
                    == (Codes.isSmall(code)
                            ? (code & 1) == 1
                            : operand.integer(s, frame).testBit(0));
        };
    }
}
