package org.taucheck.proofs.internal.forms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.taucheck.internal.exact.partial.Refusal;

/** A product of symbolic length, whose body is a single factor. */
public final class ProductAtom extends FoldAtom {
    /** Where a product of f(t + e) is made to start. */
    private enum Start {
        AS_GIVEN,
        /** At 1 for a sum of data, since a product from 1 would otherwise gain a needless divisor; and else at 0. */
        AT_MOST_ONE,
        ZERO
    }

    private ProductAtom(Counter counter, AffineIndex count, Value body) {
        super("q", counter, count, body);
    }

    /** Returns the product of a body from 0 to {@code count - 1}. */
    public static Value over(AffineIndex count, Function<AffineIndex, Value> body) {
        return over(count, body, Start.AT_MOST_ONE);
    }

    /** Returns an equal value whose products all start at 0 where they can, so that more of them cancel. */
    public static Value fromZero(Value value) {
        return Rewrite.of(ProductAtom.class::isInstance, atom -> {
                    ProductAtom product = (ProductAtom) atom;
                    return over(product.count(), t -> fromZero(product.body().at(product.counter(), t)), Start.ZERO);
                })
                .in(value);
    }

    public static Value factorial(AffineIndex n) {
        return over(n, t -> t.plus(1).value());
    }

    private static Value over(AffineIndex count, Function<AffineIndex, Value> body, Start start) {
        long present = alwaysPresent(count);
        AffineIndex rest = count.plus(-present);
        Value product = Value.ONE;
        for (long i = 0; i < present; i++) {
            product = product.times(body.apply(rest.plus(i)));
        }
        if (rest.isConstant()) {
            return product;
        }
        long stride = rest.stride();
        if (stride > 1 && rest.constant() % stride == 0) {
            for (int residue = 0; residue < stride; residue++) {
                int offset = residue;
                product = product.times(over(
                        rest.decideQuotient(stride),
                        t -> body.apply(t.times(stride).plus(offset)),
                        start));
            }
            return product;
        }
        Counter t = Counter.below(rest);
        Value general = Nonzero.defined(body.apply(t.index()));
        if (general.isZero()) {
            return product.times(DeltaAtom.of(rest));
        }
        FactoredValue factors = FactoredValue.of(general);
        product = product.times(PowerAtom.of(Value.of(factors.number()), rest.value()));
        for (Map.Entry<AtomPolynomial, Integer> factor : factors.powers().entrySet()) {
            product = product.times(
                    ofFactor(factor.getKey().value(), t, rest, start).pow(factor.getValue()));
        }
        return product;
    }

    private static Value ofFactor(Value factor, Counter t, AffineIndex count, Start start) {
        if (!factor.mentions(t)) {
            return PowerAtom.of(factor, count.value());
        } else if (factor.numerator().asAtom() instanceof PowerAtom power
                && !power.base().mentions(t)) {
            return PowerAtom.of(
                    power.base(), SumAtom.over(count, s -> power.exponent().at(t, s)));
        } else if (factor.numerator().asAtom() instanceof PowerAtom power
                && !power.exponent().mentions(t)) {
            return PowerAtom.of(over(count, s -> power.base().at(t, s), start), power.exponent());
        }
        return (start != Start.AS_GIVEN
                        ? aligned(factor, t, count, start)
                                .or(() -> aligned(factor.at(t, count.plus(-1).minus(t.index())), t, count, start))
                        : Optional.<Value>empty())
                .orElseGet(() -> new ProductAtom(t, count, factor).value());
    }

    /** Writes the product of f(t + e) as that of f up to count + e over that up to e, if f is nowhere 0 there. */
    private static Optional<Value> aligned(Value factor, Counter t, AffineIndex count, Start start) {
        boolean fromOne = start == Start.AT_MOST_ONE
                && factor.numerator().size() > 1
                && !factor.atoms().contains(t);
        Optional<AffineIndex> offset = offset(factor, t)
                .filter(e -> e.isAtLeast(0))
                .map(e -> fromOne && e.isConstant() && e.constant() > 0 ? e.plus(-1) : e);
        try {
            return offset.map(e -> {
                Function<AffineIndex, Value> moved = s -> factor.at(t, s.minus(e));
                return over(count.plus(e), moved, Start.AS_GIVEN)
                        .times(Nonzero.inverse(over(e, moved, Start.AS_GIVEN)));
            });
        } catch (Refusal vanishesOrIsUndefinedBelowTheRange) {
            return Optional.empty();
        }
    }

    /** Chooses e. Any choice is valid; this one takes t + e to t in an index, and to t + 1 in a factorial. */
    private static Optional<AffineIndex> offset(Value factor, Counter t) {
        List<AffineIndex> uses = new ArrayList<>();
        factor.deep().forEach(atom -> uses.addAll(atom.indices()));
        if (factor.atoms().contains(t)) {
            Value integral =
                    factor.collected(atom -> !(atom instanceof Counter)).getOrDefault(PowerProduct.ONE, Value.ZERO);
            AffineIndex.from(integral)
                    .ifPresent(index -> uses.add(
                            index.times(Long.signum(index.multipleOf(t))).plus(integral.equals(factor) ? -1 : 0)));
        }
        uses.removeIf(index -> index.multipleOf(t) == 0);
        if (uses.stream()
                .anyMatch(index -> index.multipleOf(t) < 0
                        || !index.multiples().equals(uses.get(0).multiples()))) {
            return Optional.empty();
        }
        return uses.stream()
                .min(Comparator.comparingLong(AffineIndex::constant))
                .map(index -> index.without(t).eachPartOver(index.multipleOf(t)));
    }

    @Override
    Value rewritten(Rewrite rewrite) {
        return over(rewrite.in(count()), t -> rewrite.in(body(), counter(), t));
    }
}
