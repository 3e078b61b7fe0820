package org.taucheck.proofs.internal.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.exact.partial.Refusal;

/** What is decided of an index is so at every point of its counters' ranges, which are listed. */
class AffineIndexTest {
    private static final Counter N = Counter.ofTheSite();
    private static final Counter I = Counter.below(N.index().plus(1));
    private static final Counter K = Counter.integer();

    private static AffineIndex index(long n, long i, long k, long constant) {
        return AffineIndex.of(constant).plus(N.index(), n).plus(I.index(), i).plus(K.index(), k);
    }

    private static List<Long> values(AffineIndex index) {
        List<Long> values = new ArrayList<>();
        for (long n = 0; n < 9; n++) {
            for (long i = 0; i <= n; i++) {
                for (long k = -8; k <= 8; k++) {
                    values.add(index.constant()
                            + n * index.multipleOf(N)
                            + i * index.multipleOf(I)
                            + k * index.multipleOf(K));
                }
            }
        }
        return values;
    }

    private static Stream<AffineIndex> indices() {
        Random random = new Random(5);
        return Stream.generate(() -> index(
                        random.nextInt(-2, 3),
                        random.nextInt(-2, 3),
                        random.nextInt(-2, 3) / 2 * 2L,
                        random.nextInt(-4, 5)))
                .limit(300);
    }

    private static <T> void assertEverywhere(Function<AffineIndex, T> decision, Function<Long, T> oracle) {
        List<Boolean> decided = indices()
                .map(index -> Refusal.orNothing(() -> decision.apply(index))
                        .map(answer -> assertThat(Set.copyOf(
                                        values(index).stream().map(oracle).toList()))
                                .as("%s", index)
                                .containsExactly(answer))
                        .isPresent())
                .toList();
        assertThat(decided).contains(true, false);
    }

    @Test
    void aDecisionHoldsEverywhere() {
        assertEverywhere(AffineIndex::decideNatural, value -> value >= 0);
        assertEverywhere(AffineIndex::decideZero, value -> value == 0);
        assertEverywhere(index -> index.decideRemainder(2), value -> Math.floorMod(value, 2L));
    }

    @Test
    void theLowerBoundIsReachedOrThereIsNone() {
        indices().forEach(index -> {
            long lowest = values(index).stream().min(Long::compare).orElseThrow();
            assertThat(index.least().orElse(Long.MIN_VALUE))
                    .as("%s", index)
                    .isEqualTo(lowest < index.constant() ? Long.MIN_VALUE : lowest);
        });
    }

    @Test
    void aQuotientIsRoundedDown() {
        assertThat(index(2, -4, 0, -3).decideQuotient(2)).isEqualTo(index(1, -2, 0, -2));
        assertThatThrownBy(() -> index(3, 0, 0, 0).decideQuotient(2))
                .isInstanceOfSatisfying(UndecidedIndex.class, test -> {
                    assertThat(test.modulus()).isEqualTo(2);
                    assertThat(test.isAboutTheSite()).isTrue();
                });
        assertThat(new UndecidedIndex(index(1, 1, 0, 0), 0).isAboutTheSite()).isFalse();
    }

    @Test
    void onlyAWholeAffineValueIsAnIndex() {
        indices().forEach(index -> assertThat(AffineIndex.from(index.value())).contains(index));
        assertThat(Stream.of(
                        N.value().pow(2),
                        N.value().over(Value.of(2)),
                        N.value().inverse(),
                        Forms.X,
                        Value.of(2).pow(63)))
                .allMatch(value -> AffineIndex.from(value).isEmpty());
    }

    @Test
    void theOldestCounterComesFirstHoweverTheSumWasMade() {
        assertThat(K.index().plus(N.index()).multiples().keySet()).containsExactly(N, K);
        assertThat(K.index().plus(N.index()))
                .hasToString(N.index().plus(K.index()).toString());
    }
}
