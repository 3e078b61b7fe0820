package org.taucheck.internal.evaluator.builtins;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.node.Node;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;

/** The table of built-in functions. To add one, add its row and its case: the parser, the printer and repair read it from here. */
public enum Builtin implements Symbol.Host {
    MOD("mod(a, b)", 2, 2, Sort.INTEGER, null),
    DIV("div(a, b)", 2, 2, Sort.INTEGER, null),
    MIN("min(a, b, ...)", 1, Integer.MAX_VALUE, Sort.INTEGER, null),
    MAX("max(a, b, ...)", 1, Integer.MAX_VALUE, Sort.INTEGER, null),
    GCD("gcd(a, b)", 2, Integer.MAX_VALUE, Sort.INTEGER, null),
    ABS("abs(n)", 1, 1, Sort.INTEGER, "\\left|#1\\right|"),
    DELTA("delta(i, j)", 2, 2, Sort.INTEGER, "\\delta_{#1,#2}"),
    FACTORIAL("factorial(n)", 1, 1, Sort.INTEGER, "#1!"),
    BINOMIAL("binomial(x, k)", 2, 2, Sort.SCALAR, "\\binom{#1}{#2}"),
    LEN("len(LIST)", 1, 1, Sort.INTEGER, null),
    ITEM("item(LIST, position)", 2, 2, Sort.ANY, null),
    SORT("sort(LIST)", 1, 1, Sort.LIST, null),
    SUBSETS("subsets(LIST) or subsets(LIST, size)", 1, 2, Sort.LIST, null),
    FLOOR("floor(x)", 1, 1, Sort.INTEGER, "\\left\\lfloor #1\\right\\rfloor"),
    CEIL("ceil(x)", 1, 1, Sort.INTEGER, "\\left\\lceil #1\\right\\rceil"),
    POCHHAMMER("pochhammer(a, n)", 2, 2, Sort.SCALAR, "\\left(#1\\right)_{#2}"),
    QPOCHHAMMER("qpochhammer(a, q, n)", 3, 3, Sort.SCALAR, "\\left(#1;#2\\right)_{#3}"),
    QBINOMIAL("qbinomial(n, k, q)", 3, 3, Sort.SCALAR, "\\begin{bmatrix} #1 \\\\ #2 \\end{bmatrix}_{#3}"),
    PERMUTATIONS("permutations(LIST)", 1, 1, Sort.LIST, null),
    SIGN("sign(LIST)", 1, 1, Sort.INTEGER, null),
    PARTITIONS("partitions(n)", 1, 1, Sort.LIST, null),
    MATRIX("matrix([a, b], [c, d])", 1, Integer.MAX_VALUE, Sort.MATRIX, null),
    IDENTITY("identity(n)", 1, 1, Sort.MATRIX, "I_{#1}"),
    TRANSPOSE("transpose(A)", 1, 1, Sort.MATRIX, "#1^{\\mathsf{T}}"),
    KRON("kron(A, B)", 2, 2, Sort.MATRIX, "\\left({#1} \\otimes {#2}\\right)"),
    ENTRY("entry(A, i, j)", 3, 3, Sort.SCALAR, "\\left(#1\\right)_{#2,#3}"),
    TRACE("trace(A)", 1, 1, Sort.SCALAR, "\\operatorname{tr}\\left(#1\\right)"),
    DET("det(A)", 1, 1, Sort.SCALAR, "\\det\\left(#1\\right)"),
    PF("pf(A)", 1, 1, Sort.SCALAR, null),
    SQRT("sqrt(x)", 1, 1, Sort.SCALAR, "\\sqrt{#1}"),
    ROOT_OF_UNITY("root_of_unity(n)", 1, 1, Sort.SCALAR, "\\zeta_{#1}"),
    EXP("exp(x)", 1, 1, Sort.SCALAR, "e^{#1}"),
    LOG("log(x)", 1, 1, Sort.SCALAR, "\\log\\left(#1\\right)"),
    ARCTAN("arctan(x)", 1, 1, Sort.SCALAR, "\\arctan\\left(#1\\right)"),
    SIN("sin(x)", 1, 1, Sort.SCALAR, "\\sin\\left(#1\\right)"),
    COS("cos(x)", 1, 1, Sort.SCALAR, "\\cos\\left(#1\\right)"),
    TAN("tan(x)", 1, 1, Sort.SCALAR, "\\tan\\left(#1\\right)"),
    SINH("sinh(x)", 1, 1, Sort.SCALAR, "\\sinh\\left(#1\\right)"),
    COSH("cosh(x)", 1, 1, Sort.SCALAR, "\\cosh\\left(#1\\right)"),
    TANH("tanh(x)", 1, 1, Sort.SCALAR, "\\tanh\\left(#1\\right)"),
    SECH("sech(x)", 1, 1, Sort.SCALAR, "\\operatorname{sech}\\left(#1\\right)"),
    SUBS("subs(EXPR, x, VALUE)", 3, 3, Sort.SCALAR, "\\left(#1\\right)\\big|_{{#2} = #3}"),
    COEFF("coeff(EXPR, x, n)", 3, 3, Sort.SCALAR, "\\left[#2^{#3}\\right]\\left(#1\\right)"),
    O("O(h^n)", 1, 1, Sort.ANY, "O\\left(#1\\right)");

    private final String usage;
    private final int leastArguments;
    private final int mostArguments;
    private final Sort sort;
    private final @Nullable String latex;

    Builtin(String usage, int leastArguments, int mostArguments, Sort sort, @Nullable String latex) {
        this.usage = usage;
        this.leastArguments = leastArguments;
        this.mostArguments = mostArguments;
        this.sort = sort;
        this.latex = latex;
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
                return apply(new BuiltinCall(s, frame, arguments, place, role));
            }
        };
    }

    /** A switch, because linking a lambda for each row would slow every start. */
    private Object apply(BuiltinCall call) {
        return switch (this) {
            case MOD -> IntegerFunctions.mod(call);
            case DIV -> IntegerFunctions.div(call);
            case MIN -> IntegerFunctions.extreme(call, BigInteger::min);
            case MAX -> IntegerFunctions.extreme(call, BigInteger::max);
            case GCD -> IntegerFunctions.extreme(call, BigInteger::gcd);
            case ABS -> IntegerFunctions.abs(call);
            case DELTA -> IntegerFunctions.delta(call);
            case FACTORIAL -> IntegerFunctions.factorial(call);
            case BINOMIAL -> IntegerFunctions.binomial(call);
            case LEN -> ListFunctions.length(call);
            case ITEM -> ListFunctions.item(call);
            case SORT -> ListFunctions.sorted(call);
            case SUBSETS -> ListFunctions.subsets(call);
            case FLOOR -> IntegerFunctions.floor(call);
            case CEIL -> IntegerFunctions.ceil(call);
            case POCHHAMMER -> ShiftedFactorials.pochhammer(call);
            case QPOCHHAMMER -> ShiftedFactorials.qPochhammer(call);
            case QBINOMIAL -> ShiftedFactorials.qBinomial(call);
            case PERMUTATIONS -> ListFunctions.permutations(call);
            case SIGN -> ListFunctions.sign(call);
            case PARTITIONS -> ListFunctions.partitions(call);
            case MATRIX -> MatrixFunctions.ofRows(call);
            case IDENTITY -> MatrixFunctions.identity(call);
            case TRANSPOSE -> MatrixFunctions.transpose(call);
            case KRON -> MatrixFunctions.kronecker(call);
            case ENTRY -> MatrixFunctions.entry(call);
            case TRACE -> MatrixFunctions.trace(call);
            case DET -> MatrixFunctions.determinant(call);
            case PF -> MatrixFunctions.pfaffian(call);
            case SQRT -> AnalyticFunctions.sqrt(call);
            case ROOT_OF_UNITY -> AnalyticFunctions.rootOfUnity(call);
            case EXP -> AnalyticFunctions.exp(call);
            case LOG -> AnalyticFunctions.log(call);
            case ARCTAN -> AnalyticFunctions.arctan(call);
            case SIN -> AnalyticFunctions.sin(call);
            case COS -> AnalyticFunctions.cos(call);
            case TAN -> AnalyticFunctions.tan(call);
            case SINH -> AnalyticFunctions.sinh(call);
            case COSH -> AnalyticFunctions.cosh(call);
            case TANH -> AnalyticFunctions.tanh(call);
            case SECH -> AnalyticFunctions.sech(call);
            case SUBS -> SeriesFunctions.substitution(call);
            case COEFF -> SeriesFunctions.coefficient(call);
            case O -> SeriesFunctions.remainder(call);
        };
    }
}
