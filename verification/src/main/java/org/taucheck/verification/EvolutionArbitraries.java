package org.taucheck.verification;

import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.Expr;
import org.taucheck.pfaffian.Evolution;
import org.taucheck.pfaffian.Label;

/** Generators for jqwik, which must be on the class path. Failures shrink towards the weight 1 and the plain shift. */
public final class EvolutionArbitraries {
    private EvolutionArbitraries() {}

    /** Returns weights that are not 0: small integers, fractions, and the generic {@code lam}. */
    public static Arbitrary<Expr> weights() {
        // One combination shrinks in all its parts, where a choice between arbitraries would stay with the one drawn.
        return Combinators.combine(
                        Arbitraries.of(false, true),
                        Arbitraries.integers().between(1, 9),
                        Arbitraries.of(1, -1),
                        Arbitraries.integers().between(1, 4))
                .as((generic, size, sign, denominator) ->
                        generic ? Expr.generic("lam") : Expr.of(new BigFraction(sign * size, denominator)));
    }

    /** Returns shifts of the integer labels by 1 to 3. */
    public static Arbitrary<Evolution> shifts() {
        return Arbitraries.integers()
                .between(1, 3)
                .map(count -> Collections.nCopies(count, Evolution.shift()).stream()
                        .reduce(Evolution::then)
                        .orElseThrow());
    }

    /** Returns Wronski-type steps of the integer labels. */
    public static Arbitrary<Evolution> wronskiSteps() {
        return weights().map(lam -> Evolution.wronski(lam));
    }

    /** Returns Gram-type steps on two labels. */
    public static Arbitrary<Evolution> gramSteps(Label a, Label b) {
        return weights().map(lam -> Evolution.gram(lam, a, b));
    }

    /** Returns steps of all three kinds; the Gram-type ones use the two labels. */
    public static Arbitrary<Evolution> evolutions(Label a, Label b) {
        return Arbitraries.oneOf(List.of(shifts(), wronskiSteps(), gramSteps(a, b)));
    }
}
