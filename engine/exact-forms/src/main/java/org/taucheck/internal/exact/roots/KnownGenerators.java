package org.taucheck.internal.exact.roots;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.util.ArithmeticUtils;
import org.taucheck.internal.evaluator.circuit.Gate;

/** The numbers, roots of unity and exponentials from which a lowering builds its field. Each attempt hands them on to the next. */
final class KnownGenerators {
    /** Ends an attempt whose earlier values are no longer right. */
    static final class Changed extends RuntimeException {
        private static final long serialVersionUID = 1;

        Changed() {
            super(null, null, false, false);
        }
    }

    private static final long HIGHEST_ORDER = 1_000_000_000;

    final CoprimeBase numbers = new CoprimeBase();

    /** For an exponential that is one of the basis, the order of the root of it that is needed. */
    final Map<Gate, BigInteger> denominators = new HashMap<>();

    /** Whether circular and hyperbolic functions are to be written as such. */
    boolean keepsSines;

    private long unityOrder = 4;

    KnownGenerators(boolean keepsSines) {
        this.keepsSines = keepsSines;
    }

    /** Returns a multiple of the order of every root of unity. */
    long unityOrder() {
        return unityOrder;
    }

    /** Notes a root of unity, in whose field the roots of some numbers lie. */
    void meet(Gate unity) {
        long order = ArithmeticUtils.lcm(unityOrder, ((BigFraction) unity.detail).getDenominatorAsLong());
        if (order > HIGHEST_ORDER) {
            throw unity.error(
                    "the orders of these roots of unity have no common multiple below 10^9; use fewer of them");
        } else if (order != unityOrder) {
            unityOrder = order;
            Cyclotomy.primes(order).forEach(prime -> numbers.admit(BigInteger.valueOf(prime)));
            throw new Changed();
        }
    }

    /** Returns the size of a number that is not 0 as a product of pairwise coprime integers. */
    Map<BigInteger, Integer> factors(BigFraction number) {
        boolean split = numbers.admit(number.getNumerator().abs());
        if (numbers.admit(number.getDenominator()) || split) {
            throw new Changed();
        }
        return numbers.factors(number);
    }
}
