package org.taucheck.latex.internal.paper;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.Tree;

/**
 * An equation as it was read.
 *
 * @param sides two or more, all said to be equal
 * @param span where it is printed
 * @param number the number that LaTeX gives it, without brackets; null if it has none, or that is in doubt
 * @param asides the conditions and remarks beside it, which are shown and not applied
 */
public record Reading(List<Tree> sides, Span span, @Nullable String number, List<String> asides) {
    /** Returns a stretch of LaTeX on one line, without comments, labels and marks of alignment. */
    public static String oneLine(Span latex) {
        return Spans.oneLine(latex);
    }
}
