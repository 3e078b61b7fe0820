package org.taucheck.lattice.internal.node;

import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.internal.runtime.Location;
import org.taucheck.lattice.internal.runtime.Node;
import org.taucheck.lattice.internal.runtime.Workspace;
import org.taucheck.lattice.internal.term.Sort;
import org.taucheck.lattice.internal.term.Symbol;

/** The table of built-in functions. To add one, add its row: the parser, the printer and repair read it from here. */
public enum Builtin implements Symbol.Host {
    MOD("mod(a, b)", 2, 2, Sort.INTEGER, null, IntegerFunctions::mod),
    DIV("div(a, b)", 2, 2, Sort.INTEGER, null, IntegerFunctions::div),
    MIN(
            "min(a, b, ...)",
            1,
            Integer.MAX_VALUE,
            Sort.INTEGER,
            null,
            call -> IntegerFunctions.extreme(call, BigInteger::min)),
    MAX(
            "max(a, b, ...)",
            1,
            Integer.MAX_VALUE,
            Sort.INTEGER,
            null,
            call -> IntegerFunctions.extreme(call, BigInteger::max)),
    GCD("gcd(a, b)", 2, Integer.MAX_VALUE, Sort.INTEGER, null, call -> IntegerFunctions.extreme(call, BigInteger::gcd)),
    ABS("abs(n)", 1, 1, Sort.INTEGER, "\\left|#1\\right|", IntegerFunctions::abs),
    DELTA("delta(i, j)", 2, 2, Sort.INTEGER, "\\delta_{#1,#2}", IntegerFunctions::delta),
    FACTORIAL("factorial(n)", 1, 1, Sort.INTEGER, "#1!", IntegerFunctions::factorial),
    BINOMIAL("binomial(x, k)", 2, 2, Sort.SCALAR, "\\binom{#1}{#2}", IntegerFunctions::binomial),
    LEN("len(LIST)", 1, 1, Sort.INTEGER, null, ListFunctions::length),
    ITEM("item(LIST, position)", 2, 2, Sort.ANY, null, ListFunctions::item),
    SORT("sort(LIST)", 1, 1, Sort.LIST, null, ListFunctions::sorted),
    SUBSETS("subsets(LIST) or subsets(LIST, size)", 1, 2, Sort.LIST, null, ListFunctions::subsets),
    FLOOR("floor(x)", 1, 1, Sort.INTEGER, "\\left\\lfloor #1\\right\\rfloor", IntegerFunctions::floor),
    CEIL("ceil(x)", 1, 1, Sort.INTEGER, "\\left\\lceil #1\\right\\rceil", IntegerFunctions::ceil),
    POCHHAMMER("pochhammer(a, n)", 2, 2, Sort.SCALAR, "\\left(#1\\right)_{#2}", ShiftedFactorials::pochhammer),
    QPOCHHAMMER("qpochhammer(a, q, n)", 3, 3, Sort.SCALAR, "\\left(#1;#2\\right)_{#3}", ShiftedFactorials::qPochhammer),
    QBINOMIAL(
            "qbinomial(n, k, q)",
            3,
            3,
            Sort.SCALAR,
            "\\begin{bmatrix} #1 \\\\ #2 \\end{bmatrix}_{#3}",
            ShiftedFactorials::qBinomial),
    PERMUTATIONS("permutations(LIST)", 1, 1, Sort.LIST, null, ListFunctions::permutations),
    SIGN("sign(LIST)", 1, 1, Sort.INTEGER, null, ListFunctions::sign),
    PARTITIONS("partitions(n)", 1, 1, Sort.LIST, null, ListFunctions::partitions),
    MATRIX("matrix([a, b], [c, d])", 1, Integer.MAX_VALUE, Sort.MATRIX, null, MatrixFunctions::ofRows),
    IDENTITY("identity(n)", 1, 1, Sort.MATRIX, "I_{#1}", MatrixFunctions::identity),
    TRANSPOSE("transpose(A)", 1, 1, Sort.MATRIX, "#1^{\\mathsf{T}}", MatrixFunctions::transpose),
    KRON("kron(A, B)", 2, 2, Sort.MATRIX, "\\left({#1} \\otimes {#2}\\right)", MatrixFunctions::kronecker),
    ENTRY("entry(A, i, j)", 3, 3, Sort.SCALAR, "\\left(#1\\right)_{#2,#3}", MatrixFunctions::entry),
    TRACE("trace(A)", 1, 1, Sort.SCALAR, "\\operatorname{tr}\\left(#1\\right)", MatrixFunctions::trace),
    DET("det(A)", 1, 1, Sort.SCALAR, "\\det\\left(#1\\right)", MatrixFunctions::determinant),
    PF("pf(A)", 1, 1, Sort.SCALAR, null, MatrixFunctions::pfaffian),
    SQRT("sqrt(x)", 1, 1, Sort.SCALAR, "\\sqrt{#1}", AnalyticFunctions::sqrt),
    ROOT_OF_UNITY("root_of_unity(n)", 1, 1, Sort.SCALAR, "\\zeta_{#1}", AnalyticFunctions::rootOfUnity),
    EXP("exp(x)", 1, 1, Sort.SCALAR, "e^{#1}", AnalyticFunctions::exp),
    LOG("log(x)", 1, 1, Sort.SCALAR, "\\log\\left(#1\\right)", AnalyticFunctions::log),
    ARCTAN("arctan(x)", 1, 1, Sort.SCALAR, "\\arctan\\left(#1\\right)", AnalyticFunctions::arctan),
    SIN("sin(x)", 1, 1, Sort.SCALAR, "\\sin\\left(#1\\right)", AnalyticFunctions::sin),
    COS("cos(x)", 1, 1, Sort.SCALAR, "\\cos\\left(#1\\right)", AnalyticFunctions::cos),
    TAN("tan(x)", 1, 1, Sort.SCALAR, "\\tan\\left(#1\\right)", AnalyticFunctions::tan),
    SINH("sinh(x)", 1, 1, Sort.SCALAR, "\\sinh\\left(#1\\right)", AnalyticFunctions::sinh),
    COSH("cosh(x)", 1, 1, Sort.SCALAR, "\\cosh\\left(#1\\right)", AnalyticFunctions::cosh),
    TANH("tanh(x)", 1, 1, Sort.SCALAR, "\\tanh\\left(#1\\right)", AnalyticFunctions::tanh),
    SECH("sech(x)", 1, 1, Sort.SCALAR, "\\operatorname{sech}\\left(#1\\right)", AnalyticFunctions::sech),
    SUBS(
            "subs(EXPR, x, VALUE)",
            3,
            3,
            Sort.SCALAR,
            "\\left(#1\\right)\\big|_{{#2} = #3}",
            SeriesFunctions::substitution),
    COEFF(
            "coeff(EXPR, x, n)",
            3,
            3,
            Sort.SCALAR,
            "\\left[#2^{#3}\\right]\\left(#1\\right)",
            SeriesFunctions::coefficient),
    O("O(h^n)", 1, 1, Sort.ANY, "O\\left(#1\\right)", SeriesFunctions::remainder);

    private final String usage;
    private final int leastArguments;
    private final int mostArguments;
    private final Sort sort;
    private final @Nullable String latex;

    @SuppressWarnings("ImmutableEnumChecker") // The rules hold no state.
    private final Function<BuiltinCall, Object> rule;

    Builtin(
            String usage,
            int leastArguments,
            int mostArguments,
            Sort sort,
            @Nullable String latex,
            Function<BuiltinCall, Object> rule) {
        this.usage = usage;
        this.leastArguments = leastArguments;
        this.mostArguments = mostArguments;
        this.sort = sort;
        this.latex = latex;
        this.rule = rule;
    }

    /** Returns its name in the notation. */
    public String spelling() {
        return usage.substring(0, usage.indexOf('('));
    }

    /** Returns how to call it. */
    public String usage() {
        return usage;
    }

    /** Whether it takes so many arguments. */
    public boolean takes(int arguments) {
        return arguments >= leastArguments && arguments <= mostArguments;
    }

    @Override
    public Sort sort() {
        return sort;
    }

    @Override
    public @Nullable String latex() {
        return latex;
    }

    /** Returns the node of a call. */
    public Node call(Node[] arguments, Location where) {
        String role = "an argument of " + spelling();
        return new Node(where) {
            @Override
            public Object eval(Workspace s, long[] frame) {
                return rule.apply(new BuiltinCall(s, frame, arguments, place, role));
            }
        };
    }
}
