package org.taucheck.analysis.internal.suggestions;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.taucheck.analysis.internal.repair.Change;
import org.taucheck.analysis.internal.repair.Edit;
import org.taucheck.analysis.internal.repair.Search;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;

/**
 * What a search for repairs found.
 *
 * @param failing the names of the claims that needed repair
 * @param suggestions the best first
 * @param tried how many changes were tried
 * @param finished whether the search ended before its time did
 */
public record Repairs(List<String> failing, List<Suggestion> suggestions, int tried, boolean finished) {
    /**
     * A confirmed repair.
     *
     * @param description what it does
     * @param weakens whether it only claims less
     * @param diff the lines before and after
     * @param mends the names of the claims that it makes true
     * @param confirmation how it was confirmed
     * @param texts the new text of each source that changes, in which a mended refute has become a claim
     */
    public record Suggestion(
            String description,
            boolean weakens,
            List<String> diff,
            List<String> mends,
            String confirmation,
            Map<Source, String> texts) {}

    /** Looks for repairs of those wanted claims that do not hold. */
    public static Repairs search(Program program, Predicate<FileClaim> wanted, long seed, Duration time) {
        Search.Result result = Search.run(program, wanted, seed, time);
        List<Suggestion> suggestions = new ArrayList<>();
        for (Search.Suggestion found : result.suggestions()) {
            Change change = found.change();
            suggestions.add(new Suggestion(
                    change.description(),
                    change.weakens(),
                    change.diff(),
                    found.mends(),
                    found.confirmation(),
                    texts(program, found)));
        }
        return new Repairs(result.failing(), suggestions, result.tried(), result.finished());
    }

    private static Map<Source, String> texts(Program program, Search.Suggestion suggestion) {
        List<Edit> edits = new ArrayList<>(suggestion.change().edits());
        for (FileClaim claim : program.fileClaims()) {
            Span span = claim.span();
            Edit keyword = new Edit(new Span(span.source(), span.start(), span.start() + "refute".length()), "claim");
            if (claim.isRefutation()
                    && suggestion.mends().contains(claim.name())
                    && edits.stream().noneMatch(keyword::overlaps)) {
                edits.add(keyword);
            }
        }
        return Edit.apply(edits);
    }
}
