package org.taucheck.internal.evaluator.builtins;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Remedy;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Domain;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.HiddenDependence;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.operations.BinaryOperation;
import org.taucheck.internal.evaluator.operations.RecordedFunctions;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Recording;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.MatrixValue;
import org.taucheck.internal.evaluator.value.Remainder;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** {@code subs}, {@code coeff} and {@code O}. They work on the recorded formula, and any derivative is taken afterwards. */
public final class SeriesFunctions {
    private SeriesFunctions() {}

    /**
     * Returns h and n of an O term's h^n or 1/h^n, where n may be left out; then 1 for the latter, or else 0; and then 1 if
     * n must not be negative, or else 0.
     */
    public static List<Term> variableAndOrder(Term power) {
        if (power.equals(Terms.ONE)) {
            throw Span.errorAt(power.origin().span(), "O(1) does not say which variable is small; write O(h^0)");
        }
        Term plain = withoutReciprocal(power);
        Term base = plain.is(Operator.POWER) ? plain.part(0) : plain;
        boolean atInfinity = isReciprocal(power) != isReciprocal(base);
        return List.of(
                withoutReciprocal(base),
                plain.is(Operator.POWER) ? plain.part(1) : Terms.ONE,
                atInfinity ? Terms.ONE : Terms.ZERO,
                hasNoPoint(plain) ? Terms.ONE : Terms.ZERO);
    }

    /** Where LaTeX prints no point, so that the order's sign gives it, the power's mark is the empty stretch at its end. */
    private static boolean hasNoPoint(Term power) {
        Span span = power.origin().span();
        return span != null
                && power.is(Operator.POWER)
                && power.origin().marks().contains(new Span(span.source(), span.end(), span.end()));
    }

    private static boolean isReciprocal(Term term) {
        return term instanceof Term.Product quotient
                && quotient.parts().size() == 2
                && quotient.isInverted(1)
                && quotient.part(0).equals(Terms.ONE);
    }

    private static Term withoutReciprocal(Term term) {
        return isReciprocal(term) ? term.part(1) : term;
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
                                    ? " is the number " + RationalField.format(gate.number())
                                    : " is neither"),
                    gate.number() != null
                            ? "Declare it with 'variable' or 'param', and do not give it a value by "
                                    + Remedy.SETTING.words() + ", a loop or a definition."
                            : "Name one that is declared with 'variable' or 'param'. For several small variables, add an O term for each.");
        }
        return gate;
    }

    /** Returns the first argument with something done to the gate of each of its scalars, and to its domain. */
    private static Object changed(BuiltinCall call, Recording.Change change) {
        Workspace ground = call.s.ground();
        Circuit circuit = call.s.evaluation.recording(call.place).circuit;
        UnaryOperator<Object> each = entry -> {
            Gate result = change.ofValue().apply((Gate) call.arguments[0].place.element(ground, call.frame, entry));
            BigFraction number = result.number();
            return number != null
                    ? BinaryOperation.settle(call.s, call.frame, number, call.place)
                    : RecordedFunctions.in(call.s, call.place).lifted(result);
        };
        Domain.Defined<Object> before = circuit.withDomain(() -> call.arguments[0].eval(ground, call.frame));
        try {
            Object after = before.value() instanceof MatrixValue matrix ? matrix.map(each) : each.apply(before.value());
            circuit.assume(change.ofDomain().apply(before.domain()));
            return after;
        } catch (HiddenDependence e) {
            throw call.fault(
                    String.valueOf(e.getMessage()) + ", so " + call.arguments[1].place.text()
                            + " cannot be given a value here",
                    HiddenDependence.ADVICE);
        }
    }

    static Object substitution(BuiltinCall call) {
        Gate variable = variable(call, 1);
        Gate value = recorded(call, 2);
        return changed(call, call.s.evaluation.recording(call.place).substitution(variable, value));
    }

    static Object coefficient(BuiltinCall call) {
        Gate variable = variable(call, 1);
        int order = call.count(2);
        Recording recording = call.s.evaluation.recording(call.place);
        return changed(call, recording.coefficient(call.s, call.frame, call.place, variable, order));
    }

    static Object remainder(BuiltinCall call) {
        Remainder remainder = new Remainder(variable(call, 0), call.count(1), call.count(2) == 1);
        if (remainder.order < 0 && call.count(3) == 1) {
            String letter = call.arguments[0].place.text();
            throw call.fault(
                    "this O could be meant at 0 or at infinity, since its order is "
                            + (remainder.atInfinity ? -remainder.order : remainder.order),
                    "Print " + letter + " \\to 0 or " + letter + " \\to \\infty beside the equation, or under the O.");
        }
        return remainder;
    }
}
