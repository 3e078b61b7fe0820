package org.taucheck.proofs.internal.reading;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.UndecidedIndex;
import org.taucheck.proofs.internal.forms.Value;

/** What a term gives at a symbolic site. */
public sealed interface Meaning permits Meaning.Scalar, Meaning.Tag, Meaning.Items, LazyMatrix {
    static Meaning of(AffineIndex index) {
        return new Scalar(index.value(), true);
    }

    static Meaning generic(Value value) {
        return new Scalar(value, false);
    }

    /** Returns the value of a scalar. */
    default Value value() {
        throw new Refusal("a label or a list stands where a number belongs");
    }

    /** Returns an exact integer that is affine in the counters. */
    default AffineIndex index() {
        throw new Refusal("a label or a list stands where an integer belongs");
    }

    /** Returns the items of a list, or this as the only item. */
    default List<ListSegment> segments() {
        return List.of(ListSegment.single(this));
    }

    /** Returns an integer itself, or a label's indices. Anything else has none. */
    default List<AffineIndex> coordinates() {
        return List.of();
    }

    /** Returns this with other {@link #coordinates}. */
    default Meaning withCoordinates(List<AffineIndex> others) {
        return this;
    }

    /** Returns whether two integers or labels are equal, or throws {@link UndecidedIndex}. */
    default boolean decideEqual(Meaning other) {
        if (this instanceof Tag || other instanceof Tag) {
            Refusal.unless(isLabel() && other.isLabel(), "a label is compared with something that is no label");
            List<AffineIndex> gaps = gapsTo(other);
            return !isApartFrom(other) && gaps.stream().allMatch(AffineIndex::decideZero);
        }
        return index().minus(other.index()).decideZero();
    }

    /** Whether two labels are known to differ everywhere. */
    default boolean isApartFrom(Meaning other) {
        return !kind().equals(other.kind()) || gapsTo(other).stream().anyMatch(AffineIndex::isNeverZero);
    }

    private List<AffineIndex> gapsTo(Meaning other) {
        return IntStream.range(
                        0, Math.min(coordinates().size(), other.coordinates().size()))
                .mapToObj(i -> coordinates().get(i).minus(other.coordinates().get(i)))
                .toList();
    }

    /** Whether it can be a Pfaffian's label. */
    default boolean isLabel() {
        return this instanceof Tag || !coordinates().isEmpty();
    }

    /** Returns a declared label's name and number of indices, and for an integer an empty text. */
    default String kind() {
        return this instanceof Tag tag ? tag.symbol.name() + "/" + tag.coordinates.size() : "";
    }

    /**
     * A number or a generic value.
     *
     * @param value its normal form
     * @param exact whether the evaluator too knows it as a number, so that it may steer
     */
    record Scalar(Value value, boolean exact) implements Meaning {
        @Override
        public AffineIndex index() {
            Refusal.unless(exact, "an index or a test depends on a value that is not a plain integer");
            return AffineIndex.from(value).orElseGet(() -> {
                for (BigFraction number : value.numerator().terms().values()) {
                    Optional<AffineIndex> whole =
                            AffineIndex.from(value.times(Value.of(new BigFraction(number.getDenominator()))));
                    if (whole.isPresent()) {
                        Refusal.unless(
                                whole.get()
                                                .decideRemainder(
                                                        number.getDenominator().longValueExact())
                                        == 0,
                                "an index is a fraction");
                    }
                }
                throw new Refusal("an index or a test is not linear in the loop variables");
            });
        }

        @Override
        public List<AffineIndex> coordinates() {
            return exact ? AffineIndex.from(value).stream().toList() : List.of();
        }

        @Override
        public Meaning withCoordinates(List<AffineIndex> others) {
            return others.isEmpty() ? this : of(others.get(0));
        }
    }

    /**
     * A declared label.
     *
     * @param symbol its declaration
     * @param coordinates its indices
     */
    record Tag(Symbol symbol, List<AffineIndex> coordinates) implements Meaning {
        @Override
        public Meaning withCoordinates(List<AffineIndex> others) {
            return new Tag(symbol, List.copyOf(others));
        }
    }

    /**
     * A list.
     *
     * @param segments its items in order
     */
    record Items(List<ListSegment> segments) implements Meaning {
        /** Returns some items, and those of the lists among them, as one list. */
        static Items spliced(List<Meaning> parts) {
            return new Items(
                    parts.stream().flatMap(part -> part.segments().stream()).toList());
        }

        public AffineIndex length() {
            return segments.stream().map(ListSegment::length).reduce(AffineIndex.ZERO, AffineIndex::plus);
        }

        /** Returns the item at a position from 0, or nothing if the list is shorter. */
        public Optional<Meaning> item(AffineIndex position) {
            AffineIndex rest = position;
            for (ListSegment segment : segments) {
                if (segment.length().plus(-1).minus(rest).decideNatural()) {
                    return Optional.of(segment.at(rest));
                }
                rest = rest.minus(segment.length());
            }
            return Optional.empty();
        }
    }
}
