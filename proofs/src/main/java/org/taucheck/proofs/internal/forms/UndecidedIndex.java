package org.taucheck.proofs.internal.forms;

import org.taucheck.internal.exact.partial.OpenQuestion;

/** A test that comes out differently at different sites. Splitting into cases may decide it. */
public final class UndecidedIndex extends OpenQuestion {
    private static final long serialVersionUID = 1L;

    private final transient AffineIndex index;
    private final long modulus;

    /** The test is on the sign of an index if the modulus is 0, and otherwise on its residue. */
    public UndecidedIndex(AffineIndex index, long modulus) {
        super(
                modulus == 0
                        ? "a comparison of indices changes its outcome within a matrix, a sum or a recursion"
                        : "a remainder modulo " + modulus + " changes within a matrix, a sum or a recursion");
        this.index = index;
        this.modulus = modulus;
    }

    public AffineIndex index() {
        return index;
    }

    public long modulus() {
        return modulus;
    }

    /** Whether the test depends on the site alone. */
    public boolean isAboutTheSite() {
        return index.multiples().keySet().stream().allMatch(Counter::isOfTheSite);
    }
}
