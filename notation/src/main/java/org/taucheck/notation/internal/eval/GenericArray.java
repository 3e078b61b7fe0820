package org.taucheck.notation.internal.eval;

import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.notation.internal.syntax.Span;
import org.taucheck.notation.internal.syntax.Statement;

/** A {@code param} or a {@code random}, with its flows. */
final class GenericArray {
    private final Statement.Declaration declaration;
    private final String name;
    private final int memoIndex;
    private final @Nullable BigFraction setting;
    private final Map<Integer, Flow> flows = new TreeMap<>();

    /** The derivative of an array along one time: 0 where no clause gives it. */
    static final class Flow extends MirroredDefinition {
        final Span span;

        Flow(String time, GenericArray array, int memoIndex, Span span) {
            super("flow " + time + ": " + array.name, array.arity(), memoIndex, 0, array.declaration.symmetry());
            this.span = span;
        }

        @Override
        Object withoutClause(Workspace s, long[] frame, Place caller, long[] callerFrame) {
            return Plain.Int.ZERO;
        }
    }

    /** A setting gives a param a number, at which it still follows its flows. */
    GenericArray(Statement.Declaration declaration, int memoIndex, @Nullable BigFraction setting) {
        this.declaration = declaration;
        this.name = declaration.name().text();
        this.memoIndex = memoIndex;
        this.setting = setting;
    }

    int arity() {
        return declaration.arity();
    }

    Statement.Symmetry symmetry() {
        return declaration.symmetry();
    }

    /** Returns the flows by the index of their time. */
    Map<Integer, Flow> flows() {
        return flows;
    }

    /** Returns the number that stands for this param everywhere, if there is one. */
    @Nullable
    BigFraction constant() {
        return flows.isEmpty() ? setting : null;
    }

    /** Returns an entry, given a fresh array of the codes of integers. */
    Object entry(Workspace s, long[] indices) {
        Statement.Symmetry symmetry = declaration.symmetry();
        if (symmetry == Statement.Symmetry.SKEW && indices[0] == indices[1]) {
            return s.ring.zero();
        }
        if (symmetry == Statement.Symmetry.NONE || inOrder(s, indices[0], indices[1])) {
            return canonicalEntry(s, indices);
        }
        long held = indices[0];
        indices[0] = indices[1];
        indices[1] = held;
        Object value = canonicalEntry(s, indices);
        return symmetry == Statement.Symmetry.SKEW ? s.ring.negate(value) : value;
    }

    private static boolean inOrder(Workspace s, long x, long y) {
        if (Codes.isSmall(x) && Codes.isSmall(y)) {
            return x <= y;
        }
        return Objects.requireNonNull(Plain.integer(s.decode(x))).compareTo(Plain.integer(s.decode(y))) <= 0;
    }

    private Object canonicalEntry(Workspace s, long[] indices) {
        if (s.jets == null) {
            return drawn(s.run, indices);
        }
        Memo memo = s.memo(memoIndex, indices.length, indices.length - 1);
        Memo.Page page = memo.page(indices);
        Object value = page.get(memo.cell(indices));
        if (value == null) {
            value = s.tower.jet(s, s.jets, this, indices);
            memo.put(page, memo.cell(indices), value);
        }
        return value;
    }

    /** Returns an entry in the ring of the draw itself. */
    Object drawn(Run run, long[] indices) {
        if (setting != null) {
            return run.draw.ring().of(setting);
        }
        for (long index : indices) {
            if (!Codes.isSmall(index)) {
                return run.draw.value(fullName(run.codes, indices));
            }
        }
        return run.draw.value(name, indices);
    }

    String fullName(Codes codes, long[] indices) {
        StringJoiner text = new StringJoiner(", ", name + "(", ")").setEmptyValue(name);
        for (long index : indices) {
            text.add(codes.value(index).toString());
        }
        return text.toString();
    }

    /** An entry in an expression. */
    static final class Entry extends Node {
        private final GenericArray array;
        private final Node[] indices;

        Entry(GenericArray array, Node[] indices) {
            this.array = array;
            this.indices = indices;
        }

        @Override
        Object eval(Workspace s, long[] frame) {
            if (indices.length > 0) {
                return array.entry(s, codes(indices, s, frame, indices.length));
            }
            Object scalar = s.scalars[array.memoIndex];
            if (scalar == null) {
                scalar = array.entry(s, new long[0]);
                s.scalars[array.memoIndex] = scalar;
            }
            return scalar;
        }
    }
}
