package org.taucheck.internal.exact.roots;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.work.Deadline;

/**
 * Pairwise coprime integers, none a square, of which every number met is a product. Their square roots and their
 * logarithms are as independent as those of primes, and finding them takes no factoring.
 */
final class CoprimeBase {
    private static final int TRIAL_DIVISORS = 1_000;

    private final NavigableSet<BigInteger> members = new TreeSet<>();

    /** Makes a positive integer a product of members, and returns whether an old member had to be split for that. */
    boolean admit(BigInteger number) {
        BigInteger rest = number;
        boolean split = false;
        for (int d = 2; d < TRIAL_DIVISORS && rest.bitLength() > 1; d++) {
            BigInteger divisor = BigInteger.valueOf(d);
            if (rest.mod(divisor).signum() == 0) {
                members.add(divisor);
                rest = rest.divide(divisor.pow(multiplicity(rest, divisor)));
            }
        }
        Deque<BigInteger> waiting = new ArrayDeque<>(List.of(rest));
        while (!waiting.isEmpty()) {
            Deadline.check();
            BigInteger next = waiting.pop();
            BigInteger member = members.stream()
                    .filter(old -> old.gcd(next).bitLength() > 1)
                    .findFirst()
                    .orElse(null);
            if (member != null) {
                BigInteger common = member.gcd(next);
                waiting.push(next.divide(common));
                if (!common.equals(member)) {
                    split = true;
                    members.remove(member);
                    waiting.push(member.divide(common));
                    waiting.push(common);
                }
            } else if (next.bitLength() > 1) {
                BigInteger root = BigIntegerMath.sqrt(next, RoundingMode.FLOOR);
                if (root.pow(2).equals(next)) {
                    waiting.push(root);
                } else {
                    members.add(next);
                }
            }
        }
        return split;
    }

    private static int multiplicity(BigInteger number, BigInteger divisor) {
        if (number.mod(divisor).signum() != 0) {
            return 0;
        }
        int even = 2 * multiplicity(number, divisor.pow(2));
        return number.divide(divisor.pow(even)).mod(divisor).signum() == 0 ? even + 1 : even;
    }

    /** Returns the members with their exponents in the size of a fraction, whose two parts have been admitted. */
    Map<BigInteger, Integer> factors(BigFraction number) {
        Map<BigInteger, Integer> factors = new LinkedHashMap<>();
        for (BigInteger member : members) {
            int exponent =
                    multiplicity(number.getNumerator().abs(), member) - multiplicity(number.getDenominator(), member);
            if (exponent != 0) {
                factors.put(member, exponent);
            }
        }
        return factors;
    }
}
