package org.taucheck.proofs.internal.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FairSharesTest {
    private static final Duration HOUR = Duration.ofHours(1);

    /** Each task needs some minutes, and takes no real time. */
    private static List<Boolean> finished(Integer... minutes) {
        return FairShares.of(List.of(minutes), HOUR, (needed, share) -> share.toMinutes() >= needed, done -> !done);
    }

    @Test
    void aHardTaskLeavesTheOthersTheirShare() {
        List<Duration> first = new ArrayList<>();
        FairShares.of(List.of(1, 2, 3), HOUR, (task, share) -> first.add(share), done -> false);
        assertThat(first).hasSize(3).allMatch(share -> share.compareTo(HOUR.dividedBy(3)) < 0);
        assertThat(finished(1000, 1, 20)).containsExactly(false, true, true);
    }

    @Test
    void whatTheEasyOnesLeaveGoesToTheHardOne() {
        assertThat(finished(50, 1, 1)).containsExactly(true, true, true);
        assertThat(finished(70, 1, 1)).containsExactly(false, true, true);
    }

    @Test
    void aSingleTaskHasAllTheTime() {
        assertThat(finished(60)).containsExactly(true);
    }
}
