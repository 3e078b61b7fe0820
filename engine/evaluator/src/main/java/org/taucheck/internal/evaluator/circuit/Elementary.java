package org.taucheck.internal.evaluator.circuit;

import java.util.function.UnaryOperator;
import org.taucheck.internal.algebra.rings.Jets;
import org.taucheck.internal.terms.tree.Term;

/** The functions that a circuit can hold besides arithmetic. The circular and hyperbolic ones are made from these. */
public enum Elementary {
    EXP("exp"),
    SQRT("sqrt"),
    /** On one fixed branch, which for a number is the principal one. No result may depend on any other's. */
    LOG("log"),
    /** Its value must cancel, or stand where its branch does not matter, as in sin(4*arctan(a)). */
    ARCTAN("arctan");

    private final String spelling;

    Elementary(String spelling) {
        this.spelling = spelling;
    }

    /** Returns its call in the notation. */
    public Term of(Term argument) {
        return GateTerms.call(spelling, argument);
    }

    /** Returns it on a function of some times at a generic point, given what it is on that function's value. */
    public <E> Jets.Jet<E> of(Jets<E> jets, Jets.Jet<E> a, UnaryOperator<E> onValue) {
        E value = onValue.apply(jets.coefficients(a).get(0));
        if (a.equals(jets.constant(jets.coefficients(a).get(0)))) {
            return jets.constant(value);
        }
        return switch (this) {
            case EXP -> jets.exponential(value, a);
            // The root is exp(log(a)/2), and no derivative of that needs the logarithm's own value.
            case SQRT -> jets.exponential(value, jets.integral(value, jets.inverse(jets.add(a, a)), a));
            case LOG -> jets.integral(value, jets.inverse(a), a);
            case ARCTAN -> jets.integral(value, jets.inverse(jets.add(jets.one(), jets.multiply(a, a))), a);
        };
    }
}
