package org.taucheck.analysis.internal.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.LimitException;
import org.taucheck.lattice.Rationals;
import org.taucheck.lattice.Ring;
import org.taucheck.lattice.internal.arithmetic.Capabilities;
import org.taucheck.lattice.internal.arithmetic.Entries;

/**
 * The ring in which an evaluation is only recorded. Arithmetic on numbers is done at once. It cannot compare values, so
 * the evaluator skips its checks on skewness and on flows here: evaluate over a prime field first.
 */
final class Circuit implements Ring<Gate>, Capabilities<Gate> {
    private final Rationals numbers;
    private final int maxGates;
    private final Map<Step, Gate> gates = new HashMap<>();

    private record Step(Gate.Kind kind, Object detail, List<Gate> inputs) {}

    Circuit(int maxBits, int maxGates) {
        this.numbers = Rationals.limitedTo(maxBits);
        this.maxGates = maxGates;
    }

    /** Returns a draw in which each datum is a gate of its own. */
    Draw<Gate> draw() {
        return Draw.of(
                this,
                (name, arguments) -> intern(
                        Gate.Kind.DATUM,
                        new Gate.Datum(name, Arrays.stream(arguments).boxed().toList()),
                        List.of()));
    }

    private Gate intern(Gate.Kind kind, Object detail, List<Gate> inputs) {
        if (gates.size() > maxGates) {
            throw new LimitException("the formula has more than " + maxGates + " operations (--max-terms)");
        }
        return gates.computeIfAbsent(new Step(kind, detail, inputs), step -> new Gate(kind, detail, inputs));
    }

    private Gate step(Gate.Kind kind, Object detail, List<Gate> inputs) {
        if (!inputs.stream().allMatch(input -> input.kind == Gate.Kind.NUMBER)) {
            return intern(kind, detail, inputs);
        }
        List<BigFraction> values =
                inputs.stream().map(input -> (BigFraction) input.detail).toList();
        try {
            return of(new Gate(kind, detail, inputs).apply(numbers, values));
        } catch (LimitException e) {
            throw new LimitException(e.getMessage() + " (--max-integer-bits)");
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
    public Gate add(Gate a, Gate b) {
        return isZero(a) ? b : isZero(b) ? a : step(Gate.Kind.SUM, 0, List.of(a, b));
    }

    @Override
    public Gate negate(Gate a) {
        return a.kind == Gate.Kind.NEGATION ? a.inputs.get(0) : step(Gate.Kind.NEGATION, 0, List.of(a));
    }

    @Override
    public Gate multiply(Gate a, Gate b) {
        if (isZero(a) || b.equals(one())) {
            return a;
        }
        return isZero(b) || a.equals(one()) ? b : step(Gate.Kind.PRODUCT, 0, List.of(a, b));
    }

    @Override
    public Gate inverse(Gate a) {
        return step(Gate.Kind.INVERSE, 0, List.of(a));
    }

    @Override
    public Gate pow(Gate base, BigInteger exponent) {
        return step(Gate.Kind.POWER, exponent, List.of(base));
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
    public boolean isZero(Gate a) {
        return a.kind == Gate.Kind.NUMBER && ((BigFraction) a.detail).signum() == 0;
    }

    @Override
    public boolean isUnit(Gate a) {
        return a.kind == Gate.Kind.NUMBER && !isZero(a);
    }
}
