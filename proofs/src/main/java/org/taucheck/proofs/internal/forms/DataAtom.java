package org.taucheck.proofs.internal.forms;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.internal.exact.partial.PartialEvaluator;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Symmetry;

/**
 * An entry of an array, with a polynomial in the shift operator applied along each index. After l steps that take
 * {@code a(i)} to {@code lam*a(i) + a(i+1)}, the weight is (lam + E)^l. Commuting steps thus have one normal form.
 */
public final class DataAtom extends FormAtom {
    private final DataArray array;
    private final List<AffineIndex> indices;
    private final List<Value> weights;

    private DataAtom(DataArray array, List<AffineIndex> indices, List<Value> weights) {
        super("a" + array.key() + indices + weights);
        this.array = array;
        this.indices = List.copyOf(indices);
        this.weights = List.copyOf(weights);
    }

    /** Returns a weighted entry. Of each weight, only the powers and products of symbolic length stay in the atom. */
    public static Value of(DataArray array, List<AffineIndex> indices, List<Value> weights) {
        return distributed(array, indices, weights, 0);
    }

    static boolean holdsShift(FormAtom atom) {
        return atom instanceof DataAtom
                ? false
                : atom.equals(NameAtom.SHIFT)
                        || atom.inner().stream()
                                .anyMatch(inner -> inner.atoms().stream().anyMatch(DataAtom::holdsShift));
    }

    private static Value distributed(DataArray array, List<AffineIndex> indices, List<Value> weights, int position) {
        if (position == indices.size()) {
            return ordered(array, indices, weights);
        }
        Value weight = weights.get(position);
        if (weight.equals(Value.ONE)) {
            return distributed(array, indices, weights, position + 1);
        }
        Refusal.unless(!weight.dividesBy(DataAtom::holdsShift), "a step is taken backwards");
        List<Value> summands = new ArrayList<>();
        weight.collected(DataAtom::holdsShift).forEach((monomial, coefficient) -> {
            List<AffineIndex> moved = new ArrayList<>(indices);
            List<Value> rest = new ArrayList<>(weights);
            moved.set(position, indices.get(position).plus(monomial.exponent(NameAtom.SHIFT)));
            rest.set(
                    position,
                    monomial.where(atom -> !atom.equals(NameAtom.SHIFT)).value());
            summands.add(coefficient.times(distributed(array, moved, rest, position + 1)));
        });
        return Value.sum(summands);
    }

    private static Value ordered(DataArray array, List<AffineIndex> indices, List<Value> weights) {
        if (array.symmetry() == Symmetry.NONE) {
            return new DataAtom(array, indices, weights).value();
        }
        boolean skew = array.symmetry() == Symmetry.SKEW;
        AffineIndex gap = indices.get(1).minus(indices.get(0));
        int order = gap.isConstant()
                ? Long.signum(gap.constant())
                : Long.signum(gap.multiples().lastEntry().getValue());
        order = order != 0
                ? order
                : weights.get(0).toString().compareTo(weights.get(1).toString());
        DataArray source = array;
        if (array.kind() == DataArray.Kind.MIRRORED && weights.stream().allMatch(Value.ONE::equals)) {
            boolean above = gap.isAtLeast(skew ? 1 : 0);
            if (above || gap.times(-1).isAtLeast(skew ? 1 : 0)) {
                source = array.original();
                order = above ? 1 : -1;
            }
        }
        if (order == 0 && skew) {
            return Value.ZERO;
        }
        if (order >= 0) {
            return new DataAtom(source, indices, weights).value();
        }
        Value entry = new DataAtom(
                        source, PartialEvaluator.exchanged(indices, 0), PartialEvaluator.exchanged(weights, 0))
                .value();
        return skew ? entry.negated() : entry;
    }

    public DataArray array() {
        return array;
    }

    @Override
    public List<AffineIndex> indices() {
        return indices;
    }

    /** Returns the weights, one for each index. */
    @Override
    public List<Value> inner() {
        return weights;
    }

    /** Whether every weight is 1. */
    public boolean isPlain() {
        return weights.stream().allMatch(Value.ONE::equals);
    }

    @Override
    Value rewritten(Rewrite rewrite) {
        return of(
                array,
                indices.stream().map(rewrite::in).toList(),
                weights.stream().map(rewrite::in).toList());
    }
}
