package org.taucheck.internal.evaluator.circuit;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.terms.statements.Summand;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** The ring whose elements are formulae. It does the arithmetic of numbers, and writes down the rest. */
public final class TermRing implements CommutativeRing<Term>, Capabilities<Term> {
    private static final int MAX_STEPS = 2_000_000;

    private int steps;

    /** Returns the draw in which each datum stands for itself. */
    public DrawnData<Term> draw() {
        return DrawnData.of(this, (name, arguments) -> Terms.datum(name, Terms.numbers(arguments)));
    }

    @Override
    public boolean comparesValues() {
        return false;
    }

    @Override
    public MinorMethod minorMethod() {
        return MinorMethod.EXPANSION;
    }

    /** Formulae share their parts, but are read as trees; so it is their written size that is limited. */
    private Term counted(Term term) {
        steps += Terms.within(term).size();
        if (steps > MAX_STEPS) {
            throw Fault.limit("the formula is too long to write out");
        }
        return term;
    }

    @Override
    public Term of(BigInteger integer) {
        return of(new BigFraction(integer));
    }

    @Override
    public Term of(BigFraction fraction) {
        return fraction.signum() < 0 ? Operator.NEGATE.of(Terms.number(fraction.negate())) : Terms.number(fraction);
    }

    @Override
    public Term add(Term a, Term b) {
        BigFraction x = Terms.valueOf(a);
        BigFraction y = Terms.valueOf(b);
        if (x != null && y != null) {
            return of(x.add(y));
        } else if (isZero(a) || isZero(b)) {
            return isZero(a) ? b : a;
        }
        return counted(Terms.sum(Stream.of(a, b)
                .flatMap(each -> Summand.inside(each).stream())
                .map(Summand::signed)
                .toList()));
    }

    @Override
    public Term negate(Term a) {
        return isZero(a) ? a : Terms.negated(a);
    }

    @Override
    public Term multiply(Term a, Term b) {
        BigFraction x = Terms.valueOf(a);
        BigFraction y = Terms.valueOf(b);
        if (x != null && y != null) {
            return of(x.multiply(y));
        } else if (a.is(Operator.NEGATE) || b.is(Operator.NEGATE)) {
            return negate(a.is(Operator.NEGATE) ? multiply(a.part(0), b) : multiply(a, b.part(0)));
        } else if (isZero(a) || b.equals(Terms.ONE)) {
            return a;
        }
        return isZero(b) || a.equals(Terms.ONE) ? b : counted(Terms.product(List.of(a, b)));
    }

    @Override
    public Term inverse(Term a) {
        return divide(one(), a);
    }

    @Override
    public Term divide(Term a, Term b) {
        BigFraction y = Terms.valueOf(b);
        return y != null
                ? multiply(of(RationalField.FIELD.inverse(y)), a)
                : counted(Terms.quotient(List.of(a), List.of(b)));
    }

    @Override
    public Term pow(Term base, BigInteger exponent) {
        return exponent.signum() == 0
                ? one()
                : exponent.equals(BigInteger.ONE) ? base : counted(Operator.POWER.of(base, of(exponent)));
    }

    @Override
    public Term pow(Term base, long exponent) {
        return pow(base, BigInteger.valueOf(exponent));
    }

    @Override
    public boolean isZero(Term a) {
        return a.equals(Terms.ZERO);
    }

    @Override
    public boolean isUnit(Term a) {
        return Terms.valueOf(a) != null && !isZero(a);
    }
}
