package org.taucheck.analysis.internal.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.notation.internal.program.Retyping;
import org.taucheck.verification.Claim;
import org.taucheck.verification.internal.residuals.Residuals;
import org.taucheck.verification.internal.residuals.Sweep;

/** Turns a change of retyped equations into a change of the LaTeX that they were read from. */
final class Reprinting {
    private Reprinting() {}

    /** Returns the smallest such change that is read back as a repair of the same claims; or the suggestion as it is. */
    static Search.Suggestion of(Search.Suggestion found, Retyping retyping, Program original, long seed) {
        Change change = found.change();
        List<Edit> elsewhere = change.edits().stream()
                .filter(edit -> !retyping.isRetyped(edit.span().source()))
                .toList();
        if (elsewhere.size() == change.edits().size()) {
            return new Search.Suggestion(change, found.mends(), found.confirmation(), original);
        }
        Program wanted = retyping.program().edited(Edit.apply(change.edits()));
        for (Map<Span, String> texts : retyping.reprinted(Edit.apply(change.edits()))) {
            List<Edit> edits = new ArrayList<>(elsewhere);
            texts.forEach((span, text) -> edits.add(new Edit(span, text)));
            if (areApart(edits) && saysTheSame(original, edits, wanted, found.mends(), seed)) {
                return new Search.Suggestion(change.madeBy(edits), found.mends(), found.confirmation(), original);
            }
        }
        return found;
    }

    private static boolean areApart(List<Edit> edits) {
        List<Span> spans = edits.stream().map(Edit::span).toList();
        return spans.stream()
                .allMatch(span -> span.start() <= span.end()
                        && spans.stream()
                                .filter(other -> other.source().equals(span.source()) && !other.equals(span))
                                .allMatch(other -> other.end() <= span.start() || span.end() <= other.start()));
    }

    /** Whether each side of each mended claim, read from the edited LaTeX, has the value that the repair gave it. */
    private static boolean saysTheSame(
            Program original, List<Edit> edits, Program wanted, List<String> mends, long seed) {
        try {
            Program read = original.edited(Edit.apply(edits));
            return mends.stream()
                    .allMatch(name -> sides(read.claim(name), seed).equals(sides(wanted.claim(name), seed)));
        } catch (Fault e) {
            return false;
        }
    }

    /** Returns the value of the left side and of the residual, in each scalar equation that a claim comes to. */
    private static List<Long> sides(Claim claim, long seed) {
        Residuals residuals = Residuals.of(claim);
        SeededData data = new SeededData(seed, 0, 0);
        List<Long> values = new ArrayList<>();
        new Sweep<>(residuals, data.draw()).run(Sweep.Reach.EVERY_SITE, scalars -> {
            for (ScalarEquation<Long> scalar : scalars) {
                values.add(scalar.residual());
                values.add(IntStream.range(0, scalar.terms().size())
                        .filter(i -> residuals.lines().get(scalar.line()).get(i).onLeft())
                        .mapToObj(scalar.terms()::get)
                        .reduce(0L, data.field()::add));
            }
        });
        return values;
    }
}
