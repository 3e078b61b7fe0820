package org.taucheck.internal.evaluator.definitions;

import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.Interner;

/** One test on an argument of a clause. A pattern that matches anything needs none. */
public final class Pattern {
    private enum Kind {
        EQUAL,
        INTEGER,
        REPEATED,
        INDEXED_LABEL
    }

    private final Kind kind;
    private final int slot;
    private final long operand;
    private final String label;
    private final Location place;

    private Pattern(Kind kind, int slot, long operand, String label, Location place) {
        this.kind = kind;
        this.slot = slot;
        this.operand = operand;
        this.label = label;
        this.place = place;
    }

    /** Matches the integer or the plain label that has this code. */
    public static Pattern equal(int slot, long code, Location place) {
        return new Pattern(Kind.EQUAL, slot, code, "", place);
    }

    /** Matches a Pfaffian's label that is an integer. */
    public static Pattern integer(int slot, Location place) {
        return new Pattern(Kind.INTEGER, slot, 0, "", place);
    }

    /** Matches what an earlier slot holds, as the second i does in f(i, i). */
    public static Pattern repeated(int slot, int earlier, Location place) {
        return new Pattern(Kind.REPEATED, slot, earlier, "", place);
    }

    /** Matches an indexed label, and puts its indices into the slots from {@code first} on. */
    public static Pattern indexedLabel(int slot, String label, int first, Location place) {
        return new Pattern(Kind.INDEXED_LABEL, slot, first, label, place);
    }

    /** Whether the outcome may change as the integer or the index in a slot runs on. */
    boolean turnsOn(int varying) {
        return switch (kind) {
            case EQUAL -> slot == varying && Interner.isSmall(operand);
            case REPEATED -> slot == varying || operand == varying;
            case INTEGER, INDEXED_LABEL -> false;
        };
    }

    /** Returns the slot that gets the first index of the label in a slot, if this pattern opens it; or else that slot. */
    int opened(int labelSlot) {
        return kind == Kind.INDEXED_LABEL && slot == labelSlot ? (int) operand : labelSlot;
    }

    public boolean matches(Workspace s, long[] frame) {
        long code = frame[slot];
        if (Interner.isSmall(code) && kind != Kind.REPEATED) {
            return kind == Kind.INTEGER || (kind == Kind.EQUAL && code == operand);
        }
        return matchesOther(s, frame, code);
    }

    private boolean matchesOther(Workspace s, long[] frame, long code) {
        return switch (kind) {
            case EQUAL -> {
                if (s.interner.isGeneric(code)) {
                    s.evaluation.demandExactNumbers();
                }
                yield code == operand;
            }
            case INTEGER -> s.interner.value(code) instanceof ExactValue.Rational;
            case REPEATED -> {
                String need = "a repeated pattern compares its arguments";
                place.requireExact(s, frame, s.decode(code), need);
                place.requireExact(s, frame, s.decode(frame[(int) operand]), need);
                yield code == frame[(int) operand];
            }
            case INDEXED_LABEL -> {
                if (s.interner.value(code) instanceof ExactValue.Label found
                        && found.name.equals(label)
                        && found.indices.length > 0) {
                    System.arraycopy(found.indices, 0, frame, (int) operand, found.indices.length);
                    yield true;
                }
                yield false;
            }
        };
    }
}
