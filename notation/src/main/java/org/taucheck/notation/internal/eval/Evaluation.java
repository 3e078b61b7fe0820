package org.taucheck.notation.internal.eval;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.LimitException;
import org.taucheck.notation.internal.syntax.Span;
import org.taucheck.verification.internal.Names;

/** Evaluates things at the sites of some loops, over one draw. */
final class Evaluation {
    private final Sites sites;
    private final String subject;
    private final Span span;
    private final Draw<?> draw;
    private final @Nullable CallObserver observer;
    private Workspace workspace;

    Evaluation(Sites sites, String subject, Span span, Draw<?> draw, @Nullable CallObserver observer) {
        this.sites = sites;
        this.subject = subject;
        this.span = span;
        this.draw = draw;
        this.observer = observer;
        this.workspace = sites.open(draw, false, observer);
    }

    <T> T at(int site, BiFunction<Workspace, long[], T> task) {
        workspace.run.calls.reset(() -> {
            String variables = Names.assignments(sites.describe(site));
            return subject + (variables.isEmpty() ? "" : " at " + variables);
        });
        try {
            draw.spend(1);
            return task.apply(workspace, sites.frame(site));
        } catch (Run.ExactNumbersNeeded e) {
            workspace = sites.open(draw, true, observer);
            return at(site, task);
        } catch (StackOverflowError e) {
            throw new LimitException(span.diagnostic("the recursion here is deeper than this machine's stack allows"
                    + "\nCheck the base cases, or let the loops start low, so that earlier values are known."));
        }
    }
}
