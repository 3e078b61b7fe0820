package org.taucheck.proofs.internal.checker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.forms.Refusal;

/** Matches a clause against terms, and gives the tests on which the outcome depends. */
final class Patterns {
    /**
     * A clause's head fits.
     *
     * @param values the term for each of its variables
     * @param tests on which it does so; the clause's own guard is not among them
     */
    record Match(Map<Binder, Term> values, List<Term> tests) {}

    private final Map<Binder, Term> values = new HashMap<>();
    private final List<Term> tests = new ArrayList<>();

    private Patterns() {}

    /**
     * Returns the match, or nothing if the head never fits.
     *
     * @throws Refusal if no test of the notation says when it does
     */
    static Optional<Match> match(Clause clause, List<Term> arguments) {
        Patterns match = new Patterns();
        for (int i = 0; i < arguments.size(); i++) {
            if ((clause.wantsInteger(i) && isLabel(arguments.get(i)))
                    || !match.fits(clause.head().part(i), arguments.get(i))) {
                return Optional.empty();
            }
        }
        return Optional.of(new Match(match.values, match.tests));
    }

    private boolean fits(Term pattern, Term argument) {
        if (pattern instanceof Term.Variable variable) {
            Term earlier = variable.binder().name().equals(Binder.BLANK)
                    ? null
                    : values.putIfAbsent(variable.binder(), argument);
            return earlier == null || mayBeEqual(earlier, argument);
        } else if (pattern instanceof Term.Call label) {
            return isLabel(argument)
                    && ((Term.Call) argument).symbol().equals(label.symbol())
                    && IntStream.range(0, label.parts().size()).allMatch(i -> fits(label.part(i), argument.part(i)));
        }
        return !isLabel(argument) && mayBeEqual(argument, pattern);
    }

    private boolean mayBeEqual(Term a, Term b) {
        if (isLabel(a) != isLabel(b)) {
            return false;
        }
        Long distance = isLabel(a) ? null : Affine.distance(a, b);
        if (distance == null) {
            tests.add(Operator.EQUAL.of(a, b));
        }
        return distance == null || distance == 0;
    }

    /** Tells a declared label from an integer, and refuses what is not evidently either. */
    static boolean isLabel(Term term) {
        Refusal.unless(
                term.calls(Symbol.Kind.LABEL) || isInteger(term), "an argument is not evidently an integer or a label");
        return term.calls(Symbol.Kind.LABEL);
    }

    static boolean isInteger(Term term) {
        if (term instanceof Term.Call call
                && call.calls(Symbol.Kind.FUNCTION)
                && call.parts().isEmpty()) {
            BigFraction value =
                    call.symbol().setting() != null || call.symbol().clauses().size() != 1
                            ? call.symbol().setting()
                            : Terms.valueOf(call.symbol().clauses().get(0).body());
            return value != null && value.isInteger();
        }
        boolean keepsIntegers = term instanceof Term.Sum
                || term.is(Operator.NEGATE)
                || (term instanceof Term.Product product
                        && IntStream.range(0, product.parts().size()).noneMatch(product::isInverted));
        return term.sort() == Sort.INTEGER
                || (keepsIntegers && term.parts().stream().allMatch(Patterns::isInteger));
    }
}
