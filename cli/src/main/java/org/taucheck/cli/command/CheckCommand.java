package org.taucheck.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
import org.taucheck.lattice.Diagnostic;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.internal.arithmetic.Deadline;
import org.taucheck.lattice.internal.arithmetic.Workers;
import org.taucheck.notation.internal.shared.FileClaim;
import org.taucheck.notation.internal.shared.Program;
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
            throw new InputException(html + ": --html and --junit need different files");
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
        List<Program> programs = InputFiles.compile(TauFiles.find(paths), options, new Workers(threads));
        List<Diagnostic> warnings = new ArrayList<>();
        for (Program program : programs) {
            warnings.addAll(program.warnings());
        }
        console.warn(warnings);
        OutputFile junitFile = junit == null ? null : OutputFile.forReport(junit, programs);
        OutputFile htmlFile = html == null ? null : OutputFile.forReport(html, programs);
        CheckReport report = check(programs, console);
        if (json) {
            JsonReport.write(report, console);
        } else {
            TextReport.write(report, verbose || !claims.isEmpty(), console);
        }
        if (junitFile != null) {
            junitFile.write(JunitReport.of(report));
        }
        if (htmlFile != null) {
            htmlFile.write(HtmlReport.of(report));
        }
        if (seconds != null && !report.unfinished().isEmpty()) {
            throw TimeOption.passed(
                    seconds,
                    "the check of "
                            + report.unfinished().stream()
                                    .map(open -> open.claim().name())
                                    .collect(Collectors.joining(", ")));
        }
        return report.notAsStated() == 0 ? OK : NOT_AS_STATED;
    }

    private CheckReport check(List<Program> programs, Console console) {
        Map<Claim, Verdict> verdicts = verdicts(chosen(programs, claims), console);
        List<String> trialWords = trials == null ? List.of() : List.of("--trials", trials.toString());
        List<CheckReport.Entry> entries = new ArrayList<>();
        List<CheckReport.Unfinished> unfinished = new ArrayList<>();
        for (Program program : programs) {
            for (FileClaim claim : program.fileClaims()) {
                Verdict verdict = verdicts.get(claim);
                if (verdict != null) {
                    entries.add(new CheckReport.Entry(program, claim, verdict, options.words(program), trialWords));
                } else if (claims.isEmpty() || claims.contains(claim.name())) {
                    unfinished.add(new CheckReport.Unfinished(program, claim));
                }
            }
        }
        return new CheckReport(options.seed(), entries, unfinished);
    }

    /** Returns the verdicts that are reached in time. */
    private Map<Claim, Verdict> verdicts(List<FileClaim> chosen, Console console) {
        Map<Claim, Verdict> reached = new ConcurrentHashMap<>();
        Verifier seeded = Verifier.seeded(options.seed()).withThreads(threads);
        try (ProgressDisplay progress = new ProgressDisplay(console, "checking")) {
            Verifier verifier = (trials == null ? seeded : seeded.withTrials(trials)).withProgress(progress);
            Runnable work = () -> verifier.checkAll(chosen, verdict -> reached.put(verdict.claim(), verdict));
            if (seconds == null) {
                work.run();
            } else {
                Deadline.run(TimeOption.limit(seconds), work);
            }
        }
        return reached;
    }

    /** Returns the claims with the given names, each of which some claim must have; or with no names, all. */
    static List<FileClaim> chosen(List<Program> programs, List<String> names) {
        List<FileClaim> all = new ArrayList<>();
        for (Program program : programs) {
            all.addAll(program.fileClaims());
        }
        List<FileClaim> chosen = new ArrayList<>();
        List<String> missing = new ArrayList<>(new LinkedHashSet<>(names));
        for (FileClaim claim : all) {
            if (names.isEmpty() || names.contains(claim.name())) {
                chosen.add(claim);
                missing.remove(claim.name());
            }
        }
        if (!missing.isEmpty()) {
            throw Program.noSuchClaim(missing.get(0), all);
        } else if (chosen.isEmpty()) {
            throw TauFiles.noClaim(programs.get(0));
        }
        return chosen;
    }
}
