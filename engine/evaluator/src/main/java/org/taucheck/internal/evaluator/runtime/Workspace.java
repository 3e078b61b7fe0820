package org.taucheck.internal.evaluator.runtime;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.Bulk;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.Jets;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Domain;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.circuit.Replay;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.Interner;
import org.taucheck.internal.evaluator.value.Memo;

/** An evaluation's state in one ring: what it has computed so far. */
public final class Workspace {
    public final Evaluation evaluation;
    public final Interner interner;
    public final DrawnData<Object> draw;
    public final CommutativeRing<Object> ring;
    public final MinorCache minors;
    public final JetWorkspaces jetWorkspaces;

    /** Null unless large matrices may be filled a line at a time here. */
    public final @Nullable StripCache strips;

    /** How often each time is differentiated here: all 0 in the ring of the draw itself. */
    public final int[] orders;

    final Capabilities<Object> capabilities;

    /** Whether {@link #vanishes} can be asked. */
    public final boolean comparesValues;

    final @Nullable Jets<Object> jets;

    /** What each compiled symbol keeps here, by its index: a memo, or a single value. */
    private @Nullable Object[] kept = new Object[16];

    private final Map<Long, Object> undeferred = new HashMap<>();
    private @Nullable Replay<Object> lifts;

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
        this.capabilities = Capabilities.of(ring);
        this.comparesValues = capabilities.comparesValues() || evaluation.recording != null;
        this.minors = new MinorCache(draw);
        this.strips = Bulk.isAllowedIn(draw) && !evaluation.exact && evaluation.observer == null
                ? new StripCache(this)
                : null;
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
    Object toKeep(Supplier<Object> value) {
        Recording recording = evaluation.recording;
        return recording == null ? value.get() : recording.circuit.withDomain(value);
    }

    /** Returns the value that {@link #toKeep} has computed. */
    Object fromKept(Object thing) {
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

    Memo memo(int index, int arity, int denseSlot) {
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

    /** Returns a function of an element, which only a recording can take. */
    public Object apply(Elementary function, Object element, Location place) {
        Object value = applyAnywhere(function, element, place);
        evaluation.recording(place).circuit.assume(Domain.ofStep((Gate)
                JetWorkspaces.coefficient(this, value, new int[orders.length])));
        return value;
    }

    /** Returns exp(exponent * log(base)). It is the power that must have a value: the exponent may yet become an integer. */
    Object power(Object base, Object exponent, Location place) {
        return apply(Elementary.EXP, ring.multiply(exponent, applyAnywhere(Elementary.LOG, base, place)), place);
    }

    @SuppressWarnings("unchecked") // Every element of a workspace with jets is one.
    private Object applyAnywhere(Elementary function, Object element, Location place) {
        Recording recording = evaluation.recording(place);
        if (jets != null
                && function == Elementary.SQRT
                && recording.isZero((Gate) JetWorkspaces.coefficient(this, element, new int[orders.length]))) {
            // Data are generic here, so it is zero all along; and the derivative of its root would divide by it.
            return ring.zero();
        }
        Circuit circuit = recording.circuit.at(place.term());
        UnaryOperator<Object> onValue = gate -> circuit.apply(function, (Gate) gate);
        try {
            return jets == null ? onValue.apply(element) : function.of(jets, (Jets.Jet<Object>) element, onValue);
        } catch (ZeroDivisor e) {
            throw e.orDescribedAs(() -> "a divisor in the derivative of " + place.text() + " is zero");
        }
    }

    /** Returns a gate of the recording as an element here, with its derivatives. */
    public Object lifted(Gate root, Location place) {
        if (jets == null) {
            return root;
        }
        Jets<Object> functions = jets;
        Recording recording = evaluation.recording(place);
        if (lifts == null) {
            lifts = new Replay<>(ring, recording.circuit, (gate, replay) -> {
                Indeterminate datum = recording.circuit.meaning(gate);
                if (datum != null) {
                    return recording.arrayOf(datum).jet(this, datum);
                } else if (gate.detail instanceof Elementary function) {
                    return applyAnywhere(
                            function,
                            replay.of(gate.inputs.get(0)),
                            new Location(Objects.requireNonNull(gate.place), Scope.EMPTY));
                }
                return gate.isArithmetic() ? null : functions.constant(gate);
            });
        }
        return lifts.of(root);
    }
}
