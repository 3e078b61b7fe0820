package org.taucheck.internal.algebra.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Futures;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.work.Workers;

class FaultTest {
    private static final Notice NOTICE = new Notice("a.tau", 1, 2, "x\n^", "too long", "");

    private static final Wording SHOUTED = new Wording() {
        @Override
        protected String control(Limit limit) {
            return limit.name();
        }
    };

    @Test
    void aLimitIsKnownByItsType() {
        Fault sites = Fault.limit(Limit.SITES, NOTICE);
        assertThat(sites.rethrowUnlessLimit()).isEqualTo(Limit.SITES);
        assertThat(sites.passes(Limit.SITES)).isTrue();
        assertThat(sites.passes(Limit.TIME)).isFalse();
        assertThat(sites.limit()).hasValue(Limit.SITES);
        assertThat(Fault.limit("too long").limit()).hasValue(Limit.FIXED);
    }

    @Test
    void aFaultInTheInputIsNoLimitUntilItIsMadeOne() {
        Fault input = Fault.of(NOTICE);
        assertThat(input.limit()).isEmpty();
        assertThatThrownBy(input::rethrowUnlessLimit).isSameAs(input);
        Fault window = Fault.limit(Limit.WINDOW, input);
        assertThat(window).hasMessage(input.getMessage());
        assertThat(window.notice()).hasValue(NOTICE);
        assertThat(window.limit()).hasValue(Limit.WINDOW);
    }

    @Test
    void adviceNamesTheJavaWay() {
        assertThat(Limit.SITES.advice()).isEqualTo("raise the limit with Limits.withSites");
        assertThat(Remedy.KEPT_RANGE.words()).isEqualTo("OrderProver.keeping");
        assertThat(Remedy.setting("N", "4")).isEqualTo("TauFile.with(\"N\", 4)");
    }

    @Test
    void aWordingReachesTheThreadsOfItsWorkAndNoOthers() {
        FutureTask<String> beside = new FutureTask<>(Limit.TIME::control);
        Thread stranger = new Thread(beside);
        assertThat(SHOUTED.during(() -> {
                    stranger.start();
                    assertThat(Futures.getUnchecked(beside)).isEqualTo("the Duration argument");
                    return new Workers(2).map(2, task -> Limit.TIME.control());
                }))
                .containsExactly("TIME", "TIME");
        assertThat(Limit.TIME.control()).isEqualTo("the Duration argument");
    }
}
