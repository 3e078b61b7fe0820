package org.taucheck.lattice;

import java.math.BigInteger;
import org.taucheck.internal.algebra.rings.IntegerRing;

/** The ring of integers. Only 1 and -1 have inverses. */
public final class Integers extends IntegerRing implements Ring<BigInteger> {
    /** The integers. */
    public static final Integers RING = new Integers();

    private Integers() {}
}
