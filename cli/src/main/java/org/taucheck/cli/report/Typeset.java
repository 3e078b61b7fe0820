package org.taucheck.cli.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Term;

/** Formulae for the web page. Each is also there as plain text, for wherever scripts do not run, as in a mail reader. */
final class Typeset {
    private Typeset() {}

    /** Returns a formula that is written by either printer. */
    static String inline(Function<Printer, String> formula) {
        return inline(formula.apply(Printer.latex()), formula.apply(Printer.tau()));
    }

    static String inline(String latex, String text) {
        return "<span data-latex=\"" + Markup.escaped(latex) + "\">" + Markup.escaped(text) + "</span>";
    }

    static String term(Term term) {
        return inline(printer -> printer.print(term));
    }

    /** Returns some terms with equals signs between them. */
    static String equal(List<Term> sides) {
        return inline(printer -> sides.stream().map(printer::print).collect(Collectors.joining(" = ")));
    }

    /** Returns a line of its own, which scrolls if it cannot be broken to fit. */
    static String line(String html) {
        return "<p class=\"formula\">" + html + "</p>\n";
    }

    /** Returns words that qualify the formula before them. */
    static String aside(String html) {
        return " <span class=\"aside\">" + html + "</span>";
    }
}
