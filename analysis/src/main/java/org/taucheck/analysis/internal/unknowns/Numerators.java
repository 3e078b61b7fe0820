package org.taucheck.analysis.internal.unknowns;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.taucheck.analysis.internal.symbolic.SiteProver;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.polynomials.Factoriser;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.Jets;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Replay;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.lattice.LimitException;

/**
 * The numerators of some residuals. If those are too long to multiply out, polynomials that must vanish with them stand
 * in: their first Taylor coefficients in the generic atoms, or else their values with numbers for those atoms.
 */
final class Numerators {
    private static final int MOST_TERMS_EXPANDED = 20_000;
    private static final int MOST_TERMS_IN_FACTORED_DIVISOR = 40;
    private static final int MOST_TAYLOR_COEFFICIENTS = 256;
    private static final int LARGEST_SAMPLE = 1000;

    final List<Polynomial> polynomials = new ArrayList<>();

    /** The factors with unknowns in them of what the residuals divide by. */
    final Set<Polynomial> divisors = new LinkedHashSet<>();

    /** Whether the polynomials are the numerators themselves. */
    final boolean whole;

    private final SiteAtoms atoms;

    /** Each equation as the coefficients of its radicals. */
    private final List<List<ScalarEquation<Gate>>> equations;

    Numerators(SiteAtoms atoms, List<List<ScalarEquation<Gate>>> equations) {
        this.atoms = atoms;
        this.equations = equations;
        equations.forEach(parts -> parts.forEach(atoms::radicalOf));
        Gate.below(residualsOf(equations), gate -> false).forEach(atoms::valueOf);
        whole = expandWhole();
        if (!whole && !expandAsSeries()) {
            sample();
        }
    }

    static List<Gate> residualsOf(List<List<ScalarEquation<Gate>>> equations) {
        return equations.stream()
                .flatMap(List::stream)
                .map(ScalarEquation::residual)
                .toList();
    }

    /** Factors of short divisors keep common denominators small. Those of long ones cost more than they save. */
    private RationalFunctions ring(int maxTerms) {
        return new RationalFunctions(maxTerms, new Factoriser() {
            @Override
            public Map<Polynomial, Integer> factors(Polynomial divisor) {
                return divisor.size() > MOST_TERMS_IN_FACTORED_DIVISOR
                        ? Map.of(divisor, 1)
                        : atoms.field
                                .ring
                                .factored(RationalFunction.of(divisor))
                                .factors();
            }
        });
    }

    private boolean expandWhole() {
        try {
            RationalFunctions ring = ring(MOST_TERMS_EXPANDED);
            expand(ring, ring::variable, List::of);
            return true;
        } catch (LimitException tooLong) {
            polynomials.clear();
            return false;
        }
    }

    /** The low orders of a soliton ansatz are its dispersion relations and phase shifts, which come one after another. */
    private boolean expandAsSeries() {
        RationalFunctions ring = ring(SiteProver.MAX_TERMS);
        int[] generic = atoms.generic().stream().toArray();
        try {
            for (int order = 1;
                    generic.length > 0 && Math.pow(order + 1.0, generic.length) <= MOST_TAYLOR_COEFFICIENTS;
                    order++) {
                int[] orders = new int[generic.length];
                Arrays.fill(orders, order);
                Jets<RationalFunction> series = Jets.over(ring, steps -> Deadline.check(), orders);
                expand(
                        series,
                        x -> {
                            int position = Ints.indexOf(generic, x);
                            return position < 0
                                    ? series.constant(ring.variable(x))
                                    : series.build(counts -> ring.of(
                                            counts[position] == 1
                                                            && IntStream.of(counts)
                                                                            .sum()
                                                                    == 1
                                                    ? 1
                                                    : 0));
                        },
                        series::coefficients);
                if (!polynomials.isEmpty()) {
                    return true;
                }
            }
        } catch (ZeroDivisor poleAtZero) {
            polynomials.clear();
        }
        return false;
    }

    private void sample() {
        RationalFunctions ring = ring(SiteProver.MAX_TERMS);
        BitSet generic = atoms.generic();
        Random random = new Random(0);
        for (int draw = 0; draw <= atoms.unknowns().cardinality(); draw++) {
            int[] numbers = random.ints(generic.length(), 2, LARGEST_SAMPLE).toArray();
            try {
                expand(ring, x -> generic.get(x) ? ring.of(numbers[x]) : ring.variable(x), List::of);
            } catch (ZeroDivisor unluckyNumbers) {
                Deadline.check();
            }
        }
    }

    /** Replays the residuals in a ring, given each atom's value there and the coordinates of an element. */
    private <E> void expand(
            CommutativeRing<E> ring, IntFunction<E> atom, Function<E, List<RationalFunction>> coordinates) {
        Replay<E> replay = new Replay<>(ring, (gate, again) -> {
            RationalFunction value = atoms.valueOf(gate);
            return value == null ? null : image(value, ring, atom);
        });
        for (List<ScalarEquation<Gate>> parts : equations) {
            E sum = ring.zero();
            for (ScalarEquation<Gate> part : parts) {
                sum = ring.add(
                        sum, ring.multiply(replay.of(part.residual()), image(atoms.radicalOf(part), ring, atom)));
            }
            coordinates.apply(sum).stream()
                    .map(atoms.field.ring::numerator)
                    .filter(numerator -> !numerator.isZero())
                    .forEach(polynomials::add);
        }
        for (Gate gate : Gate.below(residualsOf(equations), gate -> false)) {
            if (gate.kind == Gate.Kind.INVERSE) {
                coordinates.apply(replay.of(gate.inputs.get(0))).get(0).factors().keySet().stream()
                        .filter(factor -> factor.variables().intersects(atoms.unknowns()))
                        .forEach(divisors::add);
            }
        }
    }

    private static <E> E image(RationalFunction function, CommutativeRing<E> ring, IntFunction<E> atom) {
        E product = ring.of(function.coefficient());
        for (Map.Entry<Polynomial, Integer> factor : function.factors().entrySet()) {
            Polynomial polynomial = factor.getKey();
            E sum = ring.zero();
            for (int term = 0; term < polynomial.size(); term++) {
                E monomial = ring.of(polynomial.coefficient(term));
                for (int x : polynomial.variables().stream().toArray()) {
                    monomial = ring.multiply(monomial, ring.pow(atom.apply(x), polynomial.exponent(term, x)));
                }
                sum = ring.add(sum, monomial);
            }
            product = ring.multiply(product, ring.pow(sum, factor.getValue()));
        }
        return product;
    }
}
