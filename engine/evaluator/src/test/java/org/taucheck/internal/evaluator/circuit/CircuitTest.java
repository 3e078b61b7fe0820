package org.taucheck.internal.evaluator.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taucheck.internal.evaluator.Evaluated.rationals;
import static org.taucheck.internal.terms.TermKit.arbitrary;
import static org.taucheck.internal.terms.TermKit.onLine;
import static org.taucheck.internal.terms.TermKit.param;
import static org.taucheck.internal.terms.TermKit.timeOf;
import static org.taucheck.internal.terms.TermKit.variable;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.polynomials.Factoriser;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.algebra.rings.RingLaws;
import org.taucheck.internal.evaluator.Oracle;
import org.taucheck.internal.evaluator.PolynomialRecording;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

class CircuitTest {
    private final Circuit circuit = new Circuit(1000, 200_000, Limit.LIST_SIZE);
    private final Gate x = circuit.draw().value("x");
    private final Gate a = circuit.draw().value("a", 1, -2);
    private final Probes probes = new Probes(circuit);

    private String written(Gate gate) {
        return GateTerms.of(circuit, gate).orElseThrow().toString();
    }

    /** (x + a)(x - a) - x^2 + a^2 + rest. */
    private Gate hidden(Gate rest) {
        Gate product = circuit.multiply(circuit.add(x, a), circuit.subtract(x, a));
        return circuit.add(circuit.subtract(product, circuit.subtract(circuit.pow(x, 2), circuit.pow(a, 2))), rest);
    }

    @Test
    void gatesObeyTheLawsInWhatTheyMean() {
        Replay<BigFraction> values = Replay.over(rationals());
        RingLaws.assertObeyedUpTo(
                (p, q) -> values.of(p).equals(values.of(q)), circuit, List.of(x, circuit.divide(a, x)));
    }

    @Test
    void formulaeObeyTheLawsInWhatTheyMean() {
        TermRing ring = new TermRing();
        Term y = ring.draw().value("y");
        Term quotient =
                ring.divide(ring.negate(ring.draw().value("a", 1, -2)), ring.add(y, ring.of(new BigFraction(-1, 2))));
        RingLaws.assertObeyedUpTo((p, q) -> Oracle.of(p).equals(Oracle.of(q)), ring, List.of(y, quotient));
        assertThat(quotient).hasToString("-a(1, -2)/(y - 1/2)");
    }

    @Test
    void equalStepsAreOneGateAndNumbersAreWorkedOut() {
        assertThat(circuit.add(x, a)).isSameAs(circuit.add(x, a)).isNotSameAs(circuit.multiply(x, a));
        assertThat(circuit.divide(circuit.of(6), circuit.of(4)).number()).isEqualTo(new BigFraction(3, 2));
        assertThat(circuit.apply(Elementary.LOG, circuit.apply(Elementary.EXP, circuit.of(3))))
                .isSameAs(circuit.of(3));
        assertThat(circuit.apply(Elementary.LOG, circuit.apply(Elementary.EXP, x)))
                .isNotSameAs(x);
        assertThat(circuit.copy(a)).isSameAs(circuit.copy(a)).isNotSameAs(a);
        assertThat(circuit.branch("r", x)).isNotSameAs(circuit.branch("s", x));
    }

    @Test
    void aCircuitKeepsToItsLimits() {
        assertThatThrownBy(() -> circuit.pow(circuit.of(3), 1000))
                .isInstanceOfSatisfying(
                        Fault.class, fault -> assertThat(fault.limit()).contains(Limit.INTEGER_BITS));
        Circuit small = new Circuit(1000, 3, Limit.TERMS);
        assertThatThrownBy(() -> IntStream.range(0, 5).forEach(small::of))
                .isInstanceOfSatisfying(
                        Fault.class, fault -> assertThat(fault.limit()).contains(Limit.TERMS));
    }

    @Test
    void gatesAreListedAfterTheirInputsAndDataSortedScalarsFirst() {
        Gate sum = circuit.add(x, a);
        Gate root = circuit.multiply(sum, x);
        assertThat(Gate.below(List.of(root), gate -> false)).containsExactly(x, a, sum, root);
        assertThat(Gate.below(List.of(root), sum::equals)).containsExactly(sum, x, root);
        assertThat(Stream.of(x, a, sum, root).filter(Gate.restingOn(a::equals))).containsExactly(a, sum, root);
        assertThat((Gate.Datum) x.detail).isLessThan((Gate.Datum) a.detail);
    }

    @Test
    void aDomainCountsOnlyForTheInnermostTask() {
        Domain outer = circuit.withDomain(() -> List.of(circuit.aside(() -> circuit.inverse(a)), circuit.pow(x, -2)))
                .domain();
        assertThat(outer.gates()).containsExactly(circuit.inverse(x));
        assertThat(Domain.divisorOf(circuit, circuit.inverse(x))).isSameAs(x);
        assertThat(written(Domain.divisorOf(circuit, circuit.apply(Elementary.ARCTAN, x))))
                .isEqualTo("x^2 + 1");
        assertThat(Domain.divisorOf(circuit, circuit.apply(Elementary.SQRT, x))).isNull();
    }

    @Test
    void aReplayNamesThePlaceOfAZeroDivisor() {
        Gate zero = hidden(circuit.zero());
        Gate inverse = circuit.at(onLine(6, param("u"))).inverse(zero);
        assertThatThrownBy(() -> Replay.over(rationals()).of(inverse))
                .isInstanceOf(ZeroDivisor.class)
                .hasMessage("a divisor in u is zero (test.tau:6:1)");
        assertThat(GateTerms.zeroDivisor(circuit.apply(Elementary.LOG, zero))).contains("its base or argument is zero");
        assertThat(inverse.placed(Fault.limit("too long"))).hasMessageContainingAll("test.tau:6:1", "too long");
    }

    @Test
    void probesDecideWhatIsZeroAndWhatIsConstant() {
        assertThat(probes.isZero(hidden(circuit.zero()))).isTrue();
        assertThat(probes.isZero(hidden(circuit.one()))).isFalse();
        assertThat(probes.constant(hidden(circuit.of(BigFraction.ONE_THIRD)))).isEqualTo(BigFraction.ONE_THIRD);
        assertThat(probes.constant(hidden(x))).isNull();
    }

    @Test
    void whatIsZeroOnlyModuloThePrimeOfTheProbesIsNotZero() {
        Gate multiple =
                circuit.multiply(x, circuit.of(BigInteger.ONE.shiftLeft(255).subtract(BigInteger.valueOf(19))));
        assertThat(probes.seemsZero(multiple)).isTrue();
        assertThat(probes.isZero(multiple)).isFalse();
    }

    @Test
    void aProbesSlopeFollowsTheProductRule() {
        List<BigInteger> line = Probes.valueAndSlope(x, 0);
        assertThat(Probes.valueAndSlope(circuit.multiply(x, x), 0).get(1))
                .isEqualTo(Probes.FIELD.of(line.get(0).multiply(line.get(1)).shiftLeft(1)))
                .isNotEqualTo(line.get(1));
    }

    @Test
    void anExpansionKeepsFunctionsAndChosenGatesWhole() {
        Gate sum = circuit.add(x, a);
        Gate root = circuit.apply(Elementary.SQRT, x);
        Gate square = circuit.pow(circuit.add(sum, root), 2);
        GateExpansion expansion = new GateExpansion(100, sum::equals);
        Polynomial expanded = expansion.ring.numerator(expansion.of(square));
        assertThat(expansion.atoms()).containsExactly(sum, root);
        assertThat(expanded.size()).isEqualTo(3);
        assertThat(written(circuit.subtract(PolynomialRecording.gateOf(circuit, expansion, expanded), square)))
                .isEqualTo("0");
    }

    @Test
    void anExpansionThatForgetsItsStepsGivesTheSameValuesAndKeepsWhatItWasGiven() {
        Gate sum = circuit.add(x, a);
        Gate square = circuit.multiply(sum, sum);
        List<Gate> roots = List.of(circuit.add(square, sum), square, hidden(square));
        GateExpansion forgetting = new GateExpansion(100, gate -> false);
        assertThat(forgetting.once(roots))
                .isEqualTo(roots.stream()
                        .map(new GateExpansion(100, gate -> false)::of)
                        .toList());
        assertThat(forgetting.atoms()).containsExactly(x, a);

        GateExpansion given = new GateExpansion(100, gate -> false);
        given.let(sum, given.ring.of(3));
        assertThat(given.once(roots.subList(0, 1))).containsExactly(given.ring.of(12));
        assertThat(given.of(sum)).isEqualTo(given.ring.of(3));
        assertThatThrownBy(() -> given.once(List.of(circuit.apply(Elementary.EXP, x))))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @EnumSource(GateExpansion.Products.class)
    void aMinorHasOneValueWhetherOrNotItIsTriedForAProduct(GateExpansion.Products products) {
        Gate generic = circuit.recordMinor(false, 5, (i, j) -> circuit.draw().value("m", i, j));
        Gate fractions = circuit.recordMinor(false, 3, (i, j) -> circuit.inverse(circuit.add(x, circuit.of(i + j))));
        for (Gate minor : List.of(generic, fractions)) {
            GateExpansion expansion = new GateExpansion(new RationalFunctions(1000, Factoriser.NONE), products);
            RationalFunction value = expansion.of(minor);
            Gate quotient = circuit.divide(
                    PolynomialRecording.gateOf(circuit, expansion, expansion.ring.numerator(value)),
                    PolynomialRecording.gateOf(circuit, expansion, expansion.ring.denominator(value)));
            assertThat(probes.at(quotient, 0)).isEqualTo(probes.at(minor, 0)).isNotEqualTo(probes.at(minor, 1));
        }
    }

    @Test
    void aGateIsWrittenOutUnlessThatIsTooLong() {
        assertThat(written(hidden(circuit.apply(Elementary.EXP, circuit.divide(a, x)))))
                .isEqualTo("exp(a(1, -2)/x)");
        Gate power = circuit.pow(circuit.add(x, a), 60);
        assertThat(GateTerms.of(circuit, power)).isEmpty();
        assertThat(GateTerms.of(circuit, circuit.apply(Elementary.EXP, power))).isEmpty();
    }

    @Test
    void aDerivativeAtZeroIsADatumOfItsOwn() {
        Symbol t = variable("t");
        Indeterminate slope =
                Indeterminate.of(arbitrary("f", 1, t), List.of(BigInteger.TWO)).derivative(timeOf(t), 2);
        Indeterminate atZero = slope.whereZero(timeOf(t));
        assertThat(written(circuit.datum(atZero))).isEqualTo("subs(diff(f(2), t^2), t, 0)");
        assertThat(circuit.meaning(circuit.datum(atZero))).isEqualTo(atZero).isNotEqualTo(slope);
        assertThat(atZero.dependsOn(timeOf(t))).isFalse();
    }
}
