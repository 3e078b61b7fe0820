package org.taucheck.internal.exact.query;

import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.rings.RingLaws;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.evaluator.circuit.TermRing;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Term;

class TermRingTest {
    private static Long value(Term term) {
        return Query.of(term, Loops.NONE, SizeLimits.DEFAULT)
                .over(new SeededData(1, 0, 0).draw())
                .at(0)
                .get(0);
    }

    @Test
    void formulaeObeyTheLawsInWhatTheyMean() {
        TermRing ring = new TermRing();
        Term x = ring.draw().value("x");
        Term quotient =
                ring.divide(ring.negate(ring.draw().value("a", 1, -2)), ring.add(x, ring.of(new BigFraction(-1, 2))));
        Workers.deep(() -> {
            RingLaws.assertObeyedUpTo((a, b) -> a.equals(b) || value(a).equals(value(b)), ring, List.of(x, quotient));
            return ring;
        });
    }
}
