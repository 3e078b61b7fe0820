package org.taucheck.lattice.internal.equations;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.polynomials.Factoriser;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.terms.polynomials.PolynomialTerms;
import org.taucheck.internal.terms.polynomials.TermExpansion;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.LimitException;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.internal.formulae.SiteEvaluator;

/** One line of an equation as a polynomial in its unknowns, with the denominators cleared. */
public final class LineShape {
    private static final int MAX_TERMS = 1_000_000;

    /** A coefficient that only the evaluator understands is tried at this many sites. */
    private static final int SITES_TRIED = 64;

    private final int dimension;
    private final TermExpansion atoms = atoms();
    private final Polynomial residual;

    /** The variables of the unknowns; and the other atoms that read one, such as a power with n in its exponent. */
    private final Map<FieldValue, Integer> unknowns = new LinkedHashMap<>();

    private final Set<FieldValue> insideAtoms = new LinkedHashSet<>();

    /**
     * A line solved for one value.
     *
     * @param corner the value
     * @param numerator what it equals, times the divisor
     * @param divisor its coefficient
     */
    public record Solved(FieldValue corner, Term numerator, Term divisor) {}

    private LineShape(Equation.Relation line, int dimension) {
        this.dimension = dimension;
        Term difference = Equations.residual(line);
        residual = Terms.deeply(difference, () -> atoms.ring().numerator(multipliedOut(atoms, difference)));
        residual.variables().stream().forEach(variable -> {
            Term atom = atoms.terms().get(variable);
            FieldValue value = FieldValue.of(atom, dimension);
            if (value != null) {
                unknowns.put(value, variable);
            } else {
                insideAtoms.addAll(FieldValue.in(atom, dimension));
            }
        });
    }

    /** Multiplies out each line of an equation. */
    public static List<LineShape> of(Equation equation) {
        return equation.relations().stream()
                .map(line -> new LineShape(line, equation.axes().size()))
                .toList();
    }

    static RationalFunction multipliedOut(TermExpansion atoms, Term residual) {
        try {
            return atoms.ring().expanded(atoms.of(residual));
        } catch (ZeroDivisor e) {
            throw Fault.of("the equation is undefined: " + e.getMessage());
        } catch (LimitException e) {
            throw Fault.limit("multiplying the equation out takes more than " + MAX_TERMS
                    + " terms; split it into a system of smaller equations");
        }
    }

    static TermExpansion atoms() {
        return new TermExpansion(new RationalFunctions(MAX_TERMS, Factoriser.NONE));
    }

    /** Returns the values of the unknowns that do not cancel. */
    public List<FieldValue> values() {
        return Stream.concat(unknowns.keySet().stream(), insideAtoms.stream())
                .distinct()
                .toList();
    }

    /**
     * Returns the values from the top corner down: by a linear height, at equal heights by the place of their field in
     * a list, and then by their offsets.
     */
    public List<FieldValue> fromTheTop(Site weights, List<String> fields) {
        return values().stream()
                .sorted(Comparator.<FieldValue>comparingInt(value -> height(weights, value.offset()))
                        .thenComparingInt(value -> fields.indexOf(value.field()))
                        .thenComparing(FieldValue::offset)
                        .reversed())
                .toList();
    }

    /** Returns the sum of a site's coordinates, each times a weight. */
    public static int height(Site weights, Site site) {
        return IntStream.range(0, site.dimension())
                .map(axis -> weights.get(axis) * site.get(axis))
                .sum();
    }

    /** Returns the terms' degrees in the unknowns; none if an unknown has an exponent such as n, or all cancel. */
    public SortedSet<Integer> degrees() {
        SortedSet<Integer> degrees = new TreeSet<>();
        for (int term = 0; term < residual.size() && insideAtoms.isEmpty(); term++) {
            degrees.add(exponentsOfUnknowns(term).stream()
                    .mapToInt(exponent -> exponent)
                    .sum());
        }
        return degrees;
    }

    private List<Integer> exponentsOfUnknowns(int term) {
        return unknowns.values().stream()
                .map(variable -> residual.exponent(term, variable))
                .toList();
    }

    /** Whether the line has degree 1 in a value. */
    public boolean isLinearIn(FieldValue value) {
        Integer variable = unknowns.get(value);
        return variable != null && residual.degreeIn(variable) == 1 && !insideAtoms.contains(value);
    }

    /** Returns the values in which the line is linear. */
    public List<FieldValue> solvable() {
        return values().stream().filter(this::isLinearIn).toList();
    }

    /** Solves for a value in which the line is linear. */
    public Solved solvedFor(FieldValue corner) {
        int variable = Objects.requireNonNull(unknowns.get(corner));
        Polynomial divisor = residual.coefficientOf(variable, 1);
        BigInteger sign = BigInteger.valueOf(divisor.coefficient(0).signum());
        return new Solved(
                corner, termOf(residual.coefficientOf(variable, 0).times(sign.negate())), termOf(divisor.times(sign)));
    }

    private Term termOf(Polynomial polynomial) {
        return new PolynomialTerms(atoms.terms(), atoms.ring()).sum(polynomial);
    }

    /**
     * Returns a coefficient that is zero at every site tried, although its formula does not show it. The degrees and the
     * corners may then not be the true ones.
     */
    public Optional<Term> doubtfulCoefficient() {
        Map<List<Integer>, List<Integer>> termsByMonomial = new LinkedHashMap<>();
        for (int term = 0; term < residual.size() && insideAtoms.isEmpty(); term++) {
            termsByMonomial
                    .computeIfAbsent(exponentsOfUnknowns(term), absent -> new ArrayList<>())
                    .add(term);
        }
        PolynomialTerms writer = new PolynomialTerms(atoms.terms(), atoms.ring());
        return termsByMonomial.values().stream()
                .map(terms -> Terms.sum(terms.stream()
                        .map(term -> {
                            int[] exponents =
                                    residual.exponents(term, atoms.terms().size());
                            unknowns.values().forEach(variable -> exponents[variable] = 0);
                            return writer.monomial(new BigFraction(residual.coefficient(term)), exponents);
                        })
                        .toList()))
                .filter(this::seemsZero)
                .findFirst();
    }

    private boolean seemsZero(Term coefficient) {
        SeededData data = new SeededData(0, 0, 0);
        Map<Symbol, LatticeValues<Long>> fields = new HashMap<>();
        for (Term.Call call : Terms.callsIn(List.of(coefficient))) {
            fields.put(
                    call.symbol(), site -> data.value(call.symbol().name() + site + " of the equation", new long[0]));
        }
        LatticeValues<Long> values = new SiteEvaluator<>(data.draw(), fields).values(coefficient, dimension);
        Random random = new Random(0);
        int zeros = 0;
        for (int tried = 0; tried < SITES_TRIED; tried++) {
            try {
                if (values.at(Site.of(random.ints(dimension, -2, 3 + tried / 8).toArray())) != 0) {
                    return false;
                }
                zeros++;
            } catch (Fault | ZeroDivisor noValueHere) {
                Deadline.check();
            }
        }
        return zeros > 0;
    }
}
