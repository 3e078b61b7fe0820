package org.taucheck.internal.evaluator.value;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactValueTest {
    private static final ExactValue D = new ExactValue.Label("d", 1, -2);

    private static ValueList listOf(long... integers) {
        return new ValueList(
                Arrays.stream(integers).<Object>mapToObj(ExactValue::of).toList());
    }

    @ParameterizedTest
    @ValueSource(longs = {0, -5, (1L << 62) - 1, 1L << 62, 1 - (1L << 62), -(1L << 62), Long.MIN_VALUE, Long.MAX_VALUE})
    void anIntegerHasOneFormAndComesBackFromItsCode(long integer) {
        ExactValue value = ExactValue.of(integer);
        assertThat(value).isEqualTo(ExactValue.of(new BigFraction(integer))).isNotEqualTo(ExactValue.of(integer ^ 1));
        assertThat(ExactValue.integer(value)).isEqualTo(BigInteger.valueOf(integer));
        Interner interner = new Interner(null);
        assertThat(interner.value(interner.of(value))).isEqualTo(value);
        assertThat(Interner.isSmall(interner.of(value))).isEqualTo(Interner.fits(integer));
    }

    @Test
    void anInternerExtendsItsParentAndLeavesItAlone() {
        Interner parent = new Interner(null);
        long known = parent.of(D);
        Interner child = new Interner(parent);
        assertThat(child.of(new ExactValue.Label("d", 1, -2))).isEqualTo(known);
        long fresh = child.of(new ExactValue.Label("d", 1, 2));
        assertThat(List.of(child.show(known), child.show(fresh))).containsExactly("d(1, -2)", "d(1, 2)");
        assertThat(parent.of(ExactValue.of(BigFraction.ONE_HALF))).isEqualTo(fresh);
    }

    @Test
    void aRangeIsTheListOfItsItems() {
        ValueList range = new ValueList(7, -3, 4);
        assertThat(range)
                .isEqualTo(listOf(7, 4, 1, -2))
                .hasSameHashCodeAs(listOf(7, 4, 1, -2))
                .isNotEqualTo(listOf(7, 4, 1, 2))
                .isNotEqualTo(new ValueList(7, -2, 4))
                .isNotEqualTo(new ValueList(7, -3, 5))
                .hasToString("[7, 4, 1, -2]");
        assertThat(LongStream.range(-9, 12).filter(i -> range.contains(ExactValue.of(i))))
                .containsExactly(-2L, 1L, 4L, 7L);
        assertThat(range.contains(D)).isFalse();
        assertThat(new ValueList(0, 1, 1L << 40)).hasToString("[0, ..., 1099511627775]");
    }

    @Test
    void whatHoldsAnElementOfTheRingIsGeneric() {
        Object element = 5L;
        MatrixValue numbers = MatrixValue.identity(2);
        assertThat(List.of(
                        element,
                        new ValueList(List.of(D, new ValueList(List.of(element)))),
                        numbers.map(entry -> element)))
                .allMatch(ExactValue::isGeneric);
        assertThat(List.of(D, listOf(1), numbers)).noneMatch(ExactValue::isGeneric);
        assertThat(new ValueList(List.of(D, element))).hasToString("[d(1, -2), <generic>]");
    }

    @Test
    void matricesAreEqualByShapeAndEntries() {
        MatrixValue row = new MatrixValue(1, 2, (i, j) -> ExactValue.of(j));
        assertThat(row)
                .isEqualTo(row.map(entry -> entry))
                .hasSameHashCodeAs(row.map(entry -> entry))
                .isNotEqualTo(new MatrixValue(2, 1, (i, j) -> ExactValue.of(i)))
                .hasToString("matrix([0, 1])");
    }

    @Test
    void keysAreEqualByTheirOwnersIdentityAndTheirCodes() {
        List<String> owner = new ArrayList<>();
        assertThat(new CodesKey(owner, 1, 2))
                .isEqualTo(new CodesKey(owner, 1, 2))
                .hasSameHashCodeAs(new CodesKey(owner, 1, 2))
                .isNotEqualTo(new CodesKey(owner, 2, 1))
                .isNotEqualTo(new CodesKey(new ArrayList<String>(), 1, 2));
    }

    @Test
    void aMemoHoldsWhatAMapWould() {
        Memo memo = new Memo(2, 1);
        Map<List<Long>, Object> map = new HashMap<>();
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            long[] arguments = {random.nextInt(20) - 10, random.nextInt(100) - 50};
            Memo.Page page = memo.page(arguments);
            assertThat(page.get(memo.cell(arguments))).isEqualTo(map.get(Longs.asList(arguments)));
            Object value = round % 2 == 0 ? (Object) random.nextLong() : ExactValue.of(round);
            if (map.putIfAbsent(Longs.asList(arguments), value) == null) {
                memo.put(page, memo.cell(arguments), value);
            }
        }
    }
}
