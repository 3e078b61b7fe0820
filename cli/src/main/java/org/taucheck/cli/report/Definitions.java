package org.taucheck.cli.report;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.internal.term.Binder;
import org.taucheck.lattice.internal.term.Clause;
import org.taucheck.lattice.internal.term.Operator;
import org.taucheck.lattice.internal.term.Printer;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.term.Symmetry;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.term.Terms;
import org.taucheck.notation.internal.shared.FileClaim;
import org.taucheck.notation.internal.shared.Program;

/** The solution that was checked: the generic data and the definitions on which some claims rest, typeset. */
final class Definitions {
    private Definitions() {}

    /** Returns the HTML, or nothing if the claims use none of the file's names. */
    static String of(Program program, List<FileClaim> claims) {
        Set<Symbol> used = Terms.reachedFrom(claims.stream()
                .flatMap(claim -> claim.assertion().terms().stream())
                .toList());
        List<Symbol> symbols = program.symbols().stream().filter(used::contains).toList();
        StringBuilder html = new StringBuilder();
        List<String> generic = symbols.stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.DATUM && symbol.setting() == null)
                .map(Definitions::datum)
                .toList();
        if (!generic.isEmpty()) {
            html.append(Typeset.line("Generic: " + String.join(", &ensp;", generic)));
        }
        symbols.forEach(symbol -> html.append(definition(symbol)));
        if (symbols.stream().anyMatch(symbol -> symbol.clauses().size() > 1)) {
            html.append("<p><small>Of the clauses for one name, the first that matches applies.</small></p>\n");
        }
        return html.isEmpty() ? "" : "<section>\n<h3>Definitions</h3>\n" + html + "</section>\n";
    }

    private static String datum(Symbol symbol) {
        String symmetry = symbol.symmetry().name().toLowerCase(Locale.ROOT);
        return Typeset.term(withIndices(symbol)) + (symbol.symmetry() == Symmetry.NONE ? "" : " (" + symmetry + ")");
    }

    /** Returns a call on letters that are not the symbol's own name. */
    private static Term withIndices(Symbol symbol) {
        Set<String> taken = new HashSet<>(Set.of(symbol.name()));
        return symbol.call(IntStream.range(0, symbol.arity())
                .mapToObj(i -> Binder.integer(Printer.freshName("ijklmn".substring(i % 6, i % 6 + 1), taken))
                        .term())
                .toList());
    }

    private static String definition(Symbol symbol) {
        StringBuilder html = new StringBuilder();
        BigFraction setting = symbol.setting();
        if (setting != null) {
            html.append(
                    Typeset.line(equality(symbol.call(), Terms.number(setting)) + Typeset.aside("(set for this run)")));
        } else if (symbol.kind() == Symbol.Kind.FAMILY) {
            html.append(Typeset.line(
                    Typeset.term(Binder.integer(symbol.name()).term()) + " is a Pfaffian. " + elements(symbol)));
        }
        for (Clause clause : setting == null ? symbol.clauses() : List.<Clause>of()) {
            html.append(clause(clause.head(), clause));
        }
        for (Symbol.Flow flow : symbol.flows()) {
            flow.clauses()
                    .forEach(clause -> html.append(
                            clause(Operator.DIFF.of(clause.head(), flow.time().call()), clause)));
        }
        return html.toString();
    }

    private static String elements(Symbol family) {
        if (!family.isRandom()) {
            return "Its elements are skew, and are:";
        }
        return family.clauses().isEmpty() ? "Its elements are generic." : "Its elements are generic, except for:";
    }

    private static String clause(Term left, Clause clause) {
        Term guard = clause.guard();
        return Typeset.line(
                equality(left, clause.body()) + (guard == null ? "" : Typeset.aside("if " + Typeset.term(guard))));
    }

    private static String equality(Term left, Term right) {
        return Typeset.inline(printer -> printer.print(left) + " = " + printer.print(right));
    }
}
