package org.example.toda;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Solution;
import org.taucheck.verification.TauAssertions;

class TodaTest {
    @Property(seed = "1", tries = 10)
    void hankelDeterminantsSolveIt(@ForAll @IntRange(min = 1, max = 12) int order) {
        TauAssertions.assertHolds(Toda.hankel(order));
    }

    @Example
    void aConstantDoesNot() {
        TauAssertions.assertFails(Solution.of(Toda.EQUATION, Toda.hankel(2).region(), Expr.of(1)));
    }
}
