package org.taucheck.proofs.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.evaluator.builtins.Builtins;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.checker.Theorem;

/** States a theorem's region. */
public final class Regions {
    private Regions() {}

    /** Returns it as in {@code n >= 1, j in 0..n}. */
    public static String text(Theorem theorem) {
        return conditions(theorem).stream().map(Regions::plain).collect(Collectors.joining(", "));
    }

    static String plain(Term condition) {
        return Printer.tight().print(condition).replace(" == ", " = ");
    }

    static List<Term> conditions(Theorem theorem) {
        Loops loops = theorem.loops();
        List<Term> conditions = new ArrayList<>();
        for (int i = 0; i < loops.variables().size(); i++) {
            Term variable = loops.variables().get(i).term();
            Term list = loops.lists().get(i);
            if (!theorem.unbounded().contains(loops.variables().get(i))) {
                conditions.add(Operator.IN.of(variable, list));
                continue;
            }
            if (list.parts().size() > 2 && !Terms.freeVariables(list.part(2)).isEmpty()) {
                conditions.add(Operator.IN.of(
                        variable, Operator.RANGE.of(list.part(0), Terms.datum("infinity", List.of()), list.part(2))));
                continue;
            }
            BigFraction step = list.parts().size() < 3 ? BigFraction.ONE : stepOf(list.part(2));
            conditions.add((step.signum() < 0 ? Operator.AT_MOST : Operator.AT_LEAST).of(variable, list.part(0)));
            if (!step.abs().equals(BigFraction.ONE)) {
                Term modulus = Terms.number(step.abs());
                conditions.add(Operator.EQUAL.of(
                        Builtins.call("mod", variable, modulus), remainder(list.part(0), step.abs())));
            }
        }
        if (loops.guard() != null) {
            conditions.add(loops.guard());
        }
        return conditions;
    }

    private static Term remainder(Term first, BigFraction modulus) {
        BigFraction number = Terms.valueOf(first);
        return number == null
                ? Builtins.call("mod", first, Terms.number(modulus))
                : Terms.number(new BigFraction(number.getNumerator().mod(modulus.getNumerator())));
    }

    /** Evaluates a step that mentions no loop variable. */
    private static BigFraction stepOf(Term step) {
        return new BigFraction(Workers.deep(() -> Query.of(step, Loops.NONE, SizeLimits.DEFAULT)
                .over(DrawnData.of(RationalField.FIELD, (name, indices) -> BigFraction.ONE))
                .integerAt(0, "the step of a range")));
    }
}
