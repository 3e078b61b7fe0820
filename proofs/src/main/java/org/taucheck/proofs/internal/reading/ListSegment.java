package org.taucheck.proofs.internal.reading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.Rewrite;
import org.taucheck.proofs.internal.forms.UndecidedIndex;

/**
 * Consecutive items of a list, given by one formula.
 *
 * @param length how many, which is never negative
 * @param counter the position in the formula, or null for a single item
 * @param item the formula, which is no list
 */
public record ListSegment(AffineIndex length, @Nullable Counter counter, Meaning item) {
    private static final int MOST_WRITTEN_OUT = 500;

    static ListSegment single(Meaning item) {
        return new ListSegment(AffineIndex.of(1), null, item);
    }

    /** Returns the segment with a formula for each position, or none if it is empty everywhere. */
    static List<ListSegment> of(AffineIndex length, Function<AffineIndex, Meaning> formula) {
        if (length.times(-1).isAtLeast(0) || !length.decideNatural()) {
            return List.of();
        }
        Counter counter = Counter.below(length);
        return List.of(new ListSegment(length, counter, formula.apply(counter.index())));
    }

    public Meaning at(AffineIndex position) {
        if (counter == null) {
            return item;
        }
        Rewrite rewrite = Rewrite.of(Map.of(counter, position));
        return item instanceof Meaning.Scalar scalar
                ? new Meaning.Scalar(rewrite.in(scalar.value()), scalar.exact())
                : item.withCoordinates(
                        item.coordinates().stream().map(rewrite::in).toList());
    }

    /** Returns the item at any position. */
    public Meaning anyItem() {
        return at(Counter.below(length).index());
    }

    /** Returns its items one by one, if its length is fixed. */
    List<ListSegment> writtenOut() {
        Refusal.unless(length.isConstant() && length.constant() <= MOST_WRITTEN_OUT, "a list is too long to write out");
        return LongStream.range(0, length.constant())
                .mapToObj(i -> single(at(AffineIndex.of(i))))
                .toList();
    }

    /** Returns it in two parts, the second of which starts at a position. */
    List<ListSegment> cutAt(AffineIndex position) {
        if (!position.decideNatural() || !length.minus(position).decideNatural()) {
            throw new Refusal("a condition cannot be placed within its range");
        }
        return Stream.concat(part(AffineIndex.ZERO, position).stream(), part(position, length.minus(position)).stream())
                .toList();
    }

    private List<ListSegment> part(AffineIndex from, AffineIndex count) {
        return count.equals(AffineIndex.of(1)) ? List.of(single(at(from))) : of(count, t -> at(t.plus(from)));
    }

    /** Returns it cut where a test on the position changes, or nothing if the test is not of that kind. */
    Optional<List<ListSegment>> cutFor(UndecidedIndex test, Counter position) {
        long slope = test.index().multipleOf(position);
        AffineIndex root = test.index().without(position).times(-slope);
        if (test.modulus() != 0
                || Math.abs(slope) != 1
                || test.index().multiples().higherKey(position) != null) {
            return Optional.empty();
        }
        AffineIndex cut = slope > 0 ? root : root.plus(1);
        return Optional.of(cutAt(cut.equals(AffineIndex.ZERO) ? cut.plus(1) : cut.equals(length) ? cut.plus(-1) : cut));
    }
}
