package org.taucheck.internal.evaluator.definitions;

import java.math.BigInteger;
import java.util.Objects;
import java.util.StringJoiner;
import org.taucheck.internal.evaluator.operations.BinaryOperation;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.strips.ConsecutiveItems;
import org.taucheck.internal.evaluator.strips.Lanes;
import org.taucheck.internal.evaluator.strips.Strip;
import org.taucheck.internal.evaluator.strips.StripCache;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.Interner;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;

/** The elements of a family of Pfaffians. The arguments are the site and then two labels. */
public final class Family extends MirroredProcedure {
    public Family(Symbol symbol, int memoIndex) {
        super(symbol, symbol.name(), memoIndex, symbol.siteLength(), Symmetry.SKEW);
    }

    public int siteLength() {
        return arity - 2;
    }

    @Override
    public int denseSlot() {
        return siteLength();
    }

    /** Returns an element, given a fresh frame that starts with the site. Only one order of each pair is kept. */
    public Object element(Workspace s, long[] frame, long x, long y, Location caller, long[] callerFrame) {
        if (x == y) {
            return ExactValue.Int.ZERO;
        }
        frame[siteLength()] = Math.min(x, y);
        frame[siteLength() + 1] = Math.max(x, y);
        Object value = call(s, frame, caller, callerFrame);
        return x < y ? value : BinaryOperation.negate(s, callerFrame, value, caller);
    }

    /** Returns the elements of each of some labels with one other, given a frame that starts with the site. */
    public Strip elements(Workspace s, long[] site, ConsecutiveItems xs, long y) {
        long[] frame = site.clone();
        frame[siteLength() + 1] = y;
        Lanes lanes = new Lanes(siteLength(), xs);
        Strip strip = StripCache.of(s).along(this, frame, lanes, missing -> aroundDiagonal(s, frame, missing, y));
        return strip != null
                ? strip
                : lanes.each(s, frame, lane -> element(s, lane, lane[siteLength()], y, Strip.NOWHERE, Strip.NO_FRAME));
    }

    private Strip aroundDiagonal(Workspace s, long[] frame, Lanes lanes, long y) {
        ConsecutiveItems xs = lanes.items();
        ConsecutiveItems other = ConsecutiveItems.from(s.interner, y, 1);
        if (other == null || !other.isLike(xs) || other.first() < xs.first() || other.first() >= xs.end()) {
            return offDiagonal(s, frame, lanes, y);
        }
        int before = (int) (other.first() - xs.first());
        int after = xs.count() - before - 1;
        Strip strip = Strip.of(s, ExactValue.Int.ZERO, xs.count());
        strip.copy(0, offDiagonal(s, frame, lanes.first(before), y), 0, before);
        strip.copy(before + 1, offDiagonal(s, frame, lanes.between(other.end(), xs.end()), y), 0, after);
        return strip;
    }

    /** Takes each pair in the order in which {@link #element} keeps it. */
    private Strip offDiagonal(Workspace s, long[] frame, Lanes lanes, long y) {
        if (lanes.items().code(s.interner, lanes.items().first()) < y) {
            return computeAlong(s, frame, lanes);
        }
        long[] exchanged = frame.clone();
        exchanged[siteLength()] = y;
        return computeAlong(s, exchanged, lanes.exchanged(siteLength())).negated();
    }

    @Override
    public Object withoutClause(Workspace s, long[] frame, Location caller, long[] callerFrame) {
        if (!symbol.isRandom()) {
            throw noClause(
                    s,
                    frame,
                    caller,
                    callerFrame,
                    "Add an element clause for this pair. A name in a label position matches integers only; _ matches any label.");
        }
        // Codes depend on the order of evaluation, and a datum's name must not.
        Object x = s.interner.value(frame[siteLength()]);
        Object y = s.interner.value(frame[siteLength() + 1]);
        StringJoiner site = new StringJoiner(", ", name + "[", "]").setEmptyValue(name);
        for (int i = 0; i < siteLength(); i++) {
            site.add(caller.integer(s, callerFrame, s.decode(frame[i]), "the site of a random Pfaffian")
                    .toString());
        }
        if (x instanceof ExactValue.Int i && y instanceof ExactValue.Int j) {
            return s.draw.value(site.toString(), i.value, j.value);
        }
        return precedes(x, y)
                ? s.draw.value(site + "(" + x + ", " + y + ")")
                : s.ring.negate(s.draw.value(site + "(" + y + ", " + x + ")"));
    }

    /** Declared labels come before integers. */
    private static boolean precedes(Object x, Object y) {
        if (x instanceof ExactValue.Label a) {
            return !(y instanceof ExactValue.Label b) || a.compareTo(b) < 0;
        }
        BigInteger j = ExactValue.integer(y);
        return j != null && Objects.requireNonNull(ExactValue.integer(x)).compareTo(j) < 0;
    }

    @Override
    public String show(Interner interner, long[] frame) {
        long x = frame[siteLength()];
        long y = frame[siteLength() + 1];
        boolean labelLast = interner.value(y) instanceof ExactValue.Label label && label.indices.length == 0;
        long[] pair = Interner.isSmall(x) && labelLast ? new long[] {y, x} : new long[] {x, y};
        return name
                + (siteLength() == 0 ? "" : list(interner, frame, 0, siteLength(), "[", "]"))
                + list(interner, pair, 0, 2, "(", ")");
    }
}
