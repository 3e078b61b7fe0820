package org.taucheck.notation.internal.eval;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.InputException;
import org.taucheck.notation.internal.syntax.Statement;

/** A definition that is skew or symmetric in two neighbouring arguments, so that each clause is tried both ways. */
abstract class MirroredDefinition extends Definition {
    private final int first;
    private final Statement.Symmetry symmetry;

    MirroredDefinition(String name, int arity, int memoIndex, int first, Statement.Symmetry symmetry) {
        super(name, arity, memoIndex);
        this.first = first;
        this.symmetry = symmetry;
    }

    @Override
    final @Nullable Object firstMatch(Workspace s, long[] frame) {
        if (symmetry == Statement.Symmetry.NONE || frame[first] == frame[first + 1]) {
            return super.firstMatch(s, frame);
        }
        for (Clause clause : clauses()) {
            Object direct = clause.applies(s, frame) ? valueOf(clause, s, frame) : null;
            if (direct != null && (clause.skew || !s.hasValues)) {
                return direct;
            }
            exchange(frame);
            Object mirrored = clause.applies(s, frame) ? valueOf(clause, s, frame) : null;
            exchange(frame);
            if (mirrored != null && symmetry == Statement.Symmetry.SKEW) {
                mirrored = Arithmetic.negate(s, frame, mirrored, clause.place);
            }
            if (direct != null && mirrored != null && !agree(s, frame, clause, direct, mirrored)) {
                throw disagreement(s, frame, clause);
            }
            if (direct != null || mirrored != null) {
                return direct != null ? direct : mirrored;
            }
        }
        return null;
    }

    private static Object valueOf(Clause clause, Workspace s, long[] frame) {
        Object value = clause.body.eval(s, frame);
        if (value instanceof Plain && !(value instanceof Plain.Int)) {
            clause.place.number(s, frame, value);
        }
        return value;
    }

    private void exchange(long[] frame) {
        long held = frame[first];
        frame[first] = frame[first + 1];
        frame[first + 1] = held;
    }

    private static boolean agree(Workspace s, long[] frame, Clause clause, Object a, Object b) {
        if (a instanceof Plain && b instanceof Plain) {
            return a.equals(b);
        }
        return s.ring.isZero(s.ring.subtract(clause.place.element(s, frame, a), clause.place.element(s, frame, b)));
    }

    private InputException disagreement(Workspace s, long[] frame, Clause clause) {
        return clause.place
                .span()
                .error("this clause is not " + symmetry.name().toLowerCase(Locale.ROOT) + " on "
                        + list(s.codes, frame, first, first + 2, "(", ")")
                        + ": it matches both orders, and they disagree"
                        + "\nAdd 'if i < j' to give an upper triangle, or mend the formula."
                        + s.run.calls.context());
    }
}
