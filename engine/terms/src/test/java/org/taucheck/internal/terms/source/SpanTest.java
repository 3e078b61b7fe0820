package org.taucheck.internal.terms.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.Notice;

class SpanTest {
    private static Span find(String text, String part) {
        return new Span(new Source("f.tau", text, null), text.indexOf(part), text.indexOf(part) + part.length());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", "\u2028"})
    void everyKindOfLineBreakCountsOnceAndColumnsCountCharacters(String lineBreak) {
        Span span = find(String.join(lineBreak, "a", "", "𝜏 = bad", "z"), "bad");
        assertThat(span.position()).isEqualTo("f.tau:3:5");
        assertThat(span.notice("wrong").excerpt()).isEqualTo("𝜏 = bad\n    ^~~");
    }

    @Test
    void anExcerptIsShortAndCannotDriveATerminal() {
        assertThat(find("\t\u001b[2J bad", "bad").notice("wrong").excerpt()).isEqualTo(" ?[2J bad\n      ^~~");
        assertThat(find("x".repeat(500) + "bad" + "y".repeat(500), "bad")
                        .notice("wrong")
                        .excerpt()
                        .lines()
                        .findFirst())
                .contains("..." + "x".repeat(100) + "bad" + "y".repeat(97) + "...");
    }

    @Test
    void aFaultHasItsPlaceItsCauseAndItsHint() {
        Span span = find("a = bad", "bad");
        Notice notice = Span.errorAt(span, "wrong\nMend it.").notice().orElseThrow();
        assertThat(List.of(notice.cause(), notice.hint())).containsExactly("wrong", "Mend it.");
        assertThat(Span.errorAt(null, "wrong").notice()).isEmpty();
        assertThat(span.error("wrong").limit()).isEmpty();
        assertThat(Span.limitAt(span, Limit.SITES, "long").limit()).contains(Limit.SITES);
    }

    @Test
    void oneLineLeavesOutCommentsAndRunsOfSpace() {
        Span first = find("a +  # so\n\u00a0 b", "a");
        assertThat(first.to(new Span(first.source(), 12, 13)).oneLine()).isEqualTo("a + b");
    }
}
