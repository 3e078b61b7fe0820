package org.taucheck.notation.internal.resolve;

import java.util.List;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.builtins.Builtins;
import org.taucheck.internal.terms.source.Spelling;
import org.taucheck.lattice.internal.equations.EquationCatalog;
import org.taucheck.notation.internal.syntax.Hints;
import org.taucheck.notation.internal.syntax.Syntax;

/** Says what a name that means nothing was probably meant to be. */
final class UnknownNames {
    private UnknownNames() {}

    static Fault error(Syntax.Name name, SymbolTable table, Locals locals, boolean called) {
        return name.span().error(message(name.text(), table, locals, called));
    }

    private static String message(String name, SymbolTable table, Locals locals, boolean called) {
        int underscore = name.indexOf('_');
        if (table.equationNames().contains(name) || EquationCatalog.equations().containsKey(name)) {
            return "'" + name + "' is an equation, and has no value; write 'claim NAME: " + name
                    + "(...) for LOOPS' with no '='";
        } else if (FormResolver.NAMES.contains(name) || Builtins.names().contains(name)) {
            return "'" + name + "' is a built-in function, and needs its arguments in brackets";
        } else if (table.times().containsKey(name)) {
            return "the time '" + name + "' has no value; to use it in a formula, add 'variable " + name + "'";
        } else if (underscore >= 0
                && table.symbols().containsKey(name.substring(0, underscore))
                && underscore + 1 < name.length()
                && name.substring(underscore + 1)
                        .codePoints()
                        .allMatch(letter -> table.times().containsKey(Character.toString(letter)))) {
            return "'" + name + "' is unknown; for a derivative write diff(" + name.substring(0, underscore) + ", "
                    + String.join(", ", name.substring(underscore + 1).split("", 0)) + ")";
        } else if (underscore >= 0 && table.symbols().containsKey(name.substring(0, underscore))) {
            return "'" + name + "' is unknown; an index is an argument: write " + name.substring(0, underscore) + "("
                    + name.substring(underscore + 1) + ")";
        }
        String hint = Hints.on(name, called);
        if (hint != null) {
            return "'" + name + "' is unknown; " + hint;
        }
        List<String> candidates = locals.names();
        candidates.addAll(table.symbols().keySet());
        if (called) {
            candidates.addAll(FormResolver.NAMES);
            candidates.addAll(Builtins.names());
        }
        String otherwise = called
                ? "define it, or declare generic values with 'random " + name + "(i)'"
                : "give it a loop such as 'for " + name + " in 0..3', declare it with 'param " + name
                        + "', or define it";
        return "'" + name + "' is unknown" + Spelling.advice(name, candidates, otherwise);
    }
}
