package org.taucheck.internal.evaluator.definitions;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.strips.Lanes;
import org.taucheck.internal.evaluator.strips.Strip;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;

/** A procedure that is skew or symmetric in two neighbouring arguments, so that each clause is tried both ways. */
abstract class MirroredProcedure extends Procedure {
    private final int first;
    private final Symmetry symmetry;

    MirroredProcedure(Symbol symbol, String name, int memoIndex, int first, Symmetry symmetry) {
        super(symbol, name, memoIndex);
        this.first = first;
        this.symmetry = symmetry;
    }

    @Override
    final @Nullable Object firstMatch(Workspace s, long[] frame, @Nullable Lanes lanes) {
        if (symmetry == Symmetry.NONE || frame[first] == frame[first + 1]) {
            return super.firstMatch(s, frame, lanes);
        }
        for (CompiledClause clause : clauses()) {
            Object direct = clause.applies(s, frame) ? valueOf(clause, s, frame, lanes) : null;
            if (direct != null && (clause.skew || !s.comparesValues)) {
                return direct;
            }
            exchange(frame);
            Object mirrored = clause.applies(s, frame)
                    ? valueOf(clause, s, frame, lanes == null ? null : lanes.exchanged(first))
                    : null;
            exchange(frame);
            if (mirrored != null && symmetry == Symmetry.SKEW) {
                mirrored = Strip.negate(s, frame, mirrored, clause.body.place);
            }
            if (direct != null && mirrored != null && !agree(s, frame, clause.body.place, direct, mirrored)) {
                throw disagreement(s, frame, clause.body.place);
            }
            if (direct != null || mirrored != null) {
                return direct != null ? direct : mirrored;
            }
        }
        return null;
    }

    /** No lane may have its two arguments equal. */
    @Override
    final int steadyLanes(Workspace s, long[] frame, Lanes lanes) {
        Lanes steady = lanes;
        for (CompiledClause clause : clauses()) {
            steady = steady.first(clause.steadyLanes(s, frame, steady));
            boolean direct = clause.applies(s, frame);
            exchange(frame);
            steady = steady.first(clause.steadyLanes(s, frame, steady.exchanged(first)));
            boolean mirrored = clause.applies(s, frame);
            exchange(frame);
            if (direct || mirrored) {
                break;
            }
        }
        return steady.count();
    }

    private static Object valueOf(CompiledClause clause, Workspace s, long[] frame, @Nullable Lanes lanes) {
        return clause.body.place.scalar(s, frame, clause.value(s, frame, lanes));
    }

    private void exchange(long[] frame) {
        long held = frame[first];
        frame[first] = frame[first + 1];
        frame[first + 1] = held;
    }

    private static boolean agree(Workspace s, long[] frame, Location body, Object a, Object b) {
        if (a instanceof ExactValue && b instanceof ExactValue) {
            return a.equals(b);
        } else if (a instanceof Strip || b instanceof Strip) {
            return Strip.areEqual(s, a, b);
        }
        return s.vanishes(s.ring.subtract(body.element(s, frame, a), body.element(s, frame, b)));
    }

    private Fault disagreement(Workspace s, long[] frame, Location body) {
        boolean written = body.span() != null;
        return body.error((written ? "this clause" : "the rule " + body.text()) + " is not "
                + symmetry.name().toLowerCase(Locale.ROOT) + " on "
                + list(s.interner, frame, first, first + 2, "(", ")")
                + ": it matches both orders, and they disagree"
                + (written
                        ? "\nAdd 'if i < j' to give an upper triangle, or mend the formula."
                        : "\nExchanging the two labels must change its sign.")
                + s.evaluation.calls.context());
    }
}
