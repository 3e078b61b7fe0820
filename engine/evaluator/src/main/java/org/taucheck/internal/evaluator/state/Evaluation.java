package org.taucheck.internal.evaluator.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.value.Interner;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

/**
 * What the workspaces over one draw share, whichever ring of jets each works in. It belongs to one thread.
 *
 * <p>No value of the ring steers an evaluation; only exact numbers, labels and lists do. A number that grows large, or
 * a determinant of numbers, goes into the ring. If an exponent or a comparison then needs it, the evaluation starts
 * again with exact numbers.
 */
public final class Evaluation {
    /** Beyond these sizes a number goes into the ring, where it stops growing. Fractions cost a gcd, and go sooner. */
    private static final int INTEGER_BITS = 1 << 14;

    private static final int DENOMINATOR_BITS = 1 << 11;

    public final SizeLimits limits;
    public final DrawnData<Object> draw;
    public final List<Symbol> times;
    final Interner interner;
    public final CallStack calls;
    public final @Nullable CallObserver observer;

    /** Not null if the draw's ring is a circuit that can hold functions and roots. */
    public final @Nullable Recording recording;

    /** The terms of the derivatives that the draw has been asked for, by the names under which it knows them. */
    public final Map<String, Term> spellings = new HashMap<>();

    private final Map<Symbol, Function<int[], Object>> fields = new HashMap<>();

    @Nullable
    LoopForecast innermostLoop;

    /** Whether every number is kept exact, up to the limit on the size of an integer. */
    private boolean exact;

    /** Whether some element of the ring may in truth be a number, such as a determinant of integers. */
    private boolean numbersInRing;

    private @Nullable Workspace ground;

    private static final class ExactNumbersNeeded extends RuntimeException {
        private static final long serialVersionUID = 1;

        ExactNumbersNeeded() {
            super(null, null, false, false);
        }
    }

    /** The interner must be this evaluation's own, and know the constants of what it evaluates. */
    @SuppressWarnings("unchecked") // The evaluator hands a ring only its own elements.
    public Evaluation(
            DrawnData<?> draw,
            Interner interner,
            List<Symbol> times,
            SizeLimits limits,
            @Nullable CallObserver observer) {
        this.draw = (DrawnData<Object>) draw;
        this.interner = interner;
        this.times = List.copyOf(times);
        this.limits = limits;
        this.calls = new CallStack(interner, limits.recursion());
        this.observer = observer;
        this.recording =
                draw.shared(Recording.class, Optional::<Recording>empty).orElse(null);
    }

    /** Keeps every number exact from now on. */
    public void keepNumbersExact() {
        exact = true;
        numbersInRing = false;
        ground = null;
    }

    /** Whether every number is kept exact. */
    public boolean isExact() {
        return exact;
    }

    /** Gives a field of an equation its values, which must lie in the draw's ring. */
    public void bind(Symbol field, Function<int[], Object> values) {
        fields.put(field, values);
    }

    /** Returns the values of a field, or null if it has none. */
    public @Nullable Function<int[], Object> valuesOf(Symbol field) {
        return fields.get(field);
    }

    /**
     * Does a task in the ring of the draw itself. It may be started twice.
     *
     * @param subject says what is being computed, for a message
     * @param span where that stands
     */
    public <T> T run(Supplier<String> subject, @Nullable Span span, Function<Workspace, T> task) {
        if (ground == null) {
            ground = new JetWorkspaces(this, false).ground;
        }
        Workspace workspace = ground;
        try {
            return calls.from(subject, () -> task.apply(workspace));
        } catch (ExactNumbersNeeded e) {
            keepNumbersExact();
            return run(subject, span, task);
        } catch (StackOverflowError e) {
            throw Span.limitAt(
                    span,
                    "the recursion here is deeper than this machine's stack allows"
                            + "\nCheck the base cases, or let the loops start low, so that earlier values are known.");
        }
    }

    /** Whether a number of this size is to be an element of the ring; notes it if so. */
    public boolean sendsToRing(double numeratorBits, double denominatorBits) {
        boolean sent = !exact && (numeratorBits > INTEGER_BITS || denominatorBits > DENOMINATOR_BITS);
        numbersInRing |= sent;
        return sent;
    }

    /** Notes that an element of the ring has been made that may in truth be a number. */
    public void noteNumberInRing() {
        numbersInRing = !exact;
    }

    /** Returns only if every element of the ring is known to depend on generic data. */
    public void demandExactNumbers() {
        if (numbersInRing) {
            throw new ExactNumbersNeeded();
        }
    }

    /**
     * Returns the recording, for something at a place that no other ring can do.
     *
     * @throws RecordingNeeded if this evaluation is none
     */
    public Recording recording(Location place) {
        if (recording == null) {
            throw new RecordingNeeded(place);
        }
        return recording;
    }

    /** Says that the next divisor is the term at a place. */
    public void dividesBy(Location place) {
        if (recording != null) {
            recording.circuit.at(place.term());
        }
    }

    boolean vanishes(Object element) {
        return recording == null ? draw.ring().isZero(element) : recording.vanishes((Gate) element);
    }
}
