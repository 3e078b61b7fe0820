package org.taucheck.notation.internal.program;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.notation.Limits;
import org.taucheck.verification.Verifier;

/** Tries the claims of a first file on a manuscript by checking them, so that none is offered that a check would refuse. */
public final class StarterTrials {
    /** A claim that takes longer than this was not refused. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Program empty;

    /** Reads a manuscript once, for all the trials. */
    public StarterTrials(Path manuscript) {
        empty = Program.compile(
                new Source(
                        "import",
                        "paper \"" + manuscript.getFileName() + "\"\n",
                        manuscript.resolveSibling("import.tau")),
                Map.of(),
                Limits.DEFAULT);
    }

    /** Returns why a claim is refused after some statements, if it is. */
    public Optional<String> refusal(String statements, String claim) {
        Source source = empty.ownSources().get(0);
        try {
            Program program = empty.edited(Map.of(source, source.text() + statements + "\n" + claim + "\n"));
            Deadline.run(PATIENCE, () -> Verifier.seeded(1).checkAll(program.claims()));
            return Optional.empty();
        } catch (Fault e) {
            return Optional.of(e.notice()
                    .map(fault -> (fault.file().equals(source.name())
                                    ? ""
                                    : fault.file() + ":" + fault.line() + ":" + fault.column() + ": ")
                            + fault.cause())
                    .orElse(String.valueOf(e.getMessage())));
        }
    }
}
