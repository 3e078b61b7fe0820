package org.taucheck.internal.terms.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;

/**
 * What follows {@code solving}: equations that some data satisfy at every site, and to every order of derivative.
 *
 * @param unknowns the data that are generic apart from these equations
 * @param lines the lines of the equations
 * @param span where the word {@code solving} stands, with the equations
 */
public record Constraint(
        List<Symbol> unknowns, List<Line> lines, @Nullable Span span) {
    /**
     * One line of an equation, on its arguments.
     *
     * @param title what messages call it
     * @param written the line as its equation has it
     * @param residual its left side less its right, in the line's axes and with the arguments put in
     */
    public record Line(String title, Equality written, Term residual) {}

    /** Returns the lines of an equation on some arguments. */
    public static List<Line> lines(String equation, List<Equality> written, List<? extends SiteFunction> arguments) {
        List<Line> lines = new ArrayList<>();
        for (Equality line : written) {
            lines.add(new Line(
                    written.size() == 1 ? equation : "line " + (lines.size() + 1) + " of " + equation,
                    line,
                    line.instantiate(Terms.minus(line.left(), line.right()), arguments, Terms.uses(line.axes()))));
        }
        return lines;
    }

    /** Returns the residuals of the lines. */
    public List<Term> terms() {
        return lines.stream().map(Line::residual).toList();
    }
}
