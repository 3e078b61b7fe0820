package org.taucheck.proofs.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taucheck.internal.terms.statements.Assertion;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.checker.Derivation;
import org.taucheck.proofs.internal.checker.NonzeroCondition;

/** Words the conditions of a proof, and gives the checks which show that they leave something of each case. */
public final class StatedConditions {
    /** How far into a case each try goes, and how far apart its counters are there. */
    private static final long[][] TRIES = {{0, 0}, {1, 1}, {2, 2}, {5, 1}, {6, 3}, {17, 5}, {60, 7}};

    private StatedConditions() {}

    /** Returns a line of the plain report. */
    public static String line(NonzeroCondition condition) {
        return "where " + worded(condition, Term::toString);
    }

    /** Returns a sentence of LaTeX prose that assumes them, or nothing if there are none. */
    static String assumed(List<NonzeroCondition> conditions) {
        return conditions.isEmpty()
                ? ""
                : conditions.stream()
                        .map(condition -> worded(condition, Typesetting::inline))
                        .collect(Collectors.joining("; ", "Assume that ", ". "));
    }

    private static String worded(NonzeroCondition condition, Function<Term, String> printer) {
        Term test = condition.test();
        return printer.apply(Operator.UNEQUAL.of(condition.divisor(), Terms.ZERO))
                + (test == null ? "" : " if " + printer.apply(test))
                + (condition.call() == null
                        ? ""
                        : ", in each " + printer.apply(condition.call()) + " that divides by it");
    }

    /** Returns a case's line at single sites, with the reciprocal of each condition added to both sides. */
    public static List<Assertion> witnesses(String name, Derivation derivation, Derivation.Case proved) {
        SiteNames names = new SiteNames(proved.site(), List.of());
        Equality line = derivation.theorem().lines().get(proved.line());
        List<Term> summands = new ArrayList<>();
        for (NonzeroCondition condition : derivation.conditions()) {
            if (condition.call() == null) {
                summands.add(Terms.quotient(List.of(Terms.ONE), List.of(condition.formula())));
            }
        }
        List<Term> sides = line.sides().stream()
                .map(side -> names.substitution().in(Terms.sum(Terms.join(List.of(side), summands))))
                .toList();
        return Stream.of(TRIES)
                .limit(names.variables().isEmpty() ? 1 : TRIES.length)
                .map(at -> Assertion.of(name, sides.get(0), sides.get(1), names.samples(at[0], at[1], 0)))
                .toList();
    }
}
