package org.taucheck.analysis.internal.symbolic;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taucheck.analysis.internal.algebra.Algebra;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.RingLaws;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Gate;

class SymbolicRingsTest {
    private static final DrawnData<Long> DATA = new SeededData(1, 0, 0).draw();

    private static Long replayed(Gate gate) {
        return gate.detail instanceof Gate.Datum datum
                ? DATA.value(datum.name(), datum.indices())
                : gate.apply(
                        DATA.ring(),
                        gate.inputs.stream().map(SymbolicRingsTest::replayed).toList());
    }

    @Test
    void aCircuitObeysTheLawsWhenItIsReplayed() {
        Circuit circuit = new Circuit(10_000, 1_000_000, Limit.TERMS);
        Gate x = circuit.draw().value("x");
        Gate minor = circuit.recordMinor(true, 4, (i, j) -> circuit.draw().value("a", i, j));
        RingLaws.assertObeyedUpTo(
                (a, b) -> replayed(a).equals(replayed(b)), circuit, List.of(x, circuit.divide(minor, x)));
    }

    @Test
    void functionsObeyTheLawsWhenTheyAreFactored() {
        for (RationalFunctions field :
                List.of(Algebra.field(10_000), Algebra.field(10_000).keepingProducts(10_000))) {
            RationalFunction x = field.variable(0);
            RationalFunction y = field.variable(1);
            RingLaws.assertObeyedUpTo(
                    (a, b) -> field.numerator(field.reduced(a)).equals(field.numerator(field.reduced(b)))
                            && field.denominator(field.reduced(a)).equals(field.denominator(field.reduced(b))),
                    field,
                    List.of(x, field.divide(y, field.subtract(field.pow(x, 2), field.one()))));
        }
    }
}
