package org.taucheck.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.analysis.Repair;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.lattice.InputException;
import org.taucheck.notation.Limits;
import org.taucheck.notation.TauFile;
import org.taucheck.notation.internal.files.TextFile;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;
import org.taucheck.verification.internal.residuals.Residuals;

/**
 * Plants one random slip at a time in each true example, and counts how often the first suggestion undoes it. The slips
 * are made on the bare text, by code that shares nothing with the search.
 */
final class PlantedSlips {
    private static final int SLIPS_PER_FILE = 12;
    private static final int MOST_ATTEMPTS = 400;
    private static final long SEED = Long.getLong("slips.seed", 1);
    private static final Limits CAPS = Limits.DEFAULT.withRecursion(3_000);
    private static final String ARGUMENT = "[\\w+*-]+";

    private final Random random = new Random(SEED);
    private int planted;
    private int mended;
    private int restored;

    private PlantedSlips() {}

    static void print() throws IOException {
        PlantedSlips slips = new PlantedSlips();
        Benchmarks.header("File", "Slips", "Mended", "Restored", "Slowest");
        for (String folder : List.of("examples", "examples/literature", "examples/flows")) {
            try (Stream<Path> files = Files.list(Path.of(folder))) {
                files.filter(file -> file.toString().endsWith(".tau")).sorted().forEach(slips::plantIn);
            }
        }
        Benchmarks.row("All", slips.planted, slips.share(slips.mended), slips.share(slips.restored), "");
    }

    private String share(int count) {
        return count + " (" + Math.round(100.0 * count / planted) + "%)";
    }

    private void plantIn(Path path) {
        String original = TextFile.source(path).text().replaceAll(" *#.*", "");
        int[] before = {planted, mended, restored};
        double slowest = 0;
        Set<String> tried = new HashSet<>();
        for (int attempt = 0; attempt < MOST_ATTEMPTS && planted < before[0] + SLIPS_PER_FILE; attempt++) {
            String slipped = slipped(original);
            if (tried.add(slipped) && breaksAClaim(slipped)) {
                long start = System.nanoTime();
                List<Repair> repairs = Repair.search(compile(slipped), SEED, Duration.ofMinutes(1));
                slowest = Math.max(slowest, (System.nanoTime() - start) / 1e9);
                count(original, slipped, repairs);
            }
        }
        Benchmarks.row(
                path.getFileName(),
                planted - before[0],
                mended - before[1],
                restored - before[2],
                Benchmarks.seconds(slowest));
    }

    /** A file is mended if all is as stated again with no weaker claim, and restored if its terms are the original's. */
    private void count(String original, String slipped, List<Repair> repairs) {
        planted++;
        boolean same = !repairs.isEmpty() && terms(repairs.get(0).repaired()).equals(terms(compile(original)));
        boolean good = !repairs.isEmpty()
                && (same || !repairs.get(0).weakens())
                && Verifier.seeded(~SEED).checkAll(repairs.get(0).repaired().claims()).stream()
                        .allMatch(Verdict::isAsStated);
        mended += good ? 1 : 0;
        restored += good && same ? 1 : 0;
        if (!(good && same) && Boolean.getBoolean("slips.explain")) {
            List<String> lines = original.lines().toList();
            slipped.lines().filter(line -> !lines.contains(line)).forEach(line -> System.err.println("slip: " + line));
            System.err.println(
                    repairs.isEmpty() ? "nothing found\n" : (good ? "" : "NOT MENDED: ") + repairs.get(0) + "\n");
        }
    }

    /** Returns the values, up to sign, of the terms of every claim on one draw. */
    private static List<Set<Long>> terms(TauFile file) {
        SeededData data = new SeededData(SEED, 0, 0);
        return Workers.deep(() -> file.claims().stream()
                .filter(claim -> !claim.isRefutation())
                .map(Residuals::of)
                .map(claim -> IntStream.range(0, claim.siteCount())
                        .mapToObj(claim.over(data.draw())::at)
                        .flatMap(List::stream)
                        .flatMap(balance -> balance.terms().stream())
                        .map(value -> Math.min(value, data.field().negate(value)))
                        .collect(Collectors.toSet()))
                .toList());
    }

    private static TauFile compile(String text) {
        return Program.compile(new Source("slipped", text, null), Map.of(), CAPS);
    }

    /** A slip that changes no verdict, or that is an input error, is nothing to repair. */
    private static boolean breaksAClaim(String text) {
        try {
            return Verifier.seeded(SEED).withTrials(1).checkAll(compile(text).claims()).stream()
                    .anyMatch(verdict -> !verdict.claim().isRefutation() && verdict.outcome() == Verdict.Outcome.FAILS);
        } catch (InputException e) {
            return false;
        }
    }

    private String slipped(String text) {
        Matcher declared = Pattern.compile("(?m)^param (.*)").matcher(text);
        List<String> params = declared.find() ? List.of(declared.group(1).split(", ", -1)) : List.of("no param");
        String anyParam = "\\b(" + String.join("|", params) + ")\\b";
        int by = random.nextBoolean() ? 1 : -1;
        return switch (random.nextInt(6)) {
            case 0 -> once(text, "[-+]", sign -> sign.group().equals("+") ? "-" : "+");
            case 1 ->
                once(text, "\\b\\d\\b", digit -> Integer.toString(Math.abs(Integer.parseInt(digit.group()) + by)));
            case 2 -> once(text, "(?<=[(\\[]|, )[a-z](?=[,)\\]])", index -> index.group() + (by > 0 ? "+1" : "-1"));
            case 3 -> once(text, anyParam, param -> "(1/" + param.group() + ")");
            case 4 -> once(text, anyParam, param -> params.get(random.nextInt(params.size())));
            default ->
                once(
                        text,
                        "(?<=[(\\[]|, )(" + ARGUMENT + "), (" + ARGUMENT + ")(?=[,)\\]])",
                        pair -> pair.group(2) + ", " + pair.group(1));
        };
    }

    private String once(String text, String pattern, Function<MatchResult, String> replacement) {
        List<MatchResult> matches =
                Pattern.compile(pattern).matcher(text).results().toList();
        if (matches.isEmpty()) {
            return text;
        }
        MatchResult match = matches.get(random.nextInt(matches.size()));
        return text.substring(0, match.start()) + replacement.apply(match) + text.substring(match.end());
    }
}
