package org.taucheck.analysis.internal.repair;

import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.internal.algebra.Algebra;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.terms.polynomials.PolynomialTerms;
import org.taucheck.internal.terms.polynomials.TermExpansion;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** Edits a summand so that it is multiplied as a person would: one factored coefficient in front, in place of the old. */
final class CoefficientWriter {
    private static final String UNNAMED = "hidden ";

    private final List<Term> names;
    private final RationalFunctions ring = Algebra.field(Integer.MAX_VALUE);
    private final TermExpansion atoms = TermExpansion.asWritten(ring);

    /** The names are those of the multipliers' variables, as the line writes them. */
    CoefficientWriter(List<Term> names) {
        this.names = names;
        names.stream().filter(name -> name.parts().isEmpty()).forEach(atoms::of);
    }

    /** Stands for a param that a variable hides in the line. */
    static Term unnamed(String param) {
        return Terms.datum(UNNAMED + param, List.of());
    }

    boolean isOne(RationalFunction multiplier, int sign) {
        return ring.isZero(ring.subtract(multiplier, ring.of(sign)));
    }

    /** Returns the edit, or nothing if the coefficient needs a name that the line cannot write. */
    Optional<Edit> edit(WrittenSummand summand, RationalFunction multiplier) {
        if (ring.isZero(multiplier)) {
            return Optional.of(summand.removed());
        } else if (isOne(multiplier, -1)) {
            return Optional.of(summand.negated());
        }
        RationalFunction coefficient = summand.negative() ? ring.negate(multiplier) : multiplier;
        StringBuilder rest = new StringBuilder();
        for (WrittenSummand.Factor factor : summand.factors()) {
            RationalFunction scalar = scalar(factor.term());
            int sign = factor.term().is(Operator.POWER)
                            && BigFraction.MINUS_ONE.equals(
                                    Terms.valueOf(factor.term().part(0)))
                    ? names.indexOf(factor.term())
                    : -1;
            if (sign >= 0 && coefficient.factors().getOrDefault(Polynomial.variable(sign), 0) > 0) {
                // A sign is its own inverse, so the multiplier's cancels the one that is written.
                coefficient = ring.divide(coefficient, ring.variable(sign));
            } else if (scalar != null && !ring.isZero(scalar)) {
                coefficient = factor.divides() ? ring.divide(coefficient, scalar) : ring.multiply(coefficient, scalar);
            } else {
                rest.append(factor.divides() ? "/" : "*")
                        .append(factor.term().outerSpan().text());
            }
        }
        Term written = new PolynomialTerms(names, ring).factored(coefficient);
        if (Terms.callsIn(List.of(written)).stream()
                .anyMatch(call -> call.symbol().name().startsWith(UNNAMED))) {
            return Optional.empty();
        }
        boolean minus = written.is(Operator.NEGATE);
        // A lone sum needs its brackets, to be multiplied or to follow a sign.
        Term size = minus ? written.part(0) : written;
        String text = (size instanceof Term.Sum
                        ? "(" + Printer.tight().print(size) + ")"
                        : Printer.tight().print(size))
                + rest;
        return Optional.of(summand.rewritten(minus, text.startsWith("1*") ? text.substring(2) : text));
    }

    /** Returns a factor as a rational function of the plain names, or null if it is none. */
    private @Nullable RationalFunction scalar(Term factor) {
        boolean rational = names.containsAll(ClaimLine.leavesOf(List.of(factor)))
                && Terms.within(factor).stream()
                        .allMatch(part -> !part.is(Operator.POWER) || isSmallInteger(Affine.of(part.part(1))));
        try {
            return rational ? atoms.of(factor) : null;
        } catch (ZeroDivisor e) {
            return null;
        }
    }

    private static boolean isSmallInteger(@Nullable Affine exponent) {
        return exponent != null && exponent.isConstant() && Math.abs(exponent.constant()) <= 50;
    }
}
