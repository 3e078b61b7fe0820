package org.taucheck.proofs.internal.search;

import java.util.Map;
import java.util.Objects;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DeltaAtom;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.Value;

/**
 * An element, as {@code elsewhere + delta(i, j)*extra}.
 *
 * @param elsewhere its formula off the diagonal
 * @param extra what the diagonal adds, as a formula in the row
 */
record DiagonalSplit(Value elsewhere, Value extra) {
    static DiagonalSplit of(Value element) {
        FormAtom delta =
                Objects.requireNonNull(DeltaAtom.of(Counter.COLUMN.index().minus(Counter.ROW.index()))
                        .numerator()
                        .asAtom());
        Value elsewhere = element.replaced(Map.of(delta, Value.ZERO));
        return new DiagonalSplit(
                elsewhere, element.replaced(Map.of(delta, Value.ONE)).minus(elsewhere));
    }
}
