package org.taucheck.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.taucheck.analysis.internal.symbolic.Proof;
import org.taucheck.analysis.internal.symbolic.Prover;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.Names;
import org.taucheck.verification.internal.SiteSummary;
import org.taucheck.verification.internal.VerdictText;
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
        Program program = options.load(file);
        // The seed only picks the counterexample, so a fixed one makes the whole output repeatable.
        long seed = Objects.requireNonNullElse(options.seed, 0L);
        List<Proof> proofs = Prover.prove(
                program,
                CheckCommand.chosen(List.of(program), claims),
                seed,
                time.limit(),
                FileOptions.positive("--max-terms", maxTerms));
        long unfinished = proofs.stream().filter(Proof::isUnfinished).count();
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

    private static TextReport.Row row(Proof proof) {
        List<String> details = new ArrayList<>();
        String headline;
        if (proof.isUnfinished()) {
            headline = "proved at " + provedSites(proof);
            details.add("stopped by " + proof.limit());
        } else if (proof.failingSite().isPresent()) {
            headline = VerdictText.failure(proof.failingSite().get());
            details.add(proof.residual().map("left - right = "::concat).orElse("the residual is too large to expand"));
            if (!proof.isAsStated() || proof.residual().isEmpty()) {
                proof.numeric().map(VerdictText::details).ifPresent(details::addAll);
            }
        } else {
            headline = proof.numeric()
                    .flatMap(Verdict::cause)
                    .orElse(Names.count(proof.claim().siteCount(), "site") + ", by "
                            + Names.count(proof.expansions(), "expansion"));
        }
        String mark = proof.isAsStated() ? TextReport.OK : proof.isUnfinished() ? "OPEN" : TextReport.WRONG;
        return new TextReport.Row(mark, proof.claim(), proof.verdict(), headline, details);
    }

    private static String provedSites(Proof proof) {
        BitSet proved = proof.provedSites();
        return proved.isEmpty() ? "no site" : SiteSummary.of(proof.claim(), proved);
    }

    private void writeJson(List<Proof> proofs, long seed, JsonGenerator out) throws IOException {
        out.writeStringField("seed", Long.toString(seed));
        out.writeArrayFieldStart("claims");
        for (Proof proof : proofs) {
            out.writeStartObject();
            JsonReport.writeHead(file.toString(), proof.claim(), proof.verdict(), proof.isAsStated(), out);
            out.writeNumberField("provedSites", proof.provedSites().cardinality());
            if (proof.isUnfinished()) {
                out.writeStringField("cause", "stopped by " + proof.limit());
                out.writeStringField("summary", provedSites(proof));
                out.writeArrayFieldStart("provedAt");
                for (int site : proof.provedSites().stream().toArray()) {
                    JsonReport.writeSite(proof.claim().site(site), out);
                }
                out.writeEndArray();
            }
            if (proof.residual().isPresent()) {
                out.writeStringField("symbolicResidual", proof.residual().get());
            }
            if (proof.numeric().isPresent()) {
                JsonReport.writeEvidence(proof.numeric().get(), out);
            }
            out.writeEndObject();
        }
        out.writeEndArray();
    }
}
