package org.taucheck.notation.internal.eval;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Ring;
import org.taucheck.lattice.internal.Envelope;
import org.taucheck.lattice.internal.Jets;

/** An evaluation's state in one ring: what it has computed so far. */
final class Workspace {
    final Run run;
    final Codes codes;
    final Draw<Object> draw;
    final Ring<Object> ring;

    /** Whether the ring holds values, which can be compared, and not bounds or formulae. */
    final boolean hasValues;

    final MinorCache minors;
    final Tower tower;

    /** How often each time is differentiated here: all 0 in the ring of the draw itself. */
    final int[] orders;

    final @Nullable Jets<Object> jets;

    /** The values of the params, by the index of their memo. */
    final @Nullable Object[] scalars;

    private final @Nullable Memo[] memos;
    private final Map<Long, Object> undeferred = new HashMap<>();

    @SuppressWarnings("unchecked") // A jet is one more kind of element.
    Workspace(Run run, Tower tower, int[] orders, @Nullable Jets<Object> jets) {
        this.run = run;
        this.codes = run.codes;
        this.tower = tower;
        this.orders = orders;
        this.jets = jets;
        this.draw = jets == null
                ? run.draw
                : Draw.of((Ring<Object>) (Ring<?>) jets, (name, at) -> jets.constant(run.draw.value(name, at)));
        this.ring = draw.ring();
        this.hasValues = !(ring instanceof Envelope || run.draw.ring() instanceof Recording);
        this.minors = new MinorCache(draw);
        this.scalars = new Object[run.symbols.memoCount()];
        this.memos = new Memo[run.symbols.memoCount()];
    }

    Object decode(long code) {
        if (Codes.isSmall(code)) {
            return new Plain.Int(code);
        }
        Object value = codes.value(code);
        if (!(value instanceof Deferred deferred)) {
            return value;
        }
        Object known = undeferred.get(code);
        if (known == null) {
            known = deferred.evaluate(this);
            undeferred.put(code, known);
        }
        return known;
    }

    Memo memo(int index, int arity, int denseSlot) {
        Memo memo = memos[index];
        if (memo == null) {
            memo = new Memo(arity, denseSlot);
            memos[index] = memo;
        }
        return memo;
    }
}
