package org.taucheck.analysis.internal.cube;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.analysis.internal.formulae.AtomField;
import org.taucheck.analysis.internal.symbolic.SiteProver;
import org.taucheck.internal.algebra.minors.Minors;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.evaluator.builtins.Builtins;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/**
 * The matrix of one step of the linear problem. The values on the top of the cube are taken as a point of a projective
 * space; a side face then moves that point by a linear map, in which the third parameter is the spectral one (Nijhoff;
 * for systems Bridgman, Hereman, Quispel and van der Kamp).
 *
 * @param cube the cube
 * @param direction that of the step, 0 or 1
 * @param rows the entries, which fix the map up to a scalar
 */
record StepMatrix(Cube cube, int direction, List<List<Polynomial>> rows) {
    private static final int TOP = 4;

    /**
     * Returns the matrix on one projective space, or else on a projective line for each coordinate; or nothing if the
     * map is linear on neither.
     */
    static Optional<StepMatrix> of(Cube cube, int direction) {
        List<Integer> free = IntStream.range(0, cube.system.unknowns.size())
                .filter(unknown -> !cube.isSolved(cube.variablesAt(TOP).get(unknown)))
                .boxed()
                .toList();
        return free.isEmpty()
                ? Optional.empty()
                : on(cube, direction, List.of(free)).or(() -> on(cube, direction, Lists.partition(free, 1)));
    }

    /** Each space has some of the unknowns for coordinates, and must be the image of one of the spaces. */
    private static Optional<StepMatrix> on(Cube cube, int direction, List<List<Integer>> spaces) {
        BitSet top = new BitSet();
        cube.variablesAt(TOP).forEach(top::set);
        List<List<Polynomial>> bases = new ArrayList<>();
        for (List<Integer> space : spaces) {
            bases.add(Stream.concat(
                            space.stream().map(cube.variablesAt(TOP)::get).map(Polynomial::variable),
                            Stream.of(Polynomial.ONE))
                    .toList());
        }
        List<List<Polynomial>> rows = new ArrayList<>();
        for (List<Integer> space : spaces) {
            List<Map<Polynomial, Polynomial>> images = homogeneousImage(cube, direction, space).stream()
                    .map(image -> AtomField.coefficients(image, top))
                    .toList();
            int source = Iterables.indexOf(
                    bases, basis -> images.stream().allMatch(image -> basis.containsAll(image.keySet())));
            if (source < 0) {
                return Optional.empty();
            }
            for (Map<Polynomial, Polynomial> image : images) {
                List<Polynomial> row = new ArrayList<>();
                for (int block = 0; block < bases.size(); block++) {
                    for (Polynomial column : bases.get(block)) {
                        row.add(block == source ? image.getOrDefault(column, Polynomial.ZERO) : Polynomial.ZERO);
                    }
                }
                rows.add(row);
            }
        }
        return Optional.of(new StepMatrix(cube, direction, rows));
    }

    /** Returns the values of some unknowns one step along the top, and then 1, times their least common denominator. */
    private static List<Polynomial> homogeneousImage(Cube cube, int direction, List<Integer> space) {
        RationalFunctions ring = cube.field.ring;
        List<RationalFunction> images = new ArrayList<>();
        space.forEach(unknown -> images.add(
                ring.reduced(cube.valueOf(cube.variablesAt(TOP | 1 << direction).get(unknown)))));
        images.add(ring.one());
        for (int i = 0; i < images.size(); i++) {
            RationalFunction divisor = RationalFunction.of(ring.denominator(images.get(i)));
            images.replaceAll(image -> ring.reduced(ring.multiply(image, divisor)));
        }
        return images.stream().map(ring::numerator).toList();
    }

    /** Returns the data in it: the values at both ends of the edge, its parameter, and the spectral one. */
    List<Term> arguments() {
        List<Term> arguments = Terms.join(cube.system.valuesAt(0), cube.system.valuesAt(1 << direction));
        Collections.addAll(arguments, cube.system.parameter(direction), cube.system.parameter(2));
        return arguments;
    }

    /** Returns it as a formula in its {@link #arguments}. */
    Term term() {
        return Builtins.call(
                "matrix",
                rows.stream()
                        .map(row -> Terms.list(row.stream()
                                .map(entry -> cube.field.term(RationalFunction.of(entry)))
                                .toList()))
                        .toList(),
                Origin.NONE);
    }

    /** Returns those factors of the determinant that have values of the unknowns in them, with their exponents. */
    Map<Term, Integer> determinantFactors(SizeLimits limits) {
        AtomField field = cube.field;
        Polynomial determinant = field.ring.numerator(Minors.over(field.ring)
                .determinant(
                        rows.size(), (i, j) -> RationalFunction.of(rows.get(i).get(j))));
        if (field.isZero(determinant)) {
            return Map.of();
        } else if (field.isPlain(RationalFunction.of(determinant))) {
            return factorsIn(field, determinant);
        }
        // The spectral parameter stands in a common factor, which shows only once roots and exponentials are reduced.
        Polynomial coefficient = AtomField.coefficients(determinant, valuesIn(field)).values().stream()
                .filter(each -> !field.isZero(each))
                .min(Comparator.comparingInt(Polynomial::size))
                .orElseThrow();
        Term quotient = Terms.quotient(List.of(field.term(determinant)), List.of(field.term(coefficient)));
        // A list is written on one basis of exponentials, which its first items choose: sin(p), and not sin(p - k).
        List<Term> ownAtoms = field.atoms().stream()
                .filter(atom -> !atom.parts().isEmpty() && atom instanceof Term.Call)
                .filter(atom ->
                        Stream.of(1 - direction, 2).map(cube.system::parameter).noneMatch(Terms.within(atom)::contains))
                .toList();
        Term monic = field.evaluated(Terms.list(Terms.join(ownAtoms, List.of(quotient))))
                .part(ownAtoms.size());
        AtomField reduced = new AtomField(SiteProver.MAX_TERMS, limits);
        valuesIn(reduced);
        return factorsIn(reduced, reduced.ring.numerator(reduced.of(monic)));
    }

    private Map<Term, Integer> factorsIn(AtomField field, Polynomial polynomial) {
        Map<Term, Integer> factors = new LinkedHashMap<>();
        field.factorsWith(polynomial, valuesIn(field))
                .forEach((factor, exponent) ->
                        factors.put(Terms.rewritten(field.term(factor), StepMatrix::evaluable), exponent));
        return factors;
    }

    /** The roots and exponentials in an exact value have a name, but no code behind it. */
    private static Term evaluable(Term term) {
        return term instanceof Term.Call call && call.calls(Symbol.Kind.BUILT_IN)
                ? Builtins.call(call.symbol().name(), call.parts(), Origin.NONE)
                : term;
    }

    private BitSet valuesIn(AtomField field) {
        BitSet variables = new BitSet();
        arguments().subList(0, 2 * cube.system.unknowns.size()).forEach(value -> variables.set(field.variable(value)));
        return variables;
    }
}
