package org.taucheck.proofs.internal.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.exact.partial.PartialEvaluator;
import org.taucheck.internal.exact.partial.PatternQuestions;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** Matches a clause against terms, and gives the tests on which the outcome depends. */
final class Patterns implements PatternQuestions<Term> {
    /**
     * A clause's head fits.
     *
     * @param values the term for each of its variables
     * @param tests on which it does so; the clause's own guard is not among them
     */
    record Match(Map<Binder, Term> values, List<Term> tests) {}

    private final List<Term> tests = new ArrayList<>();

    private Patterns() {}

    /**
     * Returns the match, or nothing if the head never fits.
     *
     * @throws Refusal if no test of the notation says when it does
     */
    static Optional<Match> match(Clause clause, List<Term> arguments) {
        Patterns questions = new Patterns();
        return Optional.ofNullable(PartialEvaluator.match(clause, arguments, questions))
                .map(values -> new Match(values, questions.tests));
    }

    @Override
    public @Nullable LabelParts<Term> label(Term value) {
        return isLabel(value) ? new LabelParts<>(((Term.Call) value).symbol(), value.parts()) : null;
    }

    @Override
    public boolean isNumber(Term value, Term number) {
        return !isLabel(value) && areEqual(value, number);
    }

    /** What may be so is taken to be, and noted as a test. */
    @Override
    public boolean areEqual(Term a, Term b) {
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
