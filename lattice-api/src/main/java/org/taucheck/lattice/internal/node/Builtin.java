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
    ABS("abs(n)", 1, 1, Sort.INTEGER, "\\left|#1\\right|", IntegerFunctions::abs),
    DELTA("delta(i, j)", 2, 2, Sort.INTEGER, "\\delta_{#1,#2}", IntegerFunctions::delta),
    FACTORIAL("factorial(n)", 1, 1, Sort.INTEGER, "#1!", IntegerFunctions::factorial),
    BINOMIAL("binomial(n, k)", 2, 2, Sort.INTEGER, "\\binom{#1}{#2}", IntegerFunctions::binomial),
    LEN("len(LIST)", 1, 1, Sort.INTEGER, null, ListFunctions::length),
    ITEM("item(LIST, position)", 2, 2, Sort.ANY, null, ListFunctions::item),
    SORT("sort(LIST)", 1, 1, Sort.LIST, null, ListFunctions::sorted),
    SUBSETS("subsets(LIST) or subsets(LIST, size)", 1, 2, Sort.LIST, null, ListFunctions::subsets);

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
