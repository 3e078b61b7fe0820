package org.taucheck.proofs.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import org.taucheck.proofs.internal.forms.AtomPolynomial;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.PowerProduct;
import org.taucheck.proofs.internal.forms.Value;
import org.taucheck.proofs.internal.reading.ReadingHints;

/** Reads a divisor that joins the row and the column as p(i) - q(j). */
final class CauchyKernels {
    private CauchyKernels() {}

    /** Returns p and q for each such divisor, and each datum of the column in which it is linear. */
    static List<ReadingHints.CauchyKernel> poles(Value element) {
        List<ReadingHints.CauchyKernel> poles = new ArrayList<>();
        for (AtomPolynomial divisor : element.divisors().keySet()) {
            for (FormAtom atom : divisor.atoms()) {
                NavigableMap<PowerProduct, AtomPolynomial> parts = divisor.collected(atom::equals);
                if (LowRank.inColumn(atom)
                        && parts.size() == 2
                        && parts.lastKey().degree() == 1) {
                    Value root = parts.firstEntry()
                            .getValue()
                            .value()
                            .negated()
                            .over(parts.lastEntry().getValue().value());
                    if (root.mentions(Counter.ROW) && !root.mentions(Counter.COLUMN)) {
                        poles.add(new ReadingHints.CauchyKernel(root, BlockPfaffian.transposed(atom.value())));
                    }
                }
            }
        }
        return poles;
    }
}
