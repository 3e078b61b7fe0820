package org.taucheck.internal.evaluator.node;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.operations.BinaryOperation;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.strips.Lanes;
import org.taucheck.internal.evaluator.strips.Strip;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.Interner;

/** The nodes for {@code + - * / ^}. */
public final class ArithmeticNodes {
    private ArithmeticNodes() {}

    /** Two operands and their operator. */
    public static final class Binary extends Node {
        private final BinaryOperation arithmetic;
        private final Node first;
        private final Node second;

        /** 1 for a sum, -1 for a difference, and otherwise 0. */
        private final int sign;

        public Binary(BinaryOperation.Kind kind, Node first, Node second, Location place) {
            super(place, first, offset(signOf(kind), second.smallConstant()));
            this.arithmetic = new BinaryOperation(kind, place, first.place, second.place);
            this.first = first;
            this.second = second;
            this.sign = signOf(kind);
        }

        private static int signOf(BinaryOperation.Kind kind) {
            return kind == BinaryOperation.Kind.PLUS ? 1 : kind == BinaryOperation.Kind.MINUS ? -1 : 0;
        }

        private static @Nullable Long offset(int sign, @Nullable Long constant) {
            return constant == null || sign == 0 ? null : sign * constant;
        }

        @Override
        public Object eval(Workspace s, long[] frame) {
            return arithmetic.apply(s, frame, first.eval(s, frame), second.eval(s, frame));
        }

        @Override
        protected Object varying(Workspace s, long[] frame, Lanes lanes) {
            if (arithmetic.kind != BinaryOperation.Kind.POWER) {
                return Strip.apply(s, frame, arithmetic, first.along(s, frame, lanes), second.along(s, frame, lanes));
            }
            Object power =
                    second.eval(s, frame) instanceof ExactValue.Int exponent ? power(s, frame, lanes, exponent) : null;
            return power != null ? power : super.varying(s, frame, lanes);
        }

        private @Nullable Object power(Workspace s, long[] frame, Lanes lanes, ExactValue.Int exponent) {
            long step = second.slopes.in(lanes.slot());
            if (step == 0) {
                return Strip.apply(s, frame, arithmetic, first.along(s, frame, lanes), exponent);
            }
            return !first.slopes.reads(lanes.slot()) && second.slopes.isAffineIn(lanes.slot())
                    ? Strip.powers(s, first.eval(s, frame), exponent.value, step, lanes.count())
                    : null;
        }

        @Override
        public long code(Workspace s, long[] frame) {
            if (sign == 0) {
                return super.code(s, frame);
            }
            long a = first.quickCode(s, frame);
            long b = second.quickCode(s, frame);
            if (Interner.isSmall(a) && Interner.isSmall(b) && Interner.fits(a + sign * b)) {
                return a + sign * b;
            }
            return s.interner.of(arithmetic.apply(s, frame, s.decode(a), s.decode(b)));
        }
    }

    /** A long sum or product, evaluated in a loop so that it needs no stack. */
    public static final class Sequence extends Node {
        private final Node[] operands;
        private final BinaryOperation[] steps;

        /** Each operand after the first has the operation that joins it on. */
        public Sequence(Node[] operands, List<BinaryOperation.Kind> kinds, Location place) {
            super(place);
            this.operands = operands;
            this.steps = new BinaryOperation[kinds.size()];
            Arrays.setAll(
                    steps, i -> new BinaryOperation(kinds.get(i), place, operands[0].place, operands[i + 1].place));
        }

        @Override
        public Object eval(Workspace s, long[] frame) {
            Object total = operands[0].eval(s, frame);
            for (int i = 0; i < steps.length; i++) {
                total = steps[i].apply(s, frame, total, operands[i + 1].eval(s, frame));
            }
            return total;
        }

        @Override
        protected Object varying(Workspace s, long[] frame, Lanes lanes) {
            Object total = operands[0].along(s, frame, lanes);
            for (int i = 0; i < steps.length; i++) {
                total = Strip.apply(s, frame, steps[i], total, operands[i + 1].along(s, frame, lanes));
            }
            return total;
        }
    }

    /** A leading minus. */
    public static final class Negation extends Node {
        private final Node operand;

        public Negation(Node operand, Location place) {
            super(place);
            this.operand = operand;
        }

        @Override
        public Object eval(Workspace s, long[] frame) {
            return BinaryOperation.negate(s, frame, operand.eval(s, frame), operand.place);
        }

        @Override
        protected Object varying(Workspace s, long[] frame, Lanes lanes) {
            return Strip.negate(s, frame, operand.along(s, frame, lanes), operand.place);
        }
    }
}
