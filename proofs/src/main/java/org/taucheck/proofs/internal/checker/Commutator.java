package org.taucheck.proofs.internal.checker;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DeltaAtom;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.Value;

/**
 * A diagonal matrix A with AK - KA = uv^T - vu^T, as a reduction such as KdV gives its Cauchy matrix. Then
 *
 * <pre>[f, Ag] - [Af, g] = [f, u][v, g] - [f, v][u, g].</pre>
 *
 * Adding a multiple of the identity to K keeps this, so a singular K does no harm.
 *
 * @param diagonal the elements of A, as a formula in the row
 * @param u likewise
 * @param v likewise
 */
public record Commutator(Value diagonal, Value u, Value v) implements CoreRelations {
    /** Returns AK - KA, given the formulae of the two. */
    public static Value of(Value diagonal, Value element) {
        return DeltaAtom.collapsed(
                diagonal.minus(BlockPfaffian.transposed(diagonal)).times(element));
    }

    boolean holdsFor(Value element) {
        return Stream.of(diagonal, u, v).map(Nonzero::defined).noneMatch(vector -> vector.mentions(Counter.COLUMN))
                && of(diagonal, element).isSameAs(BlockPfaffian.wedge(List.of(u), List.of(v), 0, 0));
    }

    @Override
    public List<Value> fixedVectors() {
        return List.of();
    }

    @Override
    public List<Value> ownBorders() {
        return List.of(u, v);
    }

    @Override
    public Value image(Value vector) {
        return diagonal.times(vector);
    }

    @Override
    public List<Value> relations(List<Value> vectors, BinaryOperator<Value> pairing) {
        return CoreRelations.symmetries(
                vectors,
                (f, g) -> pairing.apply(f, image(g)).minus(pairing.apply(f, u).times(pairing.apply(v, g))));
    }
}
