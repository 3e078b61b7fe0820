package org.taucheck.lattice.internal.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.terms.polynomials.PolynomialTerms;
import org.taucheck.internal.terms.polynomials.TermExpansion;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.internal.formulae.Formula;

/** The recurrence that an equation becomes when its unknowns depend only on a weighted sum of the coordinates. */
public final class Reduction {
    private final Equation equation;
    private final int[] weights;
    private final Map<String, String> names = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final TermExpansion atoms = LineShape.atoms();

    /** A term of a line: its coefficient, and the exponent of each atom. */
    private record Monomial(BigFraction coefficient, Map<Term, Integer> powers) {}

    private Reduction(Equation equation, int[] weights) {
        this.equation = equation;
        this.weights = weights;
        equation.fields().forEach(field -> names.put(field.name(), field.name()));
        taken.addAll(names.keySet());
        for (Equation.Relation line : equation.relations()) {
            Terms.callsIn(List.of(Equations.residual(line)))
                    .forEach(call -> taken.add(call.symbol().name()));
        }
        Set<String> unknowns = equation.stencil().offsets().keySet();
        if (unknowns.size() == 1) {
            taken.removeAll(unknowns);
            names.put(unknowns.iterator().next(), Printer.freshName("s", taken));
        }
    }

    /**
     * Returns the recurrence, with like terms collected, its lowest index at n and its highest on the left; or nothing
     * if every term cancels.
     *
     * @throws Fault unless there is one weight for each axis, and no coefficient depends on the site
     */
    public static Optional<Equation> of(Equation equation, int... weights) {
        if (weights.length != equation.axes().size()) {
            throw Fault.of(equation.name() + " is at " + String.join(", ", equation.axes()) + ", so it needs "
                    + equation.axes().size() + " weights, and not " + weights.length);
        }
        if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
            throw Fault.of("with every weight 0 there is no recurrence; give some axis another weight");
        }
        return new Reduction(equation, weights).run();
    }

    private Optional<Equation> run() {
        Equation reduced = Equation.named(
                        equation.name() + "_reduced",
                        names.values().stream().map(Field::new).toArray(Field[]::new))
                .at(Printer.freshName("n", taken));
        List<List<Monomial>> lines = equation.relations().stream()
                .map(line -> monomials(projected(Equations.residual(line))))
                .filter(terms -> !terms.isEmpty())
                .toList();
        // All lines move together, since they may share a coefficient that depends on the site.
        int lowest = lines.stream()
                .flatMap(List::stream)
                .flatMapToInt(term -> indices(term.powers.keySet()))
                .min()
                .orElse(0);
        for (List<Monomial> line : lines) {
            reduced = withLine(reduced, line, lowest);
        }
        return reduced.relations().isEmpty() ? Optional.empty() : Optional.of(reduced);
    }

    /** The site is projected on a variable of its own, so that a coordinate which is left shows a coefficient. */
    private Term projected(Term term) {
        FieldValue value = FieldValue.of(term, weights.length);
        boolean unknown = term instanceof Term.Call call
                && equation.stencil().offsets().containsKey(call.symbol().name());
        if (value == null
                && unknown
                && term.calls(Symbol.Kind.FIELD)
                && term.parts().isEmpty()) {
            value = new FieldValue(((Term.Call) term).symbol().name(), Site.of(new int[weights.length]));
        }
        if (value == null) {
            return term instanceof Term.Variable variable && variable.binder().axis() != null
                    ? Binder.coordinate(-1 - variable.binder().axis()).term()
                    : Terms.mapParts(term, this::projected);
        }
        long index = 0;
        for (int axis = 0; axis < weights.length; axis++) {
            index += (long) weights[axis] * value.offset().get(axis);
        }
        if (Math.abs(index) >= 1 << 28) {
            throw Fault.of("these weights give an index above 2^28; choose smaller ones");
        }
        return new FieldValue(Objects.requireNonNull(names.get(value.field())), Site.of((int) index)).term();
    }

    /** Sums are cleared from the denominator; a divisor that is a single atom stays with each term. */
    private List<Monomial> monomials(Term residual) {
        RationalFunction function = LineShape.multipliedOut(atoms, residual);
        Polynomial numerator = atoms.ring().numerator(function);
        List<Monomial> terms = new ArrayList<>();
        for (int term = 0; term < numerator.size(); term++) {
            Map<Term, Integer> powers = new LinkedHashMap<>();
            for (int variable = 0; variable < atoms.terms().size(); variable++) {
                int exponent = numerator.exponent(term, variable)
                        + Math.min(0, function.factors().getOrDefault(Polynomial.variable(variable), 0));
                if (exponent != 0) {
                    powers.put(checked(atoms.terms().get(variable)), exponent);
                }
            }
            terms.add(new Monomial(
                    new BigFraction(
                            numerator.coefficient(term), function.coefficient().getDenominator()),
                    powers));
        }
        return terms;
    }

    private Term checked(Term atom) {
        if (!Set.of(Binder.coordinate(0)).containsAll(Terms.freeVariables(atom))) {
            throw Fault.of(equation.name() + " has a coefficient that depends on the site, so it does"
                    + " not reduce to one recurrence; make that coefficient an argument of the equation");
        }
        return atom;
    }

    private static Equation withLine(Equation reduced, List<Monomial> line, int lowest) {
        List<Monomial> sorted = new ArrayList<>(line);
        sorted.sort(Comparator.comparingInt(term -> -highest(term.powers.keySet())));
        Monomial first = sorted.get(0);
        List<Term> left = new ArrayList<>();
        List<Term> right = new ArrayList<>();
        for (Monomial term : sorted) {
            boolean leads = highest(term.powers.keySet()) == highest(first.powers.keySet());
            (leads ? left : right).add(written(term, first.coefficient.signum() * (leads ? 1 : -1), lowest));
        }
        return reduced.equating(Formula.of(Terms.sum(left)), Formula.of(Terms.sum(right)));
    }

    /** Coefficients stand in front, and then the values from the highest down. */
    private static Term written(Monomial term, int sign, int lowest) {
        List<Term> factors = term.powers.keySet().stream()
                .sorted(Comparator.<Term, Boolean>comparing(
                                atom -> indices(Set.of(atom)).findAny().isPresent())
                        .thenComparingInt(atom -> -highest(Set.of(atom))))
                .toList();
        List<Term> moved = factors.stream()
                .map(atom -> Affine.tidy(Substitution.of(
                                Binder.coordinates(1),
                                List.of(Terms.shifted(Binder.coordinate(0).term(), -lowest)))
                        .in(atom)))
                .toList();
        return new PolynomialTerms(moved, LineShape.atoms().ring())
                .monomial(
                        term.coefficient.multiply(sign),
                        factors.stream()
                                .mapToInt(atom -> term.powers.getOrDefault(atom, 0))
                                .toArray());
    }

    private static int highest(Set<Term> atoms) {
        return indices(atoms).max().orElse(-Integer.MAX_VALUE);
    }

    private static IntStream indices(Set<Term> atoms) {
        return atoms.stream()
                .flatMap(atom -> FieldValue.in(atom, 1).stream())
                .mapToInt(value -> value.offset().get(0));
    }
}
