package org.taucheck.lattice.internal.node;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.Rationals;
import org.taucheck.lattice.internal.circuit.Gate;
import org.taucheck.lattice.internal.circuit.Indeterminate;
import org.taucheck.lattice.internal.runtime.Arithmetic;
import org.taucheck.lattice.internal.runtime.Location;
import org.taucheck.lattice.internal.runtime.Workspace;
import org.taucheck.lattice.internal.series.Variation;
import org.taucheck.lattice.internal.term.Operator;
import org.taucheck.lattice.internal.term.Span;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.term.Terms;
import org.taucheck.lattice.internal.value.MatrixValue;
import org.taucheck.lattice.internal.value.Remainder;

/** {@code subs}, {@code coeff} and {@code O}. They work on the recorded formula, and any derivative is taken afterwards. */
public final class SeriesFunctions {
    private SeriesFunctions() {}

    /** Returns h and n of the h^n in an O term, which may also be written h, 1/h or 1/h^n. */
    public static List<Term> variableAndOrder(Term power) {
        if (power instanceof Term.Product quotient
                && quotient.parts().size() == 2
                && quotient.isInverted(1)
                && quotient.part(0).equals(Terms.ONE)) {
            throw Span.errorAt(
                    power.origin().span(),
                    "a series is taken about 0, and this looks like one about infinity"
                            + "\nFor a large variable z, use h = 1/z: define z = 1/h, and write O(h^n). For a pole at 0 write a negative exponent.");
        }
        if (power.equals(Terms.ONE)) {
            throw Span.errorAt(power.origin().span(), "O(1) does not say which variable is small; write O(h^0)");
        }
        return power.is(Operator.POWER) ? power.parts() : List.of(power, Terms.ONE);
    }

    private static Gate recorded(BuiltinCall call, int argument) {
        call.s.evaluation.recording(call.place);
        return (Gate) call.arguments[argument].element(call.s.ground(), call.frame);
    }

    private static Gate variable(BuiltinCall call, int argument) {
        Gate gate = recorded(call, argument);
        Indeterminate datum = call.s.evaluation.recording(call.place).circuit.meaning(gate);
        if (datum == null
                || !datum.symbol().variables().isEmpty()
                || datum.symbol().constraint() != null) {
            Location place = call.arguments[argument].place;
            throw place.fault(
                    call.s,
                    call.frame,
                    "a variable or a param is needed here, but " + place.text()
                            + (gate.number() != null
                                    ? " is the number " + Rationals.format(gate.number())
                                    : " is neither"),
                    gate.number() != null
                            ? "Declare it with 'variable' or 'param', and do not give it a value by --set, a loop or a definition."
                            : "Name one that is declared with 'variable' or 'param'. For several small variables, add an O term for each.");
        }
        return gate;
    }

    /** Returns the first argument with something done to the gate of each of its scalars. */
    private static Object changed(BuiltinCall call, Gate variable, BiFunction<Variation, Gate, Gate> change) {
        Workspace ground = call.s.ground();
        Variation variation = call.s.evaluation.recording(call.place).variation(variable);
        UnaryOperator<Object> each = entry -> {
            Gate result = change.apply(variation, (Gate) call.arguments[0].place.element(ground, call.frame, entry));
            BigFraction number = result.number();
            return number != null
                    ? Arithmetic.settle(call.s, call.frame, number, call.place)
                    : call.s.lifted(result, call.place);
        };
        Object value = call.arguments[0].eval(ground, call.frame);
        try {
            return value instanceof MatrixValue matrix ? matrix.map(each) : each.apply(value);
        } catch (Variation.HiddenDependence e) {
            throw call.fault(
                    String.valueOf(e.getMessage()) + ", so " + call.arguments[1].place.text()
                            + " cannot be given a value here",
                    Variation.HiddenDependence.ADVICE);
        }
    }

    static Object substitution(BuiltinCall call) {
        Gate variable = variable(call, 1);
        Gate value = recorded(call, 2);
        return changed(call, variable, (variation, gate) -> variation.substituted(gate, value));
    }

    static Object coefficient(BuiltinCall call) {
        Gate variable = variable(call, 1);
        int order = call.count(2);
        return changed(
                call, variable, (variation, gate) -> variation.series(gate).at(order));
    }

    static Object remainder(BuiltinCall call) {
        return new Remainder(variable(call, 0), call.count(1));
    }
}
