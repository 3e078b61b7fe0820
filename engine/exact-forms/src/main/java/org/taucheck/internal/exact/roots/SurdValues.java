package org.taucheck.internal.exact.roots;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateTerms;
import org.taucheck.internal.evaluator.circuit.Probes;
import org.taucheck.internal.evaluator.circuit.Replay;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** One attempt of a {@link Lowering}: the values of gates, and the roots and fresh data that they have called for. */
public final class SurdValues {
    /** The ring of the values. */
    public final Surds ring;

    final Circuit circuit;
    final Probes probes;
    final KnownGenerators generators;
    final SquareRoots roots;
    final Exponentials exponentials;
    final Logarithms logarithms;
    final Arctangents arctangents;
    final HiddenSigns signs;
    private final Replay<Surd> replay;
    private final List<Gate> nonZero = new ArrayList<>();
    private final Map<Gate, Transcendental> transcendentals = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();

    SurdValues(Circuit circuit, Probes probes, KnownGenerators generators) {
        this.circuit = circuit;
        this.probes = probes;
        this.generators = generators;
        this.ring = new Surds(circuit, generators.numbers);
        this.roots = new SquareRoots(this);
        this.exponentials = new Exponentials(this);
        this.logarithms = new Logarithms(this);
        this.arctangents = new Arctangents(this);
        this.signs = new HiddenSigns(this);
        this.replay = new Replay<>(ring, circuit, (gate, values) -> {
            try {
                return special(gate, values);
            } catch (Fault e) {
                e.rethrowUnlessLimit();
                throw gate.placed(e);
            }
        });
    }

    /**
     * Returns the value of a gate.
     *
     * @throws Fault if it rests on a function that has no exact value here
     */
    public Surd of(Gate gate) {
        return replay.of(gate);
    }

    /** Whether every coefficient is zero, with the small chance of error of {@link Probes#seemsZero}. */
    public boolean seemsZero(Surd a) {
        return a.parts().values().stream().allMatch(probes::seemsZero);
    }

    private @Nullable Surd special(Gate gate, Replay<Surd> values) {
        if (gate.rational) {
            return ring.of(gate);
        } else if (gate.kind == Gate.Kind.INVERSE) {
            return inverse(gate, values.of(gate.inputs.get(0)));
        } else if (gate.isArithmetic()) {
            return gate.isMinor() || gate.kind == Gate.Kind.DERIVED_MINOR
                    ? GradedMinor.of(ring, circuit, gate, values.all(gate.inputs))
                    : null;
        } else if (gate.kind == Gate.Kind.UNITY) {
            generators.meet(gate);
            return ring.unity((BigFraction) gate.detail);
        }
        Surd argument = pruned(values.of(gate.inputs.get(0)));
        circuit.at(gate.place);
        if (gate.kind == Gate.Kind.BRANCH) {
            return roots.branch(gate, argument);
        }
        return switch ((Elementary) gate.detail) {
            case SQRT -> roots.of(gate, argument);
            case EXP -> exponentials.of(gate, argument);
            case LOG -> logarithms.of(gate, argument);
            case ARCTAN -> arctangents.of(gate, argument);
        };
    }

    private Surd inverse(Gate gate, Surd divisor) {
        if (arctangents.areAny()) {
            Factors.of(circuit, gate.inputs.get(0)).forEach(factor -> arctangents.relyOn(of(factor), gate));
        }
        circuit.at(gate.place);
        requireSameForAllSigns(divisor, gate);
        return ring.inverse(divisor);
    }

    private void requireSameForAllSigns(Surd divisor, Gate user) {
        if (divisor.roots().signum() != 0 && probes.seemsZero(ring.norm(divisor)) && !seemsZero(divisor)) {
            signs.requireNoneIn(divisor);
            throw ZeroDivisor.of("for some signs of the roots, " + GateTerms.zeroDivisor(user));
        }
    }

    /**
     * Confirms that what a gate divides by is zero for no signs, with the small chance of error of {@link
     * Probes#seemsZero}, which can only make it throw.
     *
     * @throws ZeroDivisor if it is zero
     * @throws Fault if that cannot be told
     */
    public void requireDivisor(Gate divisor, Gate user) {
        Surd value = of(divisor);
        arctangents.relyOn(value, user);
        requireSameForAllSigns(value, user);
        if (seemsZero(value)) {
            throw ZeroDivisor.of(GateTerms.zeroDivisor(user));
        }
    }

    /** Returns a datum that stands for a function of a value. */
    Gate fresh(Term name, Elementary function, Surd argument, Gate call) {
        Gate datum = circuit.datum(name);
        transcendentals.put(datum, new Transcendental(function, argument, call.place));
        return datum;
    }

    /** Returns a value without the parts that are zero. */
    Surd pruned(Surd a) {
        return a.where(radical -> !probes.isZero(ring.part(a, radical)));
    }

    /** Returns the number that a pruned value equals, or null. */
    @Nullable
    BigFraction number(Surd a) {
        return a.isRational() ? probes.constant(ring.part(a, Radical.ONE)) : null;
    }

    /** Returns a function's call as a name that no other root or datum here has. */
    Term name(Elementary function, Gate place, Gate argument) {
        boolean isPower = function == Elementary.EXP
                && argument.kind == Gate.Kind.PRODUCT
                && argument.inputs.get(1).detail == Elementary.LOG;
        Term call = isPower
                ? Operator.POWER.of(
                        written(argument.inputs.get(1).inputs.get(0), place), written(argument.inputs.get(0), place))
                : function.of(written(argument, place));
        return unique(call);
    }

    Term unique(Term call) {
        Term name = call;
        for (int copy = 2; !names.add(name.toString()); copy++) {
            name = Terms.datum(call + " #" + copy, List.of());
        }
        return name;
    }

    Term written(Gate gate, Gate place) {
        return GateTerms.of(circuit, gate)
                .orElseGet(() -> Terms.datum("... in " + GateTerms.placeOf(place), List.of()));
    }

    void requireNonZero(Gate gate) {
        nonZero.add(gate);
    }

    /** Returns the rational gates that are not zero wherever the roots and the exponentials mean what they should. */
    public List<Gate> nonZero() {
        return Collections.unmodifiableList(nonZero);
    }

    /** Returns the data that stand for exponentials, logarithms and arctangents. */
    public Map<Gate, Transcendental> transcendentals() {
        return Collections.unmodifiableMap(transcendentals);
    }

    /** Refuses a result in which a logarithm or an arctangent of a generic value is left. */
    public void requireNoBranch(Surd result) {
        logarithms.requireGone(result);
    }

    /** Refuses a residual that is not zero here, but may be so because of what some base is for certain signs. */
    public void requirePlainBases(Surd residual) {
        if (logarithms.haveGenericBase() && !seemsZero(residual)) {
            logarithms.requirePlainBases();
        }
    }

    /** Refuses a residual that is zero for just one sign of the root of an irrational constant, or one branch of an arctangent. */
    public void requireNoHiddenSign(Surd residual) {
        signs.requireDecided(residual);
    }
}
