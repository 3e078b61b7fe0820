package org.taucheck.lattice.internal.runtime;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Ring;
import org.taucheck.lattice.internal.arithmetic.Capabilities;
import org.taucheck.lattice.internal.arithmetic.Jets;
import org.taucheck.lattice.internal.value.ExactValue;
import org.taucheck.lattice.internal.value.Interner;
import org.taucheck.lattice.internal.value.Memo;

/** An evaluation's state in one ring: what it has computed so far. */
public final class Workspace {
    public final Evaluation evaluation;
    public final Interner interner;
    public final Draw<Object> draw;
    public final Ring<Object> ring;
    public final MinorCache minors;
    public final JetWorkspaces jetWorkspaces;

    /** How often each time is differentiated here: all 0 in the ring of the draw itself. */
    public final int[] orders;

    final Capabilities<Object> capabilities;
    final boolean comparesValues;
    final @Nullable Jets<Object> jets;

    /** What each compiled symbol keeps here, by its index: a memo, or a single value. */
    private @Nullable Object[] kept = new Object[16];

    private final Map<Long, Object> undeferred = new HashMap<>();

    @SuppressWarnings("unchecked") // A jet is one more kind of element.
    Workspace(Evaluation evaluation, JetWorkspaces jetWorkspaces, int[] orders, @Nullable Jets<Object> jets) {
        this.evaluation = evaluation;
        this.interner = evaluation.interner;
        this.jetWorkspaces = jetWorkspaces;
        this.orders = orders;
        this.jets = jets;
        this.draw = jets == null
                ? evaluation.draw
                : Draw.of((Ring<Object>) (Ring<?>) jets, (name, at) -> jets.constant(evaluation.draw.value(name, at)));
        this.ring = draw.ring();
        this.capabilities = Capabilities.of(ring);
        this.comparesValues = capabilities.comparesValues();
        this.minors = new MinorCache(draw);
    }

    /** Returns the value that a code stands for. */
    public Object decode(long code) {
        if (Interner.isSmall(code)) {
            return new ExactValue.Int(code);
        }
        Object value = interner.value(code);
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

    /** Returns what the symbol with this index keeps here, or null. */
    public @Nullable Object kept(int index) {
        return index < kept.length ? kept[index] : null;
    }

    /** Keeps something for the symbol with this index. */
    public void keep(int index, Object thing) {
        if (index >= kept.length) {
            kept = Arrays.copyOf(kept, 2 * index);
        }
        kept[index] = thing;
    }

    Memo memo(int index, int arity, int denseSlot) {
        Memo memo = (Memo) kept(index);
        if (memo == null) {
            memo = new Memo(arity, denseSlot);
            keep(index, memo);
        }
        return memo;
    }
}
