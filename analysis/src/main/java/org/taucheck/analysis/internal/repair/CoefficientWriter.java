package org.taucheck.analysis.internal.repair;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.internal.algebra.Fraction;
import org.taucheck.analysis.internal.algebra.FractionText;
import org.taucheck.analysis.internal.algebra.Fractions;
import org.taucheck.analysis.internal.algebra.Poly;
import org.taucheck.analysis.internal.text.Affine;
import org.taucheck.notation.internal.syntax.Syntax;

/** Writes a term times a multiplier as a person would: one factored coefficient in front, in place of the old one. */
final class CoefficientWriter {
    private static final int LARGEST_EXPONENT = 50;

    private final List<String> names;
    private final Fractions ring;

    /** The names are those of the multipliers' variables, as the line spells them. */
    CoefficientWriter(List<String> names) {
        this.names = names;
        this.ring = new Fractions(names.size(), Integer.MAX_VALUE);
    }

    boolean isOne(Fraction multiplier, int sign) {
        return ring.isZero(ring.subtract(multiplier, ring.of(sign)));
    }

    /** Returns the edit, or nothing if the coefficient needs a name that the line cannot spell (given as ""). */
    Optional<Edit> edit(Term term, Syntax side, Fraction multiplier) {
        if (ring.isZero(multiplier)) {
            return Optional.of(term.removed(side));
        } else if (isOne(multiplier, -1)) {
            return Optional.of(term.negated());
        }
        Fraction coefficient = term.negative() ? ring.negate(multiplier) : multiplier;
        StringBuilder rest = new StringBuilder();
        for (Term.Factor factor : term.factors()) {
            Fraction scalar = scalar(factor.syntax());
            int sign = names.indexOf(factor.syntax().span().oneLine().replace(" ", ""));
            if (sign >= 0
                    && names.get(sign).startsWith("(-1)^")
                    && coefficient.numerator().coefficient(sign, 0).isZero()) {
                // A sign is its own inverse, so the multiplier's cancels the one that is written.
                coefficient = ring.divide(coefficient, ring.variable(sign));
            } else if (scalar != null && !ring.isZero(scalar)) {
                coefficient = factor.divides() ? ring.divide(coefficient, scalar) : ring.multiply(coefficient, scalar);
            } else {
                rest.append(factor.divides() ? "/" : "*")
                        .append(factor.syntax().span().text());
            }
        }
        Fraction reduced = ring.reduced(coefficient);
        for (Poly part : reduced.parts()) {
            if (IntStream.range(0, names.size()).anyMatch(i -> names.get(i).isEmpty() && part.degrees()[i] > 0)) {
                return Optional.empty();
            }
        }
        String text = new FractionText(names, true).factored(reduced, Integer.MAX_VALUE) + rest;
        boolean minus = text.startsWith("-");
        text = text.substring(minus ? 1 : 0);
        return Optional.of(term.rewritten(minus, text.startsWith("1*") ? text.substring(2) : text));
    }

    /** Returns a factor as a rational function of the names, or null if it is none. */
    private @Nullable Fraction scalar(Syntax syntax) {
        if (syntax instanceof Syntax.Literal literal) {
            return ring.of(literal.value());
        } else if (syntax instanceof Syntax.Name name) {
            return names.contains(name.text()) ? ring.variable(names.indexOf(name.text())) : null;
        } else if (syntax instanceof Syntax.Group group) {
            return scalar(group.inner());
        } else if (syntax instanceof Syntax.Negation negation) {
            Fraction operand = scalar(negation.operand());
            return operand == null ? null : ring.negate(operand);
        }
        return syntax instanceof Syntax.Binary binary ? scalar(binary) : null;
    }

    private @Nullable Fraction scalar(Syntax.Binary binary) {
        Fraction a = scalar(binary.left());
        Fraction b = scalar(binary.right());
        Affine exponent = Affine.of(binary.right());
        if (a == null || b == null || ring.isZero(a) || ring.isZero(b)) {
            return null;
        }
        return switch (binary.operator()) {
            case PLUS -> ring.add(a, b);
            case MINUS -> ring.subtract(a, b);
            case TIMES -> ring.multiply(a, b);
            case DIVIDE -> ring.divide(a, b);
            default ->
                exponent != null && exponent.multiples().isEmpty() && Math.abs(exponent.constant()) <= LARGEST_EXPONENT
                        ? ring.pow(a, exponent.constant())
                        : null;
        };
    }
}
