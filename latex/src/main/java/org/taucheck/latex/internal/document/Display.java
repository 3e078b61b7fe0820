package org.taucheck.latex.internal.document;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tex.TexToken;

/**
 * A displayed formula, or several in one environment.
 *
 * @param environment its name, without a star
 * @param rows the lines that can each have a number
 * @param span from its opening to its end
 */
public record Display(String environment, List<Row> rows, Span span) {
    /**
     * A line that can have a number.
     *
     * @param tokens its mathematics, with macros expanded
     * @param span where it stands
     * @param name its own number and labels
     * @param group those of the {@code subequations} around it
     * @param doubt why LaTeX may print another number
     */
    public record Row(
            List<TexToken> tokens,
            Span span,
            Name name,
            Name group,
            @Nullable String doubt) {}

    /**
     * What something is called.
     *
     * @param number without its brackets; null if it has none
     * @param labels the arguments of its {@code \label}s
     */
    public record Name(@Nullable String number, List<String> labels) {
        static final Name NONE = new Name(null, List.of());
    }
}
