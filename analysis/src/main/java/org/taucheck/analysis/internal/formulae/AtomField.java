package org.taucheck.analysis.internal.formulae;

import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.analysis.internal.algebra.Algebra;
import org.taucheck.analysis.internal.symbolic.SiteProver;
import org.taucheck.analysis.internal.symbolic.SymbolicValues;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.polynomials.Factoriser;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.polynomials.PolynomialTerms;
import org.taucheck.internal.terms.polynomials.TermExpansion;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.LimitException;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;
import org.taucheck.verification.internal.residuals.Residuals;

/**
 * Formulae as rational functions of their atoms. The arithmetic takes the atoms to be independent. Where they may not
 * be, as with roots and hyperbolic functions, it is the evaluator that says what is zero. It belongs to one thread with
 * a deep stack.
 */
public final class AtomField {
    private static final int MOST_TERMS_IN_PROOF = 40_000;

    /** The rational functions. */
    public final RationalFunctions ring;

    private final Algebra algebra = new Algebra();
    private final RationalFunctions unfactored;
    private final TermExpansion atoms;
    private final SizeLimits limits;
    private final Map<Term, Term> abbreviations = new HashMap<>();
    private boolean exact = true;

    /** A polynomial with more terms than the limit ends in a {@link LimitException}. */
    public AtomField(int maxTerms, SizeLimits limits) {
        this.ring = new RationalFunctions(maxTerms, algebra);
        this.unfactored = new RationalFunctions(maxTerms, Factoriser.NONE);
        this.atoms = new TermExpansion(ring);
        this.limits = limits;
    }

    /** Reads a formula. */
    public RationalFunction of(Term term) {
        return atoms.of(term);
    }

    /** Returns the variable of an atom. */
    public int variable(Term atom) {
        return of(atom).variables().nextSetBit(0);
    }

    /** Returns the atoms met so far, by their variables. */
    public List<Term> atoms() {
        return atoms.terms();
    }

    /** Returns a function as a formula, in lowest terms and factored. */
    public Term term(RationalFunction function) {
        return ring.isZero(function) ? Terms.ZERO : writer().factored(function);
    }

    /** Returns a polynomial as a sum. */
    public Term term(Polynomial polynomial) {
        return writer().sum(polynomial);
    }

    private PolynomialTerms writer() {
        return new PolynomialTerms(atoms(), ring);
    }

    /** Whether a function has only independent generic data in it. */
    public boolean isPlain(RationalFunction function) {
        return function.variables().stream()
                .mapToObj(atoms()::get)
                .allMatch(atom -> atom instanceof Term.Call call
                        && call.calls(Symbol.Kind.DATUM)
                        && call.symbol().constraint() == null
                        && call.parts().stream().allMatch(Term.Literal.class::isInstance));
    }

    /** Decides whether a polynomial is zero, for every choice of the signs of its roots. */
    public boolean isZero(Polynomial polynomial) {
        return polynomial.isZero() || (!isPlain(RationalFunction.of(polynomial)) && vanishes(term(polynomial)));
    }

    /** Decides whether two functions are equal, for every choice of the signs of their roots. */
    public boolean areEqual(RationalFunction a, RationalFunction b) {
        if (ring.isZero(a) || ring.isZero(b)) {
            return isZero(ring.numerator(ring.isZero(a) ? b : a));
        }
        RationalFunction ratio = unreducedQuotient(a, b);
        return isPlain(ratio)
                ? ring.numerator(ratio).equals(ring.denominator(ratio))
                : vanishes(Terms.minus(product(ratio, 1), product(ratio, -1)));
    }

    /** Returns the numerator or the denominator without multiplying it out. */
    private Term product(RationalFunction function, int sign) {
        BigFraction number = function.coefficient();
        List<Term> factors = new ArrayList<>(
                List.of(Terms.number(new BigFraction(sign > 0 ? number.getNumerator() : number.getDenominator()))));
        function.factors().forEach((factor, exponent) -> {
            if (exponent * sign > 0) {
                factors.add(Terms.power(term(factor), Math.abs(exponent)));
            }
        });
        return Terms.product(factors);
    }

    /** Returns a function as a quotient of products, which unlike {@link #term} costs no factoring. */
    public Term quotient(RationalFunction function) {
        return Terms.quotient(List.of(product(function, 1)), List.of(product(function, -1)));
    }

    /** A value that is not zero modulo a prime settles the matter; otherwise the formula is expanded if it can be. */
    private boolean vanishes(Term term) {
        Query query = Query.of(term, Loops.NONE, limits);
        Residuals claim = Residuals.sumOf("zero", List.of(term), query);
        if (Screening.of(claim, 0).fails()) {
            return false;
        } else if (exact) {
            try {
                return new SymbolicValues(query, 0, MOST_TERMS_IN_PROOF)
                        .at(0, false)
                        .equals(Terms.ZERO);
            } catch (LimitException tooLong) {
                exact = false;
            }
        }
        return Verifier.fresh().check(claim).outcome() == Verdict.Outcome.HOLDS;
    }

    /** Whether every zero so far was shown by expansion. Any other was only checked, as a claim is, on random data. */
    public boolean isExact() {
        return exact;
    }

    /** Returns a function in which each long coefficient of some variables is one atom, so that products stay short. */
    public RationalFunction abbreviated(RationalFunction function, BitSet variables) {
        return ring.mapped(function, factor -> {
            Polynomial sum = Polynomial.ZERO;
            for (Map.Entry<Polynomial, Polynomial> part :
                    coefficients(factor, variables).entrySet()) {
                Polynomial coefficient = part.getValue().size() > 1
                        ? Polynomial.variable(variable(sealed(term(part.getValue()))))
                        : part.getValue();
                sum = sum.plus(part.getKey().times(coefficient, Integer.MAX_VALUE));
            }
            return sum;
        });
    }

    /** Returns a definition without arguments, which the evaluator computes once however often it is used. */
    private Term sealed(Term term) {
        Symbol name = Symbol.of(Symbol.Kind.FUNCTION, "coefficient " + abbreviations.size(), 0)
                .build();
        abbreviations.put(name.call(), term);
        return name.define(List.of(new Clause(name.call(), null, term, null))).call();
    }

    /** Returns a formula without the atoms of {@link #abbreviated}. */
    public Term writtenOut(Term term) {
        return Terms.rewritten(term, part -> abbreviations.getOrDefault(part, part));
    }

    /** Returns the exact value of a formula. Its roots and exponentials are only for printing. */
    public Term evaluated(Term term) {
        return new SymbolicValues(Query.of(term, Loops.NONE, limits), 0, SiteProver.MAX_TERMS).at(0, false);
    }

    /**
     * Returns a function with a value in place of a variable.
     *
     * @throws ZeroDivisor if that makes a divisor zero
     */
    public RationalFunction substituted(RationalFunction function, int variable, RationalFunction value) {
        RationalFunction result = ring.of(function.coefficient());
        for (Map.Entry<Polynomial, Integer> factor : function.factors().entrySet()) {
            RationalFunction image = substituted(factor.getKey(), variable, value);
            result = ring.multiply(result, unfactored.pow(image, BigInteger.valueOf(factor.getValue())));
        }
        return result;
    }

    /** Returns a polynomial with a value in place of a variable. */
    public RationalFunction substituted(Polynomial polynomial, int variable, RationalFunction value) {
        RationalFunction result = ring.zero();
        for (int exponent = polynomial.degreeIn(variable); exponent >= 0; exponent--) {
            result = ring.add(
                    ring.multiply(result, value), RationalFunction.of(polynomial.coefficientOf(variable, exponent)));
        }
        return result;
    }

    /** Returns the value of a variable at which a polynomial of degree 1 in it is zero. */
    public RationalFunction root(Polynomial linear, int variable) {
        return ring.reduced(unreducedRoot(linear, variable));
    }

    /** As {@link #root}, but with no search for common factors. */
    public RationalFunction unreducedRoot(Polynomial linear, int variable) {
        return ring.negate(unreducedQuotient(
                RationalFunction.of(linear.coefficientOf(variable, 0)),
                RationalFunction.of(linear.coefficientOf(variable, 1))));
    }

    /** Divides without factoring the divisor, which for a long one costs more than all the rest. */
    public RationalFunction unreducedQuotient(RationalFunction a, RationalFunction b) {
        return ring.multiply(a, unfactored.inverse(b));
    }

    /**
     * Returns the factors of a polynomial that have one of some variables in them, with their exponents.
     *
     * @throws LimitException if factoring was given up on one that would pass for having no rational root
     */
    public Map<Polynomial, Integer> factorsWith(Polynomial polynomial, BitSet variables) {
        Map<Polynomial, Integer> factors = new LinkedHashMap<>(
                ring.factored(RationalFunction.of(polynomial)).factors());
        factors.keySet().removeIf(factor -> !factor.variables().intersects(variables));
        for (Polynomial factor : factors.keySet()) {
            BitSet own = factor.variables();
            own.and(variables);
            if (algebra.gaveUpOn(factor) && own.cardinality() == 1 && factor.degreeIn(own.nextSetBit(0)) > 1) {
                throw Fault.limit("a polynomial of degree " + factor.degreeIn(own.nextSetBit(0)) + " in "
                        + atoms().get(own.nextSetBit(0)) + " could not be factored, so its roots are not known");
            }
        }
        return factors;
    }

    /** Returns the coefficients of a polynomial in some of its variables, by the monomials in those. */
    public static Map<Polynomial, Polynomial> coefficients(Polynomial polynomial, BitSet variables) {
        int count = polynomial.variableCount();
        Map<Polynomial, List<Polynomial>> terms = new LinkedHashMap<>();
        for (int term = 0; term < polynomial.size(); term++) {
            int[] outer = new int[count];
            int[] inner = polynomial.exponents(term, count);
            for (int x = variables.nextSetBit(0); x >= 0 && x < count; x = variables.nextSetBit(x + 1)) {
                outer[x] = inner[x];
                inner[x] = 0;
            }
            terms.computeIfAbsent(Polynomial.term(BigInteger.ONE, outer), absent -> new ArrayList<>())
                    .add(Polynomial.term(polynomial.coefficient(term), inner));
        }
        return new LinkedHashMap<>(Maps.transformValues(terms, parts -> Polynomial.sum(parts.size(), parts::get)));
    }
}
