package org.taucheck.lattice.internal.formulae;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.SiteFunction;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.LatticeValues;

/** A lattice function whose values are calls of its name, so that its definition may use them. */
public final class NamedFunction implements LatticeFunction, SiteFunction {
    private final String name;
    private final Map<Integer, Symbol> byDimension = new HashMap<>();

    /** Null while the definition is being written. */
    private volatile @Nullable LatticeFunction definition;

    private NamedFunction(String name) {
        this.name = name;
    }

    /** Returns the function that is what an operator makes of it. */
    public static LatticeFunction of(String name, UnaryOperator<LatticeFunction> definition) {
        NamedFunction function = new NamedFunction(name);
        function.define(Objects.requireNonNull(definition.apply(function)));
        return function;
    }

    private synchronized void define(LatticeFunction body) {
        definition = body;
        List.copyOf(byDimension.values()).forEach(symbol -> define(symbol, body));
    }

    private void define(Symbol symbol, LatticeFunction body) {
        List<Term> axes = Terms.uses(Binder.coordinates(symbol.arity()));
        Term value = LatticeFunctions.asTerms(body, name).at(axes);
        if (Terms.mentions(value, Symbol.Kind.FIELD)) {
            throw new IllegalArgumentException(name + " reads a field, and so is no lattice function");
        }
        for (Binder variable : Terms.freeVariables(value)) {
            if (variable.axis() == null) {
                throw new IllegalArgumentException(name + " reads the variable " + variable
                        + " of a loop around it; give it one more coordinate, and pass the variable there");
            }
        }
        symbol.define(Choices.clauses(symbol.call(axes), null, value));
    }

    @Override
    public synchronized Term at(List<Term> site) {
        LatticeFunction body = definition;
        if (body != null && !(body instanceof SiteFunction)) {
            return LatticeFunctions.asTerms(body, name).at(site);
        }
        Symbol symbol = byDimension.get(site.size());
        if (symbol == null) {
            symbol = Symbol.of(Symbol.Kind.FUNCTION, name, site.size()).build();
            byDimension.put(site.size(), symbol);
            try {
                if (body != null) {
                    define(symbol, body);
                }
            } catch (RuntimeException e) {
                byDimension.remove(site.size());
                throw e;
            }
        }
        return symbol.call(site);
    }

    @Override
    public <E> LatticeValues<E> over(Draw<E> draw) {
        LatticeFunction body = definition;
        return body == null || body instanceof SiteFunction ? LatticeFunctions.values(this, draw) : body.over(draw);
    }

    @Override
    public String toString() {
        return name;
    }
}
