package org.taucheck.internal.terms.tree;

import java.util.List;

/** How a {@link Printer} spells. */
interface Dialect {
    Printer.Text number(Term.Literal literal);

    String name(String name);

    String comma();

    /** Returns what stands between two summands. */
    String sign(Printer printer, boolean minus);

    /** Returns an operator of a condition, with the space around it. */
    String word(Operator operator);

    String round(String inside);

    String square(String inside);

    /** Returns a range as something to be a member of. */
    String set(String range);

    /** Takes the two ends, and perhaps a step. */
    String range(List<String> parts);

    Printer.Text product(Printer printer, Term.Product product);

    Printer.Text power(Printer printer, Term base, Term exponent);

    Printer.Text call(Printer printer, Term.Call call);

    Printer.Text derivative(Printer printer, Term.Operation derivative);

    Printer.Text comprehension(Printer printer, Term.Comprehension loop);

    /** Stacked loops stand one above the other, where the dialect can do that. */
    String loops(Printer printer, Loops loops, boolean stacked);
}
