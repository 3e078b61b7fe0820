package org.taucheck.internal.exact.solving;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.polynomials.Factoriser;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.exact.factoring.IntegerRoots;
import org.taucheck.internal.exact.factoring.PolynomialFactors;
import org.taucheck.internal.terms.polynomials.PolynomialTerms;
import org.taucheck.internal.terms.polynomials.TermExpansion;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Constraint;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** Reads a line with its site left as names, as far as its definitions are plain formulae. */
final class SymbolicLine {
    private static final int MAX_TERMS = 2_000;
    private static final int MOST_PARITIES = 8;
    private static final int DEEPEST = 8;
    private static final int HIGHEST_DEGREE = 24;

    private final List<Binder> axes;
    private final Unknowns unknowns;
    private final Term residual;

    SymbolicLine(Constraint.Line line, Unknowns unknowns) {
        this.axes = line.written().axes();
        this.unknowns = unknowns;
        this.residual = inlined(line.residual(), DEEPEST);
    }

    private static Term inlined(Term root, int depth) {
        return Terms.rewritten(root, term -> {
            if (depth == 0 || term.size() > MAX_TERMS || !(term instanceof Term.Call call)) {
                return term;
            }
            List<Clause> clauses =
                    call.calls(Symbol.Kind.FUNCTION) ? call.symbol().clauses() : List.of();
            if (clauses.size() != 1 || clauses.get(0).guard() != null) {
                return term;
            }
            List<Binder> parameters = clauses.get(0).head().parts().stream()
                    .flatMap(part ->
                            part instanceof Term.Variable variable ? Stream.of(variable.binder()) : Stream.empty())
                    .distinct()
                    .toList();
            return parameters.size() != call.parts().size()
                    ? term
                    : Substitution.of(parameters, call.parts())
                            .in(inlined(clauses.get(0).body(), depth - 1));
        });
    }

    private static Optional<Polynomial> numerator(TermExpansion atoms, Term term) {
        try {
            return Optional.of(atoms.ring().numerator(atoms.of(term)));
        } catch (Fault | ZeroDivisor noFormula) {
            return Optional.empty();
        }
    }

    private static TermExpansion atoms() {
        return new TermExpansion(new RationalFunctions(MAX_TERMS, Factoriser.NONE));
    }

    private boolean hasUnknown(Term term) {
        return !Collections.disjoint(Terms.reachedBeforeSolving(term), unknowns.symbols);
    }

    /** Returns the factors with data in them of the coefficient of a value, if the line shows all its unknowns plainly. */
    Optional<List<Term>> leadingFactors(Term value, int degree) {
        TermExpansion atoms = atoms();
        int variable = atoms.of(value).variables().nextSetBit(0);

        return numerator(atoms, residual)
                .filter(polynomial -> polynomial.degreeIn(variable) == degree
                        && atoms.terms().stream()
                                .skip(1)
                                .allMatch(atom -> atom.calls(Symbol.Kind.DATUM) || !hasUnknown(atom)))
                .map(polynomial -> PolynomialFactors.of(polynomial.coefficientOf(variable, degree)).stream()
                        .map(new PolynomialTerms(atoms.terms(), atoms.ring())::sum)
                        .filter(factor -> Terms.reachedBeforeSolving(factor).stream()
                                .anyMatch(symbol -> symbol.kind() == Symbol.Kind.DATUM && symbol.constant() == null))
                        .toList());
    }

    /** Whether it reads a generic datum at two places that coincide at some sites only, as c(n) and c(0) do, or across a skew diagonal. */
    boolean hasDataThatMeet() {
        return gaps(residual).stream()
                .anyMatch(gap -> !Terms.freeVariables(gap).isEmpty()
                        && numerator(atoms(), gap)
                                .filter(form -> form.degree() > 0)
                                .isPresent());
    }

    /**
     * Returns the differences between the indices of any two values of one generic datum in a term. Indices that a symmetry
     * swaps are compared crosswise too, and with each other, since a skew datum is zero where they meet.
     */
    private List<Term> gaps(Term term) {
        List<Term.Call> data = Terms.callsIn(List.of(term)).stream()
                .filter(call -> call.calls(Symbol.Kind.DATUM) && !unknowns.symbols.contains(call.symbol()))
                .distinct()
                .toList();
        List<Term> gaps = new ArrayList<>();
        for (int i = 0; i < data.size(); i++) {
            Deadline.check();
            Term.Call call = data.get(i);
            Symmetry symmetry = call.symbol().symmetry();
            if (symmetry == Symmetry.SKEW) {
                gaps.add(Terms.minus(call.part(0), call.part(1)));
            }
            for (Term.Call other : data.subList(0, i)) {
                if (other.symbol().equals(call.symbol())) {
                    Streams.zip(call.parts().stream(), other.parts().stream(), Terms::minus)
                            .forEach(gaps::add);
                    if (symmetry != Symmetry.NONE) {
                        gaps.add(Terms.minus(call.part(0), other.part(1)));
                        gaps.add(Terms.minus(call.part(1), other.part(0)));
                    }
                }
            }
        }
        return gaps;
    }

    /** Returns where, along one axis through some site, a polynomial coefficient is zero or two data coincide. */
    SortedSet<BigInteger> roots(int axis, List<Long> through) {
        Map<Binder, Term> others = new HashMap<>();

        for (int other = 0; other < axes.size(); other++) {
            others.put(axes.get(other), other == axis ? axes.get(axis).term() : Terms.number(through.get(other)));
        }
        Term along = Terms.rewritten(
                Substitution.of(others).in(residual),
                term -> term instanceof Term.Call call && call.symbol().isSetLast()
                        ? Terms.number(Objects.requireNonNull(call.symbol().setting()))
                        : term);
        SortedSet<BigInteger> suspects = new TreeSet<>();
        gaps(along).forEach(gap -> suspects.addAll(roots(gap, axes.get(axis))));
        for (Term part : Iterables.concat(List.of(along), Terms.within(along))) {
            Deadline.check();
            if (part.equals(along) || (part instanceof Term.Sum && part.size() < MAX_TERMS / 20.0)) {
                suspects.addAll(roots(part, axes.get(axis)));
            }
        }
        return suspects;
    }

    /** Returns the integers up to some size that it is written with, which may stand in a guard or an exponent. */
    SortedSet<BigInteger> integers(long largest) {
        SortedSet<BigInteger> suspects = new TreeSet<>();
        List<Term> written = new ArrayList<>(List.of(residual));
        for (Symbol symbol : Terms.reachedBeforeSolving(residual)) {
            symbol.clauses().forEach(clause -> written.addAll(Terms.join(List.of(clause.head()), clause.terms())));
            Stream.ofNullable(symbol.setting()).map(Terms::number).forEach(written::add);
        }
        for (Term part : Terms.within(written)) {
            BigFraction number = Terms.valueOf(part);
            // A root of unity of that order is -1 or i at a half or a quarter of it.
            for (int halvings = 0; number != null && halvings <= 2; halvings++) {
                BigInteger share = number.getNumerator().shiftRight(halvings);
                Collections.addAll(suspects, share, share.negate());
            }
        }
        return suspects.subSet(BigInteger.valueOf(-largest), BigInteger.valueOf(largest + 1));
    }

    /** Returns the roots of the polynomials in an axis by which a term multiplies everything else. */
    private static List<BigInteger> roots(Term term, Binder axis) {
        TermExpansion atoms = atoms();
        atoms.of(axis.term());
        List<Polynomial> forms = List.of(numerator(atoms, term).orElse(Polynomial.ZERO));
        for (int variable = 0; variable < atoms.terms().size(); variable++) {
            Term atom = atoms.terms().get(variable);
            if (atom.is(Operator.POWER) && BigFraction.MINUS_ONE.equals(Terms.valueOf(atom.part(0)))) {
                int parity = variable;
                forms = forms.stream()
                        .flatMap(form -> Stream.of(BigInteger.ONE, BigInteger.ONE.negate())
                                .map(value -> form.substituted(parity, Polynomial.constant(value), MAX_TERMS)))
                        .limit(MOST_PARITIES)
                        .toList();
            }
        }
        return forms.stream()
                .flatMap(form -> roots(form, atoms.terms().size()).stream())
                .toList();
    }

    /** The axis is the first of the variables. */
    private static List<BigInteger> roots(Polynomial polynomial, int variables) {
        Map<List<Integer>, Set<Integer>> groups = new HashMap<>();
        for (int i = 0; i < polynomial.size(); i++) {
            List<Integer> exponents = Ints.asList(polynomial.exponents(i, variables));
            groups.computeIfAbsent(exponents.subList(1, exponents.size()), absent -> new HashSet<>())
                    .add(i);
        }
        return groups.values().stream()
                .map(terms -> polynomial.where(terms::contains))
                .filter(group -> group.size() > 1 && group.degreeIn(0) <= HIGHEST_DEGREE)
                .flatMap(group -> IntegerRoots.of(IntegerRoots.coefficients(group, 0)).stream())
                .toList();
    }
}
