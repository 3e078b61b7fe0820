package org.taucheck.internal.algebra.rings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.Fault;

class DrawnDataTest {
    private final DrawnData<Long> draw = new SeededData(1, 0, 0).draw();

    @Test
    void aLimitedDrawHasTheSameDataAndStopsJustPastItsSteps() {
        DrawnData<Long> limited = draw.limitedTo(10);
        assertThat(limited.value("a", 1)).isEqualTo(draw.value("a", 1)).isNotEqualTo(draw.value("a", 2));
        limited.spend(4);
        limited.spend(6);
        assertThat(List.of(limited.steps(), draw.steps())).containsExactly(10L, 0L);
        assertThatThrownBy(() -> limited.spend(1)).isInstanceOf(Fault.class).hasMessageContaining("10 steps");
    }

    @Test
    void whatIsSharedBelongsToOneDraw() {
        assertThat(Bulk.isAllowedIn(Bulk.allowedIn(draw))).isTrue();
        assertThat(Bulk.isAllowedIn(draw.limitedTo(10))).isFalse();
    }
}
