package org.taucheck.internal.evaluator.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taucheck.internal.evaluator.BuiltinKit.sqrt;
import static org.taucheck.internal.evaluator.Evaluated.assertUndefined;
import static org.taucheck.internal.evaluator.Evaluated.shown;
import static org.taucheck.internal.evaluator.Evaluated.value;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.each;
import static org.taucheck.internal.terms.TermKit.function;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.list;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.neg;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.param;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.terms;
import static org.taucheck.internal.terms.TermKit.times;

import java.math.BigInteger;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.evaluator.Oracle;
import org.taucheck.internal.evaluator.state.RecordingNeeded;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

class BinaryOperationTest {
    private static final Symbol Q = param("q");

    @Test
    void everyOperationHasItsMeaningAtTheEdgesOfSmallIntegers() {
        List<Term> operands =
                terms(0, 1, -1, -6, 1L << 31, (1L << 62) - 1, 1 - (1L << 62), 1L << 62, new BigFraction(-2, 3), Q);
        for (Term a : operands) {
            for (Term b : operands) {
                Oracle.assertMeant(list(plus(a, b), minus(a, b), times(a, b), b.equals(Terms.ZERO) ? b : over(a, b)));
            }
            Oracle.assertMeant(list(pow(a, 0), pow(a, 3), a.equals(Terms.ZERO) ? a : pow(a, -2)));
        }
    }

    @Test
    void anIndexThatOverflowsIsStillExact() {
        Binder i = index("i");
        long largest = (1L << 62) - 1;
        Symbol same = function("f", List.of(i), i);
        assertThat(shown(each(list(call(same, plus(i, 1)), call(same, plus(i, i))), loop(i, list(largest)))))
                .isEqualTo("[4611686018427387904, 9223372036854775806]");
    }

    @Test
    void unitsAndZeroTakeAnyExponent() {
        BigInteger even = BigInteger.TEN.pow(30);
        assertThat(shown(list(pow(-1, even), pow(-1, plus(even, 1)), pow(1, neg(even)), pow(0, even), pow(0, 0))))
                .isEqualTo("[1, -1, 1, 0, 1]");
    }

    @Test
    void zeroIsNoDivisor() {
        assertUndefined(over(1, 0), "the divisor 0 is zero");
        assertUndefined(over(Q, 0), "the divisor 0 is zero");
        assertUndefined(pow(0, -1), "the divisor 0 is zero");
        assertUndefined(pow(minus(Q, Q), -2), "the divisor q - q is zero");
    }

    @Test
    void aRationalRootStaysANumber() {
        assertThat(shown(list(pow(over(4, 9), over(3, 2)), pow(4, over(-1, 2)), sqrt(0))))
                .isEqualTo("[8/27, 1/2, 0]");
        assertThatThrownBy(() -> value(pow(8, over(1, 2)))).isInstanceOf(RecordingNeeded.class);
    }
}
