package org.taucheck.internal.exact.roots;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Replay;

/**
 * The adjoined roots for which a reader has one sign in mind: those of constants, and exp(i arctan(a)). Exact arithmetic
 * does not single that sign out, so whatever would turn on it is refused.
 */
final class HiddenSigns {
    private final SurdValues values;
    private final Surds ring;
    /** For each root its error, if its sign is hidden. That is seldom asked, and takes work. */
    private final Map<Integer, Supplier<Optional<Fault>>> errors = new HashMap<>();

    HiddenSigns(SurdValues values) {
        this.values = values;
        this.ring = values.ring;
    }

    /** Says that the next root has a hidden sign. */
    void inNextRoot(Supplier<Fault> error) {
        errors.put(ring.roots().size(), () -> Optional.of(error.get()));
    }

    /** Says that the next root is that of a gate's input, and so has a hidden sign if the input is constant. */
    void inNextRootIfConstant(Gate gate) {
        errors.put(
                ring.roots().size(),
                Suppliers.memoize(() -> isConstant(gate.inputs.get(0))
                        ? Optional.of(gate.error(
                                "the claim turns on the sign of this root, and only the root of a rational number has a principal sign here"
                                        + "\nSquare both sides, write the root out, or claim it 'up to signs'."))
                        : Optional.empty()));
    }

    /** A function is constant if it has the same value on a second set of data. */
    private boolean isConstant(Gate gate) {
        Circuit circuit = values.circuit;
        Gate elsewhere = Replay.substituting(circuit, part -> true, (datum, replay) -> circuit.copy(datum))
                .of(gate);
        return elsewhere.equals(gate)
                || Lowering.seemsZeroIfKnown(circuit, values.probes, circuit.subtract(gate, elsewhere));
    }

    private Optional<Fault> error(int root) {
        return errors.getOrDefault(root, Optional::empty).get();
    }

    /** Returns the error of the last root with a hidden sign among some roots and those in their radicands. */
    private Optional<Fault> lastUnder(BigInteger roots) {
        BigInteger left = roots;
        while (left.signum() != 0) {
            int root = left.bitLength() - 1;
            if (error(root).isPresent()) {
                return error(root);
            }
            left = left.clearBit(root).or(ring.roots().get(root).radicand().roots());
        }
        return Optional.empty();
    }

    /** Refuses a value that has a root with a hidden sign in it, at any depth. */
    void requireNoneIn(Surd value) {
        lastUnder(value.roots()).ifPresent(error -> {
            throw error;
        });
    }

    /** Refuses a residual that is not zero for all signs, and may be so for the hidden ones that a reader means. */
    void requireDecided(Surd residual) {
        if (residual.roots().signum() == 0
                || values.seemsZero(residual)
                || lastUnder(residual.roots()).isEmpty()) {
            return;
        }
        for (int root = 0; root < ring.roots().size(); root++) {
            if (residual.roots().testBit(root) && error(root).isEmpty()) {
                // Two such radicands may be equal for the sign that is meant, and would then share a root.
                requireNoneIn(ring.roots().get(root).radicand());
            }
        }
        Surd product = ring.productOverSigns(residual, root -> error(root).isPresent());
        if (values.seemsZero(product)) {
            requireNoneIn(residual);
        }
    }
}
