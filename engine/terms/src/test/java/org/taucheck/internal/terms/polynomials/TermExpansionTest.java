package org.taucheck.internal.terms.polynomials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taucheck.internal.terms.TermKit.array;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.family;
import static org.taucheck.internal.terms.TermKit.function;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.neg;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.param;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.range;
import static org.taucheck.internal.terms.TermKit.terms;
import static org.taucheck.internal.terms.TermKit.times;

import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.polynomials.Factoriser;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;

class TermExpansionTest {
    private final Binder i = index("i");
    private final Binder j = index("j");
    private final Symbol x = param("x");
    private final Symbol y = param("y");
    private final RationalFunctions ring = new RationalFunctions(100, Factoriser.NONE);
    private final TermExpansion expansion = new TermExpansion(ring);

    private void assertEqual(Object term, Object right, Object wrong) {
        assertThat(expansion.isZero(minus(term, right)))
                .as("%s = %s", term, right)
                .isTrue();
        assertThat(expansion.isZero(minus(term, wrong)))
                .as("%s = %s", term, wrong)
                .isFalse();
    }

    @Test
    void arithmeticIsMultipliedOut() {
        assertEqual(over(minus(pow(x, 2), pow(y, 2)), minus(x, y)), plus(x, y), minus(x, y));
        assertEqual(plus(pow(x, -1), over(1, y)), over(plus(x, y), times(x, y)), over(1, plus(x, y)));
    }

    @Test
    void powersAndIndicesAreCollected() {
        assertEqual(pow(x, plus(times(2, i), 1)), times(x, pow(x, i), pow(x, i)), times(x, pow(x, i)));
        assertEqual(pow(1, times(i, j)), 1, pow(-1, times(i, j)));
        Symbol f = function("f", 1);
        assertEqual(call(f, plus(1, i, 1)), call(f, plus(i, 2)), call(f, plus(i, 1)));
    }

    @Test
    void whatDependsOnASideConditionIsNotSimplified() {
        Symbol f = function("f", 1);
        assertThat(expansion.isZero(minus(call(f, minus(x, x)), call(f, 0)))).isFalse();
        assertThat(expansion.isZero(pow(0, plus(i, 1)))).isFalse();
        assertThatThrownBy(() -> expansion.of(over(0, minus(x, x))))
                .isInstanceOf(ZeroDivisor.class)
                .hasMessage("the divisor x - x is always zero");
    }

    @Test
    void symmetriesAndSettingsCountUnlessOnlyWhatIsWrittenDoes() {
        Symbol skew = array("b", Symmetry.SKEW);
        Symbol symmetric = array("c", Symmetry.SYMMETRIC);
        Symbol set = Symbol.of(Symbol.Kind.DATUM, "s", 0).setTo(BigFraction.TWO).build();
        List<Term> zeros = terms(
                plus(call(skew, i, j), call(skew, j, i)),
                call(skew, i, i),
                minus(call(symmetric, i, j), call(symmetric, j, i)),
                minus(set, 2));
        assertThat(zeros).allMatch(expansion::isZero).noneMatch(TermExpansion.asWritten(ring)::isZero);
    }

    @Test
    void aPfaffiansLabelsAreSortedButNeitherItsSiteNorItsLists() {
        Symbol p = family("P", 1);
        assertEqual(call(p, 0, i, j, 1, 2), neg(call(p, 0, j, 1, 2, i)), call(p, 0, j, 1, 2, i));
        assertEqual(call(p, i, j, 1), neg(call(p, i, 1, j)), neg(call(p, j, i, 1)));
        assertThat(expansion.isZero(plus(call(p, 0, range(0, i), range(5, j)), call(p, 0, range(5, j), range(0, i)))))
                .isFalse();
    }

    @Test
    void aFunctionIsWrittenExpandedOrFactored() {
        RationalFunction function = expansion.of(over(times(-2, x, pow(minus(x, y), 2), plus(x, y)), times(3, y)));
        PolynomialTerms writer = new PolynomialTerms(expansion.terms(), ring);
        assertThat(writer.factored(function)).hasToString("-2*x*(x - y)^2*(x + y)/(3*y)");
        assertThat(writer.expanded(function)).hasToString("(-2*x^4 + 2*x^3*y + 2*x^2*y^2 - 2*x*y^3)/(3*y)");
        assertThat(writer.factored(ring.expanded(function), 2))
                .hasToString("-2*x*(x^3 - x^2*y + ... 2 more terms)/(3*y)");
        assertThat(writer.monomial(new BigFraction(-3), new int[] {2, -1})).hasToString("-3*x^2/y");
    }
}
