package org.taucheck.lattice.internal.recording;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.internal.algebraic.Lowering;
import org.taucheck.lattice.internal.algebraic.Radical;
import org.taucheck.lattice.internal.algebraic.Surd;
import org.taucheck.lattice.internal.algebraic.Surds;
import org.taucheck.lattice.internal.circuit.Balance;
import org.taucheck.lattice.internal.circuit.Circuit;
import org.taucheck.lattice.internal.circuit.Elementary;
import org.taucheck.lattice.internal.circuit.Gate;
import org.taucheck.lattice.internal.circuit.Probes;
import org.taucheck.lattice.internal.circuit.Replay;
import org.taucheck.lattice.internal.circuit.TermRing;
import org.taucheck.lattice.internal.runtime.Recording;
import org.taucheck.lattice.internal.term.Names;
import org.taucheck.lattice.internal.term.SizeLimits;

/** Writes out a recorded site on rational data, with signs for its roots that make it fail. */
public final class WorkedExample {
    private static final int MOST_CHOICES = 1 << 12;

    private final RecordedSite site;
    private final Replay<BigFraction> numbers;
    private final Circuit circuit;
    private final Lowering lowering;
    private final List<Gate> roots = new ArrayList<>();

    private WorkedExample(RecordedSite site, Replay<BigFraction> numbers, SizeLimits limits) {
        this.site = site;
        this.numbers = numbers;
        this.circuit = Recording.circuit(limits);
        this.lowering = new Lowering(circuit, new Probes(circuit));
    }

    /** Returns a failing equation with its values as text, or nothing if none is found. */
    public static Optional<Balance<String>> of(RecordedSite site, Draw<BigFraction> data, SizeLimits limits) {
        WorkedExample example = new WorkedExample(site, Replay.over(data), limits);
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
        for (Surds.Root root : site.roots) {
            Gate principal = circuit.apply(Elementary.SQRT, gate(root.radicand()));
            roots.add(negative.testBit(roots.size()) ? circuit.negate(principal) : principal);
        }
    }

    private Gate gate(Surd value) {
        Gate sum = circuit.zero();
        for (Map.Entry<Radical, Gate> part : value.parts().entrySet()) {
            Radical radical = part.getKey();
            Gate product = circuit.multiply(
                    circuit.of(numbers.of(part.getValue())),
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
        return lowering.run(values -> values.ring.spelling(
                        values.of(gate), part -> new TermRing().of(Objects.requireNonNull(part.number()))))
                .toString();
    }

    /** A root of a root is still of either sign here, and an example is best if it fails for both. */
    private Optional<Balance<String>> failure(boolean forAllInnerSigns) {
        return site.equations.stream()
                .filter(equation -> lowering.run(values -> {
                    Surd residual = values.of(gate(equation.residual()));
                    return !values.ring.isZero(forAllInnerSigns ? values.ring.productOverSigns(residual) : residual);
                }))
                .findFirst()
                .map(equation -> new Balance<>(
                        equation.line(),
                        remarks(equation, forAllInnerSigns),
                        equation.terms().stream().map(term -> text(gate(term))).toList(),
                        text(gate(equation.residual())),
                        equation.truncated()));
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
