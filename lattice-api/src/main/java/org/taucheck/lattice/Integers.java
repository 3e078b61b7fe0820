package org.taucheck.lattice;

import java.math.BigInteger;

/** The ring of integers. Only 1 and -1 have inverses. */
public final class Integers implements Ring<BigInteger> {
    /** The integers. */
    public static final Integers RING = new Integers();

    private Integers() {}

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
            throw isZero(a)
                    ? new DivisionByZeroException()
                    : new DivisionByZeroException(a + " has no inverse among the integers");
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
