package org.taucheck.proofs.internal.reading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DataArray;
import org.taucheck.proofs.internal.forms.DataAtom;
import org.taucheck.proofs.internal.forms.DeltaAtom;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.Rewrite;
import org.taucheck.proofs.internal.forms.Value;

/** Finds one formula for a matrix that is defined by cases: on a few diagonals, above them, and below them. */
final class MatrixByCases {
    private static final int WIDEST_BAND = 2;

    private MatrixByCases() {}

    /** Returns the value of a call whose clause depends only on the order of two of its coordinates. */
    static Optional<Value> formula(SymbolicCall call, Function<SymbolicCall, Value> unfold) {
        List<AffineIndex> coordinates = call.coordinates();
        for (int first = 0; first < coordinates.size(); first++) {
            for (int second = first + 1; second < coordinates.size(); second++) {
                int p = first;
                int q = second;
                boolean natural =
                        coordinates.get(p).isAtLeast(0) && coordinates.get(q).isAtLeast(0);
                BiFunction<AffineIndex, AffineIndex, Value> entry = (x, y) ->
                        BlockPfaffian.expandedIn(unfold.apply(call.with(p, x).with(q, y)));
                Optional<Value> found = IntStream.rangeClosed(0, WIDEST_BAND)
                        .boxed()
                        .flatMap(band -> Refusal.orNothing(
                                () -> formula(entry, natural, band, coordinates.get(p), coordinates.get(q)))
                                .stream())
                        .findFirst();
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the skew formula that agrees with an element's wherever the row comes before the column. */
    static Value skewContinuation(Value upper) {
        if (BlockPfaffian.isSkew(upper)) {
            return upper;
        }
        return formula(
                (x, y) -> x.equals(y)
                        ? Value.ZERO
                        : y.minus(x).isAtLeast(1)
                                ? upper.at(x, y)
                                : upper.at(y, x).negated(),
                true,
                0,
                Counter.ROW.index(),
                Counter.COLUMN.index());
    }

    private static Value formula(
            BiFunction<AffineIndex, AffineIndex, Value> entry,
            boolean natural,
            int band,
            AffineIndex row,
            AffineIndex column) {
        Counter low = natural ? Counter.natural() : Counter.integer();
        Counter other = natural ? Counter.natural() : Counter.integer();
        Counter gap = Counter.natural();
        AffineIndex high = low.index().plus(gap.index()).plus(band + 1L);
        Value above = entry.apply(low.index(), high);
        Value below = entry.apply(high, low.index());

        Value upper = above.at(gap, other.index().minus(low.index()).plus(-1L - band));
        for (Symmetry symmetry : Symmetry.values()) {
            Value general = Nonzero.defined(
                    symmetry == Symmetry.NONE
                            ? upper
                            : mirrored(upper, symmetry, other.index().minus(low.index())));
            BiFunction<AffineIndex, AffineIndex, Value> at =
                    (x, y) -> Rewrite.of(Map.of(low, x, other, y)).in(general);
            if (at.apply(low.index(), high).isSameAs(above)
                    && at.apply(high, low.index()).isSameAs(below)) {
                Value formula = at.apply(row, column);
                for (int distance = -band; distance <= band; distance++) {
                    AffineIndex x = low.index().plus(Math.max(0, -distance));
                    AffineIndex y = low.index().plus(Math.max(0, distance));
                    Value correction = Nonzero.defined(entry.apply(x, y).minus(at.apply(x, y)));
                    formula = formula.plus(DeltaAtom.of(column.minus(row).plus(-distance))
                            .times(correction.at(low, distance < 0 ? column : row)));
                }
                return formula;
            }
        }
        throw new Refusal("the entries above and below a diagonal have no common formula");
    }

    /** Continues by a symmetry each plain array that is read at the given distance from its own diagonal. */
    private static Value mirrored(Value upper, Symmetry symmetry, AffineIndex distance) {
        return Rewrite.of(
                        atom -> atom instanceof DataAtom entry
                                && entry.array().kind() == DataArray.Kind.GENERIC
                                && entry.array().symmetry() == Symmetry.NONE
                                && entry.isPlain()
                                && entry.indices().size() >= 2
                                && entry.indices()
                                        .get(1)
                                        .minus(entry.indices().get(0))
                                        .equals(distance),
                        atom -> ((DataAtom) atom).array().mirrored(symmetry).at(atom.indices()))
                .in(upper);
    }
}
