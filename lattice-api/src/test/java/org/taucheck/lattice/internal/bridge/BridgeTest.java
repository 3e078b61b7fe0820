package org.taucheck.lattice.internal.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.RingLaws;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.lattice.Diagnostic;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LimitException;
import org.taucheck.lattice.PrimeField;
import org.taucheck.lattice.Rationals;
import org.taucheck.lattice.Ring;

/** What the engine makes reaches users as the types that they were promised. */
class BridgeTest {
    @Test
    void aFaultIsAnInputExceptionAndOnlyALimitALimitException() {
        assertThat(Fault.of("wrong")).isExactlyInstanceOf(InputException.class).hasMessage("wrong");
        assertThat(((InputException) Fault.of("wrong")).diagnostic()).isEmpty();
        assertThat(Fault.limit("large")).isInstanceOf(LimitException.class).hasMessage("large");
    }

    @Test
    void aLocatedFaultKeepsItsPlace() {
        Fault fault = new Span(new Source("t.tau", "a\nb + c\n", null), 6, 7).error("c is unknown\nDeclare it.");
        Diagnostic place = ((InputException) fault).diagnostic().orElseThrow();
        assertThat(List.of(place.file(), place.line(), place.column(), place.cause(), place.hint()))
                .containsExactly("t.tau", 2, 5, "c is unknown", "Declare it.");
        assertThat(new LimitException(place)).hasMessage(fault.getMessage());
    }

    @Test
    void aZeroDivisorKeepsItsFirstDescription() {
        assertThat(ZeroDivisor.of()).isInstanceOf(DivisionByZeroException.class);
        assertThat(new DivisionByZeroException().orDescribedAs(() -> "outer")).hasMessage("outer");
        assertThat(new DivisionByZeroException("inner").orDescribedAs(() -> "outer"))
                .hasMessage("inner");
    }

    @Test
    void aDrawAndItsDataLeadToEachOther() {
        SeededData seeded = new SeededData(1, 0, 0);
        DrawnData<Long> data = seeded.draw();
        Draw<Long> draw = Draws.forUsers(data);
        assertThat(Draws.forEngine(draw)).isSameAs(data);
        assertThat(Draws.forUsers(data)).isSameAs(draw);
        assertThat(draw.value("a", 1)).isEqualTo(data.value("a", 1)).isNotEqualTo(draw.value("a", 2));
        assertThat(((PrimeField) draw.ring()).modulus())
                .isEqualTo(seeded.field().modulus());
    }

    @Test
    void aDrawStopsAtItsLimit() {
        Draw<BigFraction> draw =
                Draw.of(Rationals.FIELD, (name, indices) -> BigFraction.ONE).limitedTo(10);
        draw.spend(9);
        assertThat(draw.steps()).isEqualTo(9);
        assertThatThrownBy(() -> draw.spend(1_000_000)).isInstanceOf(LimitException.class);
    }

    @Test
    void aViewIsTheRingThatItShows() {
        Ring<BigFraction> view = new PublicRing<>(Rationals.FIELD);
        RingLaws.assertObeyed(view, List.of(view.of(BigInteger.TWO), view.of(new BigFraction(-3, 7))));
        assertThat(view.divide(view.pow(view.of(2), BigInteger.TEN), view.pow(view.of(6), 2)))
                .isEqualTo(new BigFraction(256, 9));
        assertThat(view).hasToString(Rationals.FIELD.toString());
        assertThat(PublicRing.of(Rationals.FIELD)).isSameAs(Rationals.FIELD);
    }

    @Test
    void aUserMayKeepAnythingUnderAnyKey() {
        Draw<Long> draw = Draw.of(PrimeField.modulo(7), (name, at) -> 1L);
        assertThat(draw.<Object>shared(Draw.class, () -> "mine")).isEqualTo("mine");
        assertThat(Draws.forUsers(Draws.forEngine(draw))).isSameAs(draw);
    }
}
