package org.taucheck.lattice.internal.formulae;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** In a file one name means one thing. Java formulae are put together from parts, in which it may mean several. */
public final class DistinctNames {
    private DistinctNames() {}

    /**
     * Returns a printer that writes the different things in some terms differently. Beside a coordinate or a field k, the
     * generic scalar is {@code generic_k}; and the second function f is {@code f1}.
     */
    public static Printer in(List<Term> terms, Printer base) {
        Set<String> taken = new HashSet<>();
        Terms.freeVariables(Terms.list(terms)).forEach(variable -> taken.add(variable.name()));
        List<Symbol> data = new ArrayList<>();
        Map<Object, List<Symbol>> functions = new LinkedHashMap<>();
        for (Symbol symbol : new LinkedHashSet<>(
                Terms.callsIn(terms).stream().map(Term.Call::symbol).toList())) {
            switch (symbol.kind()) {
                case DATUM -> data.add(symbol);
                case FUNCTION, FAMILY, OPAQUE ->
                    functions
                            .computeIfAbsent(identity(symbol), absent -> new ArrayList<>())
                            .add(symbol);
                case FIELD, BUILT_IN -> taken.add(symbol.name());
                case LABEL, TIME -> {}
            }
        }
        Map<Symbol, String> names = new LinkedHashMap<>();
        List<Symbol> hidden =
                data.stream().filter(datum -> taken.contains(datum.name())).toList();
        data.forEach(datum -> taken.add(datum.name()));
        hidden.forEach(datum -> names.put(datum, Printer.freshName("generic_" + datum.name(), taken)));
        List<List<Symbol>> repeated = new ArrayList<>();
        for (List<Symbol> function : functions.values()) {
            if (!taken.add(function.get(0).name())) {
                repeated.add(function);
            }
        }
        for (List<Symbol> function : repeated) {
            String name = Printer.freshName(function.get(0).name(), taken);
            function.forEach(symbol -> names.put(symbol, name));
        }
        return base.calling(List.copyOf(names.keySet()), List.copyOf(names.values()));
    }

    /** Each use of a function that is written as code has a symbol of its own. */
    private static Object identity(Symbol symbol) {
        return symbol.kind() == Symbol.Kind.OPAQUE
                ? List.of(symbol.name(), Objects.requireNonNull(symbol.host()))
                : symbol;
    }

    /**
     * Refuses terms in which an array of {@link Variables#entry} has the name of one with another symmetry. A draw knows
     * their entries only by that name.
     *
     * @throws Fault if there is such an array
     */
    public static void requireOneSymmetry(List<Term> terms) {
        List<Symbol> data = Terms.reachedFrom(terms).stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.DATUM)
                .toList();
        for (Symbol array : data.stream().filter(Variables::isArray).toList()) {
            if (data.stream()
                    .anyMatch(other -> other.name().equals(array.name())
                            && other.arity() == array.arity()
                            && other.symmetry() != array.symmetry())) {
                throw Fault.of("the name " + array
                        + " stands for two different arrays here: a plain, a symmetric or a skew one; rename one");
            }
        }
    }
}
