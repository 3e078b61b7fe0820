package org.taucheck.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.Proof;
import org.taucheck.cli.io.OutputFile;
import org.taucheck.cli.report.JsonReport;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.notation.internal.files.TauFiles;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.proofs.OrderProof;
import org.taucheck.proofs.OrderProver;
import org.taucheck.verification.Claim;
import picocli.CommandLine.Option;

/** The part of {@code prove} that takes its loops unbounded. */
final class ProveAll {
    @Option(
            names = "--all",
            description = "Prove for every order: a range loses its last value, unless that mentions a loop variable.")
    boolean wanted;

    @Option(
            names = "--keep",
            paramLabel = "VAR",
            description = "With --all, leave this variable's range as it is. Repeatable.")
    List<String> kept = new ArrayList<>();

    @Option(
            names = "--certificate",
            paramLabel = "OUT.tau",
            description = "With --all, write the steps as claims for check.")
    @Nullable
    Path certificate;

    @Option(names = "--proof", paramLabel = "OUT.tex", description = "With --all, write the proofs in LaTeX.")
    @Nullable
    Path latex;

    /** Refuses an option that means nothing without {@code --all}. */
    void checkUnused() {
        String given =
                !kept.isEmpty() ? "--keep" : certificate != null ? "--certificate" : latex != null ? "--proof" : null;
        if (given != null) {
            throw Fault.of("taucheck: " + given + " is for proofs at every order; add --all");
        }
    }

    /** Refuses a web page in the place of one of these files. */
    void requireApart(@Nullable Path html) {
        if (html != null
                && Stream.of(certificate, latex).anyMatch(path -> path != null && TauFiles.isSame(path, html))) {
            throw Fault.of("taucheck: --html and another option both name " + html + "; give each a file of its own");
        }
    }

    /** Proves the claims, and writes the files that were asked for. Their places are checked before the work. */
    List<OrderProof> prove(
            OrderProver prover, Program program, List<FileClaim> claims, BiConsumer<Claim, Throwable> refused) {
        if (certificate != null && latex != null && TauFiles.isSame(certificate, latex)) {
            throw Fault.of("taucheck: --certificate and --proof both name " + latex + "; give each a file of its own");
        }
        Optional<OutputFile> steps =
                Optional.ofNullable(certificate).map(path -> new OutputFile(path, List.of(program)));
        Optional<OutputFile> text =
                Optional.ofNullable(latex).map(path -> OutputFile.forReport(path, List.of(program)));
        // A variable that none of these claims has may belong to one that was refused.
        String[] variables = kept.stream()
                .filter(name -> program.faultyClaims().isEmpty()
                        || claims.stream()
                                .anyMatch(claim ->
                                        claim.assertion().loops().names().contains(name)))
                .toArray(String[]::new);
        List<OrderProof> proofs = prover.keeping(variables).proveAll(claims, refused);
        if (proofs.stream().anyMatch(proof -> proof.outcome() == Proof.Outcome.PROVED)) {
            steps.ifPresent(file -> file.write(OrderProof.certificate(proofs)));
            text.ifPresent(file -> file.write(OrderProof.latex(proofs)));
        }
        return proofs;
    }

    /** Returns what became of the files that were asked for. */
    List<String> notes(List<OrderProof> proofs) {
        boolean any = proofs.stream().anyMatch(proof -> proof.outcome() == Proof.Outcome.PROVED);
        return Stream.of(certificate, latex)
                .filter(Objects::nonNull)
                .map(path -> any ? "Wrote " + path + "." : "Nothing is proved, so " + path + " was not written.")
                .toList();
    }

    static void writeJson(OrderProof proof, JsonGenerator out) throws IOException {
        out.writeStringField("region", proof.region());
        JsonReport.writeTexts("idea", proof.idea(), out);
        if (proof.outcome() == Proof.Outcome.UNFINISHED) {
            out.writeStringField("cause", proof.cause().orElseThrow());
            JsonReport.writeTexts("provedFor", proof.provedParts(), out);
        } else if (proof.outcome() != Proof.Outcome.PROVED && proof.check().isPresent()) {
            JsonReport.writeEvidence(proof.check().get(), out);
        }
    }
}
