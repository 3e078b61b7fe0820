package org.taucheck.internal.exact.recording;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateTerms;
import org.taucheck.internal.evaluator.circuit.Probes;
import org.taucheck.internal.evaluator.circuit.Replay;
import org.taucheck.internal.evaluator.circuit.TermRing;
import org.taucheck.internal.evaluator.state.Recording;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.internal.exact.roots.Factors;
import org.taucheck.internal.exact.roots.Lowering;
import org.taucheck.internal.exact.roots.Radical;
import org.taucheck.internal.exact.roots.Surd;
import org.taucheck.internal.exact.roots.Surds;
import org.taucheck.internal.exact.roots.Transcendental;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.tree.Term;

/** Writes out a recorded site on rational data, with signs for its roots that make it fail. An exponential has its true value. */
public final class WorkedExample {
    private static final int MOST_CHOICES = 1 << 12;

    private final RecordedSite site;
    private final Predicate<Gate> isIrrational;
    private final Replay<BigFraction> numbers;
    private final Circuit circuit;
    private final Lowering lowering;
    private final List<Gate> roots = new ArrayList<>();

    /** The site's rational gates on the data, under the present signs. */
    private Replay<Gate> values;

    private WorkedExample(RecordedSite site, DrawnData<BigFraction> data, SizeLimits limits) {
        this.site = site;
        this.numbers = Replay.over(data);
        this.isIrrational = Gate.restingOn(site.transcendentals::containsKey);
        this.circuit = Recording.circuit(limits);
        this.lowering = Lowering.forReading(circuit, new Probes(circuit));
        this.values = new Replay<>(circuit, circuit, this::value);
    }

    /** Returns a failing equation with its values as text, or nothing if none is found. */
    public static Optional<ScalarEquation<String>> of(
            RecordedSite site, DrawnData<BigFraction> data, SizeLimits limits) {
        WorkedExample example = new WorkedExample(site, data, limits);
        int count = site.roots.size();
        Random random = new Random(0);
        Optional<ScalarEquation<String>> second = Optional.empty();
        for (int choice = 0; choice < Math.min(MOST_CHOICES, Math.pow(2, count)); choice++) {
            example.choose(
                    Math.pow(2, count) <= MOST_CHOICES ? BigInteger.valueOf(choice) : new BigInteger(count, random));
            Optional<ScalarEquation<String>> failure = example.failure(true);
            if (failure.isPresent()) {
                return failure;
            }
            second = second.or(() -> example.failure(false));
        }
        return second;
    }

    /** Whether the divisors that have dropped out of a site are certain not to be zero on some data. */
    public static boolean isInDomain(RecordedSite site, DrawnData<BigFraction> data, SizeLimits limits) {
        if (site.droppedDivisors.isEmpty()) {
            return true;
        }
        Circuit circuit = Recording.circuit(limits);
        Replay<BigFraction> numbers = Replay.over(data);
        Replay<Gate> there = new Replay<>(
                circuit,
                circuit,
                (gate, replay) -> gate.rational
                        ? circuit.of(numbers.of(gate))
                        : gate.isArithmetic() ? null : circuit.like(gate, replay.all(gate.inputs)));
        try {
            for (Gate divisor : site.droppedDivisors) {
                for (Gate factor : Factors.of(circuit, there.of(divisor))) {
                    new Lowering(circuit, new Probes(circuit)).requireDivisor(factor, divisor);
                }
            }
            return true;
        } catch (ZeroDivisor | Fault zeroOrUndecided) {
            return false;
        }
    }

    private void choose(BigInteger negative) {
        roots.clear();
        values = new Replay<>(circuit, circuit, this::value);
        for (Surds.Root root : site.roots) {
            Gate principal = circuit.apply(Elementary.SQRT, gate(root.radicand()));
            roots.add(negative.testBit(roots.size()) ? circuit.negate(principal) : principal);
        }
    }

    private @Nullable Gate value(Gate gate, Replay<Gate> replay) {
        Transcendental datum = site.transcendentals.get(gate);
        if (datum != null) {
            Gate argument = gate(datum.argument());
            return circuit.at(datum.place()).apply(datum.function(), argument);
        }
        return isIrrational.test(gate) ? null : circuit.of(numbers.of(gate));
    }

    private Gate gate(Surd value) {
        Gate sum = circuit.zero();
        for (Map.Entry<Radical, Gate> part : value.parts().entrySet()) {
            Radical radical = part.getKey();
            Gate product = circuit.multiply(
                    values.of(part.getValue()),
                    circuit.multiply(
                            circuit.unity(radical.turn()),
                            circuit.apply(Elementary.SQRT, circuit.of(radical.number()))));
            for (int root = 0; root < roots.size(); root++) {
                product = radical.roots().testBit(root) ? circuit.multiply(product, roots.get(root)) : product;
            }
            sum = circuit.add(sum, product);
        }
        return sum;
    }

    private String text(Gate gate) {
        Term written = lowering.run(field -> field.ring.spelling(
                field.of(gate),
                part -> part.number() != null
                        ? new TermRing().of(part.number())
                        : GateTerms.of(circuit, part).orElseThrow(() -> Fault.limit("the value is too long to read"))));
        return (site.hasTranscendentals() ? ValueTerms.withExponentsJoined(written) : written).toString();
    }

    /** A root of a root is still of either sign here, and an example is best if it fails for both. */
    private Optional<ScalarEquation<String>> failure(boolean forAllInnerSigns) {
        return site.equations.stream()
                .filter(equation -> lowering.run(field -> {
                    Surd residual = field.of(gate(equation.residual()));
                    return !field.seemsZero(forAllInnerSigns ? field.ring.productOverSigns(residual) : residual);
                }))
                .findFirst()
                .map(equation -> new ScalarEquation<>(
                        equation.line(),
                        remarks(equation, forAllInnerSigns),
                        equation.terms().stream().map(term -> text(gate(term))).toList(),
                        text(gate(equation.residual())),
                        equation.cut()));
    }

    private List<String> remarks(ScalarEquation<Surd> equation, boolean forAllInnerSigns) {
        List<String> remarks = new ArrayList<>();
        Map<String, String> solved = new LinkedHashMap<>();
        site.solved.forEach((name, value) -> solved.put(name, text(gate(value))));
        if (!solved.isEmpty()) {
            remarks.add("where solving gives " + Names.assignments(solved));
        }
        Map<String, String> signs = new LinkedHashMap<>();
        for (int root = 0; root < roots.size(); root++) {
            if (!site.roots.get(root).branch()) {
                signs.put(site.roots.get(root).name().toString(), text(roots.get(root)));
            }
        }
        if (!signs.isEmpty()) {
            remarks.add(
                    (site.upToSigns ? "for all signs, and for example " : "") + "taking " + Names.assignments(signs));
        }
        if (!forAllInnerSigns) {
            remarks.add("for a suitable sign of each root of an irrational number");
        }
        remarks.addAll(equation.where());
        return remarks;
    }
}
