package org.taucheck.notation.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Something given by clauses: a function, the elements of a Pfaffian, or a flow. Calls are memoised. */
class Definition {
    private final String name;
    private final int arity;
    private final int memoIndex;
    private Clause[] clauses = {};
    private int frameSize;
    private boolean memoised = true;

    Definition(String name, int arity, int memoIndex) {
        this.name = name;
        this.arity = arity;
        this.memoIndex = memoIndex;
        this.frameSize = arity;
    }

    final void add(Clause clause) {
        clauses = Arrays.copyOf(clauses, clauses.length + 1);
        clauses[clauses.length - 1] = clause;
        frameSize = Math.max(frameSize, clause.frameSize);
    }

    /** For a function that is cheaper to evaluate than to look up and keep. */
    final void skipMemo() {
        memoised = false;
    }

    final String name() {
        return name;
    }

    final int arity() {
        return arity;
    }

    final int frameSize() {
        return frameSize;
    }

    final Clause[] clauses() {
        return clauses;
    }

    /** Returns the argument along which values are usually asked for. */
    int denseSlot() {
        return arity - 1;
    }

    /** Returns the value at the arguments in a fresh frame of {@link #frameSize} slots. */
    final Object call(Workspace s, long[] frame, Place caller, long[] callerFrame) {
        if (!memoised) {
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

    private Object compute(Workspace s, long[] frame, Place caller, long[] callerFrame) {
        s.run.draw.spend(1);
        s.run.calls.push(this, s, frame, caller);
        Object matched = firstMatch(s, frame);
        s.run.calls.pop();
        Object value = matched != null ? matched : withoutClause(s, frame, caller, callerFrame);
        if (s.run.observer != null) {
            report(s.run.observer, s.codes, frame, value);
        }
        return value;
    }

    private void report(CallObserver observer, Codes codes, long[] frame, Object value) {
        List<Object> arguments = new ArrayList<>();
        for (int i = 0; i < arity; i++) {
            arguments.add(Codes.isSmall(frame[i]) ? (Object) frame[i] : codes.show(frame[i]));
        }
        observer.computed(name, arguments, value);
    }

    /** Returns the value that the first matching clause gives, or null if none matches. */
    @Nullable
    Object firstMatch(Workspace s, long[] frame) {
        for (Clause clause : clauses) {
            if (clause.applies(s, frame)) {
                return clause.body.eval(s, frame);
            }
        }
        return null;
    }

    /** Returns the value where no clause matches, or throws. */
    Object withoutClause(Workspace s, long[] frame, Place caller, long[] callerFrame) {
        throw caller.fault(
                s, callerFrame, "no clause gives " + show(s.codes, frame), "Add a clause for it, or narrow the range.");
    }

    /** Writes a call. */
    String show(Codes codes, long[] frame) {
        return arity == 0 ? name : name + list(codes, frame, 0, arity, "(", ")");
    }

    static String list(Codes codes, long[] frame, int from, int to, String open, String close) {
        StringJoiner text = new StringJoiner(", ", open, close);
        for (int i = from; i < to; i++) {
            text.add(codes.show(frame[i]));
        }
        return text.toString();
    }

    /** A call in an expression. */
    static final class Call extends Node {
        private final Definition callee;
        private final Node[] arguments;
        private final Place place;

        Call(Definition callee, Node[] arguments, Place place) {
            this.callee = callee;
            this.arguments = arguments;
            this.place = place;
        }

        @Override
        Object eval(Workspace s, long[] frame) {
            return callee.call(s, codes(arguments, s, frame, callee.frameSize), place, frame);
        }
    }
}
