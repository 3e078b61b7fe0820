package org.taucheck.internal.terms.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taucheck.internal.terms.TermKit.array;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.det;
import static org.taucheck.internal.terms.TermKit.diff;
import static org.taucheck.internal.terms.TermKit.each;
import static org.taucheck.internal.terms.TermKit.family;
import static org.taucheck.internal.terms.TermKit.hirota;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.label;
import static org.taucheck.internal.terms.TermKit.list;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.matrix;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.neg;
import static org.taucheck.internal.terms.TermKit.nest;
import static org.taucheck.internal.terms.TermKit.op;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.param;
import static org.taucheck.internal.terms.TermKit.pf;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.range;
import static org.taucheck.internal.terms.TermKit.sum;
import static org.taucheck.internal.terms.TermKit.term;
import static org.taucheck.internal.terms.TermKit.times;
import static org.taucheck.internal.terms.TermKit.variable;
import static org.taucheck.internal.terms.TermKit.when;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class PrinterTest {
    private static final Symbol A = param("a");
    private static final Symbol B = param("b");
    private static final Symbol C = param("c");
    private static final Symbol X = variable("x");
    private static final Symbol T = variable("t");
    private static final Binder I = index("i");
    private static final Binder J = index("j");

    private record Typeset(String latex) implements Symbol.Host {
        @Override
        public Sort sort() {
            return Sort.SCALAR;
        }
    }

    private static Symbol builtIn(String name, String latex) {
        return Symbol.of(Symbol.Kind.BUILT_IN, name, Symbol.ANY_ARITY)
                .host(new Typeset(latex))
                .build();
    }

    /** In the LaTeX, a slash stands for a backslash, and round and square brackets for those that stretch. */
    private static void assertPrints(Object term, String tau, String latex) {
        assertThat(term(term)).hasToString(tau);
        assertThat(Printer.latex().print(term(term)))
                .isEqualTo(latex.replaceAll("[(\\[]", "/left$0")
                        .replaceAll("[)\\]]", "/right$0")
                        .replace('/', '\\'));
    }

    @Test
    void arithmeticHasJustTheBracketsThatItNeeds() {
        assertPrints(plus(A, times(B, C)), "a + b*c", "a + b c");
        assertPrints(times(plus(A, B), C), "(a + b)*c", "(a + b) c");
        assertPrints(minus(A, minus(B, C)), "a - (b - c)", "a - (b - c)");
        assertPrints(minus(A, neg(B)), "a - (-b)", "a - (-b)");
        assertPrints(times(A, neg(B)), "a*(-b)", "a (-b)");
        assertPrints(neg(plus(A, B)), "-(a + b)", "-(a + b)");
        assertPrints(over(A, times(B, C)), "a/(b*c)", "/frac{a}{b c}");
        assertPrints(over(neg(A), plus(B, C)), "-a/(b + c)", "-/frac{a}{b + c}");
        assertPrints(pow(neg(A), 2), "(-a)^2", "(-a)^{2}");
        assertPrints(neg(pow(A, minus(I, 1))), "-a^(i - 1)", "-a^{i - 1}");
        assertPrints(pow(pow(A, 2), 3), "(a^2)^3", "(a^{2})^{3}");
    }

    @Test
    void numbersNeverRunTogether() {
        assertPrints(times(2, 3, over(A, B)), "2*3*a/b", "2 /cdot 3 /cdot /frac{a}{b}");
        assertPrints(over(A, BigFraction.TWO_THIRDS), "a/(2/3)", "/frac{a}{/frac{2}{3}}");
        assertPrints(pow(Terms.number(new BigFraction(-1, 2)), Terms.number(-2)), "(-1/2)^(-2)", "(-/frac{1}{2})^{-2}");
    }

    @Test
    void namesAreGreekOrUprightAndAUsersTextStaysText() {
        assertPrints(times(param("lam"), param("σ"), param("x12")), "lam*σ*x12", "/lambda /sigma {x_{12}}");
        assertPrints(times(param("rate"), A), "rate*a", "/mathrm{rate}/, a");
        assertPrints(
                param("a_$%^~\\}"), "a_$%^~\\}", "/text{a/_/$/%/textasciicircum{}/textasciitilde{}/textbackslash{}/}}");
    }

    @Test
    void indicesAreTightOrLoweredAndRaised() {
        Symbol tau = array("tau", 3);
        assertPrints(call(tau, plus(I, 1), J, 0), "tau(i+1, j, 0)", "/tau_{i + 1}^{j,0}");
        assertPrints(pow(call(array("u", 1), I), 2), "u(i)^2", "(u_{i})^{2}");
        assertPrints(call(array("u", 1), call(array("v", 1), I)), "u(v(i))", "u(v_{i})");
        assertPrints(
                call(family("P", 1), I, label("d", 0), range(0, minus(J, 1))),
                "P[i](d, 0..j-1)",
                "P(d,0,/dots,j - 1)^{i}");
        assertPrints(call(family("P", 0)), "P()", "P()");
    }

    @Test
    void aBuiltInFunctionIsTypesetByItsTemplate() {
        assertPrints(call(builtIn("factorial", "#1!"), plus(I, 1)), "factorial(i+1)", "(i + 1)!");
        assertPrints(call(builtIn("sqrt", "\\sqrt{#1}"), plus(A, 1)), "sqrt(a+1)", "/sqrt{a + 1}");
        assertPrints(
                call(builtIn("matrix", null), list(1, A), list(B, 0)),
                "matrix([1, a], [b, 0])",
                "/begin{pmatrix} 1 & a // b & 0 /end{pmatrix}");
    }

    @Test
    void derivativesCollectTheirOrdersAndDoNotSwallowAFactor() {
        assertPrints(
                diff(plus(A, X), X, T, pow(X, 2)), "diff(a + x, x, t, x^2)", "/partial_{x}^{3}/partial_{t}/,(a + x)");
        assertPrints(times(hirota(A, B, X), C), "hirota(a, b, x)*c", "(D_{x}/,a /cdot b) c");
    }

    @Test
    void loopsOfEveryFormPrintTheirVariablesAndGuards() {
        assertPrints(
                times(sum(plus(I, J), loop(I, 0, 2), loop(J, list(1, 3)), when(op(Operator.LESS, I, J))), A),
                "sum(i + j for i in 0..2, j in [1, 3] if i < j)*a",
                "(/sum_{/substack{i = 0,/dots,2 // j /in [1,3] // i < j}} (i + j)) a");
        Loops rows = loop(I, 1, 2);
        Loops columns = loop(J, op(Operator.RANGE, 4, 2, -2));
        String loops = "(a for i in 1..2, j in 4..2 by -2)";
        String below = "(a)_{/substack{i = 1,/dots,2 // j = 4,/dots,2/text{ by }-2}}";
        assertPrints(det(A, rows, columns), "det" + loops, "/det" + below);
        assertPrints(pf(A, rows, columns), "pf" + loops, "/mathrm{pf}" + below);
        assertPrints(matrix(A, rows, columns), "matrix" + loops, below);
        assertPrints(each(I, rows), "[i for i in 1..2]", "[i : i = 1,/dots,2]");
        assertThat(Printer.tau().print(nest(rows, when(op(Operator.ODD, I))))).isEqualTo("i in 1..2 if odd(i)");
    }

    @Test
    void conditionsKeepTheirPrecedence() {
        Term either = op(Operator.OR, op(Operator.EQUAL, I, 0), op(Operator.AT_LEAST, I, J));
        assertPrints(
                op(Operator.AND, either, op(Operator.NOT, op(Operator.IN, I, range(1, 2)))),
                "(i == 0 or i >= j) and not i in 1..2",
                "(i = 0/text{ or }i /ge j)/text{ and }/text{not } i /in /{1,/dots,2/}");
        assertPrints(
                op(Operator.OR, op(Operator.UNEQUAL, I, 0), op(Operator.AT_MOST, I, J)),
                "i != 0 or i <= j",
                "i /ne 0/text{ or }i /le j");
    }

    @Test
    void aLoopsVariableHidesNothingThatItsBodyUses() {
        Binder inner = index("i");
        assertThat(sum(times(inner, I, param("i1")), loop(inner, 0, I))).hasToString("sum(i2*i*i1 for i2 in 0..i)");
    }

    @Test
    void thingsMayGoByOtherNames() {
        Equality line = new Equality(List.of(), List.of(), plus(A, I), term(B), null);
        assertThat(Printer.tight().calling(List.of(A, I), List.of("p", "n")).print(line))
                .isEqualTo("p+n = b");
    }

    @Test
    void aDeepTermIsPrintedFromAnyThread() {
        Term deep = Stream.iterate(term(A), inner -> pow(A, inner))
                .skip(5000)
                .findFirst()
                .orElseThrow();
        assertThat(deep.toString()).isEqualTo("a^(".repeat(4999) + "a^a" + ")".repeat(4999));
    }
}
