package org.taucheck.notation.internal.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.taucheck.lattice.Diagnostic;
import org.taucheck.lattice.internal.term.Binder;
import org.taucheck.lattice.internal.term.Sort;
import org.taucheck.lattice.internal.term.Span;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.term.Terms;

/** Finds derivatives and names that follow the rules, and yet are unlikely to be what their author meant. */
public final class Surprises {
    private final Collection<Symbol> symbols;
    private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();

    private Surprises(Collection<Symbol> symbols) {
        this.symbols = symbols;
    }

    /** Returns the warnings on some terms of a file with these symbols, one for each cause. */
    public static List<Diagnostic> in(List<Term> terms, Collection<Symbol> symbols) {
        Surprises search = new Surprises(symbols);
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
                    && variable.span() != null) {
                warn(
                        variable.span().position(),
                        variable.span(),
                        "the variable " + variable + " hides the " + symbol + " that flows along " + time
                                + "\nIt is given its value first, and then differentiated: for a number the derivative is 0."
                                + " To differentiate first, leave the variable out and use --set " + symbol
                                + "=NUMBER.");
                return true;
            }
        }
        return false;
    }

    private void warn(String cause, Span span, String message) {
        warnings.putIfAbsent(cause, span.diagnostic("warning: " + message));
    }
}
