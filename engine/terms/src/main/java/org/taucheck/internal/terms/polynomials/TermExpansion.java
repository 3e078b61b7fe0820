package org.taucheck.internal.terms.polynomials;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/**
 * Reads the arithmetic of terms as rational functions. Whatever is not arithmetic is an atom, and gets a variable.
 * Atoms share one if they are plainly equal: after their indices are collected, and up to the symmetry of an array or
 * the order of a Pfaffian's labels. So a zero here is a zero wherever the term is defined. It belongs to one thread.
 */
public final class TermExpansion {
    private static final int LARGEST_EXPONENT = 4096;

    private final RationalFunctions ring;
    private final boolean readsDeclarations;
    private final Map<Object, Integer> variables = new HashMap<>();
    private final List<Term> atoms = new ArrayList<>();

    /** Gives each different argument a number, by which arguments are put in order. */
    private final Map<Object, Integer> arguments = new HashMap<>();

    /** Works in a field of rational functions, whose variables it hands out from 0 on. */
    public TermExpansion(RationalFunctions ring) {
        this(ring, true);
    }

    private TermExpansion(RationalFunctions ring, boolean readsDeclarations) {
        this.ring = ring;
        this.readsDeclarations = readsDeclarations;
    }

    /** As the constructor, but blind to symmetries and settings: it sees only what is written. */
    public static TermExpansion asWritten(RationalFunctions ring) {
        return new TermExpansion(ring, false);
    }

    /** Returns the field. */
    public RationalFunctions ring() {
        return ring;
    }

    /** Returns the atoms met so far, by their variables. */
    public List<Term> terms() {
        return Collections.unmodifiableList(atoms);
    }

    /**
     * Returns a term as a function of its atoms.
     *
     * @throws ZeroDivisor if a divisor is always zero
     * @throws Fault if the field's limit is passed
     */
    public RationalFunction of(Term term) {
        if (term instanceof Term.Literal literal) {
            return ring.of(literal.value());
        } else if (term instanceof Term.Chain chain) {
            return fold(chain, 0, chain.parts().size());
        } else if (term.is(Operator.NEGATE)) {
            return ring.negate(of(term.part(0)));
        } else if (term.is(Operator.POWER)) {
            return power(term);
        }
        return term instanceof Term.Call call ? call(call) : variable(term, term);
    }

    /**
     * Whether a term cancels, with its atoms taken to be independent.
     *
     * @throws ZeroDivisor if a divisor is always zero
     * @throws Fault if the field's limit is passed
     */
    public boolean isZero(Term term) {
        return ring.isZero(of(term));
    }

    /** By halves, so that a long sum is not copied for each summand. */
    private RationalFunction fold(Term.Chain chain, int from, int to) {
        boolean sum = chain instanceof Term.Sum;
        if (to - from > 1) {
            RationalFunction first = fold(chain, from, (from + to) / 2);
            RationalFunction second = fold(chain, (from + to) / 2, to);
            return sum ? ring.add(first, second) : ring.multiply(first, second);
        }
        RationalFunction operand = of(chain.part(from));
        return !chain.isInverted(from) ? operand : sum ? ring.negate(operand) : reciprocal(operand, chain.part(from));
    }

    private RationalFunction reciprocal(RationalFunction value, Term divisor) {
        if (ring.isZero(value)) {
            throw ZeroDivisor.of("the divisor " + divisor + " is always zero");
        }
        return ring.inverse(value);
    }

    /** x^(2*n+1) is x times the square of the atom x^n. */
    private RationalFunction power(Term power) {
        Affine exponent = Affine.of(power.part(1));
        if (BigFraction.ONE.equals(Terms.valueOf(power.part(0)))) {
            return ring.one();
        } else if (exponent == null || Math.abs(exponent.constant()) > LARGEST_EXPONENT) {
            return variable(power, power);
        }
        RationalFunction base = of(power.part(0));
        if (ring.isZero(base) && !exponent.isConstant()) {
            return variable(power, power);
        }
        RationalFunction value = ring.pow(
                exponent.constant() < 0 ? reciprocal(base, power.part(0)) : base, Math.abs(exponent.constant()));
        for (Map.Entry<Term, Long> part : exponent.multiples().entrySet()) {
            Term unit = Operator.POWER.of(power.part(0), part.getKey());
            value = ring.multiply(value, ring.pow(variable(unit, unit), part.getValue()));
        }
        return value;
    }

    private RationalFunction call(Term.Call call) {
        Symbol symbol = call.symbol();
        BigFraction constant = symbol.constant();
        if (constant != null && readsDeclarations) {
            return ring.of(constant);
        }
        List<Term> parts = new ArrayList<>(call.parts());
        List<Object> key = new ArrayList<>();
        for (Term part : parts) {
            key.add(numberOf(part));
        }
        boolean skew = symbol.kind() == Symbol.Kind.FAMILY || symbol.symmetry() == Symmetry.SKEW;
        boolean negative = false;
        int from = symbol.siteLength();
        for (int i = from + 1; readsDeclarations && i < from + exchangeable(call); i++) {
            for (int j = i; j > from && (Integer) key.get(j - 1) >= (Integer) key.get(j); j--) {
                if (skew && key.get(j - 1).equals(key.get(j))) {
                    return ring.zero();
                }
                Collections.swap(key, j - 1, j);
                Collections.swap(parts, j - 1, j);
                negative ^= skew;
            }
        }
        key.add(symbol);
        RationalFunction atom = variable(key, call.withParts(parts));
        return negative ? ring.negate(atom) : atom;
    }

    /** Returns how many of a call's arguments can be put in order. Exchanging two lists need not change a sign. */
    private static int exchangeable(Term.Call call) {
        if (!call.calls(Symbol.Kind.FAMILY)) {
            return call.symbol().symmetry() == Symmetry.NONE ? 0 : 2;
        }
        for (Term label : call.arguments()) {
            if (!label.sort().isScalar() && label.sort() != Sort.LABEL) {
                return 0;
            }
        }
        return call.arguments().size();
    }

    /** Generic data is not collected: to a pattern, x - x is not 0. */
    private int numberOf(Term argument) {
        Affine index = Affine.of(argument);
        Object key = index != null && !Terms.mentions(argument, Symbol.Kind.DATUM)
                ? List.of(index.multiples(), index.constant())
                : argument;
        arguments.putIfAbsent(key, arguments.size());
        return Objects.requireNonNull(arguments.get(key));
    }

    private RationalFunction variable(Object key, Term atom) {
        if (variables.putIfAbsent(key, atoms.size()) == null) {
            atoms.add(atom);
        }
        return ring.variable(Objects.requireNonNull(variables.get(key)));
    }
}
