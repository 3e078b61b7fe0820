package org.taucheck.internal.exact.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taucheck.internal.evaluator.circuit.Elementary.ARCTAN;
import static org.taucheck.internal.evaluator.circuit.Elementary.EXP;
import static org.taucheck.internal.evaluator.circuit.Elementary.LOG;
import static org.taucheck.internal.evaluator.circuit.Elementary.SQRT;

import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Probes;
import org.taucheck.internal.evaluator.state.Recording;
import org.taucheck.internal.evaluator.value.SizeLimits;

/** A lowering finds every relation among roots, exponentials and logarithms that it relies on, or else refuses. */
class LoweringTest {
    private final Circuit c = Recording.circuit(SizeLimits.DEFAULT);
    private final Probes probes = new Probes(c);
    private final Gate a = c.draw().value("a");
    private final Gate b = c.draw().value("b");
    private final Gate i = c.unity(new BigFraction(1, 4));

    private Gate of(Elementary function, Gate argument) {
        return c.apply(function, argument);
    }

    private Gate power(Gate base, Gate exponent) {
        return of(EXP, c.multiply(exponent, of(LOG, base)));
    }

    private Gate share(Gate gate, int numerator, int denominator) {
        return c.multiply(gate, c.of(new BigFraction(numerator, denominator)));
    }

    private boolean equal(Gate left, Gate right) {
        return new Lowering(c, probes).isZero(c.subtract(left, right));
    }

    private void assertEqualAndSharp(Gate left, Gate right) {
        assertThat(equal(left, right)).isTrue();
        assertThat(equal(left, c.add(right, c.one()))).isFalse();
    }

    private void assertRefused(Gate residual, String cause) {
        assertThatThrownBy(() -> new Lowering(c, probes).run(values -> {
                    Surd value = values.of(residual);
                    values.requireNoBranch(value);
                    values.requireNoHiddenSign(value);
                    values.requirePlainBases(value);
                    return value;
                }))
                .isInstanceOf(Fault.class)
                .hasMessageContaining(cause);
    }

    private void confirm(Gate divisor) {
        Factors.of(c, divisor).forEach(factor -> new Lowering(c, probes).requireDivisor(factor, c.inverse(divisor)));
    }

    @Test
    void exponentialsMultiplyInWhateverOrderTheyAreMet() {
        assertEqualAndSharp(of(EXP, c.add(a, b)), c.multiply(of(EXP, a), of(EXP, b)));
        assertEqualAndSharp(of(EXP, a), c.multiply(of(EXP, share(a, 1, 3)), of(EXP, share(a, 2, 3))));
        assertThat(equal(of(EXP, c.multiply(a, b)), of(EXP, a))).isFalse();
    }

    @Test
    void equalRadicandsShareARootAndOthersDoNot() {
        assertEqualAndSharp(of(SQRT, c.multiply(a, c.add(b, c.one()))), of(SQRT, c.add(c.multiply(a, b), a)));
        assertThat(equal(of(SQRT, c.multiply(a, b)), c.multiply(of(SQRT, a), of(SQRT, b))))
                .isFalse();
        assertEqualAndSharp(of(SQRT, c.of(6)), c.multiply(of(SQRT, c.of(2)), of(SQRT, c.of(3))));
    }

    @Test
    void genericPowersObeyTheLawsOnOneBase() {
        assertEqualAndSharp(power(a, c.add(b, c.of(2))), c.multiply(power(a, b), c.pow(a, 2)));
        assertEqualAndSharp(power(c.of(12), b), c.multiply(power(c.of(4), b), power(c.of(3), b)));
        assertEqualAndSharp(power(a, c.of(new BigFraction(1, 2))), of(SQRT, a));
        assertRefused(c.subtract(power(c.multiply(a, a), b), power(a, c.add(b, b))), "other bases");
        assertRefused(power(a, c.of(new BigFraction(1, 3))), "root of order 3");
        assertThatThrownBy(() -> equal(power(c.subtract(a, a), b), a)).isInstanceOf(ZeroDivisor.class);
    }

    @Test
    void onlyTheLogarithmOfAPositiveNumberHasAValue() {
        assertEqualAndSharp(of(LOG, c.of(6)), c.add(of(LOG, c.of(2)), of(LOG, c.of(3))));
        assertRefused(of(LOG, a), "branch");
        assertRefused(of(LOG, c.of(-2)), "branch");
    }

    @Test
    void anArctangentHasAValueWhereItsBranchDoesNotMatter() {
        Gate ia = c.multiply(i, a);
        Gate turned = c.multiply(i, of(ARCTAN, a));
        assertEqualAndSharp(of(EXP, c.add(turned, turned)), c.divide(c.add(c.one(), ia), c.subtract(c.one(), ia)));
        assertRefused(of(ARCTAN, a), "branch");
        assertRefused(of(EXP, of(ARCTAN, a)), "branch");
        assertRefused(of(EXP, share(turned, 1, 2)), "branch");
        assertRefused(c.subtract(of(EXP, turned), c.add(of(EXP, turned), of(ARCTAN, b))), "branch");
    }

    @Test
    void aSumOfArctangentsIsADivisorOnlyIfTheyAreIndependent() {
        confirm(c.add(of(ARCTAN, a), of(ARCTAN, b)));
        confirm(c.multiply(of(ARCTAN, of(EXP, a)), b));
        for (Gate other : List.of(c.negate(a), c.inverse(a), of(EXP, b), c.of(3))) {
            assertThatThrownBy(() -> confirm(c.add(of(ARCTAN, a), of(ARCTAN, other))))
                    .hasMessageContaining("relations between arctangents");
        }
        assertRefused(c.inverse(c.add(of(ARCTAN, a), of(ARCTAN, c.negate(a)))), "relations between arctangents");
    }

    @Test
    void aDivisorMustNotBeZeroForAnySign() {
        confirm(c.subtract(of(SQRT, a), b));
        confirm(of(LOG, a));
        for (Gate zero : List.of(
                c.subtract(of(SQRT, c.pow(a, 2)), a),
                c.multiply(b, c.subtract(of(EXP, of(LOG, a)), a)),
                of(LOG, c.divide(a, a)))) {
            assertThatThrownBy(() -> confirm(zero)).isInstanceOf(ZeroDivisor.class);
        }
    }

    @Test
    void whatTurnsOnTheSignOfAConstantsRootIsRefused() {
        Gate e = of(EXP, c.one());
        Gate root = of(SQRT, c.multiply(of(EXP, c.add(c.of(2), a)), of(EXP, c.negate(a))));
        assertRefused(c.subtract(root, e), "sign of this root");
        assertRefused(c.inverse(c.add(root, e)), "sign of this root");
        assertRefused(c.subtract(of(SQRT, c.add(b, root)), of(SQRT, c.add(b, e))), "sign of this root");
        assertRefused(c.subtract(power(c.add(b, root), a), c.one()), "sign of this root");
        assertEqualAndSharp(c.pow(root, 2), c.pow(e, 2));
    }

    @Test
    void aDivisorWithTooManyRootsIsRefusedAtOnce() {
        Gate sum = c.zero();
        for (int n = 0; n < 20; n++) {
            sum = c.add(sum, of(SQRT, c.draw().value("p", n)));
        }
        assertRefused(c.inverse(sum), "20 independent square roots");
    }

    @Test
    void rootsAreScaledOutOfAMinorOrElseExpanded() {
        for (boolean graded : List.of(true, false)) {
            List<Gate> roots = List.of(of(SQRT, a), of(SQRT, b));
            Entries<Gate> entry = (x, y) -> c.add(
                    c.multiply(c.draw().value("m", x, y), c.multiply(roots.get(x), roots.get(y))),
                    graded ? c.zero() : c.one());
            assertEqualAndSharp(
                    c.recordMinor(false, 2, entry),
                    c.subtract(c.multiply(entry.at(0, 0), entry.at(1, 1)), c.multiply(entry.at(0, 1), entry.at(1, 0))));
        }
    }
}
