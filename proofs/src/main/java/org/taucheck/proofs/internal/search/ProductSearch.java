package org.taucheck.proofs.internal.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.proofs.internal.checker.Argument;
import org.taucheck.proofs.internal.checker.ProductByElimination;
import org.taucheck.proofs.internal.checker.Step;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DeltaAtom;
import org.taucheck.proofs.internal.forms.FactoredValue;
import org.taucheck.proofs.internal.forms.ProductAtom;
import org.taucheck.proofs.internal.forms.Value;

/** Guesses the family of matrices that elimination runs through, as it does for Vandermonde's, Cauchy's and Hilbert's. */
final class ProductSearch {
    private static final AffineIndex ROW = Counter.ROW.index();
    private static final AffineIndex COLUMN = Counter.COLUMN.index();
    private static final int LONGEST_DRIFT = 3;

    private static final int MOST_TERMS_GAINED = 6;

    private ProductSearch() {}

    static Argument argument(List<BlockPfaffian> pfaffians) {
        Map<BlockPfaffian, ProductByElimination> eliminations = new LinkedHashMap<>();
        for (BlockPfaffian pfaffian : pfaffians) {
            if (!pfaffian.hasFixedSize() || pfaffians.stream().allMatch(BlockPfaffian::hasFixedSize)) {
                eliminations.put(
                        pfaffian,
                        guesses(pfaffian).stream()
                                .flatMap(guess -> Refusal.orNothing(guess).stream())
                                .filter(guess -> Refusal.orNothing(() -> guess.valueOf(pfaffian))
                                        .isPresent())
                                .findFirst()
                                .orElseThrow(() ->
                                        new Refusal("elimination does not turn a matrix into one of the same family")));
            }
        }
        return new Argument.Products(eliminations);
    }

    private static List<Supplier<ProductByElimination>> guesses(BlockPfaffian pfaffian) {
        List<Supplier<ProductByElimination>> guesses = new ArrayList<>();
        if (pfaffian.blocks().size() == 1) {
            guesses.add(() -> skew(new PartialReduction(pfaffian)));
        }
        Refusal.unless(
                pfaffian.runs().size() == pfaffian.blocks().size()
                        && pfaffian.runs().size() <= 2,
                "a matrix with a border has no rule for a closed form");
        for (List<Integer> order :
                pfaffian.runs().size() == 2 ? List.of(List.of(0, 1), List.of(1, 0)) : List.<List<Integer>>of()) {
            PartialReduction reduction = new PartialReduction(pfaffian);
            reduction.arrange(order);
            Refusal.unless(
                    reduction
                                    .current()
                                    .element(0, 1)
                                    .collected(DeltaAtom.class::isInstance)
                                    .size()
                            == 1,
                    "a diagonal term has no rule for a closed form");
            FactoredValue factors = FactoredValue.of(nonzero(reduction.current().element(0, 1)));
            reduction.take(new Step.Combine(0, List.of(LowRank.rowPart(factors).inverse())));
            reduction.take(
                    new Step.Combine(1, List.of(LowRank.columnPart(factors).inverse())));
            guesses.add(() -> determinant(reduction, false, 1, 0));
            for (int drift = 0; drift <= LONGEST_DRIFT; drift++) {
                int by = drift;
                guesses.add(() -> determinant(reduction, true, 0, by));
                guesses.add(() -> determinant(reduction, true, 1, by));
            }
        }
        return guesses;
    }

    private static Value nonzero(Value value) {
        Refusal.unless(!value.isZero(), "a matrix has a fixed rank");
        return value;
    }

    /** Each stage moves the rows on by 1 and the columns by {@code slide}, and gains a factor that moves by {@code drift}. */
    private static ProductByElimination determinant(
            PartialReduction reduction, boolean byNeighbours, int slide, int drift) {
        Value start = reduction.current().element(0, 1);
        Value gained = FactoredValue.of(nonzero(ProductByElimination.reduced(start, byNeighbours))
                        .over(start.at(ROW.plus(1), COLUMN.plus(slide))))
                .where(LowRank::isMixed);
        Refusal.unless(gained.numerator().size() <= MOST_TERMS_GAINED, "elimination makes the elements longer");
        Counter stage = Counter.natural();
        AffineIndex r = stage.index();
        Value family = start.at(ROW.plus(r), COLUMN.plus(r.times(slide))).times(ProductAtom.over(r, t -> {
            AffineIndex since = r.plus(-1).minus(t);
            return gained.at(ROW.plus(since).plus(t.times(drift)), COLUMN.plus(since.times(slide)));
        }));
        FactoredValue factors = FactoredValue.of(
                nonzero(ProductByElimination.reduced(family, byNeighbours)).over(family.at(stage, r.plus(1))));
        return new ProductByElimination(
                reduction.steps(), stage, family, byNeighbours, LowRank.rowPart(factors), LowRank.columnPart(factors));
    }

    private static ProductByElimination skew(PartialReduction reduction) {
        Counter stage = Counter.natural();
        Value family = reduction
                .current()
                .element(0, 0)
                .at(ROW.plus(stage.index().times(2)), COLUMN.plus(stage.index().times(2)));
        FactoredValue factors = FactoredValue.of(
                nonzero(ProductByElimination.reducedSkew(family)).over(family.shifted(stage, 1)));
        return new ProductByElimination(
                reduction.steps(), stage, family, false, LowRank.columnPart(factors), Value.ONE);
    }
}
