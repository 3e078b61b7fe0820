package org.taucheck.notation.internal.eval;

import java.math.BigInteger;
import java.util.Objects;
import java.util.StringJoiner;
import org.taucheck.notation.internal.syntax.Statement;

/** The elements of a family of Pfaffians. The arguments are the site and then two labels. */
final class Family extends MirroredDefinition {
    private final boolean random;

    Family(String name, int siteLength, boolean random, int memoIndex) {
        super(name, siteLength + 2, memoIndex, siteLength, Statement.Symmetry.SKEW);
        this.random = random;
    }

    int siteLength() {
        return arity() - 2;
    }

    @Override
    int denseSlot() {
        return siteLength();
    }

    /** Returns an element, given a fresh frame that starts with the site. Only one order of each pair is kept. */
    Object element(Workspace s, long[] frame, long x, long y, Place caller, long[] callerFrame) {
        if (x == y) {
            return Plain.Int.ZERO;
        }
        frame[siteLength()] = Math.min(x, y);
        frame[siteLength() + 1] = Math.max(x, y);
        Object value = call(s, frame, caller, callerFrame);
        return x < y ? value : Arithmetic.negate(s, callerFrame, value, caller);
    }

    @Override
    Object withoutClause(Workspace s, long[] frame, Place caller, long[] callerFrame) {
        if (!random) {
            throw caller.fault(
                    s,
                    callerFrame,
                    "no clause gives " + show(s.codes, frame),
                    "Add an element clause for this pair. A name in a label position matches integers only;"
                            + " _ matches any label.");
        }
        // Codes depend on the order of evaluation, and a datum's name must not.
        Object x = s.codes.value(frame[siteLength()]);
        Object y = s.codes.value(frame[siteLength() + 1]);
        StringJoiner site = new StringJoiner(", ", name() + "[", "]").setEmptyValue(name());
        for (int i = 0; i < siteLength(); i++) {
            site.add(caller.integer(s, callerFrame, s.decode(frame[i]), "the site of a random Pfaffian")
                    .toString());
        }
        if (x instanceof Plain.Int i && y instanceof Plain.Int j) {
            return s.draw.value(site.toString(), i.value, j.value);
        }
        return precedes(x, y)
                ? s.draw.value(site + "(" + x + ", " + y + ")")
                : s.ring.negate(s.draw.value(site + "(" + y + ", " + x + ")"));
    }

    /** Declared labels come before integers. */
    private static boolean precedes(Object x, Object y) {
        if (x instanceof Plain.Label a) {
            return !(y instanceof Plain.Label b) || a.compareTo(b) < 0;
        }
        BigInteger j = Plain.integer(y);
        return j != null && Objects.requireNonNull(Plain.integer(x)).compareTo(j) < 0;
    }

    @Override
    String show(Codes codes, long[] frame) {
        long x = frame[siteLength()];
        long y = frame[siteLength() + 1];
        boolean labelLast = codes.value(y) instanceof Plain.Label label && label.indices.length == 0;
        long[] pair = Codes.isSmall(x) && labelLast ? new long[] {y, x} : new long[] {x, y};
        return name()
                + (siteLength() == 0 ? "" : list(codes, frame, 0, siteLength(), "[", "]"))
                + list(codes, pair, 0, 2, "(", ")");
    }
}
