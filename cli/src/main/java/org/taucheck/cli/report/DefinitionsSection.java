package org.taucheck.cli.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Constraint;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;

/** The solution that was checked: the generic data and the definitions on which some claims rest, typeset. */
final class DefinitionsSection {
    private DefinitionsSection() {}

    /** Returns the HTML, or nothing if the claims use none of the file's names. */
    static String of(Program program, List<FileClaim> claims) {
        Set<Symbol> used = Terms.reachedFrom(claims.stream()
                .flatMap(claim -> claim.assertion().terms().stream())
                .toList());
        List<Symbol> symbols = program.symbols().stream().filter(used::contains).toList();
        StringBuilder html = new StringBuilder();
        List<String> generic = symbols.stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.DATUM && symbol.setting() == null)
                .map(DefinitionsSection::datum)
                .toList();
        if (!generic.isEmpty()) {
            html.append(Typeset.line("Generic: " + String.join(", &ensp;", generic)));
        }
        symbols.forEach(symbol -> html.append(definition(symbol)));
        symbols.stream()
                .flatMap(symbol -> Stream.ofNullable(symbol.constraint()))
                .distinct()
                .forEach(constraint -> html.append(solving(constraint)));
        if (symbols.stream().anyMatch(symbol -> symbol.clauses().size() > 1)) {
            html.append("<p><small>Of the clauses for one name, the first that matches applies.</small></p>\n");
        }
        return html.isEmpty() ? "" : "<section>\n<h3>Definitions</h3>\n" + html + "</section>\n";
    }

    private static String datum(Symbol symbol) {
        List<String> facts = new ArrayList<>();
        if (symbol.symmetry() != Symmetry.NONE) {
            facts.add(symbol.symmetry().name().toLowerCase(Locale.ROOT));
        }
        if (symbol.isVariable()) {
            facts.add("a variable");
        } else if (!symbol.variables().isEmpty()) {
            facts.add("a function of " + names(symbol.variables()));
        }
        if (symbol.constraint() != null) {
            facts.add("subject to the equations below");
        }
        return Typeset.term(withIndices(symbol)) + (facts.isEmpty() ? "" : " (" + String.join("; ", facts) + ")");
    }

    private static String names(List<Symbol> symbols) {
        return symbols.stream()
                .map(symbol -> Typeset.term(Binder.integer(symbol.name()).term()))
                .collect(Collectors.joining(", "));
    }

    private static String solving(Constraint constraint) {
        StringBuilder html =
                new StringBuilder(Typeset.line("The general solution for " + names(constraint.unknowns()) + " of"));
        for (Constraint.Line line : constraint.lines()) {
            html.append(Typeset.line(Typeset.equal(List.of(Affine.tidy(line.residual()), Terms.ZERO))
                    + Typeset.aside("(" + Markup.escaped(line.title()) + ")")));
        }
        return html.toString();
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
            html.append(Typeset.line(Typeset.equal(List.of(symbol.call(), Terms.number(setting)))
                    + Typeset.aside("(set for this run)")));
        } else if (symbol.kind() == Symbol.Kind.FAMILY) {
            html.append(Typeset.line(names(List.of(symbol)) + " is a Pfaffian. " + elements(symbol)));
        }
        for (Clause clause : setting == null ? symbol.clauses() : List.<Clause>of()) {
            html.append(clause(clause.head(), clause));
        }
        for (Symbol.Flow flow : symbol.isVariable() ? List.<Symbol.Flow>of() : symbol.flows()) {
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
        return Typeset.line(Typeset.equal(List.of(left, clause.body()))
                + (guard == null ? "" : Typeset.aside("if " + Typeset.term(guard))));
    }
}
