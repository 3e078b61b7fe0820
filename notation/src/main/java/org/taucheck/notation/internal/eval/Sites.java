package org.taucheck.notation.internal.eval;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.internal.Workers;
import org.taucheck.notation.internal.syntax.Span;
import org.taucheck.verification.internal.Bounds;

/** The sites of a claim's loops, listed once and then shared by every trial and thread. */
final class Sites {
    private final Symbols symbols;
    private final Loops loops;
    private final List<String> variables;
    private final int frameSize;
    private final Codes codes;
    private final List<long[]> sites = new ArrayList<>();

    /** Lists the sites. No value of the ring can change which they are, so any ring will do. */
    Sites(Symbols symbols, Codes known, Loops loops, int frameSize, Span span) {
        this.symbols = symbols;
        this.loops = loops;
        this.variables = loops.scope().names();
        this.frameSize = frameSize;
        Run run = new Run(symbols, known, Bounds.draw(), true, null);
        this.codes = run.codes;
        run.calls.reset(() -> "");
        Workspace s = Tower.ground(run);
        long[] frame = new long[frameSize];
        Place place = new Place(span, Scope.EMPTY);
        try {
            loops.forEach(s, frame, place, () -> add(s, frame, place));
        } catch (DivisionByZeroException e) {
            throw span.error("the sites cannot be listed: " + e.getMessage());
        }
    }

    private void add(Workspace s, long[] frame, Place place) {
        int limit = symbols.limits().sites();
        if (sites.size() == limit) {
            throw place.limit(s, frame, "these loops pass the limit of " + limit + " sites", "--max-sites");
        }
        long[] site = new long[variables.size()];
        for (int i = 0; i < site.length; i++) {
            site[i] = frame[loops.levels().get(i).slot()];
        }
        sites.add(site);
    }

    int count() {
        return sites.size();
    }

    Map<String, String> describe(int index) {
        Map<String, String> site = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            Object value = codes.value(sites.get(index)[i]);
            site.put(variables.get(i), value instanceof Deferred deferred ? deferred.describe() : value.toString());
        }
        return site;
    }

    /** Returns a fresh frame with the loop variables set to a site. */
    long[] frame(int index) {
        long[] frame = new long[frameSize];
        long[] site = sites.get(index);
        for (int i = 0; i < site.length; i++) {
            frame[loops.levels().get(i).slot()] = site[i];
        }
        return frame;
    }

    /** Starts evaluating over a draw. */
    Workspace open(Draw<?> draw, boolean exact, @Nullable CallObserver observer) {
        return Tower.ground(new Run(symbols, codes, draw, exact, observer));
    }

    /** Lists the sites when they are first needed, so that one claim's loops cost the others nothing. */
    static Supplier<Sites> lazily(Compiler compiler, Loops loops, Span span) {
        return new Supplier<>() {
            private @Nullable Sites sites;

            @Override
            public synchronized Sites get() {
                if (sites == null) {
                    sites = Workers.deep(
                            () -> new Sites(compiler.symbols, compiler.codes, loops, compiler.frameSize(), span));
                }
                return sites;
            }
        };
    }
}
