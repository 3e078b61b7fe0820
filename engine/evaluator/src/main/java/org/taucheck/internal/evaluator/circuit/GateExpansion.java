package org.taucheck.internal.evaluator.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.polynomials.Factoriser;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;

/** Gates as rational functions of atoms: the data, the functions and roots, and any gates that are to stay whole. */
public final class GateExpansion {
    /** Elimination is given up at the first sum with more terms than this. */
    private static final int TERMS_IN_ELIMINATION = 64;

    /** Which minors are first tried for a product formula. Expanding over a common denominator swells. */
    public enum Products {
        NONE,
        OF_FRACTIONS,
        ALL
    }

    /** The functions of the atoms, which are numbered as they are met. */
    public final RationalFunctions ring;

    private final List<Gate> atoms = new ArrayList<>();
    private final Replay<RationalFunction> replay;

    /** A polynomial with more terms than the limit ends in a {@link Fault}. Nothing is factored. */
    public GateExpansion(int maxTerms, Predicate<Gate> staysWhole) {
        this(new RationalFunctions(maxTerms, Factoriser.NONE), staysWhole, Products.NONE);
    }

    /** Works in a field of rational functions, whose variables it hands out from 0 on. */
    public GateExpansion(RationalFunctions ring, Products products) {
        this(ring, gate -> false, products);
    }

    private GateExpansion(RationalFunctions ring, Predicate<Gate> staysWhole, Products products) {
        this.ring = ring;
        this.replay = new Replay<>(ring, (gate, again) -> {
            if (!gate.isArithmetic() || staysWhole.test(gate)) {
                atoms.add(gate);
                return ring.variable(atoms.size() - 1);
            }
            return gate.isMinor() && products != Products.NONE
                    ? asProduct(gate, again.all(gate.inputs), products)
                    : null;
        });
    }

    private @Nullable RationalFunction asProduct(Gate minor, List<RationalFunction> entries, Products products) {
        if (products == Products.OF_FRACTIONS && entries.stream().noneMatch(RationalFunction::dividesBySum)) {
            return null;
        }
        try {
            return minor.apply(
                    ring.keepingProducts((products == Products.ALL ? 6 : 1) * TERMS_IN_ELIMINATION), entries);
        } catch (Fault noProduct) {
            noProduct.rethrowUnlessLimit();
            return null;
        }
    }

    /** Gives a gate a value, in place of its expansion. */
    public void let(Gate gate, RationalFunction value) {
        replay.let(gate, value);
    }

    /** Expands a gate. */
    public RationalFunction of(Gate gate) {
        return replay.of(gate);
    }

    /** Expands some {@link Gate#rational} gates, and keeps no value on the way for longer than it is needed. */
    public List<RationalFunction> once(List<Gate> roots) {
        if (!roots.stream().allMatch(root -> root.rational)) {
            throw new IllegalArgumentException("a function or a root is no rational function of the data");
        }
        return replay.once(roots);
    }

    /** Returns the atoms met so far. */
    public List<Gate> atoms() {
        return Collections.unmodifiableList(atoms);
    }
}
