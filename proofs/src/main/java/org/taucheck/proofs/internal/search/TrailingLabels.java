package org.taucheck.proofs.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.proofs.internal.checker.Step;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.Value;

/**
 * Prepares the single labels that stand beyond the end of a run, after a gap, for a change of basis. With the label i as
 * z^i, each is made a multiple of the step's polynomial, by subtracting its remainder in the last labels of the run.
 */
final class TrailingLabels {
    /** How far beyond the end such a label is looked for. */
    private static final int REACH = 6;

    private TrailingLabels() {}

    static void prepare(PartialReduction reduction, Step.Combine step) {
        BlockPfaffian pfaffian = reduction.current();
        int degree = step.coefficients().size() - 1;
        AffineIndex first = pfaffian.length(step.run()).plus(-degree);
        List<Integer> singles = IntStream.range(0, pfaffian.blocks().size())
                .filter(x -> !pfaffian.runs().contains(x))
                .filter(x -> first.isConstant()
                        || pfaffian.runs().stream()
                                .anyMatch(run -> pfaffian.element(run, x)
                                        .mentions(first.multiples().firstKey())))
                .boxed()
                .toList();
        if (singles.isEmpty()
                || step.coefficients().stream().filter(each -> !each.isZero()).count() < 2
                || !first.decideNatural()) {
            return;
        }
        List<Optional<List<Value>>> relations = Refusal.orNothing(() -> LinearRelations.each(
                        LinearRelations.stacked(pfaffian.runs().stream()
                                .map(other -> vectors(pfaffian, step, first, singles, other))
                                .toList()),
                        index -> false))
                .orElse(List.of());
        for (int index = REACH + degree; index < relations.size(); index++) {
            int single = singles.get(index - REACH - degree);
            relations
                    .get(index)
                    .ifPresent(relation -> IntStream.range(0, degree)
                            .filter(i -> !relation.get(REACH + i).isZero())
                            .forEach(i -> reduction.take(new Step.AddLabel(
                                    single,
                                    new BlockPfaffian.Share(step.run(), first.plus(i), relation.get(REACH + i))))));
        }
    }

    /** Returns the elements of one run with the new labels beyond the end, with the last old labels, and with the singles. */
    private static List<Value> vectors(
            BlockPfaffian pfaffian, Step.Combine step, AffineIndex first, List<Integer> singles, int other) {
        int degree = step.coefficients().size() - 1;
        List<Value> old = IntStream.range(0, REACH + degree)
                .mapToObj(i -> pfaffian.element(other, step.run()).at(Counter.COLUMN, first.plus(i)))
                .toList();
        Stream<Value> combined = IntStream.range(0, REACH)
                .mapToObj(i -> Value.sum(IntStream.rangeClosed(0, degree)
                        .mapToObj(d -> step.coefficients()
                                .get(d)
                                .at(Counter.ROW, first.plus(i))
                                .times(old.get(i + d)))
                        .toList()));
        return Stream.of(
                        combined,
                        old.stream().limit(degree),
                        singles.stream().map(single -> pfaffian.element(other, single)))
                .flatMap(each -> each)
                .toList();
    }
}
