package org.taucheck.internal.algebra.rings;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class SeededDataTest {
    /** Users keep seeds. If this fails, their stored runs no longer replay. */
    @Test
    void theValuesOfRelease1StayAsTheyAre() {
        StringJoiner values = new StringJoiner(" ");
        for (SeededData data : List.of(new SeededData(8421, 0, 0), new SeededData(-1, 2, 3))) {
            values.add(data.field().modulus() + ":" + data.value("λ", new long[0]) + ":"
                    + data.value("a", new long[] {0, -1}));
        }
        assertThat(values)
                .hasToString(
                        "890153134726157:367113357591540:178757244580236 1086104305456213:951428647182159:295981005547239");
    }

    @Test
    void everyTrialHasAPrimeOfItsOwnWithFiftyBits() {
        Set<Long> primes = new HashSet<>();
        for (int trial = 0; trial < 200; trial++) {
            primes.add(new SeededData(5, trial / 4, trial % 4).field().modulus());
        }
        assertThat(primes)
                .hasSize(200)
                .allMatch(p -> p >> 49 == 1 && BigInteger.valueOf(p).isProbablePrime(50));
    }

    @Test
    void lookalikeDataAreIndependentAndTheOrderOfAskingDoesNotMatter() {
        SeededData data = new SeededData(5, 0, 0);
        Set<Long> values = new HashSet<>();
        List<String> names = List.of("a", "b", "Aa", "BB", "ab", "ba");
        long[][] arguments = {{}, {0}, {'b'}, {0, 0}, {0, 1}, {1, 0}, {-1}, {1L << 32}};
        for (String name : names) {
            Arrays.stream(arguments).forEach(at -> values.add(data.value(name, at)));
        }
        assertThat(values)
                .hasSize(names.size() * arguments.length)
                .contains(new SeededData(5, 0, 0).value("ba", new long[] {-1}));
    }

    @Test
    void valuesSpreadEvenlyOverTheField() {
        SeededData data = new SeededData(5, 0, 0);
        int[] tenths = new int[10];
        for (long i = 0; i < 20_000; i++) {
            tenths[(int) (10 * data.value("a", new long[] {i}) / data.field().modulus())]++;
        }
        assertThat(Arrays.stream(tenths).boxed()).allMatch(count -> Math.abs(count - 2000) < 200);
    }
}
