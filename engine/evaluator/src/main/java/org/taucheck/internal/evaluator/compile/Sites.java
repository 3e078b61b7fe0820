package org.taucheck.internal.evaluator.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.Bounds;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.evaluator.node.LoopNest;
import org.taucheck.internal.evaluator.state.Deferred;
import org.taucheck.internal.evaluator.state.Evaluation;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Recording;
import org.taucheck.internal.evaluator.state.RecordingNeeded;
import org.taucheck.internal.evaluator.state.VariableSlots;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.Interner;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Binder;

/** The sites of a claim, listed once and then shared by every trial and thread. */
public final class Sites {
    private final List<Binder> variables;
    private final VariableSlots scope;
    private final Interner interner;
    private final List<long[]> sites = new ArrayList<>();

    private Sites(List<Binder> variables, VariableSlots scope, Linker linker) {
        this.variables = variables;
        this.scope = scope;
        this.interner = new Interner(linker.constants);
    }

    /** Lists the sites of a region. */
    public static Sites of(List<Binder> axes, VariableSlots scope, Linker linker, List<long[]> region) {
        Sites listed = new Sites(axes, scope, linker);
        listed.sites.addAll(region);
        return listed;
    }

    /** Lists the choices of some loops. No value of the ring can change which they are, so any ring will do. */
    public static Sites of(
            List<Binder> variables,
            LoopNest loops,
            int frameSize,
            Linker linker,
            SizeLimits limits,
            @Nullable Span span,
            Function<SizeLimits, Recording> recordings) {
        try {
            return of(
                    Bounds.draw(), new Sites(variables, loops.scope(), linker), loops, frameSize, linker, limits, span);
        } catch (RecordingNeeded e) {
            return of(
                    recordings.apply(limits).draw(),
                    new Sites(variables, loops.scope(), linker),
                    loops,
                    frameSize,
                    linker,
                    limits,
                    span);
        }
    }

    private static Sites of(
            DrawnData<?> draw,
            Sites listed,
            LoopNest loops,
            int frameSize,
            Linker linker,
            SizeLimits limits,
            @Nullable Span span) {
        Evaluation evaluation = new Evaluation(draw, listed.interner, linker.times(), limits, null);
        evaluation.keepNumbersExact();
        long[] frame = new long[frameSize];
        Location place = Location.of(span);
        try {
            return evaluation.run(() -> "", span, s -> {
                loops.forEach(s, frame, place, () -> listed.add(s, frame, place));
                return listed;
            });
        } catch (ZeroDivisor e) {
            throw place.error("the sites cannot be listed: " + e.getMessage());
        }
    }

    private void add(Workspace s, long[] frame, Location place) {
        int limit = s.evaluation.limits.sites();
        if (sites.size() == limit) {
            throw place.limit(s, frame, "these loops pass the limit of " + limit + " sites", Limit.SITES);
        }
        long[] site = new long[variables.size()];
        for (int i = 0; i < site.length; i++) {
            site[i] = frame[scope.slotOf(variables.get(i))];
        }
        sites.add(site);
    }

    /** Returns their number. */
    public int count() {
        return sites.size();
    }

    /** Returns the variables and their values at a site, in order. */
    public Map<String, String> describe(int index) {
        Map<String, String> site = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            Object value = interner.value(sites.get(index)[i]);
            site.put(
                    variables.get(i).name(),
                    value instanceof Deferred deferred ? deferred.describe() : value.toString());
        }
        return site;
    }

    /** Returns a fresh frame with the variables set to a site. */
    public long[] frame(int index, int frameSize) {
        long[] frame = new long[frameSize];
        long[] site = sites.get(index);
        for (int i = 0; i < site.length; i++) {
            frame[scope.slotOf(variables.get(i))] = site[i];
        }
        return frame;
    }

    /** Returns a fresh interner that knows the sites' values. */
    public Interner interner() {
        return new Interner(interner);
    }
}
