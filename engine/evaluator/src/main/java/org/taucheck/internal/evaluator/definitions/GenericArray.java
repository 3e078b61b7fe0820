package org.taucheck.internal.evaluator.definitions;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.state.Evaluation;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Recording;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.strips.Lanes;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.Interner;
import org.taucheck.internal.evaluator.value.Memo;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;

/** A compiled {@code param} or {@code random}, with its flows. */
public final class GenericArray implements Recording.Source {
    final Symbol symbol;
    private final boolean plain;
    private final int memoIndex;

    /** By the index of their time. */
    final Map<Integer, FlowRate> flows = new TreeMap<>();

    public GenericArray(Symbol symbol, int memoIndex) {
        this.symbol = symbol;
        this.plain = symbol.constraint() == null;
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
            scalar = s.jets == null ? drawn(s, new long[0]) : jetToKeep(s, new long[0]);
            s.keep(memoIndex, scalar);
        }
        return s.jets == null ? scalar : s.fromKept(scalar);
    }

    private Object jetToKeep(Workspace s, long[] indices) {
        return s.toKeep(() -> DatumJets.entry(s, this, indices));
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

    /** As {@link #entry}, in some lanes of one index. One bound serves all of them, except on a skew diagonal. */
    public Object entries(Workspace s, long[] indices, Lanes lanes) {
        boolean alike = !s.comparesValues && symbol.symmetry() != Symmetry.SKEW;
        return alike ? entry(s, indices) : lanes.each(s, indices, lane -> entry(s, lane));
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
            value = jetToKeep(s, indices);
            memo.put(page, memo.cell(indices), value);
        }
        return s.fromKept(value);
    }

    /**
     * Returns an entry in the ring of the draw itself. A setting acts last. Only for rational functions and their
     * derivatives is that the same as at once, so a recording leaves the datum generic.
     */
    Object drawn(Workspace s, long[] indices) {
        DrawnData<Object> draw = s.evaluation.draw;
        BigFraction setting = symbol.setting();
        if (setting != null && s.evaluation.recording == null) {
            return FlowCheck.startingPoint(s, symbol, setting);
        }
        if (s.evaluation.recording != null || !plain) {
            return drawn(s, meaning(s, indices));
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

    Indeterminate meaning(Workspace s, long[] indices) {
        return Indeterminate.of(
                symbol,
                Arrays.stream(indices)
                        .mapToObj(code -> Objects.requireNonNull(ExactValue.integer(s.decode(code))))
                        .toList());
    }

    /** Returns an entry or a derivative of one, in the ring of the draw itself. */
    Object drawn(Workspace s, Indeterminate value) {
        Evaluation evaluation = s.evaluation;
        if (evaluation.recording != null || !plain) {
            return evaluation.recording(Location.of(symbol.span())).datum(this, value);
        }
        Term term = value.term();
        evaluation.spellings.put(term.toString(), term);
        return evaluation.draw.value(term.toString());
    }

    @Override
    public Object jet(Workspace s, Indeterminate value) {
        return DatumJets.recorded(s, this, value);
    }
}
