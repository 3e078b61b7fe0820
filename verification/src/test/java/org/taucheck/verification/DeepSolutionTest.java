package org.taucheck.verification;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Solution;
import org.taucheck.pfaffian.Elements;
import org.taucheck.pfaffian.Evolution;
import org.taucheck.pfaffian.Label;

class DeepSolutionTest {
    @Test
    void aSolutionAndItsElementsMayNestDeeply() {
        Expr x = Expr.generic("x");
        Expr deep = Stream.iterate(x, inner -> inner.times(x).plus(1))
                .skip(5_000)
                .findFirst()
                .orElseThrow();
        Field f = new Field("f");
        Equation steady = Equation.named("steady", f).at("n").equating(f.at(1), f.at(0));
        Region region = Region.box(Site.of(0), Site.of(1));
        Expr moving = Elements.skew("a")
                .along(0, Evolution.of("scale", (pf, i, j) -> deep.times(pf.of(i, j))))
                .pf(Label.of(0), Label.of(1));
        TauAssertions.assertHolds(Solution.of(steady, region, deep), 1);
        TauAssertions.assertFails(Solution.of(steady, region, moving), 1);
    }
}
