package org.taucheck.proofs.internal.reading;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.proofs.internal.forms.Index;
import org.taucheck.proofs.internal.forms.Refusal;
import org.taucheck.proofs.internal.forms.Undecided;
import org.taucheck.proofs.internal.forms.Value;

/** What a term gives at a symbolic site. */
public sealed interface Meaning permits Meaning.Scalar, Meaning.Tag, Meaning.Items, LazyMatrix {
    static Meaning of(Index index) {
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
    default Index index() {
        throw new Refusal("a label or a list stands where an integer belongs");
    }

    /** Returns the items of a list, or this as the only item. */
    default List<Stretch> stretches() {
        return List.of(Stretch.single(this));
    }

    /** Returns an integer itself, or a label's indices. Anything else has none. */
    List<Index> coordinates();

    /** Returns this with other {@link #coordinates}. */
    Meaning withCoordinates(List<Index> others);

    /** Returns whether two integers or labels are equal, or throws {@link Undecided}. */
    default boolean decideEqual(Meaning other) {
        if (this instanceof Tag || other instanceof Tag) {
            Refusal.unless(isLabel() && other.isLabel(), "a label is compared with something that is no label");
            List<Index> gaps = gapsTo(other);
            return !isApartFrom(other) && gaps.stream().allMatch(Index::decideZero);
        }
        return index().minus(other.index()).decideZero();
    }

    /** Whether two labels are known to differ everywhere. */
    default boolean isApartFrom(Meaning other) {
        return !kind().equals(other.kind()) || gapsTo(other).stream().anyMatch(Index::isNeverZero);
    }

    private List<Index> gapsTo(Meaning other) {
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
        public Index index() {
            Refusal.unless(exact, "an index or a test depends on a value that is not a plain integer");
            return Index.from(value).orElseGet(() -> {
                for (BigFraction number : value.numerator().terms().values()) {
                    Optional<Index> whole = Index.from(value.times(Value.of(new BigFraction(number.getDenominator()))));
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
        public List<Index> coordinates() {
            return exact ? Index.from(value).stream().toList() : List.of();
        }

        @Override
        public Meaning withCoordinates(List<Index> others) {
            return others.isEmpty() ? this : of(others.get(0));
        }
    }

    /**
     * A declared label.
     *
     * @param symbol its declaration
     * @param coordinates its indices
     */
    record Tag(Symbol symbol, List<Index> coordinates) implements Meaning {
        @Override
        public Meaning withCoordinates(List<Index> others) {
            return new Tag(symbol, List.copyOf(others));
        }
    }

    /**
     * A list.
     *
     * @param stretches its items in order
     */
    record Items(List<Stretch> stretches) implements Meaning {
        public Index length() {
            return stretches.stream().map(Stretch::length).reduce(Index.ZERO, Index::plus);
        }

        /** Returns the item at a position from 0, or nothing if the list is shorter. */
        public Optional<Meaning> item(Index position) {
            Index rest = position;
            for (Stretch stretch : stretches) {
                if (stretch.length().plus(-1).minus(rest).decideNatural()) {
                    return Optional.of(stretch.at(rest));
                }
                rest = rest.minus(stretch.length());
            }
            return Optional.empty();
        }

        @Override
        public List<Index> coordinates() {
            return List.of();
        }

        @Override
        public Meaning withCoordinates(List<Index> others) {
            return this;
        }
    }
}
