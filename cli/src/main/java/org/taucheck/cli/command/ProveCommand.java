package org.taucheck.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.taucheck.analysis.Proof;
import org.taucheck.analysis.Prover;
import org.taucheck.cli.io.Console;
import org.taucheck.cli.report.CheckReport;
import org.taucheck.cli.report.JsonReport;
import org.taucheck.cli.report.TextReport;
import org.taucheck.notation.internal.shared.Program;
import org.taucheck.verification.internal.shared.Residuals;
import org.taucheck.verification.internal.shared.SiteSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Proves claims at their listed sites. */
@Command(
        description = "As check, but expand each residual in all its generic data.",
        sortOptions = false,
        footer = {
            "",
            "Exit code 0: all is as stated; 1: it is not; 2: a limit left a proof unfinished, or bad input.",
            "Example:  taucheck prove examples/glv.tau --set N=4"
        })
final class ProveCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .tau file.")
    Path file = Path.of("");

    @Option(names = "--claim", paramLabel = "NAME", description = "Prove only this claim. Repeatable.")
    List<String> claims = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON in place of the plain report.")
    boolean json;

    @Option(names = "--max-terms", paramLabel = "N", description = "Terms of a polynomial (${DEFAULT-VALUE}).")
    int maxTerms = Prover.MAX_TERMS;

    @Mixin
    TimeOption time = new TimeOption();

    @Mixin
    FileOptions options = new FileOptions();

    @Override
    public int run(Console console) {
        Program program = options.load(file, console);
        // The seed only picks the counterexample, so a fixed one makes the whole output repeatable.
        long seed = Objects.requireNonNullElse(options.seed, 0L);
        List<Proof> proofs = Prover.within(time.limit())
                .withSeed(seed)
                .withMaxTerms(FileOptions.positive("--max-terms", maxTerms))
                .proveAll(CheckCommand.chosen(List.of(program), claims));
        long unfinished = proofs.stream().filter(ProveCommand::isUnfinished).count();
        long wrong = proofs.stream().filter(proof -> !proof.isAsStated()).count() - unfinished;
        if (json) {
            JsonReport.print(console, out -> writeJson(proofs, seed, out));
        } else {
            List<TextReport.Row> rows = proofs.stream().map(ProveCommand::row).toList();
            console.out().print(TextReport.table(file.toString(), rows, console));
            console.out()
                    .println(
                            wrong == 0 && unfinished > 0
                                    ? unfinished + " of " + proofs.size() + " unfinished."
                                    : CheckReport.summary(proofs.size(), (int) wrong) + ".");
        }
        return wrong > 0 ? NOT_AS_STATED : unfinished > 0 ? BAD_INPUT : OK;
    }

    private static boolean isUnfinished(Proof proof) {
        return proof.outcome() == Proof.Outcome.UNFINISHED;
    }

    private static TextReport.Row row(Proof proof) {
        List<String> lines = proof.explanation();
        String mark = proof.isAsStated() ? TextReport.OK : isUnfinished(proof) ? "OPEN" : TextReport.WRONG;
        return new TextReport.Row(
                mark, proof.claim(), proof.outcome().toString(), lines.get(0), lines.subList(1, lines.size()));
    }

    private void writeJson(List<Proof> proofs, long seed, JsonGenerator out) throws IOException {
        out.writeStringField("seed", Long.toString(seed));
        out.writeArrayFieldStart("claims");
        for (Proof proof : proofs) {
            out.writeStartObject();
            Residuals claim = Residuals.of(proof.claim());
            JsonReport.writeHead(file.toString(), claim, proof.outcome().toString(), proof.isAsStated(), out);
            out.writeNumberField("provedSites", proof.provedSites().cardinality());
            if (isUnfinished(proof)) {
                out.writeStringField("cause", proof.cause().orElseThrow());
                out.writeStringField("summary", SiteSummary.of(claim, proof.provedSites()));
                out.writeArrayFieldStart("provedAt");
                for (int site : proof.provedSites().stream().toArray()) {
                    JsonReport.writeSite(claim.site(site), out);
                }
                out.writeEndArray();
            }
            if (proof.residual().isPresent()) {
                out.writeStringField("symbolicResidual", proof.residual().get());
            }
            if (proof.check().isPresent()) {
                JsonReport.writeEvidence(proof.check().get(), out);
            }
            out.writeEndObject();
        }
        out.writeEndArray();
    }
}
