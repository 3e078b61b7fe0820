package org.taucheck.notation.internal.reprint;

import java.util.List;
import java.util.stream.IntStream;
import org.taucheck.internal.terms.tree.Term;

/** Takes a product apart. */
final class PrintedFactors {
    /** A factor, and whether it divides. */
    record Factor(Term term, boolean divides) {
        boolean says(Factor other) {
            return divides == other.divides && term.toString().equals(other.term.toString());
        }
    }

    private PrintedFactors() {}

    static List<Factor> of(Term term) {
        return term instanceof Term.Product product
                ? IntStream.range(0, product.parts().size())
                        .mapToObj(i -> new Factor(product.part(i), product.isInverted(i)))
                        .toList()
                : List.of(new Factor(term, false));
    }
}
