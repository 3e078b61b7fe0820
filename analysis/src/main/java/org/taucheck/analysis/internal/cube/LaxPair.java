package org.taucheck.analysis.internal.cube;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.taucheck.analysis.internal.formulae.Additions;
import org.taucheck.analysis.internal.formulae.Screening;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/**
 * The Lax pair of a consistent cube, as statements for the equation's file. The cube fixes each matrix only up to a
 * scalar. Scalars are tried, the plainest first, until the printed claim holds.
 *
 * @param statements the declarations, the two matrices and the claim; none if no pair was found
 * @param remarks what a reader should know about them
 * @param failsOffTheEquation whether the claim fails for a generic field, as that of a true Lax pair does
 */
public record LaxPair(List<String> statements, List<String> remarks, boolean failsOffTheEquation) {
    private static final int MOST_DIVISORS = 150;

    /** Derives the pair, and confirms it with a seed. */
    public static LaxPair of(Program program, Cube cube, long seed) {
        Optional<StepMatrix> first = StepMatrix.of(cube, 0);
        Optional<StepMatrix> second = StepMatrix.of(cube, 1);
        if (first.isEmpty() || second.isEmpty()) {
            return none("a side face does not act on the top by a linear map in homogeneous coordinates");
        }
        LaxText text = new LaxText(program, first.get(), second.get());
        for (LaxText.Scaling scaling : scalings(first.get(), program.sizeLimits())) {
            List<String> statements = text.statements(scaling, true);
            Claim claim = Additions.appended(program, statements).claim(text.claim);
            if (Screening.of(claim, seed).outcome() == Verdict.Outcome.HOLDS
                    && Verifier.seeded(~seed).check(claim).isAsStated()) {
                Claim off = Additions.appended(program, text.statements(scaling, false))
                        .claim(text.claim);
                boolean fails = Screening.of(off, seed).fails();
                return new LaxPair(statements, text.remarks(scaling, fails), fails);
            }
        }
        return none("the matrices of the side faces could not be confirmed to commute");
    }

    private static LaxPair none(String cause) {
        return new LaxPair(List.of(), List.of("No Lax pair was derived: " + cause + "."), false);
    }

    /** The determinants of the two products agree, so a scalar is made of the factors of the determinant. */
    private static List<LaxText.Scaling> scalings(StepMatrix step, SizeLimits limits) {
        Map<Term, Integer> factors = step.determinantFactors(limits);
        List<LaxText.Scaling> scalings = new ArrayList<>();
        divisors(factors).forEach(divisor -> scalings.add(new LaxText.Scaling(LaxText.Form.PLAIN, divisor, Terms.ONE)));
        List<Term> half = new ArrayList<>();
        List<Term> odd = new ArrayList<>();
        factors.forEach((factor, exponent) -> {
            half.addAll(Collections.nCopies(exponent / 2, factor));
            odd.addAll(Collections.nCopies(exponent % 2, factor));
        });
        if (step.rows().size() == 2 && !odd.isEmpty()) {
            scalings.add(
                    new LaxText.Scaling(LaxText.Form.UP_TO_SIGNS, Terms.collectedProduct(half), Terms.product(odd)));
        }
        scalings.add(new LaxText.Scaling(LaxText.Form.PROPORTIONAL, Terms.ONE, Terms.ONE));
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
