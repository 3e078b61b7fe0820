package org.taucheck.analysis;

import java.time.Duration;
import java.util.List;
import org.taucheck.analysis.internal.repair.Edit;
import org.taucheck.analysis.internal.repair.Search;
import org.taucheck.lattice.InputException;
import org.taucheck.notation.TauFile;
import org.taucheck.notation.internal.program.Program;

/**
 * A small change to a {@code .tau} file that makes failing claims true. It has been confirmed on fresh seeds and primes,
 * and where the loops allow, at higher orders than it was found at.
 */
public final class Repair {
    private final Search.Suggestion suggestion;

    private Repair(Search.Suggestion suggestion) {
        this.suggestion = suggestion;
    }

    /**
     * Searches for at most the given time, and returns the repairs of a file's {@code claim}s, the best first. The list
     * is empty if nothing fails, or nothing was found.
     *
     * @throws InputException if the file cannot be evaluated
     */
    public static List<Repair> search(TauFile file, long seed, Duration time) {
        Program program = Program.of(file);
        return Search.run(program, claim -> !claim.isRefutation(), seed, time).suggestions().stream()
                .map(Repair::new)
                .toList();
    }

    /** Returns what it does, in a few words. */
    public String description() {
        return suggestion.change().description();
    }

    /** Returns the names of the claims that it makes true. */
    public List<String> mendedClaims() {
        return suggestion.mends();
    }

    /** Whether it only claims less: a narrower range, or a special value of a param. */
    public boolean weakens() {
        return suggestion.change().weakens();
    }

    /** Returns the lines that change, before and after. */
    public List<String> diff() {
        return suggestion.change().diff();
    }

    /** Returns the file with the change made. Nothing is written. */
    public TauFile repaired() {
        return suggestion.program().edited(Edit.apply(suggestion.change().edits()));
    }

    /** Returns the text of that file. A change to a file that it includes, or to its manuscript, shows only in {@link #diff}. */
    public String repairedText() {
        return Program.of(repaired()).sources().get(0).text();
    }

    @Override
    public String toString() {
        return description() + "\n" + String.join("\n", diff());
    }
}
