package org.taucheck.internal.exact.roots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Gate;

/**
 * Takes a minor whose roots can be scaled out of its rows and columns, as those of a matrix sqrt(k(i))*a(i, j)*sqrt(k(j))
 * can. What is left is one rational gate, where expanding would meet every product of the roots.
 */
final class GradedMinor {
    private final Surds ring;
    private final List<Surd> inputs;

    /** For each entry its row and its column. A determinant's columns are counted on from its rows. */
    private final List<int[]> cells = new ArrayList<>();

    private final @Nullable BigInteger[] scales;

    private GradedMinor(Surds ring, boolean pfaffian, int order, List<Surd> inputs) {
        this.ring = ring;
        this.inputs = inputs;
        this.scales = new BigInteger[pfaffian ? order : 2 * order];
        for (int i = 0; i < order; i++) {
            for (int j = pfaffian ? i + 1 : order; j < scales.length; j++) {
                cells.add(new int[] {i, j});
            }
        }
    }

    /** Returns the minor or its derivative, or null if no scaling makes the entries rational. */
    static @Nullable Surd of(Surds ring, Circuit circuit, Gate gate, List<Surd> inputs) {
        GradedMinor minor = gate.detail instanceof Gate.Derived derived
                ? new GradedMinor(ring, derived.pfaffian(), derived.order(), inputs)
                : new GradedMinor(ring, gate.kind == Gate.Kind.PFAFFIAN, gate.order(), inputs);
        minor.chooseScales();
        List<Gate> scaled = new ArrayList<>();
        for (int input = 0; input < inputs.size(); input++) {
            int[] cell = minor.cellOf(input);
            Surd entry = ring.multiply(
                    ring.multiply(inputs.get(input), minor.scale(circuit, cell[0])), minor.scale(circuit, cell[1]));
            if (!entry.isRational()) {
                return null;
            }
            scaled.add(ring.part(entry, Radical.ONE));
        }
        Surd value = ring.of(circuit.like(gate, scaled));
        for (int line = 0; line < minor.scales.length; line++) {
            value = ring.divide(value, minor.scale(circuit, line));
        }
        return value;
    }

    private int[] cellOf(int input) {
        return cells.get(input / (inputs.size() / cells.size()));
    }

    private Surd scale(Circuit circuit, int line) {
        return ring.term(Radical.ofRoots(Objects.requireNonNull(scales[line])), circuit.one());
    }

    /** An entry's roots and the scale of its row settle that of its column, and the other way round. */
    private void chooseScales() {
        for (int start = 0; start < scales.length; start++) {
            boolean changed = scales[start] == null;
            scales[start] = changed ? BigInteger.ZERO : scales[start];
            while (changed) {
                changed = false;
                for (int input = 0; input < inputs.size(); input++) {
                    int[] cell = cellOf(input);
                    BigInteger known = scales[cell[0]] != null ? scales[cell[0]] : scales[cell[1]];
                    int open = scales[cell[0]] == null ? cell[0] : cell[1];
                    if (known != null && scales[open] == null && !ring.isZero(inputs.get(input))) {
                        scales[open] = known.xor(inputs.get(input).roots());
                        changed = true;
                    }
                }
            }
        }
    }
}
