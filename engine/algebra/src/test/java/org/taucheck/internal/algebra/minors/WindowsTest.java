package org.taucheck.internal.algebra.minors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.SmallPrimeField;

class WindowsTest {
    private static final SmallPrimeField FIELD = SmallPrimeField.modulo(1_000_000_007);

    private static DrawnData<Long> draw() {
        return DrawnData.of(FIELD, (name, arguments) -> 0L);
    }

    private static long noise(long x, long y) {
        return new SplittableRandom(x * 1_000_003 + y).nextInt(1 << 20);
    }

    @ParameterizedTest
    @CsvSource({"true, 1, 300", "false, 1, 300", "true, 3, 0", "false, 3, 0"})
    void aWindowIsRightOrDeclinedAndReadsOnlyItsOwnEntries(boolean pfaffian, int oneIn, int leastAnswered) {
        Random random = new Random(2);
        LabelEntries<Long> any = (x, y) -> noise(y, x) % oneIn == 0 ? noise(x, y) : 0;
        LabelEntries<Long> entries = pfaffian ? (x, y) -> FIELD.of(any.at(x, y) - any.at(y, x)) : any;
        int answered = 0;
        Windows<Long> windows = new Windows<>(pfaffian, draw());
        for (int query = 0; query < 300; query++) {
            windows = query % 20 == 0 ? new Windows<>(pfaffian, draw()) : windows;
            long row = random.nextInt(5) - 2L;
            long column = pfaffian ? row : random.nextInt(4);
            int order = pfaffian ? 8 + 2 * random.nextInt(12) : 8 + random.nextInt(24);
            Long value = windows.value(row, column, order, (x, y) -> {
                assertThat(x >= row && x < row + order && y >= column && y < column + order)
                        .isTrue();
                return entries.at(x, y);
            });
            if (value != null) {
                answered++;
                long[] rows = LongStream.range(row, row + order).toArray();
                long[] columns = LongStream.range(column, column + order).toArray();
                assertThat(value)
                        .isEqualTo(NestedValues.once(
                                pfaffian ? Shape.SKEW : Shape.SQUARE, draw(), rows, columns, entries));
            }
        }
        assertThat(answered).isGreaterThanOrEqualTo(leastAnswered);
    }

    @Test
    void windowsFarApartAreDeclined() {
        Windows<Long> windows = new Windows<>(false, draw());
        assertThat(windows.value(0, 0, 30, WindowsTest::noise)).isNotNull();
        assertThat(windows.value(20, 0, 30, WindowsTest::noise)).isNull();
    }
}
