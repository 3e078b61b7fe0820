package org.taucheck.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.Proof;
import org.taucheck.analysis.Prover;
import org.taucheck.cli.io.Console;
import org.taucheck.cli.io.OutputFile;
import org.taucheck.cli.report.CheckReport;
import org.taucheck.cli.report.JsonReport;
import org.taucheck.cli.report.ProofFindings;
import org.taucheck.cli.report.Refused;
import org.taucheck.cli.report.TextReport;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.proofs.OrderProof;
import org.taucheck.proofs.OrderProver;
import org.taucheck.proofs.internal.scheduling.FairShares;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.residuals.Residuals;
import org.taucheck.verification.internal.wording.SiteSummary;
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

    /** The file, once it has been read. */
    private volatile @Nullable InputFiles read;

    @Override
    public int run(Console console) {
        // The seed only picks the counterexample, so a fixed one makes the whole output repeatable.
        long seed = Objects.requireNonNullElse(options.seed, 0L);
        int terms = FileOptions.positive("--max-terms", maxTerms);
        all.requireApart(html);
        InputFiles inputs = InputFiles.of(file, options);
        read = inputs;
        Optional<OutputFile> page = ReportFile.at(html, inputs);
        List<FileClaim> chosen = inputs.choose(claims, options, console);
        if (chosen.isEmpty()) {
            page.ifPresent(out -> out.write(ProofFindings.ofErrors(inputs.refused())));
            return report(List.of(), inputs, List.of(), seed, console);
        }
        return prove(inputs, chosen, page, seed, terms, console);
    }

    @Override
    public void recordFailure(Throwable fault) {
        List<Refused> run = List.of(new Refused(file.toString(), null, fault));
        ReportFile.replace(html, read, List.of(file), () -> ProofFindings.ofErrors(run));
    }

    private int prove(
            InputFiles inputs,
            List<FileClaim> chosen,
            Optional<OutputFile> page,
            long seed,
            int terms,
            Console console) {
        Program program = inputs.programs().get(0);
        BiConsumer<Claim, Throwable> refused = inputs::refuse;
        if (all.wanted) {
            List<OrderProof> proofs = all.prove(
                    OrderProver.within(time.limit()).withSeed(seed).withMaxTerms(terms), program, chosen, refused);
            page.ifPresent(out -> out.write(ProofFindings.atEveryOrder(program, proofs, inputs.refused())));
            return report(proofs.stream().map(Result::of).toList(), inputs, all.notes(proofs), seed, console);
        }
        all.checkUnused();
        List<Proof> proofs = FairShares.atListedSites(
                chosen,
                time.limit(),
                share -> Prover.within(share).withSeed(seed).withMaxTerms(terms),
                refused);
        page.ifPresent(out -> out.write(ProofFindings.atListedSites(program, proofs, inputs.refused())));
        return report(proofs.stream().map(Result::of).toList(), inputs, List.of(), seed, console);
    }

    /** What is reported of a proof of either kind. */
    private record Result(
            Claim claim,
            Proof.Outcome outcome,
            boolean asStated,
            List<String> conditions,
            Supplier<List<String>> explanation,
            JsonReport.Fields fields) {
        static Result of(Proof proof) {
            return new Result(
                    proof.claim(),
                    proof.outcome(),
                    proof.isAsStated(),
                    proof.check().map(Verdict::conditions).orElse(List.of()),
                    proof::explanation,
                    out -> writeJson(proof, out));
        }

        static Result of(OrderProof proof) {
            return new Result(
                    proof.claim(),
                    proof.outcome(),
                    proof.isAsStated(),
                    proof.conditions(),
                    proof::explanation,
                    out -> ProveAll.writeJson(proof, out));
        }

        boolean isUnfinished() {
            return outcome == Proof.Outcome.UNFINISHED;
        }

        TextReport.Row row() {
            List<String> lines = explanation.get();
            String mark = asStated ? TextReport.OK : isUnfinished() ? "OPEN" : TextReport.WRONG;
            return new TextReport.Row(mark, claim, outcome.toString(), lines.get(0), lines.subList(1, lines.size()));
        }
    }

    private int report(List<Result> results, InputFiles inputs, List<String> notes, long seed, Console console) {
        int unfinished = (int) results.stream().filter(Result::isUnfinished).count();
        int wrong = (int) results.stream().filter(result -> !result.asStated).count() - unfinished;
        if (json) {
            JsonReport.print(console, out -> {
                writeJson(results, seed, out);
                JsonReport.writeRefused(inputs.refused(), out);
            });
        } else if (!results.isEmpty()) {
            List<TextReport.Row> rows = TextReport.withRefused(
                    results.stream().map(Result::row).toList(),
                    inputs.refused(),
                    inputs.programs().get(0).claimNames());
            console.out().print(TextReport.table(file.toString(), rows, console));
            console.out().println(CheckReport.summary(results.size(), wrong, unfinished, inputs.refused()) + ".");
            notes.forEach(console.out()::println);
        }
        return inputs.printErrors(console) ? BAD_INPUT : wrong > 0 ? NOT_AS_STATED : unfinished > 0 ? BAD_INPUT : OK;
    }

    private void writeJson(List<Result> results, long seed, JsonGenerator out) throws IOException {
        out.writeStringField("seed", Long.toString(seed));
        out.writeArrayFieldStart("claims");
        for (Result result : results) {
            out.writeStartObject();
            JsonReport.writeHead(
                    file.toString(),
                    Residuals.of(result.claim),
                    result.outcome.toString(),
                    result.asStated,
                    result.conditions,
                    out);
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
