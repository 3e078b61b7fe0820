package org.taucheck.internal.evaluator.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.terms.polynomials.PolynomialTerms;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** Writes gates as terms, for names and messages. */
public final class GateTerms {
    private static final int MOST_TERMS = 40;

    private record Spelt(@Nullable String latex) implements Symbol.Host {
        @Override
        public Sort sort() {
            return Sort.SCALAR;
        }
    }

    private GateTerms() {}

    /** Returns the call of a built-in function, as a term that is only for printing. */
    public static Term call(String function, Term... arguments) {
        return Symbol.of(Symbol.Kind.BUILT_IN, function, Symbol.ANY_ARITY)
                .host(new Spelt(latex(function)))
                .build()
                .call(arguments);
    }

    /** Returns exp(2 pi i turn). */
    public static Term unity(BigFraction turn) {
        Term primitive = turn.getDenominatorAsInt() == 4
                ? Elementary.SQRT.of(Terms.number(-1))
                : call("root_of_unity", Terms.number(turn.getDenominatorAsInt()));
        return Terms.power(primitive, turn.getNumeratorAsInt());
    }

    /** Returns a gate multiplied out, or nothing if that is too long to read. */
    public static Optional<Term> of(Circuit circuit, Gate root) {
        try {
            GateExpansion expansions = new GateExpansion(MOST_TERMS, gate -> false);
            RationalFunction function = expansions.of(root);
            List<Term> atoms = new ArrayList<>();
            for (Gate atom : expansions.atoms()) {
                Optional<Term> inside =
                        atom.inputs.isEmpty() ? Optional.of(Terms.ZERO) : of(circuit, atom.inputs.get(0));
                if (inside.isEmpty()) {
                    return inside;
                }
                atoms.add(
                        switch (atom.kind) {
                            case DATUM -> datum(circuit, atom);
                            case UNITY -> unity((BigFraction) atom.detail);
                            case FUNCTION -> ((Elementary) atom.detail).of(inside.get());
                            default -> Elementary.SQRT.of(inside.get());
                        });
            }
            return Optional.of(new PolynomialTerms(atoms, expansions.ring).expanded(function));
        } catch (Fault tooLong) {
            tooLong.rethrowUnlessLimit();
            return Optional.empty();
        }
    }

    /** Returns a datum's term. */
    public static Term datum(Circuit circuit, Gate gate) {
        Gate.Datum datum = (Gate.Datum) gate.detail;
        Term spelling = datum.arguments().isEmpty() ? circuit.spelling(datum.name()) : null;
        return spelling != null ? spelling : Terms.datum(datum.name(), Terms.numbers(datum.indices()));
    }

    /** Returns the text of the place that gave rise to a gate. */
    public static String placeOf(Gate gate) {
        Term place = gate.place;
        return place == null
                ? "..."
                : place.origin().span() == null
                        ? place.toString()
                        : place.span().oneLine();
    }

    /** Says that what a gate divides by is zero. */
    public static String zeroDivisor(Gate gate) {
        Span span = gate.place == null ? null : gate.place.origin().span();
        if (gate.kind == Gate.Kind.FUNCTION) {
            return placeOf(gate) + " has no value, because "
                    + (gate.detail == Elementary.ARCTAN
                            ? "its argument is a branch point"
                            : "its base or argument is zero")
                    + (span == null ? "" : " (" + span.position() + ")");
        }
        return "a divisor" + (gate.place == null ? "" : " in " + placeOf(gate)) + " is zero"
                + (span == null ? "" : " (" + span.position() + ")");
    }

    private static @Nullable String latex(String function) {
        return switch (function) {
            case "exp" -> "e^{#1}";
            case "sqrt" -> "\\sqrt{#1}";
            case "root_of_unity" -> "\\zeta_{#1}";
            case "subs", "matrix" -> null;
            default -> "\\" + function + "\\left(#1\\right)";
        };
    }
}
