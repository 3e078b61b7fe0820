package org.taucheck.proofs.internal.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DataAtom;
import org.taucheck.proofs.internal.forms.DeltaAtom;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.NameAtom;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.PowerAtom;
import org.taucheck.proofs.internal.forms.PowerProduct;
import org.taucheck.proofs.internal.forms.ProductAtom;
import org.taucheck.proofs.internal.forms.Value;

/**
 * The Christoffel-Darboux relations of an invertible Hankel matrix K of order m. Write [f, g] for f K^-1 g^T, S for the
 * shift, e for the last unit vector and K_r for a row. Summing K(i+1, j) - K(i, j+1) = 0 against f K^-1 and K^-1 g gives
 *
 * <pre>[f, Sg] - [Sf, g] = [e, g]([f, K_m] - f(m)) - [f, e]([K_m, g] - g(m)),   and   [K_0, g] = g(0).</pre>
 */
public final class HankelRelations implements CoreRelations {

    private final AffineIndex order;
    private final Value firstRow;
    private final Value nextRow;
    private final Value lastUnit;

    HankelRelations(BlockPfaffian core) {
        order = core.length(0);
        Refusal.unless(order.plus(-1).decideNatural(), "a Hankel core is empty");
        firstRow = core.element(0, 1).at(Counter.COLUMN, AffineIndex.ZERO);
        nextRow = core.element(0, 1).at(Counter.COLUMN, order);
        lastUnit = DeltaAtom.of(Counter.ROW.index().plus(1).minus(order));
    }

    /** Whether the elements between two runs depend only on the sum of their positions. */
    public static boolean isHankel(Value element) {
        return element.atoms().stream()
                        .noneMatch(atom ->
                                atom instanceof DataAtom && atom.mentions(Counter.ROW) != atom.mentions(Counter.COLUMN))
                && element.shifted(Counter.ROW, 1).isSameAs(element.shifted(Counter.COLUMN, 1));
    }

    /** Whether a determinant is of Hankel type, and is known not to be 0. */
    public static boolean applyTo(BlockPfaffian core) {
        Value element = core.element(0, 1);
        return isHankel(element)
                && element.numerator().atoms().stream()
                        .anyMatch(atom -> atom instanceof DataAtom entry && leads(entry, element));
    }

    /**
     * Whether the moments are linear in an array, and each has a later entry than those before it. They are then as
     * generic as the array. One of which nothing is known is taken as generic, which proves more than is asked.
     */
    private static boolean leads(DataAtom last, Value moment) {
        Predicate<FormAtom> named = atom -> atom instanceof DataAtom entry
                && entry.array().name().equals(last.array().name());
        List<Integer> moving = IntStream.range(0, last.indices().size())
                .filter(i -> last.indices().get(i).multipleOf(Counter.ROW) != 0)
                .boxed()
                .toList();
        if (moving.size() != 1
                || last.array().symmetry() != Symmetry.NONE
                || last.inner().stream()
                        .anyMatch(weight -> weight.mentions(Counter.ROW)
                                || !weight.deep().allMatch(atom -> isNonzeroOperator(atom, named)))
                || moment.atoms().stream()
                        .anyMatch(atom -> !named.test(atom) && atom.deep().anyMatch(named))
                || moment.dividesBy(named)) {
            return false;
        }
        Map<PowerProduct, Value> parts = moment.collected(named);
        return parts.keySet().stream()
                        .allMatch(part -> part.degree() == 0
                                || (part.degree() == 1
                                        && isNoLater((DataAtom) part.atoms().get(0), last, moving.get(0))))
                && Nonzero.isShown(Objects.requireNonNull(parts.get(PowerProduct.of(last))));
    }

    /** Whether an atom of a weight leaves it a polynomial in the shift that is not 0, and is free of the array. */
    private static boolean isNonzeroOperator(FormAtom atom, Predicate<FormAtom> named) {
        if (atom instanceof PowerAtom || atom instanceof ProductAtom) {
            return atom.inner().get(0).collected(NameAtom.SHIFT::equals).values().stream()
                    .anyMatch(Nonzero::isShown);
        }
        return !named.test(atom);
    }

    private static boolean isNoLater(DataAtom entry, DataAtom last, int moving) {
        return entry.array().variant() == last.array().variant()
                && entry.array().kind() == last.array().kind()
                && entry.inner().equals(last.inner())
                && IntStream.range(0, last.indices().size()).allMatch(i -> {
                    AffineIndex gap =
                            last.indices().get(i).minus(entry.indices().get(i));
                    return gap.isConstant() && (i == moving ? gap.constant() >= 0 : gap.constant() == 0);
                });
    }

    @Override
    public List<Value> fixedVectors() {
        return List.of(firstRow, lastUnit);
    }

    @Override
    public List<Value> ownBorders() {
        return List.of(nextRow);
    }

    @Override
    public Value image(Value vector) {
        return vector.shifted(Counter.ROW, 1);
    }

    @Override
    public List<Value> relations(List<Value> vectors, BinaryOperator<Value> pairing) {
        List<Value> relations = new ArrayList<>();
        vectors.forEach(g -> relations.add(pairing.apply(firstRow, g).minus(g.at(Counter.ROW, AffineIndex.ZERO))));
        relations.addAll(CoreRelations.symmetries(
                vectors,
                (f, g) -> pairing.apply(f, image(g))
                        .plus(pairing.apply(f, lastUnit)
                                .times(pairing.apply(nextRow, g).minus(g.at(Counter.ROW, order))))));
        return relations;
    }
}
