package org.taucheck.internal.evaluator.definitions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.state.CallObserver;
import org.taucheck.internal.evaluator.state.Callee;
import org.taucheck.internal.evaluator.state.Evaluation;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.strips.Lanes;
import org.taucheck.internal.evaluator.strips.Strip;
import org.taucheck.internal.evaluator.strips.StripCache;
import org.taucheck.internal.evaluator.value.Interner;
import org.taucheck.internal.evaluator.value.Memo;
import org.taucheck.internal.terms.tree.Symbol;

/** Something compiled from clauses: a function, the elements of a Pfaffian, or a flow. Calls are memoised. */
public class Procedure extends Callee {
    /** In place of a memo's index, for a function that is cheaper to evaluate than to look up and keep. */
    public static final int NO_MEMO = -1;

    /** Where the clause changes more often than this, lanes are quicker one by one. */
    private static final int LEAST_STRETCH = 4;

    final Symbol symbol;
    private final int memoIndex;
    private CompiledClause[] clauses = {};
    private int frameSize;

    public Procedure(Symbol symbol, String name, int memoIndex) {
        // The only clauses that a datum has are those of its flows.
        super(name, symbol.arity(), symbol.kind() == Symbol.Kind.DATUM);
        this.symbol = symbol;
        this.memoIndex = memoIndex;
        this.frameSize = arity;
    }

    /** Adds a clause, before anything is evaluated. */
    public final void add(CompiledClause clause) {
        clauses = Arrays.copyOf(clauses, clauses.length + 1);
        clauses[clauses.length - 1] = clause;
        frameSize = Math.max(frameSize, clause.frameSize);
    }

    /** Returns the number of slots that a call needs. */
    public final int frameSize() {
        return frameSize;
    }

    final CompiledClause[] clauses() {
        return clauses;
    }

    /** Returns the argument along which values are usually asked for. */
    int denseSlot() {
        return arity - 1;
    }

    /** Returns the value at the arguments in a fresh frame of {@link #frameSize} slots. */
    public final Object call(Workspace s, long[] frame, Location caller, long[] callerFrame) {
        if (memoIndex == NO_MEMO) {
            return compute(s, frame, caller, callerFrame);
        }
        Memo memo = s.memo(memoIndex, arity, denseSlot());
        Memo.Page page = memo.page(frame);
        int cell = memo.cell(frame);
        Object value = page.get(cell);
        if (value == null) {
            value = s.evaluation.recording == null
                    ? compute(s, frame, caller, callerFrame)
                    : s.toKeep(() -> compute(s, frame, caller, callerFrame));
            memo.put(page, cell, value);
        }
        return s.fromKept(value);
    }

    /** As {@link #call}, in some lanes of one argument. */
    public final Strip callAlong(Workspace s, long[] frame, Lanes lanes) {
        Strip strip = memoIndex == NO_MEMO
                ? computeAlong(s, frame, lanes)
                : StripCache.of(s).along(this, frame, lanes, missing -> computeAlong(s, frame, missing));
        return strip != null ? strip : oneByOne(s, frame, lanes);
    }

    final Strip oneByOne(Workspace s, long[] frame, Lanes lanes) {
        return lanes.each(s, frame, lane -> call(s, lane, Strip.NOWHERE, Strip.NO_FRAME));
    }

    /** Takes the lanes in stretches that one clause gives. The frame need not be that of the first lane. */
    final Strip computeAlong(Workspace s, long[] arguments, Lanes lanes) {
        s.draw.spend(1 + lanes.count() / 8);
        Strip strip = Strip.blank(s, lanes.count());
        for (int done = 0; done < lanes.count(); ) {
            Lanes rest =
                    lanes.between(lanes.items().first() + done, lanes.items().end());
            long[] frame = arguments.clone();
            rest.select(s, frame, 0);
            Lanes steady = rest.first(steadyLanes(s, frame, rest));
            Object matched =
                    steady.count() < Math.min(LEAST_STRETCH, rest.count()) ? null : firstMatch(s, frame, steady);
            Strip part = matched == null ? oneByOne(s, frame, steady) : Strip.of(s, matched, steady.count());
            strip.copy(done, part, 0, steady.count());
            done += steady.count();
        }
        return strip;
    }

    private Object compute(Workspace s, long[] frame, Location caller, long[] callerFrame) {
        Evaluation evaluation = s.evaluation;
        evaluation.draw.spend(1);
        evaluation.calls.push(this, s, frame, caller);
        Object matched = firstMatch(s, frame, null);
        evaluation.calls.pop();
        Object value = matched != null ? matched : withoutClause(s, frame, caller, callerFrame);
        if (evaluation.observer != null) {
            report(evaluation.observer, s.interner, frame, value);
        }
        return value;
    }

    private void report(CallObserver observer, Interner interner, long[] frame, Object value) {
        List<Object> arguments = new ArrayList<>();
        for (int i = 0; i < arity; i++) {
            arguments.add(Interner.isSmall(frame[i]) ? (Object) frame[i] : interner.show(frame[i]));
        }
        observer.computed(name, arguments, value);
    }

    /**
     * Returns the value that the first matching clause gives, or null if none matches. If lanes are given, the same clause
     * must come first in all of them.
     */
    @Nullable
    Object firstMatch(Workspace s, long[] frame, @Nullable Lanes lanes) {
        for (CompiledClause clause : clauses) {
            if (clause.applies(s, frame)) {
                return clause.value(s, frame, lanes);
            }
        }
        return null;
    }

    /** Returns how many of the lanes, from the first, have the same first matching clause. */
    int steadyLanes(Workspace s, long[] frame, Lanes lanes) {
        Lanes steady = lanes;
        for (CompiledClause clause : clauses) {
            steady = steady.first(clause.steadyLanes(s, frame, steady));
            if (clause.applies(s, frame)) {
                break;
            }
        }
        return steady.count();
    }

    /** Returns the value where no clause matches, or throws. */
    Object withoutClause(Workspace s, long[] frame, Location caller, long[] callerFrame) {
        throw noClause(s, frame, caller, callerFrame, "Add a clause for it, or narrow the range.");
    }

    final Fault noClause(Workspace s, long[] frame, Location caller, long[] callerFrame, String usualAdvice) {
        return caller.fault(
                s,
                callerFrame,
                "no clause gives " + show(s.interner, frame),
                symbol.advice().isEmpty() ? usualAdvice : symbol.advice().formatted(s.evaluation.calls.subject()));
    }

    @Override
    public String show(Interner interner, long[] frame) {
        return arity == 0 ? name : name + list(interner, frame, 0, arity, "(", ")");
    }

    static String list(Interner interner, long[] frame, int from, int to, String open, String close) {
        StringJoiner text = new StringJoiner(", ", open, close);
        for (int i = from; i < to; i++) {
            text.add(interner.show(frame[i]));
        }
        return text.toString();
    }
}
