package org.taucheck.analysis.internal.cube;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.internal.formulae.Screening;
import org.taucheck.internal.evaluator.builtins.Builtins;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.SiteFunction;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/**
 * The Lax pair of a consistent cube. The cube fixes each matrix only up to a scalar. Scalars are tried, the plainest
 * first, until the matrices commute.
 */
public final class LaxPair {
    private static final int MOST_DIVISORS = 150;

    /** The declarations, the two matrices and the claim, for the equation's file; none if no pair was found. */
    public final List<String> statements;

    /** What a reader should know about them. */
    public final List<String> remarks;

    /** Null unless the claim fails for a generic field, as that of a true Lax pair does. */
    private final @Nullable LaxMatrices matrices;

    private LaxPair(List<String> statements, List<String> remarks, @Nullable LaxMatrices matrices) {
        this.statements = statements;
        this.remarks = remarks;
        this.matrices = matrices;
    }

    /** Derives the pair, and confirms it with a seed. Its statements use none of the names that are taken. */
    public static LaxPair of(Cube cube, Set<String> taken, SizeLimits limits, long seed) {
        Optional<StepMatrix> first = StepMatrix.of(cube, 0);
        Optional<StepMatrix> second = StepMatrix.of(cube, 1);
        if (first.isEmpty() || second.isEmpty()) {
            return none("a side face does not act on the top by a linear map in homogeneous coordinates");
        }
        for (LaxMatrices matrices : scalings(List.of(first.get(), second.get()), limits)) {
            Claim claim = matrices.claim(true, limits);
            if (Screening.of(claim, seed).outcome() == Verdict.Outcome.HOLDS
                    && Verifier.seeded(~seed).check(claim).isAsStated()) {
                boolean fails =
                        Screening.of(matrices.claim(false, limits), seed).fails();
                LaxText text = new LaxText(matrices, taken);
                return new LaxPair(text.statements(), text.remarks(fails), fails ? matrices : null);
            }
        }
        return none("the matrices of the side faces could not be confirmed to commute");
    }

    private static LaxPair none(String cause) {
        return new LaxPair(List.of(), List.of("No Lax pair was derived: " + cause + "."), null);
    }

    /** Whether there is a pair whose claim holds on the equation, and fails off it. */
    public boolean isTrue() {
        return matrices != null;
    }

    /** Returns the two matrices of a true pair at the site, given a function for each argument of the equation. */
    public List<Term> matrices(List<SiteFunction> arguments, Term spectral) {
        List<Term> site = Terms.uses(Binder.coordinates(2));
        return matrices == null
                ? List.of()
                : List.of(matrices.at(0, site, arguments, spectral), matrices.at(1, site, arguments, spectral));
    }

    /** The determinants of the two products agree, so a scalar is made of the factors of the determinant. */
    private static List<LaxMatrices> scalings(List<StepMatrix> steps, SizeLimits limits) {
        Map<Term, Integer> factors = steps.get(0).determinantFactors(limits);
        List<LaxMatrices> scalings = new ArrayList<>();
        divisors(factors).forEach(divisor -> scalings.add(new LaxMatrices(steps, LaxMatrices.Form.PLAIN, divisor)));
        List<Term> half = new ArrayList<>();
        List<Term> odd = new ArrayList<>();
        factors.forEach((factor, exponent) -> {
            half.addAll(Collections.nCopies(exponent / 2, factor));
            odd.addAll(Collections.nCopies(exponent % 2, factor));
        });
        if (steps.get(0).rows().size() == 2 && !odd.isEmpty()) {
            Term scalar = Terms.collectedProduct(
                    List.of(Terms.collectedProduct(half), Builtins.call("sqrt", Terms.product(odd))));
            scalings.add(new LaxMatrices(steps, LaxMatrices.Form.UP_TO_SIGNS, scalar));
        }
        scalings.add(new LaxMatrices(steps, LaxMatrices.Form.PROPORTIONAL, Terms.ONE));
        return scalings;
    }

    private static List<Term> divisors(Map<Term, Integer> factors) {
        List<List<List<Term>>> powers = factors.entrySet().stream()
                .map(factor -> IntStream.rangeClosed(0, factor.getValue())
                        .mapToObj(exponent -> Collections.nCopies(exponent, factor.getKey()))
                        .toList())
                .toList();
        return Lists.cartesianProduct(powers).stream()
                .map(choice -> choice.stream().flatMap(List::stream).toList())
                .sorted(Comparator.comparingInt(List::size))
                .limit(MOST_DIVISORS)
                .map(Terms::collectedProduct)
                .toList();
    }
}
