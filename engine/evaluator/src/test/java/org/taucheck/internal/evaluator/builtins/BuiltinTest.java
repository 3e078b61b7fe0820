package org.taucheck.internal.evaluator.builtins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taucheck.internal.evaluator.BuiltinKit.bigO;
import static org.taucheck.internal.evaluator.BuiltinKit.builtin;
import static org.taucheck.internal.evaluator.BuiltinKit.coeff;
import static org.taucheck.internal.evaluator.BuiltinKit.exp;
import static org.taucheck.internal.evaluator.BuiltinKit.subs;
import static org.taucheck.internal.evaluator.Evaluated.assertAgree;
import static org.taucheck.internal.evaluator.Evaluated.assertPasses;
import static org.taucheck.internal.evaluator.Evaluated.assertRefused;
import static org.taucheck.internal.evaluator.Evaluated.assertUndefined;
import static org.taucheck.internal.evaluator.Evaluated.shown;
import static org.taucheck.internal.evaluator.Evaluated.value;
import static org.taucheck.internal.evaluator.Evaluated.valueIn;
import static org.taucheck.internal.terms.TermKit.any;
import static org.taucheck.internal.terms.TermKit.array;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.det;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.label;
import static org.taucheck.internal.terms.TermKit.list;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.matrix;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.neg;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.param;
import static org.taucheck.internal.terms.TermKit.pf;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.prod;
import static org.taucheck.internal.terms.TermKit.range;
import static org.taucheck.internal.terms.TermKit.sum;
import static org.taucheck.internal.terms.TermKit.term;
import static org.taucheck.internal.terms.TermKit.terms;
import static org.taucheck.internal.terms.TermKit.times;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.evaluator.Oracle;
import org.taucheck.internal.evaluator.PolynomialRecording;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;

class BuiltinTest {
    private static final BigInteger HUGE = BigInteger.ONE.shiftLeft(70);

    private final Binder i = index("i");
    private final Binder j = index("j");
    private final Symbol a = param("a");
    private final Symbol q = param("q");

    private static String of(String name, Object... arguments) {
        return shown(builtin(name, arguments));
    }

    @Test
    void aCallNeedsAsManyArgumentsAsItsRowSays() {
        assertThat(Builtins.names()).hasSize(Builtin.values().length).contains("mod", "O");
        assertThatThrownBy(() -> builtin("mod", 1))
                .isInstanceOf(Fault.class)
                .hasMessage("mod does not take 1 argument; write mod(a, b)");
        assertThat(Builtins.isRemainder(bigO(q, 2))).isTrue();
        assertThat(Builtins.isRemainder(Builtins.call("exp", term(q)))).isFalse();
        assertThat(Printer.latex().print(builtin("binomial", a, 2))).isEqualTo("\\binom{a}{2}");
    }

    @Test
    void divisionRoundsDownAtEverySize() {
        for (int x = -7; x <= 7; x++) {
            for (int y : new int[] {-3, 2}) {
                int down = (int) Math.floor((double) x / y);
                int up = (int) Math.ceil((double) x / y);
                assertThat(shown(list(
                                builtin("div", x, y),
                                builtin("div", times(x, HUGE), times(y, HUGE)),
                                builtin("floor", over(x, y)),
                                builtin("ceil", over(x, y)),
                                builtin("mod", x, y),
                                builtin("mod", plus(x, times(y, HUGE)), y))))
                        .isEqualTo(List.of(down, down, down, up, x - y * down, x - y * down)
                                .toString());
            }
        }
        assertUndefined(builtin("mod", 1, 0), "the divisor 0 is zero");
        assertRefused(builtin("floor", q), "only a rational number can be rounded");
    }

    @Test
    void integerFunctionsTakeListsAmongTheirArguments() {
        assertThat(List.of(
                        of("min", 3, range(-1, 5)),
                        of("max", list(3, 9), 4),
                        of("gcd", -12, list(18, 27)),
                        of("abs", -4),
                        of("delta", 2, 2),
                        of("delta", 2, 3),
                        of("factorial", 0),
                        of("factorial", 6)))
                .containsExactly("-1", "9", "3", "4", "1", "0", "1", "720");
        assertRefused(builtin("min", list()), "an empty list has no min");
        assertRefused(builtin("abs", q), "an argument of abs must be an integer");
        assertRefused(builtin("factorial", -1), "there is no factorial of -1");
        assertRefused(builtin("factorial", over(1, 2)), "is a fraction");
        assertPasses(Limit.INTEGER_BITS, SizeLimits.DEFAULT, builtin("factorial", HUGE), "bits");
    }

    @Test
    void aBinomialIsAFallingProductForAnyTop() {
        for (Term top : terms(-3, 0, 4, HUGE, over(1, 2), a)) {
            for (int k = 0; k <= 5; k++) {
                assertThat(value(builtin("binomial", top, k)))
                        .isEqualTo(Oracle.of(prod(over(plus(top, 1, neg(i)), i), loop(i, 1, k))));
            }
            assertThat(of("binomial", top, -1)).isEqualTo("0");
        }
    }

    @Test
    void shiftedFactorialsOfNegativeLengthAreReciprocals() {
        for (int n = -3; n <= 3; n++) {
            Term rising = plus(a, i);
            assertThat(value(builtin("pochhammer", a, n)))
                    .isEqualTo(Oracle.of(over(prod(rising, loop(i, 0, n - 1)), prod(rising, loop(i, n, -1)))));
            Term factor = minus(1, times(a, pow(q, i)));
            assertThat(value(builtin("qpochhammer", a, q, n)))
                    .isEqualTo(Oracle.of(over(prod(factor, loop(i, 0, n - 1)), prod(factor, loop(i, n, -1)))));
        }
        assertUndefined(builtin("pochhammer", 2, -3), "has a pole");
    }

    @Test
    void aGaussianBinomialIsItsQuotientAndHasAValueWhereThatHasNone() {
        for (int n = -3; n <= 5; n++) {
            for (int k = 0; k <= 4; k++) {
                assertThat(value(builtin("qbinomial", n, k, q)))
                        .isEqualTo(Oracle.of(prod(
                                over(minus(1, pow(q, minus(n + 1, i))), minus(1, pow(q, i))), loop(i, 1, k))));
                assertThat(of("qbinomial", n, k, 1)).isEqualTo(of("binomial", n, k));
            }
        }
        assertThat(of("qbinomial", 3, -1, q)).isEqualTo("0");
    }

    @Test
    void listsAreCountedFromOne() {
        assertThat(List.of(
                        of("len", range(3, 1L << 40)), of("item", list(5, 6), 2), of("sort", list(2, over(1, 2), -1))))
                .containsExactly("1099511627774", "6", "[-1, 1/2, 2]");
        assertRefused(builtin("item", list(5), 0), "a list of 1 item has no item 0");
        assertRefused(builtin("item", list(5), 2), "has no item 2");
        assertRefused(builtin("sort", list(q, 1)), "only numbers can be sorted", "generic data");
        assertRefused(builtin("sort", list(label("d", 0))), "and not the label d");
    }

    @Test
    void subsetsPermutationsAndPartitionsComeInTheirStatedOrder() {
        Term items = list(3, 1, 2);
        assertThat(of("subsets", items)).isEqualTo("[[], [3], [1], [2], [3, 1], [3, 2], [1, 2], [3, 1, 2]]");
        assertThat(List.of(of("subsets", items, 2), of("subsets", items, 4)))
                .containsExactly("[[3, 1], [3, 2], [1, 2]]", "[]");
        assertThat(of("permutations", items))
                .isEqualTo("[[3, 1, 2], [3, 2, 1], [1, 3, 2], [1, 2, 3], [2, 3, 1], [2, 1, 3]]");
        assertThat(of("partitions", 4)).isEqualTo("[[4], [3, 1], [2, 2], [2, 1, 1], [1, 1, 1, 1]]");
        assertPasses(Limit.LIST_SIZE, SizeLimits.DEFAULT, builtin("subsets", range(1, 40)), "items");
        assertPasses(Limit.LIST_SIZE, SizeLimits.DEFAULT, builtin("permutations", range(1, 12)), "items");
    }

    @Test
    void signsOfPermutationsGiveADeterminant() {
        Binder p = any("p");
        Symbol m = array("m", 2);
        Term product = prod(call(m, i, builtin("item", p, i)), loop(i, 1, 4));
        Loops all = loop(p, builtin("permutations", range(1, 4)));
        assertAgree(
                sum(times(builtin("sign", p), product), all),
                det(call(m, i, j), loop(i, 1, 4), loop(j, 1, 4)),
                sum(product, all));
        assertThat(of("sign", list(1, 2, 1))).isEqualTo("0");
        assertRefused(builtin("sign", -2), "sign takes a list");
    }

    @Test
    void matrixFunctionsHaveTheirDefinitions() {
        Term wide = builtin("matrix", list(1, 2, 3), range(4, 6));
        assertThat(List.of(
                        of("transpose", wide),
                        of("entry", wide, 2, 1),
                        of("kron", builtin("matrix", list(1, 10)), wide)))
                .containsExactly("[[1, 4], [2, 5], [3, 6]]", "4", "[[1, 2, 3, 10, 20, 30], [4, 5, 6, 40, 50, 60]]");
        Term entry = call(array("m", 2), i, j);
        Term square = matrix(entry, loop(i, 1, 4), loop(j, 1, 4));
        assertThat(value(builtin("det", square))).isEqualTo(Oracle.of(det(entry, loop(i, 1, 4), loop(j, 1, 4))));
        assertThat(value(builtin("trace", square))).isEqualTo(Oracle.of(sum(entry, loop(i, 1, 4), loop(j, i, i))));
        Term skew = call(array("b", Symmetry.SKEW), i, j);
        assertThat(value(builtin("pf", matrix(skew, loop(i, 1, 4), loop(j, 1, 4)))))
                .isEqualTo(Oracle.of(pf(skew, loop(i, 1, 4), loop(j, 1, 4))));
        assertThat(of("det", builtin("identity", 0))).isEqualTo("1");

        assertRefused(builtin("pf", square), "not skew at the entry (1, 1)");
        assertRefused(builtin("pf", builtin("identity", 3)), "needs an even order");
        assertRefused(builtin("det", wide), "a square matrix is needed");
        assertRefused(builtin("entry", wide, 3, 1), "has no entry (3, 1)");
        assertRefused(builtin("identity", -1), "no matrix of order -1");
        assertRefused(builtin("matrix", list(1), list(1, 2)), "this row has 2 entries");
        assertRefused(builtin("matrix", list(list(1), list(2))), "write matrix([1], [2])");
        assertRefused(exp(square), "functions of a matrix are out of reach");
    }

    @Test
    void functionsAtZeroAndRealRootsOfUnityNeedNoRecording() {
        assertThat(List.of(of("exp", 0), of("sin", 0), of("cos", 0), of("root_of_unity", 1), of("root_of_unity", 2)))
                .containsExactly("1", "0", "1", "1", "-1");
        assertThat(new PolynomialRecording().written(plus(builtin("root_of_unity", 3), builtin("root_of_unity", 4))))
                .isEqualTo("root_of_unity(3) + sqrt(-1)");
        assertRefused(builtin("root_of_unity", 0), "no root of unity of order 0");
    }

    @Test
    void subsAndCoeffChangeTheRecordedValueOfEachScalar() {
        PolynomialRecording recording = new PolynomialRecording();
        assertThat(recording.written(coeff(pow(plus(q, a), 4), q, 3))).isEqualTo("4*a");
        assertThat(recording.written(builtin("trace", subs(builtin("matrix", list(q, 1), list(0, times(a, q))), q, 3))))
                .isEqualTo("3*a + 3");
        assertThat(recording.written(builtin("factorial", subs(q, q, 3)))).isEqualTo("6");
        assertThatThrownBy(() -> recording.gate(builtin("subs", q, 2, 3)))
                .hasMessageContaining("but 2 is the number 2");
        assertThatThrownBy(() -> recording.gate(builtin("subs", q, plus(q, 1), 3)))
                .hasMessageContaining("q + 1 is neither");
    }

    @Test
    void anOrderOfVanishingIsAtZeroOrAtInfinity() {
        Term orders = list(
                builtin("O", q), neg(bigO(q, 3)), builtin("O", over(1, pow(q, 2))), builtin("O", pow(over(1, q), 2)));
        assertThat(valueIn(new PolynomialRecording().draw(), orders))
                .isEqualTo(List.of("O(q^1)", "O(q^3)", "O(1/q^2)", "O(1/q^2)"));
        assertRefused(builtin("O", 1), "does not say which variable is small");
        assertThatThrownBy(() -> new PolynomialRecording().gate(times(2, bigO(q, 1))))
                .hasMessageContaining("stands only as a summand");
    }
}
