package org.taucheck.internal.evaluator.state;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.Bulk;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.Jets;
import org.taucheck.internal.evaluator.circuit.Domain;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.Interner;
import org.taucheck.internal.evaluator.value.Memo;

/** An evaluation's state in one ring: what it has computed so far. */
public final class Workspace {
    public final Evaluation evaluation;
    public final Interner interner;
    public final DrawnData<Object> draw;
    public final CommutativeRing<Object> ring;
    public final JetWorkspaces jetWorkspaces;

    /** Whether large matrices may be filled a line at a time here. */
    public final boolean allowsStrips;

    /** How often each time is differentiated here: all 0 in the ring of the draw itself. */
    public final int[] orders;

    /** Whether {@link #vanishes} can be asked. */
    public final boolean comparesValues;

    /** The ring, unless it is that of the draw itself. */
    public final @Nullable Jets<Object> jets;

    /** What each compiled symbol keeps here, by its index: a memo, or a single value. */
    private @Nullable Object[] kept = new Object[16];

    private final Map<Long, Object> undeferred = new HashMap<>();
    private final Map<Class<?>, Object> caches = new HashMap<>();

    @SuppressWarnings("unchecked") // A jet is one more kind of element.
    Workspace(Evaluation evaluation, JetWorkspaces jetWorkspaces, int[] orders, @Nullable Jets<Object> jets) {
        this.evaluation = evaluation;
        this.interner = evaluation.interner;
        this.jetWorkspaces = jetWorkspaces;
        this.orders = orders;
        this.jets = jets;
        this.draw = jets == null
                ? evaluation.draw
                : DrawnData.of(
                        (CommutativeRing<Object>) (CommutativeRing<?>) jets,
                        (name, at) -> jets.constant(evaluation.draw.value(name, at)));
        this.ring = draw.ring();

        this.comparesValues = Capabilities.of(ring).comparesValues() || evaluation.recording != null;

        this.allowsStrips = Bulk.isAllowedIn(draw) && !evaluation.isExact() && evaluation.observer == null;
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
            known = toKeep(() -> deferred.evaluate(this));
            undeferred.put(code, known);
        }
        return fromKept(known);
    }

    /** Computes a value that is to be kept. In a recording its domain is kept with it, to count at every use. */
    public Object toKeep(Supplier<Object> value) {
        Recording recording = evaluation.recording;
        return recording == null ? value.get() : recording.circuit.withDomain(value);
    }

    /** Returns the value that {@link #toKeep} has computed. */
    public Object fromKept(Object thing) {
        Recording recording = evaluation.recording;
        if (recording == null) {
            return thing;
        }
        Domain.Defined<?> defined = (Domain.Defined<?>) thing;
        recording.circuit.assume(defined.domain());
        return defined.value();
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

    /** Returns the one cache of some class that this workspace has, and makes it when it is first asked for. */
    public <T> T cache(Class<T> type, Function<Workspace, T> make) {
        Object cache = caches.get(type);
        if (cache == null) {
            cache = make.apply(this);
            caches.put(type, cache);
        }
        return type.cast(cache);
    }

    /** Returns the memo of the symbol with this index. */
    public Memo memo(int index, int arity, int denseSlot) {
        Memo memo = (Memo) kept(index);
        if (memo == null) {
            memo = new Memo(arity, denseSlot);
            keep(index, memo);
        }
        return memo;
    }

    /** Whether an element is zero, as far as a check on the file needs to know. */
    @SuppressWarnings("unchecked") // Every element of a workspace with jets is one.
    public boolean vanishes(Object element) {
        return jets == null
                ? evaluation.vanishes(element)
                : jets.coefficients((Jets.Jet<Object>) element).stream().allMatch(evaluation::vanishes);
    }

    /** Returns the workspace in the ring of the draw itself. */
    public Workspace ground() {
        return jetWorkspaces.ground;
    }

    /** Returns a derivative of an element, in the ring of the draw itself. The orders may not pass those here. */
    @SuppressWarnings("unchecked") // Every element of a workspace with jets is one.
    public Object derivative(Object element, int[] derivative) {
        return jets == null ? element : jets.derivative((Jets.Jet<Object>) element, derivative);
    }
}
