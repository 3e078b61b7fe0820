package org.taucheck.analysis.internal.growth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.RingLaws;

class RandomLineTest {
    private final RandomLine line = new RandomLine(1, 0, 100, Long.MAX_VALUE);
    private final DrawnData<RandomLine.Value> draw = line.draw((name, indices) -> name.equals("constant"));
    private final RandomLine.Value x = draw.value("x");
    private final RandomLine.Value y = draw.value("y");

    @Test
    void obeysTheLaws() {
        RingLaws.assertObeyed(line, List.of(x, line.divide(y, line.add(x, line.one())), draw.value("constant")));
    }

    @Test
    void degreesAndDenominatorsAreThoseInLowestTerms() {
        RandomLine.Value squares = line.subtract(line.pow(x, 2), line.pow(y, 2));
        assertThat(line.divide(squares, line.add(x, y)).degree()).isOne();
        assertThat(line.multiply(squares, draw.value("constant")).degree()).isEqualTo(2);
        assertThat(line.isLaurent(line.divide(squares, line.pow(x, 3)))).isTrue();
        assertThat(line.isLaurent(line.divide(x, squares))).isFalse();
        assertThatThrownBy(() -> line.pow(x, 101)).isInstanceOf(RandomLine.TooLarge.class);
    }
}
