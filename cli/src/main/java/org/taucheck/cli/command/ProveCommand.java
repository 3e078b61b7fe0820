package org.taucheck.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.Proof;
import org.taucheck.analysis.Prover;
import org.taucheck.cli.io.Console;
import org.taucheck.cli.io.OutputFile;
import org.taucheck.cli.report.CheckReport;
import org.taucheck.cli.report.JsonReport;
import org.taucheck.cli.report.ProofFindings;
import org.taucheck.cli.report.TextReport;
import org.taucheck.notation.internal.shared.Program;
import org.taucheck.proofs.OrderProof;
import org.taucheck.proofs.OrderProver;
import org.taucheck.proofs.internal.shared.FairShares;
import org.taucheck.verification.Claim;
import org.taucheck.verification.internal.shared.Residuals;
import org.taucheck.verification.internal.shared.SiteSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Proves claims at their listed sites. */
@Command(
        description = "As check, but prove each claim: at its sites, or with --all for every order.",
        sortOptions = false,
        footer = {
            "",
            "Exit code 0: all is as stated; 1: it is not; 2: a proof is unfinished, or bad input.",
            "Example:  taucheck prove examples/glv.tau --set N=4",
            "          taucheck prove examples/miwa.tau --all --proof miwa.tex"
        })
final class ProveCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .tau file.")
    Path file = Path.of("");

    @Option(names = "--claim", paramLabel = "NAME", description = "Prove only this claim. Repeatable.")
    List<String> claims = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON in place of the plain report.")
    boolean json;

    @Option(names = "--html", paramLabel = "OUT", description = "Write a self-contained web page too, with the proofs.")
    @Nullable
    Path html;

    @Option(names = "--max-terms", paramLabel = "N", description = "Terms of a polynomial (${DEFAULT-VALUE}).")
    int maxTerms = Prover.MAX_TERMS;

    @Mixin
    ProveAll all = new ProveAll();

    @Mixin
    TimeOption time = new TimeOption();

    @Mixin
    FileOptions options = new FileOptions();

    @Override
    public int run(Console console) {
        Program program = options.load(file, console);
        // The seed only picks the counterexample, so a fixed one makes the whole output repeatable.
        long seed = Objects.requireNonNullElse(options.seed, 0L);
        int terms = FileOptions.positive("--max-terms", maxTerms);
        List<? extends Claim> chosen = CheckCommand.chosen(List.of(program), claims);
        Optional<OutputFile> page = Optional.ofNullable(html).map(path -> OutputFile.forReport(path, List.of(program)));
        all.requireApart(html);
        if (all.wanted) {
            List<OrderProof> proofs =
                    all.prove(OrderProver.within(time.limit()).withSeed(seed).withMaxTerms(terms), program, chosen);
            page.ifPresent(out -> out.write(ProofFindings.atEveryOrder(program, proofs)));
            return report(
                    proofs.stream()
                            .map(proof -> new Result(
                                    proof.claim(),
                                    proof.outcome(),
                                    proof.isAsStated(),
                                    proof::explanation,
                                    out -> ProveAll.writeJson(proof, out)))
                            .toList(),
                    all.notes(proofs),
                    seed,
                    console);
        }
        all.checkUnused();
        List<Proof> proofs = FairShares.atListedSites(
                chosen,
                time.limit(),
                share -> Prover.within(share).withSeed(seed).withMaxTerms(terms));
        page.ifPresent(out -> out.write(ProofFindings.atListedSites(program, proofs)));
        return report(
                proofs.stream()
                        .map(proof -> new Result(
                                proof.claim(),
                                proof.outcome(),
                                proof.isAsStated(),
                                proof::explanation,
                                out -> writeJson(proof, out)))
                        .toList(),
                List.of(),
                seed,
                console);
    }

    /** What is reported of a proof of either kind. */
    private record Result(
            Claim claim,
            Proof.Outcome outcome,
            boolean asStated,
            Supplier<List<String>> explanation,
            JsonReport.Fields fields) {
        boolean isUnfinished() {
            return outcome == Proof.Outcome.UNFINISHED;
        }

        TextReport.Row row() {
            List<String> lines = explanation.get();
            String mark = asStated ? TextReport.OK : isUnfinished() ? "OPEN" : TextReport.WRONG;
            return new TextReport.Row(mark, claim, outcome.toString(), lines.get(0), lines.subList(1, lines.size()));
        }
    }

    private int report(List<Result> results, List<String> notes, long seed, Console console) {
        long unfinished = results.stream().filter(Result::isUnfinished).count();
        long wrong = results.stream().filter(result -> !result.asStated).count() - unfinished;
        if (json) {
            JsonReport.print(console, out -> writeJson(results, seed, out));
        } else {
            console.out()
                    .print(TextReport.table(
                            file.toString(), results.stream().map(Result::row).toList(), console));
            console.out()
                    .println(
                            wrong == 0 && unfinished > 0
                                    ? unfinished + " of " + results.size() + " unfinished."
                                    : CheckReport.summary(results.size(), (int) wrong) + ".");
            notes.forEach(console.out()::println);
        }
        return wrong > 0 ? NOT_AS_STATED : unfinished > 0 ? BAD_INPUT : OK;
    }

    private void writeJson(List<Result> results, long seed, JsonGenerator out) throws IOException {
        out.writeStringField("seed", Long.toString(seed));
        out.writeArrayFieldStart("claims");
        for (Result result : results) {
            out.writeStartObject();
            JsonReport.writeHead(
                    file.toString(), Residuals.of(result.claim), result.outcome.toString(), result.asStated, out);
            result.fields.write(out);
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private static void writeJson(Proof proof, JsonGenerator out) throws IOException {
        Residuals claim = Residuals.of(proof.claim());
        out.writeNumberField("provedSites", proof.provedSites().cardinality());
        if (proof.outcome() == Proof.Outcome.UNFINISHED) {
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
    }
}
