package org.taucheck.notation.internal.eval;

/** One test on an argument of a clause. A pattern that matches anything needs none. */
final class Pattern {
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
    private final Place place;

    private Pattern(Kind kind, int slot, long operand, String label, Place place) {
        this.kind = kind;
        this.slot = slot;
        this.operand = operand;
        this.label = label;
        this.place = place;
    }

    /** Matches the integer or the plain label that has this code. */
    static Pattern equal(int slot, long code, Place place) {
        return new Pattern(Kind.EQUAL, slot, code, "", place);
    }

    /** Matches a Pfaffian's label that is an integer. */
    static Pattern integer(int slot, Place place) {
        return new Pattern(Kind.INTEGER, slot, 0, "", place);
    }

    /** Matches what an earlier slot holds, as the second i does in f(i, i). */
    static Pattern repeated(int slot, int earlier, Place place) {
        return new Pattern(Kind.REPEATED, slot, earlier, "", place);
    }

    /** Matches an indexed label, and puts its indices into the slots from {@code first} on. */
    static Pattern indexedLabel(int slot, String label, int first, Place place) {
        return new Pattern(Kind.INDEXED_LABEL, slot, first, label, place);
    }

    boolean matches(Workspace s, long[] frame) {
        long code = frame[slot];
        if (Codes.isSmall(code) && kind != Kind.REPEATED) {
            return kind == Kind.INTEGER || (kind == Kind.EQUAL && code == operand);
        }
        return matchesOther(s, frame, code);
    }

    private boolean matchesOther(Workspace s, long[] frame, long code) {
        return switch (kind) {
            case EQUAL -> {
                if (s.codes.isGeneric(code)) {
                    s.run.demandExactNumbers();
                }
                yield code == operand;
            }
            case INTEGER -> s.codes.value(code) instanceof Plain.Exact;
            case REPEATED -> {
                String need = "a repeated pattern compares its arguments";
                place.requirePlain(s, frame, s.decode(code), need);
                place.requirePlain(s, frame, s.decode(frame[(int) operand]), need);
                yield code == frame[(int) operand];
            }
            case INDEXED_LABEL -> {
                if (s.codes.value(code) instanceof Plain.Label found && found.name.equals(label)) {
                    System.arraycopy(found.indices, 0, frame, (int) operand, found.indices.length);
                    yield true;
                }
                yield false;
            }
        };
    }
}
