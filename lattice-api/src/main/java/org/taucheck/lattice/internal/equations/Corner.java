package org.taucheck.lattice.internal.equations;

import java.util.List;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.Ring;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.internal.formulae.LatticeFunctions;
import org.taucheck.lattice.internal.formulae.SiteEvaluator;

/** A line of an equation that has been solved for one value. */
public final class Corner {
    private final LineShape.Solved solved;
    private final int field;
    private final List<FieldValue> inputs;

    /**
     * Solves a line.
     *
     * @throws Fault if the line is not linear in the value
     */
    public Corner(Equation equation, LineShape line, FieldValue value) {
        if (!line.isLinearIn(value)) {
            Printer printer = Equations.printer(equation, Printer.tau());
            List<String> others = line.solvable().stream()
                    .map(other -> printer.print(other.term()))
                    .toList();
            throw Fault.of(equation.name() + " is not linear in " + printer.print(value.term())
                    + ", so it cannot be solved for it; it is linear in "
                    + (others.isEmpty() ? "none of its values" : String.join(", ", others)));
        }
        solved = line.solvedFor(value);
        field = equation.fields().indexOf(new Field(value.field()));
        inputs = line.values().stream().filter(other -> !other.equals(value)).toList();
    }

    /** Returns the value that the line gives. */
    public FieldValue value() {
        return solved.corner();
    }

    /** Returns the place of that value's field among the equation's arguments. */
    public int field() {
        return field;
    }

    /** Returns the other values that the line reads. */
    public List<FieldValue> inputs() {
        return inputs;
    }

    /**
     * Returns the field's value at each site, from the values around it. Asking throws {@link ZeroDivisor}
     * if its coefficient has no inverse there.
     */
    public <E> LatticeValues<E> over(Ring<E> ring, SiteEvaluator<E> evaluator) {
        Site offset = value().offset();
        LatticeValues<E> numerators = evaluator.values(solved.numerator(), offset.dimension());
        LatticeValues<E> divisors = evaluator.values(solved.divisor(), offset.dimension());
        return target -> {
            Site site = target.minus(offset);
            E numerator = numerators.at(site);
            E divisor = divisors.at(site);
            try {
                return ring.divide(numerator, divisor);
            } catch (ZeroDivisor e) {
                Substitution here = Substitution.of(
                        Binder.coordinates(site.dimension()), Terms.numbers(LatticeFunctions.coordinates(site)));
                throw e.orDescribedAs(() -> "the divisor " + Affine.tidy(here.in(solved.divisor())) + " is zero");
            }
        };
    }
}
