package org.taucheck.lattice.internal.formulae;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Expr;

/** The variables, arbitrary functions and arrays with a symmetry, which like plain data are known by their names. */
public final class Variables {
    private static final Map<List<Object>, Symbol> SYMBOLS = new ConcurrentHashMap<>();

    private Variables() {}

    /** Returns the variable of a name. */
    public static Symbol named(String name) {
        return SYMBOLS.computeIfAbsent(List.of(name), absent -> {
            Symbol time = Symbol.of(Symbol.Kind.TIME, name, 0).build();
            time.defineTimes(List.of(time));
            Symbol datum = Symbol.of(Symbol.Kind.DATUM, name, 0).param(true).build();
            datum.defineAsVariable(time);
            return datum;
        });
    }

    /** Returns an array of arbitrary functions. */
    public static Symbol function(String name, List<Expr> variables, int arity) {
        List<Symbol> times = Formula.termsOf(variables).stream()
                .map(Variables::time)
                .distinct()
                .toList();
        return SYMBOLS.computeIfAbsent(
                List.of(name, times, arity),
                absent -> Symbol.of(Symbol.Kind.DATUM, name, arity)
                        .dependingOn(times)
                        .build());
    }

    /** Returns an entry of an array with a symmetry. */
    public static Expr entry(String name, Symmetry symmetry, Expr i, Expr j, Expr... more) {
        List<Term> indices = Terms.join(Formula.termsOf(List.of(i, j)), Formula.termsOf(List.of(more)));
        return Formula.of(SYMBOLS.computeIfAbsent(
                        List.of(name, symmetry, indices.size()),
                        absent -> Symbol.of(Symbol.Kind.DATUM, name, indices.size())
                                .symmetry(symmetry)
                                .build())
                .call(indices));
    }

    /** Whether {@link #entry} made a symbol. */
    static boolean isArray(Symbol symbol) {
        return symbol.equals(SYMBOLS.get(List.of(symbol.name(), symbol.symmetry(), symbol.arity())));
    }

    /** Returns {@code diff} or {@code hirota} along some variables, or powers of them. */
    public static Expr derivative(Operator operator, List<Expr> functions, Expr... variables) {
        if (variables.length == 0) {
            throw new IllegalArgumentException(operator.spelling() + " needs at least one variable");
        }
        List<Term> parts = Formula.termsOf(functions);
        for (Term order : Formula.termsOf(List.of(variables))) {
            parts.add(
                    order.is(Operator.POWER)
                            ? Operator.POWER.of(time(order.part(0)).call(), order.part(1))
                            : time(order).call());
        }
        return Formula.of(new Term.Operation(Origin.NONE, operator, parts));
    }

    private static Symbol time(Term term) {
        if (term instanceof Term.Call call && call.symbol().isVariable()) {
            return call.symbol().flows().get(0).time();
        }
        throw new IllegalArgumentException(term + " is no variable; get one from Expr.variable");
    }
}
