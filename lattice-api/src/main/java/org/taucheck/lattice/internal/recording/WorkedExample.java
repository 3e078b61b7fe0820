package org.taucheck.lattice.internal.recording;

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
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.LimitException;
import org.taucheck.lattice.internal.algebraic.Lowering;
import org.taucheck.lattice.internal.algebraic.Radical;
import org.taucheck.lattice.internal.algebraic.Surd;
import org.taucheck.lattice.internal.algebraic.Surds;
import org.taucheck.lattice.internal.algebraic.Transcendental;
import org.taucheck.lattice.internal.circuit.Balance;
import org.taucheck.lattice.internal.circuit.Circuit;
import org.taucheck.lattice.internal.circuit.Elementary;
import org.taucheck.lattice.internal.circuit.Gate;
import org.taucheck.lattice.internal.circuit.GateTerms;
import org.taucheck.lattice.internal.circuit.Probes;
import org.taucheck.lattice.internal.circuit.Replay;
import org.taucheck.lattice.internal.circuit.TermRing;
import org.taucheck.lattice.internal.runtime.Recording;
import org.taucheck.lattice.internal.term.Names;
import org.taucheck.lattice.internal.term.SizeLimits;
import org.taucheck.lattice.internal.term.Term;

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

    private WorkedExample(RecordedSite site, Draw<BigFraction> data, SizeLimits limits) {
        this.site = site;
        this.numbers = Replay.over(data);
        this.isIrrational = Gate.restingOn(site.transcendentals::containsKey);
        this.circuit = Recording.circuit(limits);
        this.lowering = Lowering.forReading(circuit, new Probes(circuit));
        this.values = new Replay<>(circuit, circuit, this::value);
    }

    /** Returns a failing equation with its values as text, or nothing if none is found. */
    public static Optional<Balance<String>> of(RecordedSite site, Draw<BigFraction> data, SizeLimits limits) {
        WorkedExample example = new WorkedExample(site, data, limits);
        int count = site.roots.size();
        Random random = new Random(0);
        Optional<Balance<String>> second = Optional.empty();
        for (int choice = 0; choice < Math.min(MOST_CHOICES, Math.pow(2, count)); choice++) {
            example.choose(
                    Math.pow(2, count) <= MOST_CHOICES ? BigInteger.valueOf(choice) : new BigInteger(count, random));
            Optional<Balance<String>> failure = example.failure(true);
            if (failure.isPresent()) {
                return failure;
            }
            second = second.or(() -> example.failure(false));
        }
        return second;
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
                        : GateTerms.of(circuit, part)
                                .orElseThrow(() -> new LimitException("the value is too long to read"))));
        return (site.hasTranscendentals() ? ValueTerms.withExponentsJoined(written) : written).toString();
    }

    /** A root of a root is still of either sign here, and an example is best if it fails for both. */
    private Optional<Balance<String>> failure(boolean forAllInnerSigns) {
        return site.equations.stream()
                .filter(equation -> lowering.run(field -> {
                    Surd residual = field.of(gate(equation.residual()));
                    return !field.seemsZero(forAllInnerSigns ? field.ring.productOverSigns(residual) : residual);
                }))
                .findFirst()
                .map(equation -> new Balance<>(
                        equation.line(),
                        remarks(equation, forAllInnerSigns),
                        equation.terms().stream().map(term -> text(gate(term))).toList(),
                        text(gate(equation.residual())),
                        equation.cut()));
    }

    private List<String> remarks(Balance<Surd> equation, boolean forAllInnerSigns) {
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
