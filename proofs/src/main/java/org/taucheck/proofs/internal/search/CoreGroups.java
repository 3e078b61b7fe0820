package org.taucheck.proofs.internal.search;

import com.google.common.collect.Collections2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.proofs.internal.checker.Core;
import org.taucheck.proofs.internal.checker.HankelRelations;
import org.taucheck.proofs.internal.checker.Step;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.AtomPolynomial;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.FactoredValue;
import org.taucheck.proofs.internal.forms.NameAtom;
import org.taucheck.proofs.internal.forms.PowerProduct;
import org.taucheck.proofs.internal.forms.Value;

/** Sorts Pfaffians into groups that can share a core, and finds the steps that bring each to it. */
final class CoreGroups {
    private static final int MOST_RUNS_PERMUTED = 4;

    private final Map<PartialReduction, List<RunMatrix.Change>> members = new LinkedHashMap<>();
    private final PartialReduction founder;
    private RunMatrix matrix;

    private CoreGroups(PartialReduction founder) {
        this.founder = founder;
        this.matrix = founder.matrix();
        members.put(founder, new ArrayList<>());
    }

    /** Returns the steps for each. A thorough core is smaller: it is symmetric if it can be, and kills geometric borders. */
    static Map<BlockPfaffian, List<Step>> of(List<BlockPfaffian> pfaffians, boolean thorough) {
        List<PartialReduction> reductions =
                pfaffians.stream().map(PartialReduction::new).toList();
        reductions.stream()
                .max(Comparator.comparingInt(
                        reduction -> reduction.current().runs().size()))
                .ifPresent(finest -> reductions.forEach(reduction -> reduction.cutLike(finest)));
        List<CoreGroups> groups = new ArrayList<>();
        for (PartialReduction reduction : reductions) {
            if (groups.stream().noneMatch(group -> group.admits(reduction))) {
                groups.add(new CoreGroups(reduction));
            }
        }
        groups.forEach(group -> group.finish(thorough));
        Map<BlockPfaffian, List<Step>> steps = new LinkedHashMap<>();
        reductions.forEach(reduction -> steps.put(reduction.original(), reduction.steps()));
        return steps;
    }

    private boolean admits(PartialReduction reduction) {
        List<Integer> runs = reduction.current().runs();
        if (runs.size() != matrix.size()) {
            return false;
        }
        for (List<Integer> order :
                runs.size() > MOST_RUNS_PERMUTED ? List.of(runs) : Collections2.orderedPermutations(runs)) {
            boolean comparable = IntStream.range(0, runs.size())
                    .allMatch(i -> reduction
                            .current()
                            .length(order.get(i))
                            .minus(founder.length(i))
                            .isConstant());
            Optional<CommonBasis> basis =
                    comparable ? CommonBasis.of(matrix, RunMatrix.of(reduction.current(), order)) : Optional.empty();
            if (basis.isPresent()) {
                reduction.arrange(order);
                changeAll(basis.get().first());
                members.put(reduction, new ArrayList<>(basis.get().second()));
                return true;
            }
        }
        return false;
    }

    private void changeAll(List<RunMatrix.Change> changes) {
        matrix = matrix.after(changes);
        members.values().forEach(own -> own.addAll(changes));
    }

    private void finish(boolean thorough) {
        if (matrix.size() == 0 || (members.size() == 1 && founder.current().hasFixedSize())) {
            members.keySet().forEach(reduction -> reduction.take(new Step.WriteOut()));
            return;
        }
        if (thorough && matrix.isDeterminant()) {
            CommonBasis.of(matrix, matrix.transposed()).ifPresent(basis -> changeAll(symmetrising(basis)));
        }
        if (matrix.isDeterminant() && HankelRelations.isHankel(matrix.between(0, 1))) {
            members.replaceAll((reduction, changes) -> sharedWithTheColumns(changes));
        }
        takeChanges();
        if (thorough && matrix.elements().stream().flatMap(List::stream).noneMatch(LowRank::hasCauchyDivisor)) {
            changeAll(rootsOfGeometricBorders());
            takeChanges();
        }
        shorten();
        RunMatrix core = members.keySet().stream()
                .map(PartialReduction::matrix)
                .max(Comparator.comparing(RunMatrix::isSymmetric))
                .orElseThrow();
        Borders.complete(List.copyOf(members.keySet()), core);
    }

    private void takeChanges() {
        members.forEach((reduction, changes) -> {
            for (RunMatrix.Change change : changes) {
                Step step = change.on(reduction.current());
                if (step instanceof Step.Combine combine) {
                    TrailingLabels.prepare(reduction, combine);
                }
                reduction.take(step);
            }
            changes.clear();
            reduction.arrange(reduction.current().runs());
        });
    }

    /** A border with the elements r^i is evaluation at r, and vanishes on a core that has the factor z - r. */
    private List<RunMatrix.Change> rootsOfGeometricBorders() {
        Set<RunMatrix.Change> changes = new LinkedHashSet<>();
        for (PartialReduction reduction : members.keySet()) {
            for (int single = 0; single < Core.singlesOf(reduction.current()); single++) {
                for (int run = 0; run < matrix.size(); run++) {
                    Value row = Core.rowOf(reduction.current(), single, run);
                    List<Integer> runs = matrix.isSymmetric() ? List.of(0, 1) : List.of(run);
                    Refusal.orNothing(() -> row.shifted(Counter.ROW, 1).over(row))
                            .filter(ratio -> !ratio.mentions(Counter.ROW))
                            .ifPresent(ratio -> runs.forEach(each ->
                                    changes.add(new RunMatrix.Change(each, List.of(ratio.negated(), Value.ONE)))));
                }
            }
        }
        return List.copyOf(changes);
    }

    /** Cuts every run to the least length, and then so that the core is a square determinant or an even Pfaffian. */
    private void shorten() {
        List<AffineIndex> lengths = new ArrayList<>();
        for (int run = 0; run < matrix.size(); run++) {
            int which = run;
            lengths.add(members.keySet().stream()
                    .map(reduction -> reduction.length(which))
                    .min(Comparator.comparingLong(AffineIndex::constant))
                    .orElseThrow());
        }
        AffineIndex total = lengths.stream().reduce(AffineIndex.ZERO, AffineIndex::plus);
        int first = 0;
        long excess = total.decideRemainder(2);
        for (int sides : Core.partitionsOf(founder.current())) {
            AffineIndex half = IntStream.range(0, lengths.size())
                    .filter(run -> (sides >> run & 1) == 1)
                    .mapToObj(lengths::get)
                    .reduce(AffineIndex.ZERO, AffineIndex::plus);
            AffineIndex lead = half.times(2).minus(total);
            if (lead.isConstant() && lead.constant() >= 0) {
                first = Integer.numberOfTrailingZeros(sides);
                excess = lead.constant();
            }
        }
        lengths.set(first, lengths.get(first).plus(-excess));
        for (PartialReduction reduction : members.keySet()) {
            for (int run = 0; run < lengths.size(); run++) {
                while (!reduction.length(run).equals(lengths.get(run))) {
                    reduction.take(
                            new Step.DetachLast(reduction.current().runs().get(run)));
                }
            }
            reduction.arrange(reduction.current().runs());
        }
    }

    /** If K(i, j) is s(i)*t(j)*K(j, i), then dividing its rows by s makes it symmetric. */
    private static List<RunMatrix.Change> symmetrising(CommonBasis withTheTranspose) {
        return !withTheTranspose.first().isEmpty()
                ? withTheTranspose.first()
                : withTheTranspose.second().stream()
                        .filter(change ->
                                change.run() == 0 && change.coefficients().size() == 1)
                        .map(change -> new RunMatrix.Change(
                                0, List.of(change.coefficients().get(0).inverse())))
                        .toList();
    }

    /** In a Hankel matrix a factor may go to the rows or the columns. Sharing them out keeps the core large. */
    private static List<RunMatrix.Change> sharedWithTheColumns(List<RunMatrix.Change> changes) {
        Value operator = Value.ONE;
        for (RunMatrix.Change change : changes) {
            Value polynomial =
                    Value.sum(IntStream.range(0, change.coefficients().size())
                            .mapToObj(i -> change.coefficients()
                                    .get(i)
                                    .times(NameAtom.SHIFT.value().pow(i)))
                            .toList());
            if (change.run() == RunMatrix.Change.ALL || polynomial.mentions(Counter.ROW)) {
                return changes;
            }
            operator = operator.times(polynomial);
        }
        FactoredValue factors = FactoredValue.of(operator);
        List<RunMatrix.Change> shared = new ArrayList<>();
        Value scale = operator;
        int[] degrees = new int[2];
        for (Map.Entry<AtomPolynomial, Integer> factor : factors.powers().entrySet()) {
            NavigableMap<PowerProduct, Value> parts = factor.getKey().value().collected(NameAtom.SHIFT::equals);
            int degree = parts.lastKey().degree();
            for (int i = 0; degree > 0 && i < factor.getValue(); i++) {
                List<Value> coefficients = new ArrayList<>(Collections.nCopies(degree + 1, Value.ZERO));
                parts.forEach((power, coefficient) -> coefficients.set(power.degree(), coefficient));
                int run = degrees[0] <= degrees[1] ? 0 : 1;
                degrees[run] += degree;
                shared.add(new RunMatrix.Change(run, coefficients));
                scale = scale.over(factor.getKey().value());
            }
        }
        shared.add(new RunMatrix.Change(0, List.of(scale)));
        shared.removeIf(RunMatrix.Change::isIdle);
        return shared;
    }
}
