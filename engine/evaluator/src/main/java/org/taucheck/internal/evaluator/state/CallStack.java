package org.taucheck.internal.evaluator.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.evaluator.value.Interner;
import org.taucheck.internal.terms.source.Span;

/** The calls in progress. It explains errors, and catches recursion that does not end. */
public final class CallStack {
    private static final int FIRST_CAPACITY = 64;
    private static final int MOST_SHOWN = 4;

    private final Interner interner;
    private final int limit;
    private @Nullable Call top;
    private int nextInspection;
    private Supplier<String> root = () -> "";

    private static final class Call {
        final Callee callee;

        /**
         * Only a flow leads to a lower order of derivative, so a call that comes back with no flow between needs
         * itself, whatever it is differentiated by. For a flow this is its workspace; for any other call, a token of the
         * innermost flow in progress.
         */
        final @Nullable Object within;

        final long[] frame;
        final Location place;
        final @Nullable Call caller;
        final int depth;

        Call(Callee callee, Workspace workspace, long[] frame, Location place, @Nullable Call caller) {
            this.callee = callee;
            if (callee.isFlow) {
                this.within = workspace;
            } else {
                this.within = caller == null ? null : caller.callee.isFlow ? caller.frame : caller.within;
            }
            this.frame = frame;
            this.place = place;
            this.caller = caller;
            this.depth = caller == null ? 1 : caller.depth + 1;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Call that
                    && callee == that.callee
                    && within == that.within
                    && Arrays.equals(frame, 0, callee.arity, that.frame, 0, callee.arity);
        }

        @Override
        public int hashCode() {
            long hash = callee.hashCode() + 31L * Objects.hashCode(within);
            for (int i = 0; i < callee.arity; i++) {
                hash = (hash + frame[i]) * 0x9E3779B97F4A7C15L;
            }
            return Long.hashCode(hash);
        }
    }

    CallStack(Interner interner, int limit) {
        this.interner = interner;
        this.limit = limit;
    }

    /** Does a task for the site that the supplier names. Java code that it calls may start another. */
    <T> T from(Supplier<String> site, Supplier<T> task) {
        Supplier<String> outerRoot = root;
        Call outerTop = top;
        root = site;
        nextInspection = outerTop == null ? Math.min(FIRST_CAPACITY, limit) : nextInspection;
        try {
            return task.get();
        } finally {
            root = outerRoot;
            top = outerTop;
        }
    }

    /** Does some work, and leaves the calls in progress as they were even if it throws. */
    public <T extends @Nullable Object> T restoring(Supplier<T> work) {
        Call before = top;
        try {
            return work.get();
        } finally {
            top = before;
        }
    }

    /** Notes the start of a call from a place. */
    public void push(Callee callee, Workspace s, long[] frame, Location place) {
        Call call = new Call(callee, s, frame, place, top);
        top = call;
        if (call.depth > nextInspection) {
            inspect();
        }
    }

    /** Notes the end of the innermost call. */
    public void pop() {
        top = Objects.requireNonNull(top).caller;
    }

    /** Says what the outermost call is for. */
    public String subject() {
        return root.get();
    }

    boolean isEmpty() {
        return top == null;
    }

    String innermost() {
        return show(Objects.requireNonNull(top));
    }

    /** Returns further lines for a message, which say what was being computed. */
    public String context() {
        if (top == null) {
            return "";
        }
        StringJoiner chain = new StringJoiner(", for ", "\nThis came up in ", "");
        int shown = 0;
        for (Call call = top; call != null; call = call.caller) {
            if (shown++ < MOST_SHOWN || call.caller == null) {
                chain.add(show(call));
            } else if (shown == MOST_SHOWN + 1) {
                chain.add("...");
            }
        }
        return chain + (root.get().isEmpty() ? "" : ", for " + root.get()) + ".";
    }

    /** A call that needs itself repeats for ever, so it is enough to look each time the depth has doubled. */
    private void inspect() {
        List<Call> calls = new ArrayList<>();
        for (Call call = top; call != null; call = call.caller) {
            calls.add(call);
        }
        Collections.reverse(calls);
        Set<Call> seen = new HashSet<>();
        for (int i = 0; i < calls.size(); i++) {
            if (!seen.add(calls.get(i))) {
                throw cycle(calls.subList(calls.indexOf(calls.get(i)), i + 1));
            }
        }
        if (calls.size() > limit) {
            throw endless(calls);
        }
        nextInspection = (int) Math.min(2L * nextInspection, limit);
    }

    private Fault cycle(List<Call> loop) {
        Call last = loop.get(loop.size() - 1);
        String chain = loop.size() <= MOST_SHOWN + 1 ? chain(loop) : chain(loop) + ", ..., " + show(last);
        return last.place.error(
                show(last) + " needs itself: " + chain + "\nAdd a clause that gives one of these directly.");
    }

    private Fault endless(List<Call> calls) {
        Call last = calls.get(calls.size() - 1);
        int first = 0;
        while (calls.get(first).callee != last.callee) {
            first++;
        }
        return Span.limitAt(
                last.place.span(),
                Limit.RECURSION,
                "the recursion of " + last.callee.name + " does not end within " + limit + " calls: "
                        + chain(calls.subList(first, calls.size())) + ", ..."
                        + "\nAdd a base case above the recursive clause, since the first clause that matches wins."
                        + "\nIf it really goes that deep, " + Limit.RECURSION.advice() + ".");
    }

    private String chain(List<Call> calls) {
        return calls.stream().limit(MOST_SHOWN + 1).map(this::show).collect(Collectors.joining(", "));
    }

    private String show(Call call) {
        return call.callee.show(interner, call.frame);
    }
}
