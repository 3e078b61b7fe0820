package org.taucheck.lattice.internal.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.value.Interner;
import org.taucheck.lattice.internal.value.Memo;

/** Something compiled from clauses: a function, the elements of a Pfaffian, or a flow. Calls are memoised. */
public class Procedure {
    /** In place of a memo's index, for a function that is cheaper to evaluate than to look up and keep. */
    public static final int NO_MEMO = -1;

    final Symbol symbol;
    private final String name;
    private final int arity;
    private final int memoIndex;
    private CompiledClause[] clauses = {};
    private int frameSize;

    public Procedure(Symbol symbol, String name, int memoIndex) {
        this.symbol = symbol;
        this.name = name;
        this.arity = symbol.arity();
        this.memoIndex = memoIndex;
        this.frameSize = arity;
    }

    /** Adds a clause, before anything is evaluated. */
    public final void add(CompiledClause clause) {
        clauses = Arrays.copyOf(clauses, clauses.length + 1);
        clauses[clauses.length - 1] = clause;
        frameSize = Math.max(frameSize, clause.frameSize);
    }

    final String name() {
        return name;
    }

    final int arity() {
        return arity;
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
            value = compute(s, frame, caller, callerFrame);
            memo.put(page, cell, value);
        }
        return value;
    }

    private Object compute(Workspace s, long[] frame, Location caller, long[] callerFrame) {
        Evaluation evaluation = s.evaluation;
        evaluation.draw.spend(1);
        evaluation.calls.push(this, s, frame, caller);
        Object matched = firstMatch(s, frame);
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

    /** Returns the value that the first matching clause gives, or null if none matches. */
    @Nullable
    Object firstMatch(Workspace s, long[] frame) {
        for (CompiledClause clause : clauses) {
            if (clause.applies(s, frame)) {
                return clause.body.eval(s, frame);
            }
        }
        return null;
    }

    /** Returns the value where no clause matches, or throws. */
    Object withoutClause(Workspace s, long[] frame, Location caller, long[] callerFrame) {
        throw noClause(s, frame, caller, callerFrame, "Add a clause for it, or narrow the range.");
    }

    final InputException noClause(Workspace s, long[] frame, Location caller, long[] callerFrame, String usualAdvice) {
        return caller.fault(
                s,
                callerFrame,
                "no clause gives " + show(s.interner, frame),
                symbol.advice().isEmpty() ? usualAdvice : symbol.advice().formatted(s.evaluation.calls.subject()));
    }

    /** Writes a call. */
    String show(Interner interner, long[] frame) {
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
