package org.taucheck.internal.evaluator.circuit;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.algebra.rings.Jets;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Term;

/**
 * The ring in which an evaluation is only recorded. Arithmetic on numbers is done at once. It cannot compare values. It
 * belongs to one thread at a time, but its gates may be shared.
 */
public final class Circuit implements CommutativeRing<Gate>, Capabilities<Gate> {
    private final RationalField numbers;
    private final int maxGates;
    private final Limit limit;
    private final Map<Step, Gate> gates = new HashMap<>();
    private final Map<Gate, Indeterminate> meanings = new HashMap<>();
    private final Map<String, Term> spellings = new HashMap<>();
    private final Map<Gate, Gate> originals = new HashMap<>();
    private final Gate zero;
    private final Gate one;
    private boolean recordsJets;
    private @Nullable Term place;
    private Consumer<Gate> listener = gate -> {};
    /** What the innermost {@link #withDomain} has met so far. */
    private @Nullable List<Domain> assumed;

    private record Step(Gate.Kind kind, Object detail, List<Gate> inputs) {}

    /** The limit is the one that {@code maxGates} comes from. */
    public Circuit(int maxBits, int maxGates, Limit limit) {
        this.numbers = RationalField.limitedTo(maxBits);
        this.maxGates = maxGates;
        this.limit = limit;
        this.zero = of(BigFraction.ZERO);
        this.one = of(BigFraction.ONE);
    }

    /** Returns a draw in which each datum is a gate of its own. */
    public DrawnData<Gate> draw() {
        return DrawnData.of(
                this,
                (name, arguments) ->
                        datum(name, Arrays.stream(arguments).boxed().toList()));
    }

    /** As {@link #draw}, for an evaluation that may record functions and roots too. */
    public DrawnData<Gate> recordingDraw() {
        recordsJets = true;
        return draw();
    }

    /** Says which divisor or call the next gates come from, and returns this. */
    public Circuit at(@Nullable Term written) {
        place = written;
        return this;
    }

    /** Returns what {@link #at} was last told. */
    public @Nullable Term place() {
        return place;
    }

    /** Shows every new gate to a listener, in place of the last one. */
    public void listen(Consumer<Gate> newListener) {
        listener = newListener;
    }

    /** Returns a task's result with the domain of all that it has computed, which counts for no enclosing task. */
    public <T> Domain.Defined<T> withDomain(Supplier<T> task) {
        List<Domain> outer = assumed;
        List<Domain> inner = new ArrayList<>();
        assumed = inner;
        try {
            return new Domain.Defined<>(task.get(), Domain.all(inner));
        } finally {
            assumed = outer;
        }
    }

    /** Does a task, such as a test for zero, whose divisors are no part of any value. */
    public <T> T aside(Supplier<T> task) {
        return withDomain(task).value();
    }

    /** Narrows the domain of what is being computed. {@link #inverse} does so itself. */
    public void assume(Domain domain) {
        if (assumed != null && !domain.equals(Domain.EVERYWHERE)) {
            assumed.add(domain);
        }
    }

    /** Returns a datum that is independent of a given one, and the same each time. */
    public Gate copy(Gate original) {
        Gate.Datum datum = (Gate.Datum) original.detail;
        return datum(datum.name() + "'", datum.arguments());
    }

    private Gate datum(String name, List<Long> arguments) {
        return intern(Gate.Kind.DATUM, new Gate.Datum(name, arguments), List.of());
    }

    /** Returns the gate of a declared datum, or of a derivative of one. */
    public Gate datum(Indeterminate meaning) {
        Gate gate = meaning.isPlain()
                ? datum(
                        meaning.symbol().name(),
                        meaning.indices().stream().map(BigInteger::longValue).toList())
                : datum(meaning.term());
        meanings.put(gate, meaning);
        return gate;
    }

    /** Returns a datum that stands for a term, and bears that term's text as its name. */
    public Gate datum(Term spelling) {
        String name = spelling.toString();
        spellings.put(name, spelling);
        return datum(name, List.of());
    }

    /** Returns what a gate stands for, if it is a declared datum; or null. */
    public @Nullable Indeterminate meaning(Gate gate) {
        return meanings.get(gate);
    }

    /** Returns the term that the datum of this name stands for, or null. */
    public @Nullable Term spelling(String name) {
        return spellings.get(name);
    }

    /** Notes that a gate is better known as another one, of equal value. */
    public void knownAs(Gate gate, Gate original) {
        originals.putIfAbsent(gate, original);
    }

    /** Returns the gate as which one is best known. */
    public Gate original(Gate gate) {
        return originals.getOrDefault(gate, gate);
    }

    /** Returns a function of a gate. */
    public Gate apply(Elementary function, Gate argument) {
        if (argument.equals(function == Elementary.LOG ? one : zero)) {
            return function == Elementary.EXP ? one : zero;
        }
        if (function == Elementary.LOG
                && argument.detail == Elementary.EXP
                && argument.inputs.get(0).kind == Gate.Kind.NUMBER) {
            // The base e, and its rational powers, are positive numbers.
            return argument.inputs.get(0);
        }
        return function == Elementary.SQRT && argument.equals(one)
                ? one
                : intern(Gate.Kind.FUNCTION, function, List.of(argument));
    }

    /** Returns exp(2 pi i turn). */
    public Gate unity(BigFraction turn) {
        return turn.isInteger() ? one : intern(Gate.Kind.UNITY, turn, List.of());
    }

    /** Returns a square root that has either sign, whatever those of all others. */
    public Gate branch(String name, Gate radicand) {
        return intern(Gate.Kind.BRANCH, name, List.of(radicand));
    }

    /** Returns the same step as a gate's, on other inputs. */
    public Gate like(Gate model, List<Gate> inputs) {
        place = model.place;
        if (model.kind == Gate.Kind.FUNCTION) {
            return apply((Elementary) model.detail, inputs.get(0));
        }
        return model.isArithmetic() && model.kind != Gate.Kind.DERIVED_MINOR
                ? model.apply(this, inputs)
                : intern(model.kind, model.detail, inputs);
    }

    private Gate intern(Gate.Kind kind, Object detail, List<Gate> inputs) {
        Step step = new Step(kind, detail, inputs);
        Gate gate = gates.get(step);
        if (gate == null) {
            if (gates.size() > maxGates) {
                String cause = "the formula has more than " + maxGates + " operations (" + limit.control() + ")";
                throw Span.limitAt(recordsJets && place != null ? place.origin().span() : null, limit, cause);
            }
            gate = new Gate(kind, detail, inputs, place);
            listener.accept(gate);
            gates.put(step, gate);
        }
        return gate;
    }

    private Gate step(Gate.Kind kind, Object detail, List<Gate> inputs) {
        List<BigFraction> values = new ArrayList<>(2);
        for (Gate input : inputs) {
            if (input.kind != Gate.Kind.NUMBER) {
                return intern(kind, detail, inputs);
            }
            values.add((BigFraction) input.detail);
        }
        try {
            return of(new Gate(kind, detail, inputs, null).apply(numbers, values));
        } catch (Fault e) {
            e.rethrowUnlessLimit();
            throw Fault.limit(Limit.INTEGER_BITS, e.getMessage() + " (" + Limit.INTEGER_BITS.control() + ")");
        }
    }

    @Override
    public Gate of(BigInteger integer) {
        return of(new BigFraction(integer));
    }

    @Override
    public Gate of(BigFraction fraction) {
        return intern(Gate.Kind.NUMBER, fraction, List.of());
    }

    @Override
    public Gate zero() {
        return zero;
    }

    @Override
    public Gate one() {
        return one;
    }

    @Override
    public Gate add(Gate a, Gate b) {

        return isZero(a) ? b : isZero(b) ? a : step(Gate.Kind.SUM, 0, List.of(a, b));
    }

    @Override
    public Gate negate(Gate a) {
        return a.kind == Gate.Kind.NEGATION ? a.inputs.get(0) : step(Gate.Kind.NEGATION, 0, List.of(a));
    }

    @Override
    public Gate multiply(Gate a, Gate b) {
        if (isZero(a) || b.equals(one)) {
            return a;
        }
        return isZero(b) || a.equals(one) ? b : step(Gate.Kind.PRODUCT, 0, List.of(a, b));
    }

    @Override
    public Gate inverse(Gate a) {
        Gate inverse = step(Gate.Kind.INVERSE, 0, List.of(a));
        assume(Domain.ofStep(inverse));
        return inverse;
    }

    @Override
    public Gate pow(Gate base, BigInteger exponent) {
        if (exponent.signum() <= 0) {
            return exponent.signum() == 0 ? one : pow(inverse(base), exponent.negate());
        }
        return exponent.equals(BigInteger.ONE) ? base : step(Gate.Kind.POWER, exponent, List.of(base));
    }

    @Override
    public boolean comparesValues() {
        return false;
    }

    @Override
    public MinorMethod minorMethod() {
        return MinorMethod.RECORD;
    }

    @Override
    public Gate recordMinor(boolean pfaffian, int order, Entries<Gate> entries) {
        List<Gate> inputs = new ArrayList<>();
        for (int i = 0; i < order; i++) {
            for (int j = pfaffian ? i + 1 : 0; j < order; j++) {
                inputs.add(entries.at(i, j));
            }
        }
        return step(pfaffian ? Gate.Kind.PFAFFIAN : Gate.Kind.DETERMINANT, order, inputs);
    }

    @Override
    public boolean recordsJets() {
        return recordsJets;
    }

    @Override
    public List<Gate> recordMinorOfJets(boolean pfaffian, int order, List<Integer> orders, List<Gate> coefficients) {
        Jets<Gate> jets = Jets.over(this, steps -> {}, Ints.toArray(orders));
        List<Jets.Jet<Gate>> entries = jets.split(coefficients);
        Iterator<Jets.Jet<Gate>> next = entries.iterator();
        Gate value = recordMinor(
                pfaffian, order, (i, j) -> jets.coefficients(next.next()).get(0));
        List<Gate> inputs = List.copyOf(coefficients);
        int size = coefficients.size() / entries.size();
        boolean constant = IntStream.range(0, inputs.size()).allMatch(i -> i % size == 0 || isZero(inputs.get(i)));
        return IntStream.range(0, size)
                .mapToObj(position -> position == 0
                        ? value
                        : constant
                                ? zero
                                : step(
                                        Gate.Kind.DERIVED_MINOR,
                                        new Gate.Derived(pfaffian, order, List.copyOf(orders), position),
                                        inputs))
                .toList();
    }

    @Override
    public boolean isZero(Gate a) {
        return a.equals(zero);
    }

    @Override
    public boolean isUnit(Gate a) {
        return a.kind == Gate.Kind.NUMBER && !isZero(a);
    }
}
