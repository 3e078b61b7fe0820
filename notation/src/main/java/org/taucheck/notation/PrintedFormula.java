package org.taucheck.notation;

import java.util.List;
import java.util.Optional;
import org.taucheck.latex.internal.paper.Reading;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.resolve.ReadEquation;
import org.taucheck.verification.Claim;

/** An equation that a claim reads from LaTeX, beside how it was read. Immutable. */
public final class PrintedFormula {
    private final ReadEquation equation;

    private PrintedFormula(ReadEquation equation) {
        this.equation = equation;
    }

    /** Returns the equations that a claim of a {@link TauFile} reads from LaTeX, in order; none for any other claim. */
    public static List<PrintedFormula> of(Claim claim) {
        return claim instanceof FileClaim own
                ? own.equations().stream().map(PrintedFormula::new).toList()
                : List.of();
    }

    /** Returns the number that LaTeX prints beside it, such as {@code 3.6}; nothing if it has none, or that is in doubt. */
    public Optional<String> number() {
        return Optional.ofNullable(equation.reading().number());
    }

    /** Returns the name of the file in which it stands. */
    public String file() {
        return equation.reading().span().source().name();
    }

    /** Returns the line on which it starts, counted from 1. */
    public int line() {
        return equation.reading().span().line();
    }

    /** Returns its LaTeX on one line, with the author's macros unexpanded. */
    public String latex() {
        return Reading.oneLine(equation.reading().span());
    }

    /** Returns what was checked, in the {@code .tau} notation. */
    public String reading() {
        return equation.text();
    }

    /** Returns the LaTeX of the conditions and remarks beside it. They are not applied. */
    public List<String> sideConditions() {
        return equation.reading().asides();
    }

    /** Returns its number and place, as in {@code (3.6) at draft.tex:420}. */
    @Override
    public String toString() {
        return equation.citation();
    }
}
