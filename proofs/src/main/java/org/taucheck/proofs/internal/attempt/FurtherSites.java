package org.taucheck.proofs.internal.attempt;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.checker.Derivation;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.verification.internal.residuals.Residuals;

/** Parts of an unbounded region at which to look for a failure. They never count towards a proof. */
final class FurtherSites {
    private static final int FIRST = 0;
    private static final int LAST = 1;
    private static final int STEPS_BEYOND = 3;
    private static final List<Integer> DISTANCES = List.of(16, 40, 100, 250, 600);
    private static final int LARGEST_MARK = 2_000;

    private FurtherSites() {}

    /** Returns checks a little past the stated sites: along each axis, and along all at once. */
    static Stream<Residuals> near(OpenClaim claim) {
        return Stream.concat(
                axes(claim)
                        .map(axis -> claim.over(loop ->
                                loop == axis ? claim.range(loop, LAST, STEPS_BEYOND) : claim.range(loop, FIRST, 1))),
                Stream.of(claim.over(loop -> claim.range(loop, FIRST, STEPS_BEYOND))));
    }

    /** Returns checks at the corners of the cases that were not proved, then at the numbers that the definitions single out, and then ever further along each axis. */
    static Stream<Residuals> far(OpenClaim claim, List<Derivation.Gap> gaps) {
        Stream<Residuals> corners = gaps.stream()
                .filter(gap -> !gap.site().isEmpty())
                .flatMap(gap -> LongStream.of(0, 1, 2)
                        .mapToObj(depth -> claim.over(loop -> Terms.list(List.of(Terms.number(
                                at(gap, claim.theorem().loops().variables().get(loop), depth)))))));
        Stream<Residuals> marked = marks(claim)
                .flatMap(mark -> axes(claim)
                        .map(axis -> claim.over(
                                loop -> loop == axis ? claim.around(loop, mark) : claim.range(loop, FIRST, 1))));
        return Stream.concat(
                Stream.concat(corners, marked),
                DISTANCES.stream()
                        .flatMap(distance -> axes(claim)
                                .map(axis ->
                                        claim.over(loop -> claim.range(loop, FIRST, loop == axis ? distance : 1)))));
    }

    /** Returns a variable's value where every counter of a case has the same value. */
    private static long at(Derivation.Gap gap, Binder variable, long depth) {
        AffineIndex index = Objects.requireNonNull(gap.site().get(variable)).index();
        return index.constant()
                + depth
                        * index.multiples().values().stream()
                                .mapToLong(Long::longValue)
                                .sum();
    }

    private static Stream<Integer> axes(OpenClaim claim) {
        List<Binder> variables = claim.theorem().loops().variables();
        return IntStream.range(0, variables.size())
                .filter(loop -> claim.theorem().unbounded().contains(variables.get(loop)))
                .boxed();
    }

    private static Stream<Long> marks(OpenClaim claim) {
        List<Term> sides = claim.theorem().lines().stream()
                .flatMap(line -> line.sides().stream())
                .toList();
        List<Term> tests = Terms.reachedFrom(sides).stream()
                .flatMap(symbol -> symbol.allClauses().stream())
                .flatMap(clause -> Stream.concat(Stream.of(clause.head()), Stream.ofNullable(clause.guard())))
                .toList();
        return Terms.within(tests).stream()
                .flatMap(term -> Stream.ofNullable(Terms.valueOf(term)))
                .map(number -> number.abs().longValue())
                .filter(size -> size > STEPS_BEYOND && size <= LARGEST_MARK)
                .distinct()
                .sorted();
    }
}
