package org.taucheck.proofs.internal.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.taucheck.internal.terms.tree.Symmetry;

/** A form that is made for a symbolic n, and then taken at a number, is the one that is written out for that number. */
class FormAtomTest {
    private static final Counter N = Counter.ofTheSite();
    private static final Value X = Forms.X;

    private static void assertAtEachOrder(Value general, Function<AffineIndex, Value> writtenOut) {
        for (int n = 0; n < 5; n++) {
            assertThat(Forms.number(general.at(N, AffineIndex.of(n))))
                    .as("%s at %d", general, n)
                    .isEqualTo(Forms.number(writtenOut.apply(AffineIndex.of(n))));
        }
        assertThat(Forms.number(general.at(N, AffineIndex.of(3))))
                .isNotEqualTo(Forms.number(writtenOut.apply(AffineIndex.of(2))));
    }

    static Stream<Function<AffineIndex, Value>> bodies() {
        return Stream.of(
                Forms::u,
                t -> X,
                t -> t.plus(3).value(),
                t -> t.plus(1).value().pow(3).times(X),
                t -> Forms.u(t.plus(2)).plus(X).over(Forms.u(t.times(2))),
                t -> PowerAtom.of(X.times(Value.of(-6)), t.value()),
                t -> Value.ONE.minus(X.times(PowerAtom.of(Forms.Y, t.plus(1).value()))));
    }

    @ParameterizedTest
    @MethodSource("bodies")
    void aSumOrAProductIsThatOfItsTerms(Function<AffineIndex, Value> body) {
        for (UnaryOperator<AffineIndex> count :
                List.<UnaryOperator<AffineIndex>>of(n -> n, n -> n.plus(2), n -> n.times(2))) {
            Function<AffineIndex, List<Value>> terms =
                    n -> LongStream.range(0, count.apply(n).constant())
                            .mapToObj(AffineIndex::of)
                            .map(body)
                            .toList();
            Value product = ProductAtom.over(count.apply(N.index()), body);
            assertAtEachOrder(SumAtom.over(count.apply(N.index()), body), terms.andThen(Value::sum));
            assertAtEachOrder(product, terms.andThen(Value::product));
            assertAtEachOrder(ProductAtom.fromZero(product), terms.andThen(Value::product));
        }
    }

    @Test
    void aLengthThatMayBeNegativeNeedsCases() {
        assertThatThrownBy(() -> SumAtom.over(N.index().plus(-1), Forms::u)).isInstanceOf(UndecidedIndex.class);
        assertThatThrownBy(() -> ProductAtom.factorial(AffineIndex.of(-1))).hasMessageContaining("negative length");
    }

    @Test
    void aPowerIsARepeatedProduct() {
        for (Value base :
                List.of(Value.of(new BigFraction(-12, 5)), X.plus(Value.ONE).over(Forms.Y.negated()))) {
            for (Function<Value, Value> exponent :
                    List.<Function<Value, Value>>of(n -> n, n -> Value.of(3).minus(n), n -> PowerAtom.binomial(n, 2))) {
                assertAtEachOrder(
                        PowerAtom.of(base, exponent.apply(N.value())),
                        n -> base.pow(exponent.apply(n.value()).asNumber().longValue()));
            }
        }
        assertThat(PowerAtom.of(Value.ZERO, N.value())).isEqualTo(DeltaAtom.of(N.index()));
        assertThatThrownBy(() -> PowerAtom.of(X, N.value().over(Value.of(2)))).isInstanceOf(UndecidedIndex.class);
        assertThatThrownBy(() -> PowerAtom.of(N.value(), N.value().negated())).hasMessageContaining("may be zero");
    }

    @Test
    void aPowerOfTheShiftGivesTheBinomialSum() {
        Counter i = Counter.natural();
        Value stepped =
                ShiftOperators.apply(PowerAtom.of(X.plus(NameAtom.SHIFT.value()), N.value()), i, Forms.u(i.index()));
        assertAtEachOrder(
                stepped,
                n -> Value.sum(LongStream.rangeClosed(0, n.constant())
                        .mapToObj(k -> PowerAtom.binomial(n.value(), k)
                                .times(X.pow(n.constant() - k))
                                .times(Forms.u(i.index().plus(k))))
                        .toList()));
        assertThatThrownBy(() -> ShiftOperators.apply(
                        NameAtom.SHIFT.value(), i, Forms.u(i.index()).pow(2)))
                .hasMessageContaining("not linear");
    }

    @Test
    void anEntryObeysOnlyItsOwnSymmetry() {
        List<AffineIndex> indices = List.of(N.index(), AffineIndex.of(2));
        List<AffineIndex> exchanged = List.of(indices.get(1), indices.get(0));
        for (Symmetry symmetry : Symmetry.values()) {
            DataArray a = Forms.array("a", 2, symmetry);
            assertThat(a.at(indices).plus(a.at(exchanged)).isZero()).isEqualTo(symmetry == Symmetry.SKEW);
            assertThat(a.at(indices).isSameAs(a.at(exchanged))).isEqualTo(symmetry == Symmetry.SYMMETRIC);
            assertThat(a.at(indices).at(N, AffineIndex.of(2)).isZero()).isEqualTo(symmetry == Symmetry.SKEW);
        }
    }

    @Test
    void aDeltaFixesTheColumnOnlyInItsOwnTerms() {
        Value delta = DeltaAtom.of(Counter.COLUMN.index().minus(Counter.ROW.index()));
        Value column = Forms.u(Counter.COLUMN.index());
        assertThat(DeltaAtom.collapsed(delta.times(column).plus(column)))
                .isEqualTo(delta.times(Forms.u(Counter.ROW.index())).plus(column));
    }

    @Test
    void anExponentialTakesSumsToProducts() {
        assertThat(AnalyticAtom.exp(X.times(Value.of(2)).minus(Forms.Y)))
                .isEqualTo(AnalyticAtom.exp(X).pow(2).over(AnalyticAtom.exp(Forms.Y)))
                .isNotEqualTo(AnalyticAtom.exp(X.minus(Forms.Y)));
    }
}
