package org.taucheck.internal.exact.series;

import java.math.BigInteger;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Domain;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.terms.tree.Term;

/** The arithmetic and the elementary functions of Laurent series. A leading coefficient is found by an exact test. */
final class LaurentRing implements CommutativeRing<Laurent>, Capabilities<Laurent> {
    private static final int MOST_LEADING_ZEROS = 200;

    private final Circuit circuit;
    private final Predicate<Gate> zeros;
    private double work;

    LaurentRing(Circuit circuit, Predicate<Gate> zeros) {
        this.circuit = circuit;
        this.zeros = zeros;
    }

    /** Returns the products of coefficients so far, each counted by the size of its numbers. */
    double work() {
        return work;
    }

    Laurent series(long start, long end, BiFunction<Laurent, Long, Gate> rule) {
        return new Laurent(circuit.zero(), start, end, rule);
    }

    Laurent monomial(Gate coefficient, long order) {
        return series(order, circuit.isZero(coefficient) ? order - 1 : order, (self, n) -> coefficient);
    }

    @Override
    public Laurent of(BigInteger integer) {
        return monomial(circuit.of(integer), 0);
    }

    @Override
    public Laurent of(BigFraction fraction) {
        return monomial(circuit.of(fraction), 0);
    }

    @Override
    public Laurent add(Laurent a, Laurent b) {
        if (isZero(a) || isZero(b)) {
            return isZero(a) ? b : a;
        }
        return series(Math.min(a.start, b.start), Math.max(a.end, b.end), (self, n) -> circuit.add(a.at(n), b.at(n)));
    }

    @Override
    public Laurent negate(Laurent a) {
        return series(a.start, a.end, (self, n) -> circuit.negate(a.at(n)));
    }

    @Override
    public Laurent multiply(Laurent a, Laurent b) {
        if (isZero(a) || isZero(b)) {
            return zero();
        }
        return series(a.start + b.start, a.end + b.end, (self, n) -> convolution(a, b, n, a.start));
    }

    /** Returns the sum of a_i b_(n-i) from some i on. */
    private Gate convolution(Laurent a, Laurent b, long n, long from) {
        Gate sum = circuit.zero();
        for (long i = Math.max(from, n - b.end); i <= Math.min(a.end, n - b.start); i++) {
            if (!circuit.isZero(a.at(i))) {
                Gate product = circuit.multiply(a.at(i), b.at(n - i));
                sum = circuit.add(sum, product);
                work += cost(product);
            }
        }
        return sum;
    }

    /** Fractions cost a gcd, which takes the square of their length. */
    private double cost(Gate product) {
        BigFraction number = product.number();
        if (number == null) {
            return 1;
        }
        double words = number.getDenominator().bitLength() / 64.0;
        return circuit.isZero(product)
                ? 0.1
                : 1 + words * words + number.getNumerator().bitLength() / 1024.0;
    }

    /** Returns a series that starts at its first coefficient other than zero, or at an order if there is none below it. */
    Laurent trimmed(Laurent a, long upTo) {
        long start = a.start;
        for (; start < upTo && start <= a.end && zeros.test(a.at(start)); start++) {
            if (start - a.start == MOST_LEADING_ZEROS) {
                throw Fault.limit("the first " + MOST_LEADING_ZEROS
                        + " coefficients of a divisor or a radicand are zero, and no more are tried");
            }
        }
        return series(start, a.end, (self, n) -> a.at(n));
    }

    @Override
    public Laurent inverse(Laurent divisor) {
        Term place = circuit.place();
        Laurent a = trimmed(divisor, Laurent.ENDLESS);
        Gate first = circuit.at(place).inverse(a.at(a.start));
        return series(
                -a.start,
                a.end == a.start ? -a.start : Laurent.ENDLESS,
                (self, n) -> n == self.start
                        ? first
                        : circuit.negate(circuit.multiply(first, convolution(a, self, n + a.start, a.start + 1))));
    }

    /** Returns the function that a gate applies, on a series. */
    Laurent apply(Gate gate, Laurent argument) {
        Elementary function = (Elementary) gate.detail;
        boolean atUnit = function == Elementary.SQRT || function == Elementary.LOG;
        Laurent a = trimmed(argument, atUnit ? Laurent.ENDLESS : 0);
        if (isZero(a) && function == Elementary.SQRT) {
            return a;
        }
        boolean regular = function == Elementary.SQRT
                ? a.start % 2 == 0
                : atUnit ? a.start == 0 && !isZero(a) : a.start >= 0 || isZero(a);
        if (!regular) {
            throw gate.error(
                    "this has no Laurent series, because its argument starts at the order " + a.start
                            + "\nExpand in another variable, such as a square root of this one, or take the singular factor out.");
        }
        circuit.at(gate.place);
        return switch (function) {
            case EXP -> exponential(first(function, a.at(0)), derivative(a));
            case SQRT -> {
                Gate first = first(function, a.at(a.start));
                Laurent unit = multiply(a, monomial(circuit.one(), -a.start));
                yield multiply(
                        monomial(circuit.one(), a.start / 2),
                        exponential(first, divide(derivative(unit), add(unit, unit))));
            }
            case LOG -> integral(first(function, a.at(0)), divide(derivative(a), a));
            case ARCTAN -> arctangent(gate, a);
        };
    }

    private Gate first(Elementary function, Gate argument) {
        Gate first = circuit.apply(function, argument);
        circuit.assume(Domain.ofStep(first));
        return first;
    }

    private Laurent arctangent(Gate gate, Laurent a) {
        Gate first = first(Elementary.ARCTAN, a.at(0));
        Laurent divisor = inverse(add(one(), multiply(a, a)));
        if (divisor.start != 0) {
            throw gate.error("this has no Laurent series, because its argument starts at a branch point");
        }
        return integral(first, multiply(derivative(a), divisor));
    }

    /** For a series with no negative powers. */
    private Laurent derivative(Laurent a) {
        return series(0, a.end - 1, (self, n) -> circuit.multiply(circuit.of(n + 1), a.at(n + 1)));
    }

    private Laurent integral(Gate first, Laurent rate) {
        return series(0, isZero(rate) ? 0 : rate.end + 1, (self, n) -> n == 0 ? first : over(rate.at(n - 1), n));
    }

    /** Solves y' = rate * y. The first coefficient stays a factor, so that those of a series in numbers are numbers. */
    private Laurent exponential(Gate first, Laurent rate) {
        return multiply(
                monomial(first, 0),
                series(
                        0,
                        isZero(rate) ? 0 : Laurent.ENDLESS,
                        (self, n) -> n == 0 ? circuit.one() : over(convolution(rate, self, n - 1, rate.start), n)));
    }

    private Gate over(Gate gate, long integer) {
        return circuit.multiply(gate, circuit.of(new BigFraction(1, integer)));
    }

    @Override
    public boolean isZero(Laurent a) {
        return a.end < a.start;
    }

    @Override
    public boolean isUnit(Laurent a) {
        return false;
    }

    @Override
    public boolean comparesValues() {
        return false;
    }

    @Override
    public MinorMethod minorMethod() {
        return MinorMethod.DIVISION_FREE;
    }
}
