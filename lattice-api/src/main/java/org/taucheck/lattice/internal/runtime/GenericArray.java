package org.taucheck.lattice.internal.runtime;

import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.term.Symmetry;
import org.taucheck.lattice.internal.value.ExactValue;
import org.taucheck.lattice.internal.value.Interner;
import org.taucheck.lattice.internal.value.Memo;

/** A compiled {@code param} or {@code random}, with its flows. */
public final class GenericArray {
    private final Symbol symbol;
    private final int memoIndex;

    /** By the index of their time. */
    final Map<Integer, FlowRate> flows = new TreeMap<>();

    public GenericArray(Symbol symbol, int memoIndex) {
        this.symbol = symbol;
        this.memoIndex = memoIndex;
    }

    /** Adds a flow, before anything is evaluated. */
    public void addFlow(int time, FlowRate rate) {
        flows.put(time, rate);
    }

    /** Returns the value of an array without indices. */
    public Object scalar(Workspace s) {
        Object scalar = s.kept(memoIndex);
        if (scalar == null) {
            scalar = s.jets == null ? drawn(s, new long[0]) : s.jetWorkspaces.jet(s, s.jets, this, new long[0]);
            s.keep(memoIndex, scalar);
        }
        return scalar;
    }

    /** Returns an entry, given a fresh array of the codes of one or more integers. */
    public Object entry(Workspace s, long[] indices) {
        Symmetry symmetry = symbol.symmetry();
        if (symmetry == Symmetry.SKEW && indices[0] == indices[1]) {
            return s.ring.zero();
        }
        if (symmetry == Symmetry.NONE || inOrder(s, indices[0], indices[1])) {
            return canonicalEntry(s, indices);
        }
        long held = indices[0];
        indices[0] = indices[1];
        indices[1] = held;
        Object value = canonicalEntry(s, indices);
        return symmetry == Symmetry.SKEW ? s.ring.negate(value) : value;
    }

    private static boolean inOrder(Workspace s, long x, long y) {
        if (Interner.isSmall(x) && Interner.isSmall(y)) {
            return x <= y;
        }
        return Objects.requireNonNull(ExactValue.integer(s.decode(x))).compareTo(ExactValue.integer(s.decode(y))) <= 0;
    }

    private Object canonicalEntry(Workspace s, long[] indices) {
        if (s.jets == null) {
            return drawn(s, indices);
        }
        Memo memo = s.memo(memoIndex, indices.length, indices.length - 1);
        Memo.Page page = memo.page(indices);
        Object value = page.get(memo.cell(indices));
        if (value == null) {
            value = s.jetWorkspaces.jet(s, s.jets, this, indices);
            memo.put(page, memo.cell(indices), value);
        }
        return value;
    }

    /** Returns an entry in the ring of the draw itself. */
    Object drawn(Workspace s, long[] indices) {
        Draw<Object> draw = s.evaluation.draw;
        BigFraction setting = symbol.setting();
        if (setting != null) {
            return s.jetWorkspaces.startingPoint(symbol.name(), setting);
        }
        for (long index : indices) {
            if (!Interner.isSmall(index)) {
                return draw.value(fullName(s.interner, indices));
            }
        }
        return draw.value(symbol.name(), indices);
    }

    String fullName(Interner interner, long[] indices) {
        StringJoiner text = new StringJoiner(", ", symbol.name() + "(", ")").setEmptyValue(symbol.name());
        for (long index : indices) {
            text.add(interner.value(index).toString());
        }
        return text.toString();
    }
}
