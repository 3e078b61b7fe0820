package org.taucheck.analysis.internal.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateExpansion;

/**
 * What has to be shown at one site: that a circuit of minors and arithmetic is zero on given entries. Two sites that
 * differ only by a renaming of variables have equal keys, and need one proof.
 */
final class Obligation {
    private final Gate residual;
    private final int maxTerms;

    /** The entries of the outermost minors and the data outside them, with their values. */
    private final Map<Gate, RationalFunction> entries = new LinkedHashMap<>();

    private final RationalFunctions ring;

    Obligation(Gate residual, int maxTerms) {
        this.residual = residual;
        this.maxTerms = maxTerms;
        Set<Gate> inputs = new LinkedHashSet<>();
        for (Gate gate : Gate.below(List.of(residual), Gate::isMinor)) {
            inputs.addAll(gate.isMinor() ? gate.inputs : gate.kind == Gate.Kind.DATUM ? List.of(gate) : List.of());
        }
        List<Gate> gates = Gate.below(List.of(residual), inputs::contains);
        gates.retainAll(inputs);
        ExpandedGates expansion = ExpandedGates.of(gates, maxTerms);
        List<Integer> simplestFirst = IntStream.range(0, gates.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> gates.get(i).depth))
                .toList();
        List<RationalFunction> values = ChangeOfVariables.simplify(expansion.ring(), expansion.values(), simplestFirst);
        int[] numbers = numberedByFirstUse(values, expansion.data().size());
        int used = Math.max(1, Arrays.stream(numbers).max().orElse(0) + 1);
        ring = ExpandedGates.ring(used, this.maxTerms);
        for (int i = 0; i < gates.size(); i++) {
            entries.put(gates.get(i), ring.mapped(values.get(i), part -> part.renamed(variable -> numbers[variable])));
        }
    }

    /** Entries that are a single term come first, since nothing about them depends on the old order of variables. */
    private static int[] numberedByFirstUse(List<RationalFunction> values, int variables) {
        int[] numbers = new int[variables];
        Arrays.fill(numbers, -1);
        int next = 0;
        for (boolean single : new boolean[] {true, false}) {
            for (RationalFunction value : values) {
                for (int x : (value.size() == 1) == single
                        ? value.variables().stream().toArray()
                        : new int[0]) {
                    numbers[x] = numbers[x] < 0 ? next++ : numbers[x];
                }
            }
        }
        return numbers;
    }

    /** Describes the whole computation, so that equal keys mean equal results. */
    List<Object> key() {
        List<Object> key = new ArrayList<>();
        Map<Gate, Integer> positions = new HashMap<>();
        for (Gate gate : Gate.below(List.of(residual), entries::containsKey)) {
            RationalFunction entry = entries.get(gate);
            key.add(
                    entry != null
                            ? entry
                            : List.of(
                                    gate.kind,
                                    gate.detail,
                                    gate.inputs.stream().map(positions::get).toList()));
            positions.put(gate, positions.size());
        }
        return key;
    }

    /** Expands the residual. */
    boolean holds() {
        GateExpansion expansion = new GateExpansion(ring, GateExpansion.Products.OF_FRACTIONS);
        entries.forEach(expansion::let);
        return ring.isZero(expansion.once(List.of(residual)).get(0));
    }
}
