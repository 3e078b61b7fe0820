package org.taucheck.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taucheck.cli.io.Console;
import org.taucheck.cli.io.OutputFile;
import org.taucheck.cli.io.ProgressDisplay;
import org.taucheck.cli.report.CheckReport;
import org.taucheck.cli.report.HtmlReport;
import org.taucheck.cli.report.JsonReport;
import org.taucheck.cli.report.JunitReport;
import org.taucheck.cli.report.Refused;
import org.taucheck.cli.report.TextReport;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.notation.internal.files.TauFiles;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main job. */
@Command(
        description = "Give a verdict on each claim of some .tau files.",
        sortOptions = false,
        footer = {
            "",
            "Exit code 0: all is as stated; 1: it is not; 2: bad input, or a limit was passed.",
            "Example:  taucheck check examples/glv.tau --set N=20"
        })
final class CheckCommand implements Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE|DIR", description = "A .tau file, or a folder of them.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--claim", paramLabel = "NAME", description = "Check only this claim. Repeatable.")
    List<String> claims = new ArrayList<>();

    @Option(
            names = "--trials",
            paramLabel = "T",
            description = "Run T trials (default: enough for an error below 2^-100).")
    @Nullable
    Integer trials;

    @Option(names = "--threads", paramLabel = "N", description = "Use at most N threads (default: every core).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--time",
            paramLabel = "SECONDS",
            description = "Stop after this long, with the verdicts reached (default: no limit).")
    @Nullable
    Double seconds;

    @Option(names = "--json", description = "Print JSON in place of the plain report.")
    boolean json;

    @Option(names = "--junit", paramLabel = "OUT", description = "Write JUnit XML too.")
    @Nullable
    Path junit;

    @Option(names = "--html", paramLabel = "OUT", description = "Write a self-contained web page too.")
    @Nullable
    Path html;

    @Option(names = "--watch", description = "Check again on every save, until Ctrl-C.")
    boolean watch;

    @Option(
            names = {"-v", "--verbose"},
            description = "Explain in full each refute that fails, as --claim does.")
    boolean verbose;

    @Mixin
    FileOptions options = new FileOptions();

    /** The files of the present run, once they have been read. */
    private volatile @Nullable InputFiles read;

    @Override
    public int run(Console console) {
        FileOptions.positive("--threads", threads);
        if (trials != null) {
            FileOptions.positive("--trials", trials);
        }
        if (html != null && junit != null && TauFiles.isSame(html, junit)) {
            throw Fault.of(html + ": --html and --junit need different files");
        }
        if (seconds != null) {
            TimeOption.limit(seconds);
        }
        return watch ? new Watcher(paths, console).run(() -> watched(console)) : once(console);
    }

    @Override
    public void recordFailure(Throwable fault) {
        List<Refused> run =
                List.of(new Refused(paths.isEmpty() ? "taucheck" : paths.get(0).toString(), null, fault));
        CheckReport report = new CheckReport(options.seed(), List.of(), List.of(), run);
        ReportFile.replace(html, read, paths, () -> HtmlReport.of(report));
        ReportFile.replace(junit, read, paths, () -> JunitReport.of(report));
    }

    /** The clock stands while the files are being watched. */
    private int watched(Console console) {
        console.status().start("check");
        try {
            return once(console);
        } catch (Fault fault) {
            recordFailure(fault);
            throw fault;
        } finally {
            read = null;
            console.status().stop();
        }
    }

    private int once(Console console) {
        InputFiles inputs = InputFiles.under(paths, options, threads);
        read = inputs;
        Optional<OutputFile> junitFile = ReportFile.at(junit, inputs);
        Optional<OutputFile> htmlFile = ReportFile.at(html, inputs);
        CheckReport report = check(inputs, inputs.choose(claims, options, console), console);
        if (json) {
            JsonReport.write(report, console);
        } else {
            TextReport.write(report, verbose || !claims.isEmpty(), console);
        }
        boolean refused = inputs.printErrors(console);
        if (junitFile.isPresent()) {
            junitFile.get().write(JunitReport.of(report));
        }
        if (htmlFile.isPresent()) {
            htmlFile.get().write(HtmlReport.of(report));
        }
        if (seconds != null && !report.unfinished().isEmpty()) {
            String late = report.unfinished().stream()
                    .map(open -> open.claim().name())
                    .collect(Collectors.joining(", "));
            console.err()
                    .println(TimeOption.passed(seconds, "the check of " + late).getMessage());
            return BAD_INPUT;
        }
        return refused ? BAD_INPUT : report.notAsStated() == 0 ? OK : NOT_AS_STATED;
    }

    private CheckReport check(InputFiles inputs, List<FileClaim> chosen, Console console) {
        Map<Claim, Verdict> verdicts = new ConcurrentHashMap<>();
        Map<Claim, Throwable> errors = new ConcurrentHashMap<>();
        try (ProgressDisplay progress = new ProgressDisplay(console, "checking")) {
            Verifier seeded =
                    Verifier.seeded(options.seed()).withThreads(threads).withProgress(progress);
            Verifier verifier = trials == null ? seeded : seeded.withTrials(trials);
            Runnable work =
                    () -> verifier.checkAll(chosen, verdict -> verdicts.put(verdict.claim(), verdict), errors::put);
            if (seconds == null) {
                work.run();
            } else {
                Deadline.run(TimeOption.limit(seconds), work);
            }
        }
        Set<FileClaim> wanted = new HashSet<>(chosen);
        List<String> trialWords = trials == null ? List.of() : List.of("--trials", trials.toString());
        List<CheckReport.Entry> entries = new ArrayList<>();
        List<CheckReport.Unfinished> unfinished = new ArrayList<>();
        for (Program program : inputs.programs()) {
            for (FileClaim claim : program.fileClaims()) {
                Verdict verdict = verdicts.get(claim);
                if (verdict != null) {
                    entries.add(new CheckReport.Entry(program, claim, verdict, options.words(program), trialWords));
                } else if (errors.containsKey(claim)) {
                    inputs.refuse(claim, errors.get(claim));
                } else if (wanted.contains(claim)) {
                    unfinished.add(new CheckReport.Unfinished(program, claim));
                }
            }
        }
        return new CheckReport(options.seed(), entries, unfinished, inputs.refused());
    }
}
