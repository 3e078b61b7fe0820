package org.taucheck.proofs.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DeltaAtom;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.PowerProduct;
import org.taucheck.proofs.internal.forms.Value;
import org.taucheck.proofs.internal.reading.ReadingHints;

/** Finds how a flow moves the labels of a Pfaffian's runs, and the matrix of low rank that is left. */
final class MotionSearch {
    private static final List<List<Integer>> DISTANCES = List.of(
            List.of(0, 1),
            List.of(0, 1, 2, 3),
            List.of(0, 1, -1),
            List.of(0, 1, 2, 3, 4, 5, 6, 7),
            List.of(0, 1, -1, 2, -2, 3, -3, 4, -4));

    private record Block(int x, int y) {}

    private final BlockPfaffian pfaffian;
    private final BlockPfaffian.Filling rates;
    private final List<Block> blocks = new ArrayList<>();

    private MotionSearch(BlockPfaffian pfaffian, BlockPfaffian.Filling rates) {
        this.pfaffian = pfaffian;
        this.rates = rates;
        pfaffian.runs()
                .forEach(x -> pfaffian.runs().stream().filter(y -> x <= y).forEach(y -> blocks.add(new Block(x, y))));
    }

    static ReadingHints.Motion of(BlockPfaffian pfaffian, BlockPfaffian.Filling rates) {
        MotionSearch search = new MotionSearch(pfaffian, rates);
        List<Supplier<List<ReadingHints.Move>>> guesses = new ArrayList<>(List.of(List::of));
        guesses.addAll(Refusal.orNothing(search::gauges).orElse(List.of()));
        DISTANCES.forEach(distances -> guesses.add(() -> search.shifts(distances)));
        for (Supplier<List<ReadingHints.Move>> guess : guesses) {
            Optional<ReadingHints.Motion> motion = Refusal.orNothing(() -> search.completed(guess.get()));
            if (motion.isPresent()) {
                return motion.get();
            }
        }
        throw new Refusal("the derivative of a matrix is not a shift of its labels and a change of low rank");
    }

    private ReadingHints.Motion completed(List<ReadingHints.Move> moves) {
        return new ReadingHints.Motion(
                moves,
                LowRank.wedges(
                        pfaffian,
                        (x, y) -> DeltaAtom.collapsed(rates.between(x, y)
                                .minus(Value.sum(moves.stream()
                                        .map(move -> move.effectOn(pfaffian, x, y))
                                        .toList())))));
    }

    /** Solves for constant multiples of some shifts. */
    private List<ReadingHints.Move> shifts(List<Integer> distances) {
        List<ReadingHints.Move> units = distances.stream()
                .flatMap(distance ->
                        pfaffian.runs().stream().map(run -> new ReadingHints.Move(run, distance, Value.ONE)))
                .toList();
        List<Value> relation = LinearRelations.first(
                        LinearRelations.stacked(blocks.stream()
                                .map(block -> Stream.concat(
                                                units.stream().map(move -> move.effectOn(pfaffian, block.x, block.y)),
                                                Stream.of(rates.between(block.x, block.y)))
                                        .map(LowRank::essence)
                                        .toList())
                                .toList()),
                        units.size())
                .orElseThrow(() -> new Refusal("no shifts give the derivative"));
        return IntStream.range(0, units.size())
                .filter(i -> !relation.get(i).isZero())
                .mapToObj(i -> new ReadingHints.Move(
                        units.get(i).block(),
                        units.get(i).distance(),
                        relation.get(i).negated()))
                .toList();
    }

    /** Scalings of the rows and the columns, which share what the diagonal leaves by halves or by the data in it. */
    private List<Supplier<List<ReadingHints.Move>>> gauges() {
        Refusal.unless(pfaffian.runs().size() == 2, "no determinant");
        int x = pfaffian.runs().get(0);
        int y = pfaffian.runs().get(1);
        DiagonalSplit element = DiagonalSplit.of(pfaffian.element(x, y));
        DiagonalSplit rate = DiagonalSplit.of(rates.between(x, y));
        Value growth = rate.elsewhere().times(Nonzero.inverse(element.elsewhere()));
        Refusal.unless(LowRank.hasFixedRank(growth), "no scaling");
        Value rows = part(growth, term -> !term.mentions(Counter.COLUMN));
        Value columns = BlockPfaffian.transposed(growth.minus(rows));
        Value excess = element.extra().isZero()
                ? Value.ZERO
                : rate.extra().over(element.extra()).minus(rows).minus(columns);
        return Stream.concat(
                        Stream.of(excess.over(Value.of(2))),
                        excess.atoms().stream()
                                .map(atom -> part(excess, term -> term.atoms().contains(atom))))
                .<Supplier<List<ReadingHints.Move>>>map(toColumns -> () -> List.of(
                        new ReadingHints.Move(x, 0, rows.plus(excess).minus(toColumns)),
                        new ReadingHints.Move(y, 0, columns.plus(toColumns))))
                .toList();
    }

    /** Returns the summands of a value that meet a condition. A sum of fractions in one datum each is taken apart too. */
    private static Value part(Value sum, Predicate<Value> condition) {
        Value kept = Value.ZERO;
        for (Map.Entry<PowerProduct, BigFraction> term : sum.numerator().terms().entrySet()) {
            Value summand =
                    term.getKey().value().times(Value.of(term.getValue())).times(sum.reciprocalOfDenominator());
            kept = condition.test(summand) ? kept.plus(summand) : kept;
        }
        return kept;
    }
}
