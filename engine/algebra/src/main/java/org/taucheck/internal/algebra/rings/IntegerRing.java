package org.taucheck.internal.algebra.rings;

import java.math.BigInteger;
import org.taucheck.internal.algebra.faults.ZeroDivisor;

/** The ring of integers. Only 1 and -1 have inverses. */
public class IntegerRing implements CommutativeRing<BigInteger> {
    /** The integers. */
    public static final IntegerRing RING = new IntegerRing();

    protected IntegerRing() {}

    @Override
    public BigInteger of(BigInteger integer) {
        return integer;
    }

    @Override
    public BigInteger add(BigInteger a, BigInteger b) {
        return a.add(b);
    }

    @Override
    public BigInteger negate(BigInteger a) {
        return a.negate();
    }

    @Override
    public BigInteger multiply(BigInteger a, BigInteger b) {
        return a.multiply(b);
    }

    @Override
    public BigInteger inverse(BigInteger a) {
        if (!isUnit(a)) {
            throw isZero(a) ? ZeroDivisor.of() : ZeroDivisor.of(a + " has no inverse among the integers");
        }
        return a;
    }

    @Override
    public boolean isZero(BigInteger a) {
        return a.signum() == 0;
    }

    @Override
    public boolean isUnit(BigInteger a) {
        return a.abs().equals(BigInteger.ONE);
    }

    @Override
    public String toString() {
        return "integers";
    }
}
