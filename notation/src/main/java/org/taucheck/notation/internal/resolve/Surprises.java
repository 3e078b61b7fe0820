package org.taucheck.notation.internal.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.taucheck.internal.algebra.faults.Notice;
import org.taucheck.internal.algebra.faults.Remedy;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** Finds derivatives and names that follow the rules, and yet are unlikely to be what their author meant. */
public final class Surprises {
    private final List<Term> terms;
    private final Collection<Symbol> symbols;

    /** What the calls and the loops that are written give to each variable. */
    private final Map<Binder, List<Term>> given = new HashMap<>();

    private final Set<Binder> arguments = new HashSet<>();
    private final Map<String, Notice> warnings = new LinkedHashMap<>();

    private Surprises(List<Term> terms, Collection<Symbol> symbols) {
        this.terms = terms;
        this.symbols = symbols;
        for (Symbol symbol : symbols) {
            symbol.allClauses().forEach(clause -> arguments.addAll(Terms.freeVariables(clause.head())));
        }
    }

    private void noteValues(Term term) {
        if (term instanceof Term.Call call) {
            for (Clause clause : call.symbol().clauses()) {
                for (int i = 0;
                        i < Math.min(call.parts().size(), clause.head().parts().size());
                        i++) {
                    if (clause.head().part(i) instanceof Term.Variable variable) {
                        given.computeIfAbsent(variable.binder(), absent -> new ArrayList<>())
                                .add(call.part(i));
                    }
                }
            }
        } else if (term instanceof Term.Comprehension loop) {
            for (int i = 0; i < loop.loops().lists().size(); i++) {
                given.computeIfAbsent(loop.loops().variables().get(i), absent -> new ArrayList<>())
                        .add(loop.loops().lists().get(i));
            }
        }
    }

    /** Returns the warnings on some terms of a file with these symbols, one for each cause. */
    public static List<Notice> in(List<Term> terms, Collection<Symbol> symbols) {
        Surprises search = new Surprises(terms, symbols);
        Terms.within(terms).forEach(search::noteValues);
        for (Term term : Terms.within(terms)) {
            if (term instanceof Term.Operation derivative
                    && derivative.operator().differentiated() > 0) {
                int functions = derivative.operator().differentiated();
                for (Term.Operation.Order order : derivative.orders()) {
                    search.look(derivative, derivative.parts().subList(0, functions), order.time());
                }
            }
        }
        symbols.stream()
                .filter(symbol -> symbol.isParam() && symbol.setting() == null)
                .forEach(search::looksConstant);
        return List.copyOf(search.warnings.values());
    }

    private void looksConstant(Symbol param) {
        if (List.of("I", "pi", "π").contains(param.name()) && param.span() != null) {
            warn(
                    param.name(),
                    param.span(),
                    "the param " + param + " is generic, and no known constant"
                            + "\nFor the imaginary unit define I = sqrt(-1), and for exp(2*pi*I/n) write root_of_unity(n).");
        }
    }

    private void look(Term derivative, List<Term> functions, Symbol time) {
        boolean mayMove = false;
        for (Term part : Terms.within(functions)) {
            if (part instanceof Term.Variable variable) {
                mayMove |= hides(variable.binder(), time) || variable.sort() != Sort.INTEGER;
            }
            mayMove |= part.calls(Symbol.Kind.FIELD);
        }
        List<String> constants = new ArrayList<>();
        for (Symbol symbol : Terms.reachedFrom(functions)) {
            mayMove |= symbol.movesAlong(time);
            if ((symbol.kind() == Symbol.Kind.DATUM || symbol.isRandom()) && !symbol.movesAlong(time)) {
                constants.add(symbol.name());
            }
        }
        if (constants.contains(time.name())) {
            warn(
                    time.name(),
                    derivative.span(),
                    "the param " + time + " has no flow along the time " + time + ", so it is a constant here"
                            + "\nA time is only a name. To make the two one variable, add 'flow " + time + ": " + time
                            + " = 1'.");
        } else if (!mayMove && !constants.isEmpty()) {
            warn(
                    constants + " " + time,
                    derivative.span(),
                    String.join(", ", constants) + (constants.size() == 1 ? " has" : " have")
                            + " no flow along " + time + ", so this derivative is 0"
                            + "\nGeneric data is constant unless it is declared 'of " + time
                            + "', or a statement 'flow " + time + ": ...' gives its derivative.");
        }
    }

    private boolean hides(Binder variable, Symbol time) {
        for (Symbol symbol : symbols) {
            if (symbol.name().equals(variable.name())
                    && symbol.movesAlong(time)
                    && symbol.arity() == 0
                    && variable.span() != null
                    && mayBeNumber(variable, symbol, time)) {
                warn(
                        variable.span().position(),
                        variable.span(),
                        "the variable " + variable + " hides the " + symbol + " that flows along " + time
                                + "\nIt is given its value first, and then differentiated: for a number the derivative is 0."
                                + " To differentiate first, leave the variable out and use "
                                + Remedy.setting(symbol.toString(), "NUMBER") + ".");
                return true;
            }
        }
        return false;
    }

    /** An operator such as B(f) = diff(f, x) is given functions, and then does just what it seems to do. */
    private boolean mayBeNumber(Binder variable, Symbol hidden, Symbol time) {
        if (variable.sort() == Sort.INTEGER || variable.name().equals(time.name())) {
            return true;
        } else if (arguments.contains(variable) || given.containsKey(variable)) {
            return given.getOrDefault(variable, List.of()).stream().anyMatch(value -> isConstant(value, time));
        }
        // The variable is that of a claim's loop, whose list stands alone among the terms.
        return terms.stream()
                .noneMatch(term -> term.is(Operator.LIST) && term.parts().contains(hidden.call()));
    }

    private static boolean isConstant(Term value, Symbol time) {
        return Terms.freeVariables(value).stream().allMatch(variable -> variable.sort() == Sort.INTEGER)
                && Terms.within(value).stream().noneMatch(part -> part.calls(Symbol.Kind.FIELD))
                && Terms.reachedFrom(List.of(value)).stream().noneMatch(symbol -> symbol.movesAlong(time));
    }

    private void warn(String cause, Span span, String message) {
        warnings.putIfAbsent(cause, span.notice("warning: " + message));
    }
}
