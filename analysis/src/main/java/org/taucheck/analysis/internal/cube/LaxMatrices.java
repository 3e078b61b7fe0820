package org.taucheck.analysis.internal.cube;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.taucheck.internal.evaluator.builtins.Builtins;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.lines.ClaimLayout;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.SiteFunction;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Field;
import org.taucheck.verification.internal.residuals.Residuals;

/**
 * The matrices of the two steps, each divided by a scalar.
 *
 * @param steps along the first axis and along the second
 * @param form what is claimed of their two products
 * @param scalar what the first is divided by; the second is divided by its like
 */
record LaxMatrices(List<StepMatrix> steps, Form form, Term scalar) {
    /** What is claimed of the two products of the matrices. */
    enum Form {
        PLAIN,
        UP_TO_SIGNS,
        /** They are equal up to a scalar. */
        PROPORTIONAL
    }

    QuadSystem system() {
        return steps.get(0).cube().system;
    }

    /** Returns what a step is divided by, in its own arguments. */
    Term scalar(int direction) {
        return replaced(scalar, steps.get(0).arguments(), steps.get(direction).arguments());
    }

    private static Term replaced(Term term, List<Term> old, List<Term> values) {
        return Terms.rewritten(term, part -> old.contains(part) ? values.get(old.indexOf(part)) : part);
    }

    /** Returns a matrix on the edge that starts at a site, given a function for each argument of the equation. */
    Term at(int direction, List<Term> site, List<? extends SiteFunction> arguments, Term spectral) {
        QuadSystem system = system();
        List<String> names = system.equation.fields().stream().map(Field::name).toList();
        List<Term> next = new ArrayList<>(site);
        next.set(direction, Affine.tidy(Terms.shifted(site.get(direction), 1)));
        List<Term> values = new ArrayList<>();
        for (List<Term> end : List.of(site, next)) {
            system.unknowns.forEach(
                    unknown -> values.add(arguments.get(names.indexOf(unknown)).at(end)));
        }
        values.add(
                arguments.get(names.indexOf(system.parameters.get(direction))).at(site));
        values.add(spectral);
        StepMatrix step = steps.get(direction);
        Term matrix =
                Terms.quotient(List.of(step.term()), scalar.equals(Terms.ONE) ? List.of() : List.of(scalar(direction)));
        return replaced(matrix, step.arguments(), values);
    }

    /** Returns the claim that the steps commute on a square, for fields that solve the equation or for generic ones. */
    Residuals claim(boolean solving, SizeLimits limits) {
        QuadSystem system = system();
        List<SiteFunction> arguments = system.arguments(solving);
        BiFunction<Integer, List<Term>, Term> step =
                (direction, site) -> at(direction, site, arguments, system.parameter(2));
        Term left = Terms.product(List.of(step.apply(0, Terms.numbers(0, 1)), step.apply(1, Terms.numbers(0, 0))));
        Term right = Terms.product(List.of(step.apply(1, Terms.numbers(1, 0)), step.apply(0, Terms.numbers(0, 0))));
        Equality line = form == Form.PROPORTIONAL
                ? new Equality(List.of(), List.of(), timesTrace(left, right), timesTrace(right, left), null)
                : new Equality(List.of(), List.of(), left, right, null);
        return new Residuals(
                "lax",
                List.of(line),
                (index, term) -> term,
                Query.of(Terms.ZERO, Loops.NONE, limits),
                form == Form.UP_TO_SIGNS ? ClaimLayout.Purpose.HOLD_UP_TO_SIGNS : ClaimLayout.Purpose.HOLD);
    }

    private static Term timesTrace(Term matrix, Term other) {
        return Terms.product(List.of(matrix, Builtins.call("trace", other)));
    }
}
