package org.taucheck.internal.algebra.polynomials;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.work.Deadline;

/** Long division of polynomials, which stops at the first term that shows it is not exact. */
final class ExactDivision {

    private ExactDivision() {}

    /** Returns the quotient, or null. The dividend is not 0, and has at least the divisor's degree. */
    static @Nullable Polynomial quotient(Polynomial dividend, Polynomial divisor) {
        Packing common = dividend.packingWith(divisor, dividend.degree());
        long[] a = dividend.monomialsIn(common);
        long[] d = divisor.monomialsIn(common);
        int size = dividend.size();
        if (common.quotient(a, size - 1, d, divisor.size() - 1) == null) {
            return null;
        }
        // What is left to divide is the terms from 'next' on, and those that are pending.
        TreeMap<long[], BigInteger> pending = new TreeMap<>((x, y) -> common.compare(y, 0, x, 0));
        List<Polynomial> quotient = new ArrayList<>();
        for (int next = 0; next < size || !pending.isEmpty(); ) {
            Deadline.check();
            if (next < size && (pending.isEmpty() || common.compare(a, next, pending.firstKey(), 0) >= 0)) {
                pending.merge(
                        Arrays.copyOfRange(a, next * common.words, (next + 1) * common.words),
                        dividend.coefficient(next++),
                        Polynomial::add);
            }
            Map.Entry<long[], BigInteger> lead = pending.pollFirstEntry();
            if (lead.getValue().signum() == 0) {
                continue;
            }
            long[] monomial = common.quotient(lead.getKey(), 0, d, 0);
            BigInteger[] division = lead.getValue().divideAndRemainder(divisor.coefficient(0));
            if (monomial == null || division[1].signum() != 0) {
                return null;
            }
            quotient.add(new Polynomial(common, monomial, new BigInteger[] {division[0]}));
            for (int j = 1; j < divisor.size(); j++) {
                pending.merge(
                        common.times(monomial, d, j),
                        Polynomial.multiply(division[0], divisor.coefficient(j)).negate(),
                        Polynomial::add);
            }
        }
        return Polynomial.sum(quotient.size(), quotient::get);
    }
}
