package org.taucheck.cli.report;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Notice;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.notation.internal.program.FaultyClaim;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;

/**
 * A claim that an error leaves without a verdict, or a whole file that cannot be used.
 *
 * @param file the file that was asked for, which need not be the one that has the fault
 * @param claim null for a whole file
 * @param fault a {@link Fault}, a lack of memory, or else a fault in taucheck
 */
public record Refused(String file, @Nullable Heading claim, Throwable fault) {
    /** What is known of a claim even if its formula means nothing. */
    public record Heading(String name, boolean refutation, Span span) {}

    /** Throws the fault if it is a cancellation, which concerns the whole run. */
    public Refused {
        if (fault instanceof CancellationException stop) {
            throw stop;
        }
    }

    /** Returns the refusal of a claim that could not be evaluated. */
    public static Refused of(Program program, FileClaim claim, Throwable fault) {
        return new Refused(program.name(), new Heading(claim.name(), claim.isRefutation(), claim.span()), fault);
    }

    /** Returns the refusal of a claim that could not be read. */
    public static Refused of(Program program, FaultyClaim claim) {
        return new Refused(program.name(), new Heading(claim.name(), claim.refutation(), claim.span()), claim.fault());
    }

    /** Returns the claim's name, or null for a whole file. */
    public @Nullable String name() {
        return claim == null ? null : claim.name;
    }

    /** Returns the error in full, with a last line that names the claim. */
    public String message() {
        return claim == null
                ? wording(fault)
                : wording(fault) + "\n  So the " + CheckReport.kind(claim.refutation) + " " + claim.name + " at "
                        + claim.span.position() + " has no verdict.";
    }

    /** Returns what is wrong, in one line and without its place. */
    public String cause() {
        String first = wording(fault).lines().findFirst().orElse("");
        return fault instanceof Fault input ? input.notice().map(Notice::cause).orElse(first) : first;
    }

    /** Returns what the command says of anything that is thrown. */
    public static String wording(Throwable fault) {
        if (fault instanceof Fault) {
            return String.valueOf(fault.getMessage());
        } else if (fault instanceof OutOfMemoryError) {
            return "taucheck: out of memory (the heap is "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB). Try a smaller order or --threads 1, or give Java more: TAUCHECK_JAVA_OPTS=-Xmx8g";
        }
        return "taucheck: internal error: " + fault + "\nThis is a fault in taucheck. Please report it"
                + " with your input; TAUCHECK_DEBUG=1 shows where it happened.";
    }
}
