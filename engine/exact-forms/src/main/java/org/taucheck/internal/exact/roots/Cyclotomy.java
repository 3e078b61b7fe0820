package org.taucheck.internal.exact.roots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/**
 * One basis for all roots of unity. A turn is a sum of parts c/p^k, one for each prime, and it belongs to the basis if
 * each part is below (p - 1)/p. The others follow from the p-th roots of unity summing to zero.
 */
final class Cyclotomy {
    private final Map<BigFraction, Map<BigFraction, Integer>> reductions = new HashMap<>();

    /** Returns the primes that divide a number. */
    static List<Long> primes(long number) {
        List<Long> primes = new ArrayList<>();
        long rest = number;
        for (long p = 2; rest > 1; p = p * p > rest ? rest : p + 1) {
            if (rest % p == 0) {
                primes.add(p);
                rest /= power(rest, p);
            }
        }
        return primes;
    }

    /** Returns the highest power of a prime that divides a number. */
    static long power(long number, long prime) {
        return number % prime == 0 ? prime * power(number / prime, prime) : 1;
    }

    /** Returns the numerator c of a turn's part c/q, for a power q of a prime that is at least as high as the turn's own. */
    static long part(BigFraction turn, long prime, long q) {
        long denominator = turn.getDenominatorAsLong();
        long own = power(denominator, prime);
        BigInteger modulus = BigInteger.valueOf(own);
        return turn.getNumerator()
                        .multiply(BigInteger.valueOf(denominator / own).modInverse(modulus))
                        .mod(modulus)
                        .longValue()
                * (q / own);
    }

    /** Returns a root of unity as a sum of those of the basis, each with its sign. */
    Map<BigFraction, Integer> reduced(BigFraction anyTurn) {
        BigFraction turn =
                new BigFraction(anyTurn.getNumerator().mod(anyTurn.getDenominator()), anyTurn.getDenominator());
        Map<BigFraction, Integer> sum = reductions.get(turn);
        if (sum == null) {
            sum = reduce(turn);
            reductions.put(turn, sum);
        }
        return sum;
    }

    private Map<BigFraction, Integer> reduce(BigFraction turn) {
        for (long p : primes(turn.getDenominatorAsLong())) {
            long q = power(turn.getDenominatorAsLong(), p);
            if (part(turn, p, q) >= q - q / p) {
                Map<BigFraction, Integer> sum = new LinkedHashMap<>();
                for (long j = 1; j < p; j++) {
                    reduced(turn.subtract(new BigFraction(j, p))).forEach((other, sign) -> sum.put(other, -sign));
                }
                return sum;
            }
        }
        return Map.of(turn, 1);
    }
}
