package org.taucheck.proofs.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.proofs.internal.checker.Core;
import org.taucheck.proofs.internal.checker.Step;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.Value;
import org.taucheck.proofs.internal.reading.ReadingHints;

/** Gives Pfaffians whose runs differ by a matrix of fixed rank one core, with borders that are as alike as can be. */
final class Borders {
    /** How many labels at each end of a run a border may turn out to contain. */
    private static final int LABELS_AT_AN_END = 2;

    private record Single(PartialReduction reduction, int block) {
        List<Value> rows() {
            return IntStream.range(0, reduction.current().runs().size())
                    .mapToObj(run -> Core.rowOf(reduction.current(), block, run))
                    .toList();
        }
    }

    private Borders() {}

    static void complete(List<PartialReduction> reductions, RunMatrix core) {
        Map<PartialReduction, Integer> added = new LinkedHashMap<>();
        reductions.forEach(reduction -> added.put(reduction, border(reduction, core)));
        List<List<Value>> known = new ArrayList<>();
        added.entrySet().stream().sorted(Map.Entry.comparingByValue()).forEach(each -> {
            if (each.getValue() > 0) {
                undoStepOnSingles(each.getKey(), each.getValue(), known);
                dropIdlePairs(each.getKey());
            }
            singlesOf(each.getKey()).forEach(single -> known.add(single.rows()));
        });
        removeCoreLabels(reductions);
    }

    private static List<Single> singlesOf(PartialReduction reduction) {
        return IntStream.range(0, Core.singlesOf(reduction.current()))
                .mapToObj(block -> new Single(reduction, block))
                .toList();
    }

    /** Returns the number of labels that were added. */
    private static int border(PartialReduction reduction, RunMatrix core) {
        BlockPfaffian own = reduction.current();
        int added = 0;
        for (ReadingHints.Wedge wedge : LowRank.wedges(
                own,
                (x, y) -> core.between(own.runs().indexOf(x), own.runs().indexOf(y))
                        .minus(own.element(x, y)))) {
            reduction.take(new Step.Border(new ReadingHints.Wedge(padded(wedge.u(), added), padded(wedge.v(), added))));
            added += 2;
        }
        return added;
    }

    private static List<Value> padded(List<Value> vector, int zeros) {
        return Stream.concat(Collections.nCopies(zeros, Value.ZERO).stream(), vector.stream())
                .toList();
    }

    /** Returns for each vector, given by its rows, the relation to those before it. */
    private static List<Optional<List<Value>>> relations(List<List<Value>> vectors) {
        return vectors.isEmpty()
                ? List.of()
                : LinearRelations.each(
                        LinearRelations.stacked(
                                IntStream.range(0, vectors.get(0).size())
                                        .mapToObj(run -> vectors.stream()
                                                .map(rows -> rows.get(run))
                                                .toList())
                                        .toList()),
                        index -> false);
    }

    /** A Gram-type step has changed the single labels too. Taking that back makes them those of the other Pfaffians. */
    private static void undoStepOnSingles(PartialReduction reduction, int added, List<List<Value>> known) {
        List<List<Value>> vectors =
                new ArrayList<>(singlesOf(reduction).stream().map(Single::rows).toList());
        List<List<Value>> distinct = known.stream().distinct().toList();
        vectors.addAll(added, distinct);
        List<Optional<List<Value>>> relations = relations(vectors);
        for (int index = added + distinct.size(); index < relations.size(); index++) {
            int single = index - distinct.size();
            relations
                    .get(index)
                    .ifPresent(relation -> IntStream.range(0, added)
                            .filter(label -> !relation.get(label).isZero())
                            .forEach(label -> reduction.take(new Step.AddLabel(
                                    single, new BlockPfaffian.Share(label, AffineIndex.ZERO, relation.get(label))))));
        }
    }

    private static void dropIdlePairs(PartialReduction reduction) {
        BlockPfaffian pfaffian = reduction.current();
        List<Integer> all = pfaffian.blockNumbers();
        for (int x = 0; x < Core.singlesOf(pfaffian); x++) {
            int single = x;
            List<Integer> partners = all.stream()
                    .filter(y -> !pfaffian.element(single, y).isZero())
                    .toList();
            if (partners.size() == 1 && !pfaffian.runs().contains(partners.get(0))) {
                reduction.take(new Step.Arrange(Stream.concat(Stream.of(single, partners.get(0)), all.stream())
                        .distinct()
                        .toList()));
                reduction.take(new Step.DropPair());
                dropIdlePairs(reduction);
                return;
            }
        }
    }

    /** Where a border's row is that of other borders and of labels of the core, subtracts the latter. */
    private static void removeCoreLabels(List<PartialReduction> reductions) {
        BlockPfaffian core = Core.matrixOf(reductions.get(0).current());
        if (core.inner().stream().anyMatch(LowRank::hasCauchyDivisor)) {
            return;
        }
        List<BlockPfaffian.Share> ends = new ArrayList<>();
        for (int run : core.runs()) {
            AffineIndex length = core.length(run);
            for (int i = 0; i < LABELS_AT_AN_END && !length.isConstant(); i++) {
                ends.add(new BlockPfaffian.Share(run, AffineIndex.of(i), Value.ONE));
                ends.add(new BlockPfaffian.Share(run, length.plus(-1L - i), Value.ONE));
            }
        }
        List<Single> singles = reductions.stream()
                .flatMap(reduction -> singlesOf(reduction).stream())
                .toList();
        List<Optional<List<Value>>> relations = Refusal.orNothing(() -> relations(Stream.concat(
                                ends.stream()
                                        .map(end -> core.runs().stream()
                                                .map(run -> core.element(run, end.block())
                                                        .at(Counter.COLUMN, end.position()))
                                                .toList()),
                                singles.stream().map(Single::rows))
                        .toList()))
                .orElse(List.of());
        for (int index = ends.size(); index < relations.size(); index++) {
            Single single = singles.get(index - ends.size());
            relations
                    .get(index)
                    .ifPresent(relation -> IntStream.range(0, ends.size())
                            .filter(i -> !relation.get(i).isZero())
                            .forEach(i -> single.reduction.take(new Step.AddLabel(
                                    single.block,
                                    new BlockPfaffian.Share(
                                            single.reduction
                                                    .current()
                                                    .runs()
                                                    .get(ends.get(i).block()),
                                            ends.get(i).position(),
                                            relation.get(i))))));
        }
    }
}
