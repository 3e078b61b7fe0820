package org.taucheck.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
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
import org.taucheck.cli.report.TextReport;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.notation.internal.shared.FileClaim;
import org.taucheck.notation.internal.shared.Program;
import org.taucheck.notation.internal.shared.Refused;
import org.taucheck.notation.internal.shared.TauFiles;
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

    /** The clock stands while the files are being watched. */
    private int watched(Console console) {
        console.status().start("check");
        try {
            return once(console);
        } finally {
            console.status().stop();
        }
    }

    private int once(Console console) {
        InputFiles inputs = InputFiles.under(paths, options, threads);
        Optional<OutputFile> junitFile = ReportFile.at(junit, inputs);
        Optional<OutputFile> htmlFile = ReportFile.at(html, inputs);
        List<FileClaim> chosen;
        try {
            chosen = inputs.choose(claims, options, console);
        } catch (Fault usage) {
            Refused run = new Refused(paths.get(0).toString(), null, usage);
            write(new CheckReport(options.seed(), List.of(), List.of(), List.of(run)), junitFile, htmlFile);
            throw usage;
        }
        CheckReport report = check(inputs, chosen, console);
        if (json) {
            JsonReport.write(report, console);
        } else {
            TextReport.write(report, verbose || !claims.isEmpty(), console);
        }
        boolean refused = inputs.printErrors(console);
        write(report, junitFile, htmlFile);
        if (seconds != null && !report.unfinished().isEmpty()) {
            throw TimeOption.passed(
                    seconds,
                    "the check of "
                            + report.unfinished().stream()
                                    .map(open -> open.claim().name())
                                    .collect(Collectors.joining(", ")));
        }
        return refused ? BAD_INPUT : report.notAsStated() == 0 ? OK : NOT_AS_STATED;
    }

    private static void write(CheckReport report, Optional<OutputFile> junitFile, Optional<OutputFile> htmlFile) {
        if (junitFile.isPresent()) {
            junitFile.get().write(JunitReport.of(report));
        }
        if (htmlFile.isPresent()) {
            htmlFile.get().write(HtmlReport.of(report));
        }
    }

    private CheckReport check(InputFiles inputs, List<FileClaim> chosen, Console console) {
        Map<Claim, Verdict> verdicts = new ConcurrentHashMap<>();
        Set<FileClaim> waiting = new LinkedHashSet<>(chosen);
        try (ProgressDisplay progress = new ProgressDisplay(console, "checking")) {
            Runnable work = () -> decide(waiting, verdicts, inputs, progress);
            if (seconds == null) {
                work.run();
            } else {
                Deadline.run(TimeOption.limit(seconds), work);
            }
        }
        List<String> trialWords = trials == null ? List.of() : List.of("--trials", trials.toString());
        List<CheckReport.Entry> entries = new ArrayList<>();
        List<CheckReport.Unfinished> unfinished = new ArrayList<>();
        for (Program program : inputs.programs()) {
            for (FileClaim claim : program.fileClaims()) {
                Verdict verdict = verdicts.get(claim);
                if (verdict != null) {
                    entries.add(new CheckReport.Entry(program, claim, verdict, options.words(program), trialWords));
                } else if (waiting.contains(claim)) {
                    unfinished.add(new CheckReport.Unfinished(program, claim));
                }
            }
        }
        return new CheckReport(options.seed(), entries, unfinished, inputs.refused());
    }

    /**
     * Checks claims side by side. A batch that throws has decided every claim before the one at fault, so that is the
     * first without a verdict. It is refused, and the rest start again.
     */
    private void decide(
            Set<FileClaim> waiting, Map<Claim, Verdict> reached, InputFiles inputs, ProgressDisplay progress) {
        Verifier seeded = Verifier.seeded(options.seed()).withThreads(threads);
        Verifier verifier = trials == null ? seeded : seeded.withTrials(trials);
        int all = waiting.size();
        while (!waiting.isEmpty()) {
            double left = (double) waiting.size() / all;
            try {
                verifier.withProgress(share -> progress.accept(1 - left * (1 - share)))
                        .checkAll(List.copyOf(waiting), verdict -> reached.put(verdict.claim(), verdict));
                return;
            } catch (CancellationException timeIsUp) {
                throw timeIsUp;
            } catch (RuntimeException | VirtualMachineError fault) {
                Deadline.refuseIfAbandoned();
                waiting.removeIf(reached::containsKey);
                FileClaim first = waiting.iterator().next();
                inputs.refuse(first, fault);
                waiting.remove(first);
            }
        }
    }

    /** Refuses a file without claims, and a name that none of its claims has. */
    static void chosen(List<Program> programs, List<String> names) {
        InputFiles.requireClaims(programs, names);
        if (programs.stream().allMatch(program -> program.claimNames().isEmpty())) {
            throw TauFiles.noClaim(programs.get(0));
        }
    }
}
