package org.taucheck.internal.evaluator.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Names something that is kept: by its owner's identity, and the codes of the values on which it depends. */
public final class CodesKey {
    private final Object owner;
    private final long[] codes;

    /** The array must not change afterwards. */
    public CodesKey(Object owner, long... codes) {
        this.owner = owner;
        this.codes = codes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CodesKey that && owner == that.owner && Arrays.equals(codes, that.codes);
    }

    @Override
    public int hashCode() {
        long hash = System.identityHashCode(owner);
        for (long code : codes) {
            hash = (Long.rotateLeft(hash, 29) + code) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> Integer.SIZE);
    }
}
